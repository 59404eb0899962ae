import * as z from 'zod';
import { InputError } from '../../core/math/input-error.ts';
import { shown } from '../../formats/json.ts';
import { parseScene } from '../parse.ts';
import { type LabName, type Scene, SCHEMAS } from '../schemas.ts';
import type { Construction, Exercise, Judgement } from './exercise.ts';

export const MAX_SEED = 2 ** 32 - 1;

export const taskSchema = z.strictObject({
  lab: z.enum(Object.keys(SCHEMAS) as LabName[]),
  kind: z.string().min(1).max(100),
  seed: z.int().min(0).max(MAX_SEED),
});

export const workSchema = taskSchema.extend({
  /** Of a tracing: the first choice at each move so far, or null where the model answer was shown instead. */
  choices: z.array(z.int().nullable()).optional(),
  /** Of a construction: the free fields as they were left. */
  fields: z.record(z.string(), z.unknown()).optional(),
  /** The indices of the hints that were read: a tracing has one for each move. */
  hints: z.array(z.int().min(0)).optional(),
  /** Of a construction: whether the model answer was shown before it was solved. */
  model: z.boolean().optional(),
});

/** Names one exercise. */
export type Task = z.output<typeof taskSchema>;

/** What a student did on one exercise. It holds no marks. */
export type Work = z.output<typeof workSchema>;

export const nameOfTask = ({ lab, kind, seed }: Task): string => `${lab}/${kind}/${seed}`;

export const freeFieldsOf = ({ free }: Construction, scene: Scene): Record<string, unknown> =>
  Object.fromEntries(free.map((field) => [field, (scene as Record<string, unknown>)[field]]));

export const sceneOf = (exercise: Exercise, fields?: object): Scene => parseScene({ ...exercise.scene, ...fields });

/** A scene that the solver refuses is a wrong answer, not a fault. */
export function judgementOf(construction: Construction, fields?: object): Judgement {
  const scene = sceneOf(construction, fields);
  try {
    return construction.judge(scene);
  } catch (error) {
    if (error instanceof InputError) return { holds: false, why: error.message };
    throw error;
  }
}

/** Throws an `InputError` for answers that this exercise cannot have been given. */
export function checkFit(exercise: Exercise, { choices, fields, hints = [], model }: Work): void {
  const hintCount = (exercise.type === 'trace' ? exercise.moves : exercise.hints).length;
  const strayHint = hints.find((hint) => hint >= hintCount);
  if (strayHint !== undefined) throw new InputError(`It has no hint ${strayHint}.`);
  if (exercise.type === 'construct') {
    if (choices) throw new InputError('It is a construction, and takes no choices.');
    const fixed = Object.keys(fields ?? {}).find((field) => !exercise.free.includes(field));
    if (fixed !== undefined) throw new InputError(`The field ${shown(fixed)} is not one that may be changed.`);
    return void sceneOf(exercise, fields);
  }
  const { moves } = exercise;
  if (fields || model) throw new InputError('It is a tracing, and takes only choices and hints.');
  choices?.forEach((choice, k) => {
    if (k >= moves.length) throw new InputError(`It has ${moves.length} moves, not ${choices.length}.`);
    if (choice !== null && !moves[k].choices.some(({ id }) => id === choice))
      throw new InputError(`Move ${k + 1} has no choice ${choice}.`);
  });
}

export interface Mark {
  /** Moves that were right at the first choice, or 1 for a construction that holds without its model answer. */
  right: number;
  of: number;
  /** Whether every move was answered, or the construction changed or given up. */
  isDone: boolean;
  hints: number;
  models: number;
}

export function markOf(exercise: Exercise, work: Work): Mark {
  checkFit(exercise, work);
  const { choices = [], fields, model = false } = work;
  const hints = new Set(work.hints).size;
  if (exercise.type === 'construct') {
    const holds = !model && !!fields && judgementOf(exercise, fields).holds;
    return { right: Number(holds), of: 1, isDone: model || !!fields, hints, models: Number(model) };
  }
  const { moves } = exercise;
  return {
    right: choices.filter((choice, k) => choice === moves[k].right).length,
    of: moves.length,
    isDone: choices.length === moves.length,
    hints,
    models: choices.filter((choice) => choice === null).length,
  };
}
