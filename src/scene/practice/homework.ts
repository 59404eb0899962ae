import * as z from 'zod';
import { range } from '../../core/math/lists.ts';
import { type Task, taskSchema } from './work.ts';

export const MAX_NAME = 200;
export const MAX_OF_A_KIND = 20;

const set = taskSchema.omit({ seed: true }).extend({ count: z.int().min(1).max(MAX_OF_A_KIND) });

export const homeworkSchema = z.strictObject({
  title: z.string().max(MAX_NAME),
  seed: taskSchema.shape.seed,
  /** Whether the exercises depend on the student's name. */
  varied: z.boolean(),
  sets: z
    .array(set)
    .min(1)
    .max(100)
    .refine((sets) => new Set(sets.map(({ lab, kind }) => `${lab}/${kind}`)).size === sets.length, {
      error: 'names a kind twice',
    }),
});

export type Homework = z.output<typeof homeworkSchema>;

/** FNV-1a over UTF-8. Handed-in work depends on it, so it must never change. */
function hashOf(parts: unknown[]): number {
  const bytes = new TextEncoder().encode(JSON.stringify(parts));
  return bytes.reduce((hash, byte) => Math.imul(hash ^ byte, 0x01000193), 0x811c9dc5) >>> 0;
}

/** Tells one homework from another, even of the same title. The letter keeps a spreadsheet from reading a number. */
export function codeOf({ title, seed, varied, sets }: Homework): string {
  const hash = hashOf([title, seed, varied, sets.map(({ lab, kind, count }) => [lab, kind, count])]);
  return `H${hash.toString(16).toUpperCase().padStart(8, '0')}`;
}

/** Case, spacing and the way that a keyboard composes accents make no other student. */
const plainName = (name: string): string => name.normalize('NFKC').toLowerCase().trim().replace(/\s+/g, ' ');

/** The exercises that this student is set, in order. */
export function tasksOf({ seed, varied, sets }: Homework, student: string): Task[] {
  const name = varied ? plainName(student) : '';
  return sets.flatMap(({ lab, kind, count }) =>
    range(count).map((k) => ({ lab, kind, seed: hashOf([k, seed, name, lab, kind]) })),
  );
}
