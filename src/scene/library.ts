// The package's whole public surface. Every name here is a promise to keep.
export { InputError } from '../core/math/input-error.ts';
export { type ShortestPaths, shortestPaths } from './library/shortest-paths.ts';
export type { Vec3 } from '../core/math/vec3.ts';
export { type ConvexHull, convexHull } from './library/convex-hull.ts';
export { type ExtremeVertices, extremeVertices, type Motion } from './library/extreme-vertices.ts';
export { loadShape, readShape } from './library/read-shape.ts';
export { type SphericalVoronoi, sphericalVoronoi } from './library/spherical-voronoi.ts';
export type { PackedMesh, PlainShape as Shape } from './shape.ts';
export type { SceneInput as Scene } from './schemas.ts';
export { type Answer, solve } from './solve.ts';
