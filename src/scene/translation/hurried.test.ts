import { expect, it } from 'vitest';
import { parseScene } from '../parse.ts';
import { solve } from '../solve.ts';
import { Workspace } from '../solver.ts';
import { translationSolver } from './solver.ts';

const SCENE = { version: 1, lab: 'translation', random: { n: 14 }, direction: [0.3, 0.2, 1] };

it('finds the same order during a drag, without the details', () => {
  const [whole, hurried] = [undefined, true].map((isHurried) =>
    translationSolver.analyse(parseScene({ ...SCENE, hurried: isHurried }), new Workspace(true)),
  );
  expect([hurried.order, hurried.pairs]).toEqual([whole.order, whole.pairs]);
  expect([whole, hurried].map(({ detail, trace }) => [!!detail, trace.total > 0])).toEqual([
    [true, true],
    [false, false],
  ]);
  expect(solve({ ...SCENE, hurried: true })).toEqual(solve(SCENE));
});
