import fc from 'fast-check';
import { expect, it } from 'vitest';
import { EXACT } from '../../core/math/precision.ts';
import { distance, lerp } from '../../core/math/vec3.ts';
import { forAll, gridClouds, seeds, solids, turned } from '../../testing/arbitraries.ts';
import { boxOfSize } from '../../testing/boxes.ts';
import { disguises } from '../../testing/disguises.ts';
import { contradictionsIn, hasVolume, roughScenes, solved, typedSpots } from '../../testing/geodesic-scenes.ts';
import { bySearch, spotsOn } from '../../testing/geodesics.ts';

const stores = fc.constantFrom('slices', 'compact');

it('gives answers that agree with themselves, wherever the points are typed', () => {
  forAll([roughScenes], 100, (scene) => expect(contradictionsIn(scene)).toEqual([]));
});

it('finds the lengths that a search of all unfoldings finds, on small rounded solids', () => {
  forAll([gridClouds, disguises, seeds, stores], 30, (cloud, disguise, seed, store) => {
    const { place, size } = disguise.placing(cloud);
    const points = cloud.slice(0, 9).map(place);
    fc.pre(hasVolume(points));
    const [source, ...targets] = typedSpots(points, seed, 4);
    const { paths } = solved({ shape: { points, precision: EXACT }, source, targets, store }).answer;
    paths.forEach(({ length }, k) =>
      expect(Math.abs(length - bySearch(points, source, targets[k]))).toBeLessThan(1e-8 * size),
    );
  });
});

it('gives the same lengths in any pose and order, to within what rounding has moved', () => {
  forAll(
    [solids.filter(({ length }) => length <= 62), disguises, seeds, stores],
    40,
    (points, disguise, seed, store) => {
      const { place, exactly, factor, size } = disguise.placing(points);
      const spots = spotsOn(points, seed, 6);
      const answerFor = (points, [source, ...targets]) => solved({ shape: { points }, source, targets, store }).answer;
      const disguised = disguise.shuffle(points.length).map((k) => place(points[k]));
      const moved = Math.max(...[...points, ...spots].map((point) => distance(place(point), exactly(point))));
      // Beyond this, a point may come to lie nearer to the far side of a thin solid.
      fc.pre(moved < 1e-4 * size && hasVolume(disguised));
      const [before, after] = [answerFor(points, spots), answerFor(disguised, spots.map(place))];
      before.paths.forEach(({ length, others }, k) => {
        expect(Math.abs(after.paths[k].length - factor * length)).toBeLessThan(10 * moved + 1e-9 * size);
        if (moved === 0) expect(after.paths[k].others?.length).toBe(others?.length);
      });
    },
  );
});

const CUBE = boxOfSize(1, 1, 1);
// prettier-ignore
const NEEDLE = [[0, 0, 0], [1, 0, 0], [1, 0.001, 0], [1, 0, 0.001]];

// prettier-ignore
it.each([
  ['a source a hair off a tip', { shape: { points: NEEDLE }, source: [2e-9, 0, 0], targets: [[1, 0.001, 0]] }],
  ['a source a hair off two edges at once', { shape: { points: NEEDLE }, source: [2e-9, 1.3e-12, 0], targets: [[1, 0.001, 0], [0.5, 0, 0.00025]] }],
  ['a target a hair off a vertex of a sliver', { shape: { points: [...NEEDLE, [0, 0.001, 0.001]] }, source: [1, 0, 0.001], targets: [[1.4e-9, 1.4e-12, 0], [2.5e-9, 0, 0]] }],
  ['an image that is as near as any, but whose line passes a vertex on the wrong side', { shape: { preset: 'disdyakis-triacontahedron' }, source: [3, -3, 0], targets: [[0, 7.605966, 0]] }],
  ['a ridge along an edge that points at the source', { shape: { points: [...CUBE, [0.5, 0.5, 1.000003]] }, source: [0, 0, 1], targets: [[0.9, 0.9, 1]] }],
  ['an outside source nearly in line with an edge', { shape: { points: CUBE }, source: [2, 1 - 1e-10, 1 + 1e-10], targets: [[0, 0, 0]], outside: true }],
  ['an outside source that leaves a vertex nearly flat', { shape: { points: [[1.414214, -2.828427, 0], [2.828427, -1.414214, 0], [1.414214, 0, 2.828427], [2.828427, 0, 1.414214], [0, 1.414214, -2.828427]] }, source: [4.2426407, 4.2426407, 4.2426407], outside: true }],
])('copes with %s', (_, scene) => expect(contradictionsIn(scene)).toEqual([]));

it('sends no path round and round the tip that the source is beside', () => {
  const points = turned(NEEDLE, [1, 2, 3]);
  const counts = [2e-9, 3e-9, 5e-9, 1e-8].map(
    (share) => solved({ shape: { points }, source: lerp(points[0], points[1], share) }).answer.sliceCount,
  );
  expect(Math.max(...counts)).toBeLessThanOrEqual(NEEDLE.length ** 2);
});

it("takes a point for a vertex only if the model's precision cannot tell them apart", () => {
  const rounded = { kind: 'decimals', count: 6, error: 1e-6 };
  const [coarse, exact] = [rounded, EXACT].map((precision) =>
    solved({ shape: { points: CUBE, precision }, source: [5e-7, 2e-7, 0], targets: [[1, 1, 0.9999995]] }),
  );
  expect(coarse.result.precision).toEqual(rounded);
  expect(coarse.answer.paths[0].length).toBeCloseTo(Math.sqrt(5), 12);
  expect(coarse.answer.paths[0].others).toHaveLength(5);
  expect(exact.answer.paths[0].length).toBeCloseTo(Math.hypot(2 - 5e-7 - 5e-7, 1 - 2e-7), 12);
});

it('leaves a point where it was typed, however coarse the model', () => {
  const shape = { points: CUBE, precision: { kind: 'decimals', count: 2, error: 1e-2 } };
  expect(solved({ shape, source: [0, 0, 0], targets: [[0.001, 0, 0]] }).answer.paths[0].length).toBeCloseTo(0.001, 12);
});
