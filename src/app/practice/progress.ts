import * as z from 'zod';
import { codeOf, type Homework } from '../../scene/practice/homework.ts';
import { nameOfTask, type Task, type Work, workSchema } from '../../scene/practice/work.ts';
import { recall, remember } from '../state/storage.ts';

const entrySchema = z.object({ version: z.literal(1), work: workSchema, isFinished: z.boolean() });

/** Finished work is not changed again. */
export interface Progress {
  work: Work;
  isFinished: boolean;
}

/** What the browser would not store lasts until the page is closed. */
const unsaved = new Map<string, string>();

/** Each thing has its own key, so that two tabs do not overwrite each other. */
const read = (key: string): string | undefined => unsaved.get(key) ?? recall('localStorage', `practice:${key}`);

function write(key: string, value: string): boolean {
  const isStored = remember('localStorage', `practice:${key}`, value);
  if (isStored) unsaved.delete(key);
  else unsaved.set(key, value);
  return isStored;
}

export function progressOf(task: Task): Progress | undefined {
  try {
    return entrySchema.parse(JSON.parse(read(nameOfTask(task)) ?? ''));
  } catch {
    return undefined;
  }
}

/** Returns whether it will outlast a reload. */
export const keepProgress = ({ work, isFinished }: Progress): boolean =>
  write(nameOfTask(work), JSON.stringify({ version: 1, work, isFinished }));

export const eraseProgress = (task: Task): void => void write(nameOfTask(task), '');

type Kind = Omit<Task, 'seed'>;

/** The first seed from this one on whose exercise is not finished. */
export function unfinishedFrom(task: Task): number {
  let { seed } = task;
  while (progressOf({ ...task, seed })?.isFinished) seed = (seed + 1) >>> 0;
  return seed;
}

export const lastKindOf = (lab: string): string | undefined => read(`last:${lab}`);

export const lastSeedOf = ({ lab, kind }: Kind): number => Number(read(`last:${lab}/${kind}`) ?? 1) >>> 0;

export function keepPlace({ lab, kind, seed }: Task): void {
  write(`last:${lab}`, kind);
  write(`last:${lab}/${kind}`, String(seed));
}

export const finishedCountOf = ({ lab, kind }: Kind): number => Number(read(`finished:${lab}/${kind}`)) || 0;

export const countFinished = (task: Kind): void =>
  void write(`finished:${task.lab}/${task.kind}`, String(finishedCountOf(task) + 1));

/** It is kept for each homework, whose exercises may depend on it. */
export const studentOf = (homework: Homework): string => read(`student:${codeOf(homework)}`) ?? '';

export const keepStudent = (homework: Homework, name: string): void => void write(`student:${codeOf(homework)}`, name);
