// Everything is imported on demand: a lab then loads only its own geometry, and no chunk imports this
// entry, which Safari would run a second time.
import { expose, transfer } from 'comlink';
import type { Columns } from '../../formats/model.ts';
import type { DataFormat } from '../../scene/exports.ts';
import type { Scene } from '../../scene/schemas.ts';
import type { Result, Solver, Workspace } from '../../scene/solver.ts';
import type { Showing } from '../../stage/lab/lab.ts';
import { applyChanges, type Changes, changesFrom } from './changes.ts';
import type { Parcel } from './parcel.ts';
import type { Prebuilt } from './prebuilt.ts';
import type { FileContent, LoadedFile } from './read-files.ts';

type AnySolver = Solver<Scene, Result, object>;

const SOLVER_MODULES = import.meta.glob<Record<string, AnySolver>>('../../scene/*/solver.ts');

let report: (stage: string) => void;
let current: { lab: string; solver: AnySolver; workspace: Workspace } | undefined;
let scene: Scene | undefined;
let lastRead: object | undefined;
let result: object = {};

export type Outlook = Pick<Showing<Scene, Result>, 'layers' | 'dials' | 'up'>;

export interface Solution {
  changes: Changes;
  isLarge: boolean;
}

const sent = async <Value>(value: Value): Promise<Parcel<Value>> =>
  transfer(...(await import('./parcel.ts')).wrap(value));

const api = {
  onStage(listener: (stage: string) => void): void {
    report = listener;
  },

  /** The fields named in `asRead` hold the shape that was last read, which need not come back from the page. */
  async solve(changes: Parcel<Changes>, asRead: string[]): Promise<Parcel<Solution>> {
    const { isLarge, unwrap } = await import('./parcel.ts');
    scene = applyChanges<Scene>(scene ?? {}, unwrap(changes, 'plain'));
    for (const field of asRead) Object.assign(scene, { [field]: lastRead });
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
    return sent({ changes: changesFrom(last, result), isLarge: isLarge(result) || isLarge(scene) });
  },

  /** The large parts of the last result's pictures, less those that the page has. */
  async rehearse(outlook: Outlook): Promise<Parcel<Prebuilt[]>> {
    const { rehearse } = await import('./rehearsal.ts');
    return sent(await rehearse({ ...outlook, scene: scene as Scene, result: result as Result }));
  },

  async read(files: LoadedFile[], columns?: Columns): Promise<Parcel<FileContent>> {
    const content = await (await import('./read-files.ts')).readFiles(files, report, columns);
    lastRead = 'shape' in content ? content.shape : undefined;
    return sent(content);
  },

  /** Stores a field of the last scene. */
  async shelve(key: string, field: string): Promise<boolean> {
    const value = (scene as Record<string, unknown>)[field];
    return (await import('./shelf.ts')).shelve(key, value);
  },

  async write(whole: Parcel<Scene>, format: DataFormat): Promise<string> {
    report('Writing the file');
    const [{ unwrap }, { exportData }] = await Promise.all([import('./parcel.ts'), import('../../scene/exports.ts')]);
    return exportData(unwrap(whole, 'plain'), format);
  },
};

export type WorkerApi = typeof api;

expose(api);
