import { expect, it } from 'vitest';
import { homeworkAt, linkToExercise, linkToHomework, wishAt } from './addresses.ts';

const homework = {
  title: 'Übung 3: "a&b" #1? 100% +',
  seed: 12,
  varied: true,
  sets: [
    { lab: 'hull', kind: 'no-hemisphere', count: 2 },
    { lab: 'voronoi', kind: 'locate', count: 11 },
  ],
};

it('reads back a homework and the place in it', () => {
  expect(homeworkAt(linkToHomework(homework))).toEqual({ homework });
  expect(homeworkAt(linkToHomework(homework, 0))).toEqual({ homework, index: 0 });
});

it('notices a homework link that is cut anywhere', () => {
  const link = linkToHomework(homework);
  for (let length = '#/homework'.length; length < link.length; length++)
    expect(() => homeworkAt(link.slice(0, length))).toThrow('cut short');
});

it('reads back an exercise, whole or in part', () => {
  for (const wish of [{ lab: 'hull' }, { lab: 'hull', seed: 0 }, { lab: 'hull', seed: 7, kind: 'scan' }])
    expect(wishAt(linkToExercise(wish))).toEqual(wish);
});

it('names what is wrong with an address', () => {
  expect(() => wishAt('#/practice/hul')).toThrow('lab is "hul"');
  expect(() => wishAt('#/practice/hull?seed=-1')).toThrow(/seed must be .*"-1"/);
  expect(() => wishAt('#/practice/hull?seed=4294967296')).toThrow('at most 4294967295');
  expect(() => homeworkAt('#/homework?set=hull.scan.99&seed=1&v=1')).toThrow('sets[0].count must be at most 20');
  expect(() => homeworkAt('#/homework?set=hull.scan.1,hull.scan.1&seed=1&v=1')).toThrow('names a kind twice');
  expect(() => homeworkAt('#/homework?v=2')).toThrow('A newer one');
});
