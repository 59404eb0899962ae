import { readdirSync, readFileSync } from 'node:fs';
import { afterEach, expect, it, vi } from 'vitest';
import { tasksOf } from '../../scene/practice/homework.ts';
import { everyKind, marksOf, windowStoring } from '../../testing/practice.ts';
import { homeworkAt } from './addresses.ts';
import { progressOf, studentOf } from './progress.ts';

// These are what students and lecturers have stored. A failure means that released homework would be marked anew.
const FOLDER = new URL('../fixtures/', import.meta.url);
const frozen = readdirSync(FOLDER)
  .filter((name) => name.startsWith('practice-'))
  .flatMap((name) => readFileSync(new URL(name, FOLDER), 'utf8').trim().split('\n'))
  .map((line) => JSON.parse(line));

afterEach(() => vi.unstubAllGlobals());

it.each(frozen)('the file of $handIn.student keeps its marks', async ({ handIn, marks }) => {
  expect((await marksOf(handIn))[0]).toMatchObject(marks);
});

it.each(frozen)('the link and the progress of $handIn.student give the same work', ({ link, stored, handIn }) => {
  vi.stubGlobal('window', windowStoring(stored));
  const { homework } = homeworkAt(link);
  const student = studentOf(homework);
  const work = tasksOf(homework, student).map((task) => progressOf(task).work);
  expect(handIn).toMatchObject({ student, homework, work });
});

it('every kind is in a fixture', async () => {
  const kept = frozen.flatMap(({ handIn }) => handIn.work.map(({ lab, kind }) => `${lab}/${kind}`));
  expect((await everyKind()).map(({ lab, kind }) => `${lab}/${kind}`).filter((name) => !kept.includes(name))).toEqual(
    [],
  );
});
