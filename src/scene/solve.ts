import { extremeSolver } from './extreme/solver.ts';
import type { MeshAnswer } from './geodesic/answer.ts';
import { geodesicSolver } from './geodesic/solver.ts';
import { hullSolver } from './hull/solver.ts';
import { parseScene } from './parse.ts';
import type { LabName, Scene, SceneInput } from './schemas.ts';
import { type Result, type Solver, Workspace } from './solver.ts';
import { translationSolver } from './translation/solver.ts';
import { visibilitySolver } from './visibility/solver.ts';
import { voronoiSolver } from './voronoi/solver.ts';

const SOLVERS = {
  extreme: extremeSolver,
  voronoi: voronoiSolver,
  hull: hullSolver,
  visibility: visibilitySolver,
  geodesic: geodesicSolver,
  translation: translationSolver,
} satisfies Record<LabName, unknown>;

type Warned = { warnings?: string[] };

export type Answer<Lab extends LabName = LabName> = Exclude<ReturnType<(typeof SOLVERS)[Lab]['answer']>, MeshAnswer> &
  Warned;

export const solverOf = (lab: LabName): Solver<Scene, Result, object> => SOLVERS[lab];

export function answerOf(scene: Scene, result: Result): Answer {
  const { warnings } = result;
  return { ...solverOf(scene.lab).answer(scene, result), ...(warnings.length > 0 && { warnings }) } as Answer;
}

/** Checks and solves a scene. The answer is plain JSON; bad input throws an `InputError` that names the cause. */
export function solve(input: SceneInput<'geodesic'> & { surface: 'mesh' }): MeshAnswer & Warned;
export function solve<Lab extends LabName>(input: SceneInput & { lab: Lab }): Answer<Lab>;
export function solve(input: SceneInput): object {
  const scene = parseScene(input);
  return answerOf(scene, solverOf(scene.lab).analyse(scene, new Workspace(false)));
}

/** What `solve` gives, for `jsonPieces` to write. */
export function solveToWrite(input: SceneInput): Record<string, unknown> & Warned {
  const scene = parseScene(input);
  const solver = solverOf(scene.lab);
  const result = solver.analyse(scene, new Workspace(false));
  const { warnings } = result;
  const answer = solver.answerToWrite?.(scene, result) ?? solver.answer(scene, result);
  return { ...answer, ...(warnings.length > 0 && { warnings }) };
}
