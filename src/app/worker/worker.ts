// Everything is imported on demand: a lab then loads only its own geometry, and no chunk imports this
// entry, which Safari would run a second time.
import { expose } from 'comlink';
import type { Columns } from '../../formats/model.ts';
import type { DataFormat } from '../../scene/exports.ts';
import type { Scene } from '../../scene/schemas.ts';
import type { Result, Solver, Workspace } from '../../scene/solver.ts';
import { applyChanges, type Changes, changesFrom } from './changes.ts';
import type { FileContent, LoadedFile } from './read-files.ts';

type AnySolver = Solver<Scene, Result, object>;

const SOLVER_MODULES = import.meta.glob<Record<string, AnySolver>>('../../scene/*/solver.ts');

let report: (stage: string) => void;
let current: { lab: string; solver: AnySolver; workspace: Workspace } | undefined;
let scene: Scene | undefined;
let result: object = {};

const api = {
  onStage(listener: (stage: string) => void): void {
    report = listener;
  },

  async solve(changes: Changes): Promise<Changes> {
    scene = applyChanges<Scene>(scene ?? {}, changes);
    const { lab } = scene;
    if (current?.lab !== lab) {
      const [own, common] = await Promise.all([
        SOLVER_MODULES[`../../scene/${lab}/solver.ts`](),
        import('../../scene/solver.ts'),
      ]);
      current = { lab, solver: own[`${lab}Solver`], workspace: new common.Workspace(true, report) };
    }
    const last = result;
    result = current.solver.analyse(scene, current.workspace);
    return changesFrom(last, result);
  },

  async read(files: LoadedFile[], columns?: Columns): Promise<FileContent> {
    return (await import('./read-files.ts')).readFiles(files, report, columns);
  },

  async write(whole: Scene, format: DataFormat): Promise<string> {
    report('Writing the file');
    return (await import('../../scene/exports.ts')).exportData(whole, format);
  },
};

export type WorkerApi = typeof api;

expose(api);
