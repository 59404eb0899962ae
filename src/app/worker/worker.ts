import { expose } from 'comlink';
import { type DataFormat, exportData } from '../../scene/exports.ts';
import type { Scene } from '../../scene/schemas.ts';
import { solverOf } from '../../scene/solve.ts';
import { Workspace } from '../../scene/solver.ts';
import { applyChanges, type Changes, changesFrom } from './changes.ts';
import type { FileContent } from './read-files.ts';

let report: (stage: string) => void;
let workspace: Workspace;
let scene: Scene | undefined;
let result: object = {};

const api = {
  onStage(listener: (stage: string) => void): void {
    report = listener;
  },

  solve(changes: Changes): Changes {
    const lab = scene?.lab;
    scene = applyChanges<Scene>(scene ?? {}, changes);
    if (scene.lab !== lab) workspace = new Workspace(true, report);
    const last = result;
    result = solverOf(scene.lab).analyse(scene, workspace);
    return changesFrom(last, result);
  },

  async read(main: File, companions: File[]): Promise<FileContent> {
    report(`Reading ${main.name}`);
    return (await import('./read-files.ts')).readFiles(main, companions);
  },

  write(whole: Scene, format: DataFormat): Blob {
    report('Writing the file');
    return new Blob([exportData(whole, format)]);
  },
};

export type WorkerApi = typeof api;

expose(api);
