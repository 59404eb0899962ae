import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { anyDirection, directions, forAll, gridDirection, listOf, turned } from '../../testing/arbitraries.ts';
import { crossingsOf, kindByBruteForce, sameDirection } from '../../testing/integers.ts';
import { Direction } from '../math/direction.ts';
import { cyclicPairs, sum } from '../math/lists.ts';
import { randomDirections } from '../math/random.ts';
import { rotate } from '../math/rotation.ts';
import { addScaled, angleBetween, cross, dot, negate, unit } from '../math/vec3.ts';
import { polygonArea } from '../sphere/polygon.ts';
import { chenWooHull, staysHemispherical } from './chen-woo.ts';
import { haHull } from './ha-hull.ts';
import { initialRotations, largestGap } from './initial-rotations.ts';
import { contains, innerPoint, shapeOf } from './region.ts';
import { smallestCap } from './welzl.ts';

/** Small whole numbers, often folded into a closed hemisphere or onto a great circle. */
const gridPoints = fc
  .tuple(fc.oneof(listOf(gridDirection(1), 1, 7), listOf(gridDirection(3), 1, 16)), gridDirection(1), fc.nat(4))
  .map(([points, pole, form]) => {
    if (form === 0) return points;
    if (form === 1) return points.map((point) => cross(point, pole)).filter((point) => point.some(Boolean));
    return points.map((point) => (dot(point, pole) < 0 ? negate(point) : point));
  })
  .filter((points) => points.length > 0);

const exact = (points) => points.map(Direction.of);

describe.each([
  ['Chen and Woo', chenWooHull],
  ['Ha', haHull],
])("%s's method", (_, method) => {
  it('finds the kind, the region and a pole', () => {
    const kinds = new Set();
    forAll([gridPoints], 700, (points) => {
      const { pole, intersection } = method(exact(points));
      const kind = kindByBruteForce(points);
      kinds.add(kind);
      expect(intersection.kind).toBe(kind);
      expect(!!pole).toBe(['polygon', 'lune', 'hemisphere'].includes(kind));
      if (pole) expect(points.every((point) => dot(point, pole.vector) > 0)).toBe(true);
      if (kind !== 'empty') expect(contains(intersection, innerPoint(intersection))).toBe(true);
      const probes = crossingsOf(points.slice(0, 6));
      expect(probes.map((probe) => contains(intersection, Direction.of(probe)))).toEqual(
        probes.map((probe) => points.every((point) => dot(point, probe) >= 0)),
      );
      const { area, pieces } = shapeOf(intersection);
      expect(sum(pieces.map(polygonArea))).toBeCloseTo(area, 10);
    });
    expect(kinds.size).toBe(8);
  });

  it('lists strict corners anticlockwise, the first of repeats', () => {
    forAll([gridPoints], 400, (points) => {
      const { corners } = method(exact(points));
      for (const corner of corners)
        expect(points.findIndex((point) => sameDirection(point, points[corner]))).toBe(corner);
      if (corners.length < 3) return;
      for (const [a, b] of cyclicPairs(corners)) {
        const heights = points.map((point) => dot(point, cross(points[a], points[b])));
        expect(heights.every((height) => height >= 0)).toBe(true);
        expect(corners.filter((corner) => heights[corner] === 0)).toHaveLength(2);
      }
    });
  });

  it.each([
    [1e-300, 'polygon'],
    [0, 'point'],
    [-1e-300, 'empty'],
  ])('takes a rim point at height %d exactly', (z, kind) => {
    expect(
      method(
        exact([
          [2e200, 0, 0],
          [-1, 1.7, 0],
          [-1, -1.7, z],
          [0, 0, 5e-324],
        ]),
      ).intersection.kind,
    ).toBe(kind);
  });
});

it('the two methods agree where only rounding breaks the ties', () => {
  const tight = fc
    .tuple(gridPoints, anyDirection)
    .map(([points, centre]) => points.map((point) => addScaled(centre, point, 1e-15)));
  const turnedGrids = fc.tuple(gridPoints, anyDirection).map(([points, turn]) => turned(points, turn));
  forAll([fc.oneof(turnedGrids, tight)], 500, (points) => {
    const [a, b] = [chenWooHull, haHull].map((method) => method(exact(points)));
    expect([a.corners, a.intersection.kind]).toEqual([b.corners, b.intersection.kind]);
  });
});

it('S3 tells whether one more point keeps a hull hemispherical', () => {
  forAll([gridPoints, gridDirection(2)], 400, (points, added) => {
    const all = exact([...points, added]);
    const { corners } = chenWooHull(all.slice(0, -1));
    if (corners.length > 0) expect(staysHemispherical(all, corners, points.length)).toBe(!!haHull(all).pole);
  });
});

it('P leaves every point clear of the equator', () => {
  forAll([listOf(directions, 1, 30)], 200, (points) => {
    const pose = initialRotations(points.map(unit));
    const least = Math.sin(Math.PI / (2 * points.length)) ** 2;
    expect(Math.min(...points.map((point) => Math.abs(rotate(pose, unit(point))[2])))).toBeGreaterThan(least - 1e-12);
  });
});

it('finds the largest gap that sorting finds', () => {
  forAll([listOf(fc.nat(59), 1, 20)], 100, (minutes) => {
    const sorted = minutes.toSorted((a, b) => a - b);
    const { from, to } = largestGap(minutes.map((minute) => (minute * Math.PI) / 60));
    expect((60 * (to - from)) / Math.PI).toBeCloseTo(
      Math.max(...sorted.map((minute, k) => (sorted[k + 1] ?? sorted[0] + 60) - minute)),
      10,
    );
  });
});

it('finds the smallest cap of all through one, two or three points', () => {
  forAll([listOf(directions, 1, 9)], 150, (raw) => {
    const points = raw.map(([x, y, z]) => unit([x, y, Math.abs(z) + 0.25]));
    const centres = points.flatMap((a) =>
      points.flatMap((b) => [
        addScaled(a, b, 1),
        ...points.map((c) => cross(addScaled(b, a, -1), addScaled(c, a, -1))),
      ]),
    );
    const radii = centres
      .filter((centre) => centre.some(Boolean))
      .map((centre) => Math.max(...points.map((point) => angleBetween(point, centre))));
    expect(smallestCap(points).radius).toBeCloseTo(Math.min(...radii), 10);
  });
});

it('finds the same corners whether or not the inner points are sifted out, among repeats and ties too', () => {
  for (const grain of [3, 8, 1e6]) {
    const points = randomDirections(600, grain).map(([x, y, z]) =>
      Direction.of([x, y, z + 2].map((part) => Math.round(grain * part))),
    );
    const { corners } = chenWooHull(points, { withinS1: () => {}, S2: () => {} });
    expect([chenWooHull(points).corners, haHull(points).corners]).toEqual([corners, corners]);
  }
});
