import { describe, expect, it } from 'vitest';
import { cyclicPairs, sum } from '../../core/math/lists.ts';
import { randomDirections } from '../../core/math/random.ts';
import { area2, distance2 } from '../../core/math/vec2.ts';
import { distance } from '../../core/math/vec3.ts';
import { forAll, seeds } from '../../testing/arbitraries.ts';
import { boxOfSize } from '../../testing/boxes.ts';
import { shapes, spotsOn } from '../../testing/geodesics.ts';
import { exportData } from '../exports.ts';
import { parseScene } from '../parse.ts';
import { solve } from '../solve.ts';

const run = (points, source, targets, more = {}) =>
  solve({ version: 1, lab: 'geodesic', shape: { points }, source, targets, ...more });
const near = (point) => point.map((x) => expect.closeTo(x, 12));

describe.each(['slices', 'compact'])('with the %s store', (store) => {
  it("answers in the model's units, with the other paths only where there are any", () => {
    const { paths, sliceCount, nodeCount } = run(
      boxOfSize(8, 8, 8),
      [0, 0, 0],
      [
        [8, 8, 8],
        [3, 4, 0],
      ],
      { store },
    );
    expect([paths[0].length, paths[0].others.length]).toEqual([expect.closeTo(8 * Math.sqrt(5), 12), 5]);
    expect(paths[0].others.map((points) => points.at(-1))).toEqual(Array(5).fill(near([8, 8, 8])));
    expect(paths[1]).toMatchObject({ length: expect.closeTo(5, 12), direction: near([0.6, 0.8, 0]) });
    expect(paths[1]).not.toHaveProperty('others');
    expect([sliceCount > 0, nodeCount > 0]).toEqual([true, store === 'compact']);
  });

  it('starts the paths at an outside source', () => {
    const { paths } = run(
      boxOfSize(2, 2, 2),
      [1, 1, 3],
      [
        [0.5, 1, 2],
        [2, 1, 1],
      ],
      { store, outside: true },
    );
    expect(paths.map(({ length }) => length)).toEqual(near([Math.hypot(0.5, 1), Math.SQRT2 + 1]));
    expect(paths.map(({ points }) => points[0])).toEqual([near([1, 1, 3]), near([1, 1, 3])]);
  });
});

it("gives the ridges, the unfolding and the farthest point in the model's units", () => {
  const { ridges, unfolding, farthest } = run(boxOfSize(8, 8, 16), [4, 4, 0], []);
  expect(area2(unfolding)).toBeCloseTo(640, 9);
  expect(sum(cyclicPairs(unfolding).map(([a, b]) => distance2(a, b)))).toBeCloseTo(
    2 * sum(ridges.map(([a, b]) => distance(a, b))),
    9,
  );
  expect(farthest).toEqual({ point: near([4, 4, 16]), distance: expect.closeTo(24, 12) });
});

it("gives the whole answer's lengths, and no paths, when asked for lengths only", () => {
  forAll([shapes, seeds], 5, (points, seed) => {
    const [source, ...targets] = spotsOn(points, seed, 6);
    for (const more of [
      {},
      { store: 'compact' },
      { outside: true, source: [20, 9, 7] },
      { surface: 'mesh', shape: { preset: 'cube' } },
    ]) {
      const [whole, brief] = [false, true].map((lengthsOnly) => run(points, source, targets, { ...more, lengthsOnly }));
      expect(brief.lengths).toEqual(whole.paths.map(({ length }) => expect.closeTo(length, 7)));
      expect([brief.paths, brief.ridges, whole.lengths]).toEqual([[], undefined, undefined]);
      expect(brief.sliceCount).toBe(whole.sliceCount);
    }
  });
});

it.each([{}, { store: 'compact', outside: true }])(
  'gives many targets the lengths that it gives a few (%o)',
  (more) => {
    const points = randomDirections(60, 1);
    const targets = spotsOn(points, 1, 32);
    const lengthsTo = (some) => run(points, [0, 1, 2], some, { ...more, lengthsOnly: true }).lengths;
    expect(lengthsTo(targets)).toEqual(near([targets.slice(0, 16), targets.slice(16)].flatMap(lengthsTo)));
  },
);

it('exports the lengths alone as a table, and still the paths as lines', () => {
  const scene = parseScene({
    version: 1,
    lab: 'geodesic',
    shape: { points: boxOfSize(8, 8, 8) },
    source: [0, 0, 0],
    targets: [[3, 4, 0]],
    lengthsOnly: true,
  });
  expect(exportData(scene, 'result.csv').split('\n')[1].split(',', 2).map(Number)).toEqual(near([0, 5]));
  expect(exportData(scene, 'paths.obj')).toBe(exportData({ ...scene, lengthsOnly: false }, 'paths.obj'));
});
