import { expose } from 'comlink';
import { checkFileSize, extensionOf, readModel } from '../../formats/read-model.ts';
import { parseScene, readJson } from '../../scene/parse.ts';
import { type MeshShape, type PointsShape, shapeOfMesh } from '../../scene/shape.ts';
import { Workspace } from '../../scene/solver.ts';
import type { Scene } from '../../scene/schemas.ts';
import { solverOf } from '../../scene/solve.ts';
import { applyChanges, type Changes, changesFrom } from './changes.ts';

export type FileContent = { scene: Scene } | { shape: MeshShape | PointsShape; warnings: string[] };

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

  async read(file: File): Promise<FileContent> {
    checkFileSize(file.size);
    report(`Reading ${file.name}`);
    const bytes = new Uint8Array(await file.arrayBuffer());
    if (extensionOf(file.name) === 'json') return { scene: parseScene(readJson(bytes)) };
    const model = readModel(bytes, file.name);
    return { shape: shapeOfMesh(model, file.name), warnings: model.warnings };
  },
};

export type WorkerApi = typeof api;

expose(api);
