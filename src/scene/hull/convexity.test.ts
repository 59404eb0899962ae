import { expect, it } from 'vitest';
import { chenWooHull } from '../../core/hemispheres/chen-woo.ts';
import { missedHalfCircle } from '../../core/hemispheres/convexity.ts';
import { Direction } from '../../core/math/direction.ts';
import { range } from '../../core/math/lists.ts';
import { randomDirections, seededRandom } from '../../core/math/random.ts';
import { toDegrees } from '../../core/math/scalar.ts';
import { add, cross, dot, negate, scale, subtract, TAU, unit } from '../../core/math/vec3.ts';
import { solve } from '../solve.ts';

const hullOf = (points, fields) => solve({ version: 1, lab: 'hull', points, ...fields });
const GRID = range(27)
  .map((k) => [(k % 3) - 1, (Math.floor(k / 3) % 3) - 1, Math.floor(k / 9) - 1])
  .filter((at) => at.some(Boolean));
function gridSets(count) {
  const random = seededRandom(4);
  return range(count).map((k) => {
    const points = range(1 + (k % 5)).map(() => GRID[Math.floor(26 * random())]);
    return k % 3 === 0 ? [...points, negate(points[0])] : points;
  });
}

it('classifies the span and the intersection by the definitions', () => {
  const kinds = new Set();
  for (const [k, points] of gridSets(600).entries()) {
    const all = [...points, [1, 0, 0], [0, 1, 0], [0, 0, 1]];
    const seers = [...GRID, ...all.flatMap((a) => all.map((b) => cross(a, b)))].filter(
      (at) => at.some(Boolean) && points.every((point) => dot(point, at) >= 0),
    );
    const sees = (at) => points.every((point) => dot(point, at) >= 0);
    const isSpanned = (at) => seers.every((seer) => dot(seer, at) >= 0);
    const classOf = (members, holds) =>
      !members.some((at) => holds(negate(at)))
        ? members.length > 0
          ? 'strictly-convex'
          : 'convex'
        : GRID.every(holds)
          ? 'convex'
          : 'quasi-convex';
    const { convexity, span } = hullOf(points, { algorithm: k % 2 ? 'Ha' : 'S4' });
    expect(convexity).toEqual({ span: classOf(points, isSpanned), intersection: classOf(seers, sees) });
    const missed = missedHalfCircle(chenWooHull(points.map(Direction.of)).intersection);
    expect(!!missed).toBe(convexity.span === 'quasi-convex');
    if (missed) {
      expect(seers.every((seer) => Direction.of(seer).side(missed.end) === 0)).toBe(true);
      expect(seers.some((seer) => Direction.of(seer).side(missed.middle) < 0)).toBe(true);
    }
    kinds.add(`${span.kind} ${convexity.span}`);
  }
  expect(kinds.size).toBe(9);
});

it('measures the span, and decides on the numbers as given', () => {
  const spanWith = (lift) =>
    hullOf([
      [1, 0, 0],
      [-1, lift, lift],
      [0, 1, 0],
      [0, 0, 1],
    ]);
  expect(spanWith(0).span).toEqual({ kind: 'lune', area: expect.closeTo(Math.PI, 12) });
  expect([1e-300, 0, -1e-300].map((lift) => spanWith(lift).convexity.span)).toEqual([
    'strictly-convex',
    'quasi-convex',
    'convex',
  ]);
});

const clearanceOf = (pole, points) =>
  toDegrees(Math.asin(Math.min(1, ...points.map((point) => Math.abs(dot(unit(point), pole))))));

/** The best pole is equally far from one, two or three of the points and their antipodes. */
function bruteForce(points) {
  const signed = points.map(unit).flatMap((point) => [point, negate(point)]);
  const poles = signed.flatMap((a, i) =>
    signed
      .slice(i)
      .flatMap((b, j) => [add(a, b), ...signed.slice(i + j).map((c) => cross(subtract(b, a), subtract(c, a)))]),
  );
  return poles.reduce((most, pole) => Math.max(most, clearanceOf(unit(pole), points)), 0);
}

it('finds the equator that brute force does, and never one worse than P', () => {
  const ring = (count, z) => range(count).map((k) => [Math.cos((TAU * k) / count), Math.sin((TAU * k) / count), z]);
  const doubled = (seed) =>
    randomDirections(4, seed).flatMap((point) => [point, scale(point, -3), add(point, [1e-9, 0, 0])]);
  const sets = [
    ...gridSets(100),
    ...range(60).map((seed) => randomDirections(1 + (seed % 15), seed)),
    ...range(10).map(doubled),
    GRID,
    ring(12, 0),
    ring(12, 0.1),
    ring(9, 2),
  ];
  for (const points of sets) {
    const { P, optimal } = hullOf(points, { optimal: true }).equators;
    expect(optimal.clearance).toBeCloseTo(bruteForce(points), 5);
    expect(optimal.clearance).toBeGreaterThan(P.clearance - 1e-5);
    for (const { pole, clearance } of [P, optimal]) expect(clearanceOf(pole, points)).toBeCloseTo(clearance, 5);
  }
});

it('gives only P for too many points, and says so', () => {
  const { equators, warnings } = hullOf(randomDirections(1001, 1), { optimal: true });
  expect(Object.keys(equators)).toEqual(['P']);
  expect(warnings).toEqual([expect.stringContaining('at most 1,000 points')]);
});
