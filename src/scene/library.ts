// The package's whole public surface. Every name here is a promise to keep.
import type { Model } from '../formats/model.ts';
import { loadModel } from '../formats/package-decoders.ts';
import { readModel } from '../formats/read-model.ts';
import { plainShape, type PlainShape as Shape, shapeOfMesh } from './shape.ts';

export { InputError } from '../core/math/input-error.ts';
export { type ShortestPaths, shortestPaths } from './library/shortest-paths.ts';
export type { Vec3 } from '../core/math/vec3.ts';
export { type ConvexHull, convexHull } from './library/convex-hull.ts';
export { type ExtremeVertices, extremeVertices, type Motion } from './library/extreme-vertices.ts';
export { type SphericalVoronoi, sphericalVoronoi } from './library/spherical-voronoi.ts';
export type { PackedMesh, PlainShape as Shape } from './shape.ts';
export type { SceneInput as Scene } from './schemas.ts';
export { type Answer, solve } from './solve.ts';

const resultOf = (model: Model, name: string): { shape: Shape; warnings: string[] } => ({
  shape: plainShape(shapeOfMesh(model, name)),
  warnings: model.warnings,
});

/**
 * Reads a model file, in the format that its name's extension tells, as a shape for a scene.
 * STEP and compressed glTF need `loadShape`.
 */
export function readShape(bytes: Uint8Array, name: string): { shape: Shape; warnings: string[] } {
  return resultOf(readModel(bytes, name), name);
}

/** `readShape` for every format. It first loads the decoder that the file needs, if any. */
export async function loadShape(bytes: Uint8Array, name: string): Promise<{ shape: Shape; warnings: string[] }> {
  return resultOf(await loadModel(bytes, name), name);
}
