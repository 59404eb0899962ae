import type * as z from 'zod';
import type { ExtremeAnswer, extremeSchema } from './extreme.ts';
import { parseScene } from './parse.ts';
import { type Result, Workspace } from './solver.ts';
import { type Scene, solverOf } from './solvers.ts';

interface Labs {
  extreme: { scene: z.input<typeof extremeSchema>; answer: ExtremeAnswer };
}

/** A scene as it is written, for one lab or any. */
export type SceneInput<Lab extends keyof Labs = keyof Labs> = Labs[Lab]['scene'];

export type Answer<Lab extends keyof Labs = keyof Labs> = Labs[Lab]['answer'] & { warnings?: string[] };

export function answerOf(scene: Scene, result: Result): Answer {
  const { warnings } = result;
  return { ...solverOf(scene.lab).answer(scene, result), ...(warnings.length > 0 && { warnings }) } as Answer;
}

/** Checks and solves a scene. The answer is plain JSON; bad input throws an `InputError` that names the cause. */
export function solve<Input extends SceneInput>(input: Input): Answer<Input['lab']> {
  const scene = parseScene(input);
  return answerOf(scene, solverOf(scene.lab).analyse(scene, new Workspace(false))) as Answer<Input['lab']>;
}
