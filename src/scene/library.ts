// The package's whole public surface. Every name here is a promise to keep.
import { readModel } from '../formats/read-model.ts';
import { type Shape, shapeOfMesh } from './shape.ts';

export { InputError } from '../core/math/input-error.ts';
export type { Vec3 } from '../core/math/vec3.ts';
export type { Shape } from './shape.ts';
export type { SceneInput as Scene } from './schemas.ts';
export { type Answer, solve } from './solve.ts';

/** Reads a model file, in the format that its name's extension tells, as a shape for a scene. */
export function readShape(bytes: Uint8Array, name: string): { shape: Shape; warnings: string[] } {
  const model = readModel(bytes, name);
  return { shape: shapeOfMesh(model, name), warnings: model.warnings };
}
