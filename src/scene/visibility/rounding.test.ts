import { expect, it } from 'vitest';
import { range } from '../../core/math/lists.ts';
import { turned } from '../../testing/arbitraries.ts';
import { namedPart } from '../../testing/visibility.ts';
import { parseScene } from '../parse.ts';
import { solve } from '../solve.ts';
import { Workspace } from '../solver.ts';
import { visibilitySolver } from './solver.ts';

const sceneOf = (fields) => ({ version: 1, lab: 'visibility', ...fields });
const analyse = (fields) => solve(sceneOf(fields));
const written = ({ vertices, faces }, decimals) => ({
  vertices: turned(vertices, [0.4, -1.1, 0.7]).map((vertex) => vertex.map((part) => Number(part.toFixed(decimals)))),
  faces,
});
const within = (error, shape) => ({ ...shape, precision: { kind: 'decimals', count: 4, error } });

/** A sheet along y, facing up, through these points of the xz-plane. */
const sheet = (profile) => ({
  vertices: profile.flatMap(([x, z]) => [0, 1].map((y) => [x, y, z])),
  faces: range(profile.length - 1).map((k) => [0, 2, 3, 1].map((corner) => 2 * k + corner)),
});

/** V-grooves side by side, whose walls are each steeper than 45° by about so many radians. */
// prettier-ignore
const grooves = (excesses) => sheet([[0, 0], ...excesses.flatMap((excess, k) => [[2 * k + 1, -1 - 2 * excess], [2 * k + 2, 0]])]);
// prettier-ignore
const dented = (depth) => sheet([[0, 0], [1, -depth], [2, 0]]);

it('invents no surface in the slivers of a housing written to four decimals', () => {
  const scene = { shape: written(namedPart('housing'), 4), machine: 'mould' };
  const answer = analyse(scene);
  expect([answer.surfaceCount, answer.count, answer.warnings]).toEqual([7, 6, undefined]);
  expect(visibilitySolver.analyse(parseScene(sceneOf(scene)), new Workspace(false)).precision).toMatchObject({
    kind: 'decimals',
    count: 4,
  });
});

it('takes a rounded file at its word with no tolerance, and says so', () => {
  const { surfaceCount, warnings } = analyse({ shape: written(namedPart('housing'), 4), tolerance: 0 });
  expect(surfaceCount).toBeGreaterThan(7);
  expect(warnings).toEqual([expect.stringMatching(/too coarse to tell its surfaces/)]);
});

it.each([
  ['well above the rounding', 1e-2, 1, false],
  ['just above the rounding', 4e-4, 1, true],
  ['within the rounding', 1.5e-4, 0, true],
  ['within the tolerance', 2e-5, 0, false],
])('reads a dent %s', (_, depth, surfaceCount, isInDoubt) => {
  const answer = analyse({ shape: within(1e-4, dented(depth)) });
  expect([answer.surfaceCount, /too coarse to tell its surfaces/.test(answer.warnings)]).toEqual([
    surfaceCount,
    isInDoubt,
  ]);
});

it('doubts a surface that a ridge within the rounding would part', () => {
  // prettier-ignore
  const shape = sheet([[-1, 1], [0, 0], [1, 1.5e-4], [2, 0], [3, 1]]);
  expect(analyse({ shape }).surfaceCount).toBe(2);
  const { surfaceCount, warnings } = analyse({ shape: within(1e-4, shape) });
  expect([surfaceCount, warnings]).toEqual([1, expect.arrayContaining([expect.stringMatching(/too coarse/)])]);
});

it('doubts a pocket that is no deeper than the rounding', () => {
  // prettier-ignore
  const shape = sheet([[-1, -1], [0, 0], [1, 0], [1.5, -0.5], [2, 1.5e-4], [3, 1.5e-4], [4, -1]]);
  const isInDoubt = (error) =>
    /too coarse/.test(analyse({ shape: within(error, shape), grouping: 'pockets' }).warnings);
  expect([1e-7, 1e-4].map(isInDoubt)).toEqual([false, true]);
});

it.each([
  ['that rounding explains', [4e-4, 0.1], 3e-4, 1, false],
  ['too deep to be put down to rounding in silence', [0.01], 1e-2, 1, true],
  ['just beyond one that is forgiven', [4e-4, 1.2e-3], 3e-4, 1, true],
  ['beyond the rounding', [1.2e-3], 3e-4, 0, false],
])('reads an undercut %s', (_, excesses, error, count, isInDoubt) => {
  const answer = analyse({ shape: within(error, grooves(excesses)), cutter: 45 });
  expect([answer.count, /too coarse to tell the best count/.test(answer.warnings)]).toEqual([count, isInDoubt]);
});

it('says when exact maps miss each other by less than a set-up is evaluated to', () => {
  // prettier-ignore
  const pocket = (lean) => [[1, 0, lean], [-1, 0, -lean], [0, 1, 0], [0, -1, 0], [0, 0, 1]];
  expect(analyse({ surfaces: [pocket(0), pocket(1e-15)] })).toMatchObject({
    count: 1,
    warnings: [expect.stringMatching(/only just misses 1 of/)],
  });
});

it('warns of a part that was rounded too coarsely for its numbers to show it, and not of one that was typed', () => {
  const { vertices, faces } = namedPart('pockets');
  const isWarned = (shape) => /few digits/.test(analyse({ shape }).warnings);
  const size = Math.max(...vertices.flat());
  const coarse = written({ vertices: vertices.map((vertex) => vertex.map((part) => (200 * part) / size)), faces }, 0);
  expect([coarse, dented(1)].map(isWarned)).toEqual([true, false]);
});
