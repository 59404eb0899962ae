import { expect } from 'vitest';
import { parseScene } from '../scene/parse.ts';
import { answerOf, solve, solverOf } from '../scene/solve.ts';
import { Workspace } from '../scene/solver.ts';

/** Solves a scene as the library does and as the app does, which must come to the same answer. */
export function solveBothWays(fields) {
  const input = { version: 1, ...fields };
  const scene = parseScene(input);
  const result = solverOf(scene.lab).analyse(scene, new Workspace(true));
  const answer = solve(input);
  expect(JSON.stringify(answerOf(scene, result))).toBe(JSON.stringify(answer));
  return { answer, result };
}
