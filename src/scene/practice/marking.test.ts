import { describe, expect, it } from 'vitest';
import { exerciseFor, marksOf, rightAnswerTo, wrongAnswerTo } from '../../testing/practice.ts';
import { writeHandIn } from './hand-in.ts';
import { codeOf, tasksOf } from './homework.ts';
import { marksAsCsv } from './marking.ts';

const homework = {
  title: 'Week 1',
  seed: 5,
  varied: false,
  sets: [
    { lab: 'hull', kind: 'scan', count: 1 },
    { lab: 'hull', kind: 'no-hemisphere', count: 1 },
  ],
};
const tasks = tasksOf(homework, '');
const [tracing, construction] = await Promise.all(tasks.map(exerciseFor));
const [traced, built] = [tracing, construction].map((exercise, k) => ({ ...tasks[k], ...rightAnswerTo(exercise) }));
const handIn = (...work) => JSON.parse(writeHandIn('A student', homework, work));
const rowFor = async (...work) => (await marksOf(handIn(...work)))[0];

describe('marks', () => {
  it('are full for right answers, whatever hints were read', async () => {
    expect(await rowFor({ ...traced, hints: [0, 1] }, { ...built, hints: [0] })).toMatchObject({
      student: 'A student',
      homework: 'Week 1',
      code: codeOf(homework),
      set: 2,
      done: 2,
      score: 2,
      percent: 100,
      hints: 3,
    });
  });

  it('are none for wrong answers', async () => {
    const work = [tracing, construction].map((exercise, k) => ({ ...tasks[k], ...wrongAnswerTo(exercise) }));
    expect(await rowFor(...work)).toMatchObject({ done: 2, score: 0 });
  });

  it('are none for what a model answer showed', async () => {
    const row = await rowFor({ ...traced, choices: traced.choices.with(0, null) }, { ...built, model: true });
    expect(row).toMatchObject({ done: 2, 'model answers': 2, score: expect.closeTo(1 - 1 / tracing.moves.length, 1) });
  });

  it('count what was set and not done', async () => {
    expect(await rowFor(built)).toMatchObject({
      done: 1,
      percent: 50,
      exercises: 'hull/scan not done; hull/no-hemisphere 1 of 1',
    });
    const row = await rowFor({ ...traced, choices: traced.choices.slice(0, 1) });
    expect(row.done).toBe(0);
    expect(row.exercises).toContain(`1 of ${tracing.moves.length} (unfinished)`);
  });

  it('survive a byte-order mark and UTF-16', async () => {
    const text = `\uFEFF${JSON.stringify({ ...handIn(built), student: 'Ñ 学' })}`;
    for (const row of await marksOf(text, Buffer.from(text, 'utf16le')))
      expect(row).toMatchObject({ student: 'Ñ 学', score: 1 });
  });
});

it.each([
  ['is empty', ''],
  ['not valid JSON', '{"version":1,'],
  ['not handed-in work', { version: 1, lab: 'hull' }],
  ['not handed-in work', 'null'],
  ['A newer one', { ...handIn(), version: 2 }],
  ['student is empty', { ...handIn(), student: ' ' }],
  ['unknown field "score"', { ...handIn(), score: 2 }],
  ['answered twice', handIn(built, built)],
  ['not one that this homework sets', handIn({ ...built, seed: 1 })],
  [
    'no exercise "toString"',
    { ...handIn(), homework: { ...homework, sets: [{ lab: 'hull', kind: 'toString', count: 1 }] } },
  ],
  ['Move 1 has no choice 999', handIn({ ...traced, choices: [999] })],
  ['moves, not', handIn({ ...traced, choices: [...traced.choices, 0] })],
  ['no hint 99', handIn({ ...traced, hints: [99] })],
  ['"lab" is not one that may be changed', handIn({ ...built, fields: { lab: 'voronoi' } })],
  [construction.free[0], handIn({ ...built, fields: { [construction.free[0]]: 'x' } })],
])('a bad file says "%s", and does not stop the pile', async (fault, content) => {
  const [bad, good] = await marksOf(content, handIn(traced, built));
  expect(bad.fault).toContain(fault);
  expect(bad.score).toBeUndefined();
  expect(good.score).toBe(2);
});

it('varies by name, but not by its case, spacing or composition', () => {
  const varied = { ...homework, varied: true };
  expect(tasksOf(homework, 'a')).toEqual(tasksOf(homework, 'b'));
  expect(tasksOf(varied, 'a')).not.toEqual(tasksOf(varied, 'b'));
  expect(tasksOf(varied, ' É  b ')).toEqual(tasksOf(varied, 'e\u0301 B'));
});

it('gives another code to a homework that was made shorter', () => {
  expect(codeOf({ ...homework, sets: homework.sets.slice(1) })).not.toBe(codeOf(homework));
});

it('keeps names as text in a spreadsheet', () => {
  const lineFor = (student) =>
    marksAsCsv([{ file: 'f', student }])
      .split('\r\n')[1]
      .replace(/,+$/, '');
  expect(['=1+1', '007', '3/4', 'B, "A"', '2nd'].map(lineFor)).toEqual([
    "f,'=1+1",
    "f,'007",
    "f,'3/4",
    'f,"B, ""A"""',
    'f,2nd',
  ]);
  expect(marksAsCsv([{ student: 'é' }])).toMatch(/^\uFEFFfile,/);
  expect(marksAsCsv([{ student: 'e' }])).toMatch(/^file,/);
});
