import * as z from 'zod';
import { InputError } from '../../core/math/input-error.ts';
import { checked, checkVersion } from '../../formats/json.ts';
import { type Homework, homeworkSchema, MAX_NAME, tasksOf } from './homework.ts';
import { nameOfTask, type Work, workSchema } from './work.ts';

const HAND_IN_VERSION = 1;

const schema = z.strictObject({
  version: z.literal(HAND_IN_VERSION),
  student: z
    .string()
    .max(MAX_NAME)
    .refine((name) => name.trim() !== '', { error: 'is empty' }),
  homework: homeworkSchema,
  work: z.array(workSchema),
});

export type HandIn = z.output<typeof schema>;

export function writeHandIn(student: string, homework: Homework, work: Work[]): string {
  const handIn: HandIn = { version: HAND_IN_VERSION, student: student.trim(), homework, work };
  return `${JSON.stringify(handIn)}\n`;
}

/** Checks the fields, and that each answer is to an exercise that was set. Throws an `InputError` that names the fault. */
export function parseHandIn(value: unknown): HandIn {
  if (typeof value !== 'object' || value === null || !('homework' in value))
    throw new InputError('This is not handed-in work: it names no homework.');
  if ('version' in value) checkVersion(value.version, HAND_IN_VERSION, 'file');
  const handIn = checked(schema, value, 'The file');
  const set = new Set(tasksOf(handIn.homework, handIn.student).map(nameOfTask));
  const seen = new Set<string>();
  for (const name of handIn.work.map(nameOfTask)) {
    if (seen.has(name)) throw new InputError(`The exercise ${name} is answered twice.`);
    if (!set.has(name)) throw new InputError(`The exercise ${name} is not one that this homework sets this student.`);
    seen.add(name);
  }
  return handIn;
}
