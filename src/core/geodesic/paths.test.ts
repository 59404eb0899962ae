import { describe, expect, it } from 'vitest';
import { forAll, gridClouds, seeds } from '../../testing/arbitraries.ts';
import { boxOfSize } from '../../testing/boxes.ts';
import { bySearch, lengthAlong, shapes, solidOf, spotsOn } from '../../testing/geodesics.ts';
import { fromFrame, toFrame } from '../math/frame.ts';
import { randomDirections } from '../math/random.ts';
import { add, scale } from '../math/vec3.ts';
import { buildCompactStore, pathsByCompactStore, storedCount } from './compact-store.ts';
import { groundOf, targetOf } from './ground.ts';
import { pathsBySlices } from './paths.ts';
import { propagate } from './propagation.ts';
import { locate, surfaceOf } from './surface.ts';

function compactStoreOver(solid, at) {
  const surface = surfaceOf(solid, true);
  const { images, intervals } = propagate(surface, locate(surface, at));
  return buildCompactStore(images, intervals);
}

/** For each target the shortest path and the others that tie with it, in the model's coordinates. */
function pathsOver(points, source, targets, { store = 'slices', outside = false } = {}) {
  const own = solidOf(points);
  const ownSurface = surfaceOf(own, false);
  const ground = groundOf(own, ownSurface, source, outside);
  const compact = store === 'compact' && compactStoreOver(ground.solid, ground.source.at);
  const find = compact ? pathsByCompactStore(compact) : pathsBySlices(propagate(ground.surface, ground.source).images);
  const { frame } = ground.solid;
  const inModel = (path) => path.points.map((point) => fromFrame(frame, point));
  return targets.map((given) => {
    const { at, straight } = targetOf(own, ownSurface, ground, source, given);
    const [path, ...others] = straight ? [straight] : find(locate((compact || ground).surface, at));
    return { length: path.length * frame.unit, points: inModel(path), others: others.map(inModel) };
  });
}

it('finds the distances that a search of all unfoldings finds', () => {
  forAll([gridClouds, seeds], 40, (points, seed) => {
    const [source, ...targets] = spotsOn(points, seed, 5);
    pathsOver(points, source, targets).forEach(({ length }, k) =>
      expect(length).toBeCloseTo(bySearch(points, source, targets[k]), 10),
    );
  });
});

it('is symmetric, agrees in both stores, and gives paths as long as it says', () => {
  forAll([shapes, seeds], 100, (points, seed) => {
    const [source, ...targets] = spotsOn(points, seed, 8);
    const [bySlices, compact] = ['slices', 'compact'].map((store) => pathsOver(points, source, targets, { store }));
    expect(pathsOver(points, targets[0], [source], { store: 'compact' })[0].length).toBeCloseTo(bySlices[0].length, 10);
    bySlices.forEach((path, k) => {
      expect(compact[k].length).toBeCloseTo(path.length, 10);
      for (const each of [path, compact[k]]) expect(lengthAlong(each.points)).toBeCloseTo(path.length, 8);
      // Paths tie within a billionth of the size, which is about ten.
      for (const other of path.others) expect(lengthAlong(other) - path.length).toBeLessThan(2e-8);
    });
  });
});

describe.each(['slices', 'compact'])('with the %s store', (store) => {
  it('takes the spider 40 feet to the fly, at any scale and place', () => {
    for (const [factor, shift] of [
      [1, 0],
      [1e-9, 0],
      [1e9, 0],
      [1, 1e5],
    ]) {
      const put = (point) => scale(add(point, [shift, -shift, shift]), factor);
      expect(
        pathsOver(boxOfSize(30, 12, 12).map(put), put([0, 6, 11]), [put([30, 6, 1])], { store })[0].length / factor,
      ).toBeCloseTo(40, 8);
    }
  });

  it("gives all six ways to a cube's far corner", () => {
    const [path] = pathsOver(boxOfSize(1, 1, 1), [0, 0, 0], [[1, 1, 1]], { store });
    expect([path.length, path.others.length]).toEqual([expect.closeTo(Math.sqrt(5), 12), 5]);
  });

  it('goes straight to what an outside source sees, and round an edge to what it does not', () => {
    const paths = pathsOver(
      boxOfSize(2, 2, 2),
      [1, 1, 3],
      [
        [0.5, 1, 2],
        [2, 1, 1],
      ],
      { store, outside: true },
    );
    expect(paths.map(({ length }) => length)).toEqual(
      [Math.hypot(0.5, 1), Math.SQRT2 + 1].map((length) => expect.closeTo(length, 12)),
    );
    expect(paths[1].points[1]).toEqual([2, 1, 2].map((x) => expect.closeTo(x, 12)));
  });
});

it('keeps the compact store within a constant of n log n', () => {
  for (const n of [100, 1000]) {
    const solid = solidOf(randomDirections(n, 1));
    expect(storedCount(compactStoreOver(solid, toFrame(solid.frame, [0, 0, 2])))).toBeLessThan(3 * n * Math.log2(n));
  }
});
