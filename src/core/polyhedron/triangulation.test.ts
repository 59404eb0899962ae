import { expect, it } from 'vitest';
import { forAll, seeds } from '../../testing/arbitraries.ts';
import { cyclicPairs, range, sum } from '../math/lists.ts';
import { seededRandom } from '../math/random.ts';
import { areaVector, length, lerp } from '../math/vec3.ts';
import { triangulatePolygon } from './mesh.ts';

/** The triangles' areas, once it is checked that they form a disc whose rim is the outline. */
function areasOf(outline) {
  const corners = triangulatePolygon(outline);
  const triangles = range(corners.length / 3).map((k) => corners.slice(3 * k, 3 * k + 3));
  expect(triangles).toHaveLength(outline.length - 2);
  const sides = triangles.flatMap(cyclicPairs);
  const known = new Set(sides.map(String));
  expect(known.size).toBe(sides.length);
  const rim = sides.filter(([a, b]) => !known.has(`${b},${a}`));
  expect(rim.map(String).sort()).toEqual(cyclicPairs(range(outline.length)).map(String).sort());
  return triangles.map((triangle) => length(areaVector(triangle.map((k) => outline[k]))) / 2);
}

it('keeps every corner of a bent, tangled or collapsed polygon', () => {
  forAll([seeds], 400, (seed) => {
    const random = seededRandom(seed);
    const steps = [1, 2, 3, 1000][Math.floor(4 * random())];
    areasOf(range(4 + Math.floor(12 * random())).map(() => range(3).map(() => Math.floor(steps * random()))));
  });
});

it('gives a flat concave polygon its area, with no slivers at corners in line', () => {
  forAll([seeds], 300, (seed) => {
    const random = seededRandom(seed);
    const heights = range(1 + Math.floor(6 * random())).map(() => 1 + Math.floor(4 * random()));
    const top = heights.flatMap((y, x) => [x, x + 1].map((at) => [at, y, 0]));
    const plain = [[0, 0, 0], ...top, [heights.length, 0, 0]].filter((p, k, all) => `${p}` !== `${all[k - 1]}`);
    const split = cyclicPairs(plain).flatMap(([a, b]) => {
      const pieces = 1 + Math.floor(4 * random());
      return range(pieces).map((k) => lerp(a, b, k / pieces));
    });
    const [c, s] = random() < 0.5 ? [1, 0] : [Math.cos(seed), Math.sin(seed)];
    const areas = areasOf(split.map(([x, y]) => [c * x - s * y, 0.6 * (s * x + c * y), 0.8 * (s * x + c * y)]));
    expect(sum(areas)).toBeCloseTo(sum(heights), 9);
    expect(Math.min(...areas)).toBeGreaterThan(1e-4);
  });
});

it('keeps the area of a polygon that reaches its hole by a slit', () => {
  const corners = '0 0,4 0,4 4,0 4,0 0,1 1,1 3,3 3,3 1,1 1'.split(',').map((xy) => [...xy.split(' ').map(Number), 0]);
  expect(sum(areasOf(corners))).toBeCloseTo(12, 12);
});

it('fans out a side of thousands of corners', () => {
  const areas = areasOf([...range(3001).map((k) => [k, 0, 0]), [0, 2, 0]]);
  expect(new Set(areas)).toEqual(new Set([1]));
});
