import type { Solver } from '../solver.ts';
import type { GeodesicAnswer, MeshAnswer } from './answer.ts';
import { convexAnswer, type ConvexResult, solveConvex } from './convex.ts';
import { meshAnswer, type MeshResult, solveMesh } from './mesh.ts';
import type { GeodesicScene } from './schema.ts';

export type GeodesicResult = ConvexResult | MeshResult;

export const geodesicSolver: Solver<GeodesicScene, GeodesicResult, GeodesicAnswer | MeshAnswer> = {
  analyse: (scene, workspace) => (scene.surface === 'mesh' ? solveMesh : solveConvex)(scene, workspace),
  answer: ({ lengthsOnly }, result) => {
    if (!('terrain' in result)) return convexAnswer(result);
    const answer = meshAnswer(result);
    return lengthsOnly ? { ...answer, paths: [], lengths: answer.paths.map(({ length }) => length) } : answer;
  },
};
