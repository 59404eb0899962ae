import { expect, it } from 'vitest';
import { forAll, solids } from '../../testing/arbitraries.ts';
import { expectConvexSurface } from '../../testing/invariants.ts';
import { range } from '../math/lists.ts';
import { randomDirections, seededRandom } from '../math/random.ts';
import { distance, dot, flatten } from '../math/vec3.ts';
import { quickhull } from './quickhull.ts';
import { spanningSimplex } from './simplex.ts';

it('leaves no point outside', () => {
  forAll([solids], 150, (points) => {
    const xyz = flatten(points);
    expectConvexSurface(xyz, quickhull(xyz, spanningSimplex(xyz).corners), range(points.length));
  });
});

it.each([50, 6000])('reports steps that replay to the hull of %i points', (count) => {
  const xyz = flatten(randomDirections(count, 3));
  const alive = new Set();
  const { corners } = quickhull(xyz, spanningSimplex(xyz).corners, ({ removed, added }) => {
    for (const triangle of removed) alive.delete(String(triangle));
    for (const triangle of added) alive.add(String(triangle));
  });
  expect(alive).toEqual(new Set(range(2 * count - 4).map((k) => String(corners.subarray(3 * k, 3 * k + 3)))));
});

it('uses the first of equal points also when there are enough to be sorted in space', () => {
  const random = seededRandom(4);
  const points = range(9000)
    .map(() => range(3).map(() => Math.floor(13 * random()) - 6))
    .filter((point) => dot(point, point) <= 40);
  expect(points.length).toBeGreaterThan(4000);
  const xyz = flatten([...points, ...points]);
  const hull = quickhull(xyz, spanningSimplex(xyz).corners);
  const firsts = range(points.length).filter(
    (k) => points.findIndex((other) => distance(other, points[k]) === 0) === k,
  );
  expectConvexSurface(xyz, hull, firsts);
  expect([...hull.corners].filter((vertex) => !firsts.includes(vertex))).toEqual([]);
});
