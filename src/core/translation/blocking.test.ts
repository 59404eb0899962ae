import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { anyDirection, forAll, gridDirection, listOf, seeds, turned } from '../../testing/arbitraries.ts';
import { allPairs, AXES, blockingsOf, packedBoxes, passesThrough, sheet, solid } from '../../testing/assemblies.ts';
import { box, cell } from '../../testing/boxes.ts';
import { range } from '../math/lists.ts';
import { subtract } from '../math/vec3.ts';
import { penetrations } from './penetration.ts';
import { scatterObjects } from './scatter.ts';

const UP = [0, 0, 1];

function closure(count, pairs) {
  const reach = range(count).map((upper) =>
    range(count).map((lower) => pairs.some(([a, b]) => a === upper && b === lower)),
  );
  for (const via of range(count))
    for (const from of range(count))
      for (const to of range(count)) reach[from][to] ||= reach[from][via] && reach[via][to];
  return reach.map((row) => row.map(Number).join('')).join(' ');
}

describe.each(['auto', 'general'])('by the %s method, the closure is that of all pairs', (method) => {
  const expectClosure = (objects, direction, pairs) => {
    // Polygons take the traced sweep, and the rest the quiet one.
    const listen = objects[0].rings?.[0].length > 2 ? () => undefined : undefined;
    const result = blockingsOf(objects, direction, method, listen);
    expect(penetrations(result.faces, objects.length, result.contact, 1)).toEqual([]);
    expect(closure(objects.length, result.pairs)).toBe(closure(objects.length, pairs));
    for (const pair of result.pairs) expect(pairs).toContainEqual(pair);
    return result;
  };

  it('for touching boxes, also turned and rounded to float32', () => {
    forAll([packedBoxes, gridDirection(2), anyDirection], 30, (boxes, direction, turn) => {
      const pairs = allPairs(boxes, (moving, still) => passesThrough(moving, still, direction, AXES));
      const objects = boxes.map((points) => solid(points));
      expect(Boolean(expectClosure(objects, direction, pairs).sweep)).toBe(method === 'auto');
      const noisy = boxes.map((points) => solid(turned(points, turn).map((point) => point.map(Math.fround))));
      expectClosure(noisy, turned([direction], turn)[0], pairs);
    });
  });

  it('for interlocked solids made of cubes', () => {
    forAll([listOf(fc.nat(5), 14, 14), gridDirection(1)], 30, (owners, direction) => {
      // Alternate cells of a 3 × 3 × 3 block, which touch along edges.
      const cells = range(14).map((k) => cell([(2 * k) % 3, Math.floor((2 * k) / 3) % 3, Math.floor((2 * k) / 9)]));
      const groups = range(6)
        .map((owner) => cells.filter((_, k) => owners[k] === owner))
        .filter((group) => group.length > 0);
      const pairs = allPairs(groups, (moving, still) =>
        moving.some((a) => still.some((b) => passesThrough(a, b, direction, AXES))),
      );
      expectClosure(
        groups.map((group) => solid(...group)),
        direction,
        pairs,
      );
    });
  });

  it.each([1, 2, 3])('for scattered objects of dimension %d', (dimension) => {
    forAll([seeds, fc.integer({ min: 3, max: 6 }), anyDirection], 12, (seed, c, direction) => {
      const lists = scatterObjects(dimension, 27, c, seed);
      const edgesOf = (points) =>
        [1, 2, 3, 6].filter((k) => k < points.length).map((k) => subtract(points[k], points[0]));
      const pairs = allPairs(lists, (moving, still) =>
        passesThrough(moving, still, direction, [...edgesOf(moving), ...edgesOf(still)]),
      );
      expect(
        expectClosure(
          lists.map((points) => (dimension === 3 ? solid(points) : sheet(points))),
          direction,
          pairs,
        ).c,
      ).toBe(c);
    });
  });

  it('for nested frames, where the nearest-face queries add at most 2n relations', () => {
    forAll([listOf(fc.tuple(fc.integer({ min: 1, max: 12 }), fc.nat(11)), 2, 25)], 40, (sizes) => {
      const frames = sizes.map(([outer, inner], z) => ({ outer, inner: inner < outer ? inner : 0, z }));
      const square = (size, z) =>
        [
          [-1, -1],
          [1, -1],
          [1, 1],
          [-1, 1],
        ].map(([x, y]) => [size * x, size * y, z]);
      const objects = frames.map(({ outer, inner, z }) =>
        sheet(square(outer, z), ...(inner ? [square(inner, z)] : [])),
      );
      const pairs = allPairs(
        frames,
        (low, high) => low.z < high.z && Math.max(low.inner, high.inner) < Math.min(low.outer, high.outer),
      );
      const { sweep } = expectClosure(objects, UP, pairs);
      if (method === 'auto') expect(sweep.byNearest).toBeLessThanOrEqual(2 * frames.length);
    });
  });

  // prettier-ignore
  it.each([
    ['segments that cross', sheet([[0, -1, 1], [0, 1, 1]]), true],
    ['a segment that ends over another', sheet([[0, 0, 1], [0, 1, 1]]), false],
    ['segments in one upright plane', sheet([[0, 0, 1], [3, 0, 2]]), true],
    ['an upright segment over another', sheet([[0, 0, 0], [0, 0, 2]]), true],
    ['an upright face across a segment', sheet([[0, -1, 1], [0, 1, 1], [0, 1, 2]]), true],
    ['a segment along the side of a box', solid(box([-1, 0, 1], [1, 1, 2])), false],
    ['a box resting on a segment', solid(box([-1, -1, 0], [1, 1, 2])), true],
  ])('for %s', (_, above, blocks) => {
    expectClosure([sheet([[-1, 0, 0], [1, 0, 0]]), above], UP, blocks ? [[1, 0]] : []);
  });
});
