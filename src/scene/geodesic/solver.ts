import type { Solver } from '../solver.ts';
import type { GeodesicAnswer, MeshAnswer } from './answer.ts';
import { convexAnswer, type ConvexResult, solveConvex } from './convex.ts';
import { meshAnswer, type MeshResult, solveMesh } from './mesh.ts';
import type { GeodesicScene } from './schema.ts';

export type GeodesicResult = ConvexResult | MeshResult;

export const geodesicSolver: Solver<GeodesicScene, GeodesicResult, GeodesicAnswer | MeshAnswer> = {
  analyse: (scene, workspace) => (scene.surface === 'mesh' ? solveMesh : solveConvex)(scene, workspace),
  answer: (_, result) => ('terrain' in result ? meshAnswer(result) : convexAnswer(result)),
};
