import type { Vec3 } from '../../../core/math/vec3.ts';
import { letter } from '../../practice/chance.ts';
import { Workspace } from '../../solver.ts';
import { type Piece, translationSchema } from '../schema.ts';
import { type TranslationResult, translationSolver } from '../solver.ts';

export interface UpwardScene {
  version: 1;
  lab: 'translation';
  direction: Vec3;
  objects: Piece[];
}

export const objectName = (object: number): string => letter(object).toUpperCase();

export const sceneOf = (pieces: readonly ({ segment: readonly Vec3[] } | { polygon: Vec3[][] })[]): UpwardScene => ({
  version: 1,
  lab: 'translation',
  direction: [0, 0, 1],
  objects: pieces.map((piece, object) => ({ ...piece, name: objectName(object) })),
});

export const solve = (scene: UpwardScene): TranslationResult =>
  translationSolver.analyse(translationSchema.parse(scene), new Workspace(true));
