import { extremeSolver } from './extreme.ts';
import type { Result, Solver } from './solver.ts';

export const SOLVERS = {
  extreme: extremeSolver,
};

export type LabName = keyof typeof SOLVERS;

/** A checked scene with its defaults filled in. */
export type Scene = Parameters<(typeof SOLVERS)[LabName]['analyse']>[0];

export const isLabName = (name: unknown): name is LabName => typeof name === 'string' && Object.hasOwn(SOLVERS, name);

export const solverOf = (lab: LabName): Solver<Scene, Result, object> => SOLVERS[lab];
