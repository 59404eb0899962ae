import { expect, it } from 'vitest';
import { blockingsOf, sheet } from '../../testing/assemblies.ts';
import { cyclicPairs, range, sum } from '../math/lists.ts';
import { randomDirection, seededRandom } from '../math/random.ts';
import { RankedList } from '../math/ranked-list.ts';
import { area2, moveBy, turn2 } from '../math/vec2.ts';
import { addScaled, mean } from '../math/vec3.ts';
import { sweepTriangles } from '../polyhedron/sweep-triangles.ts';
import { sweepForCrossing } from './crossing-sides.ts';
import { comb, perforatedPlate } from '../../testing/outlines.ts';
import { snapOutlines } from './oriented.ts';
import { penetrations } from './penetration.ts';
import { placeObjects } from './placement.ts';
import { platesOf, ringsOf, viewpointOf } from './plates.ts';
import { shapeIndexOf } from './shape-index.ts';
import { cutIntoSegments, listOfSegments } from './sweep-segments.ts';

const SHAPES = [
  ['comb', comb],
  ['perforated plate', perforatedPlate],
];
const turnedBy = (angle, rings) =>
  rings.map((ring) => ring.map((at) => moveBy([Math.cos(angle), Math.sin(angle), 0, 0], at)));
const lifted = (rings, size = 1) => rings.map((ring) => ring.map(([x, y]) => [x / size, y / size, 0]));

function expectTriangulated(rings) {
  const corners = rings.flat();
  let start = 0;
  const indices = sweepTriangles(
    corners.flat(),
    rings.slice(0, -1).map((ring) => (start += ring.length)),
  );
  const areas = range(indices.length / 3).map((k) => area2(indices.slice(3 * k, 3 * k + 3).map((at) => corners[at])));
  expect(sum(areas.map(Math.abs)) / sum(rings.map(area2))).toBeCloseTo(1, 10);
}

it.each(SHAPES)('triangulates a %s at any angle', (_, make) => {
  for (const eighth of range(8))
    for (const more of [0, 0.1]) expectTriangulated(turnedBy((eighth * Math.PI) / 4 + more, make(200)));
});

it('finds crossing sides as all pairs do, and triangulates the rings that have none', () => {
  const random = seededRandom(3);
  let simple = 0;
  for (let turn = 0; turn < 4000; turn++) {
    const onGrid = turn % 2 === 0;
    const ring = range(4 + (turn % 5)).map(() => [0, 1].map(() => (onGrid ? Math.floor(5 * random()) : random())));
    const sides = cyclicPairs(ring);
    const crosses = sides.some(([a, b]) =>
      sides.some(([p, q]) => turn2(a, b, p) * turn2(a, b, q) < 0 && turn2(p, q, a) * turn2(p, q, b) < 0),
    );
    expect(sweepForCrossing([ring]).crosses).toBe(crosses);
    if (crosses || onGrid) continue;
    simple++;
    expectTriangulated([area2(ring) > 0 ? ring : ring.toReversed()]);
  }
  expect(simple).toBeGreaterThan(200);
});

it.each(SHAPES)('cuts a %s into segments that cover it, in O(n log n) steps', (_, make) => {
  for (const n of [200, 3200]) {
    const { faces, frame } = placeObjects([sheet(...lifted(turnedBy(0.7, make(n))))]);
    const plates = platesOf(faces, viewpointOf([0, 0, 1]), 1e-4 / frame.unit);
    const outlines = snapOutlines(plates, 1e-5 / frame.unit, 2);
    const cut = new RankedList(outlines.xs.length);
    const xAt = (side, y) => outlines.offsets[side] + outlines.slopes[outlines.classOf[side]] * y;
    const areas = listOfSegments(cutIntoSegments(outlines, cut)).map(({ left, right, from, to }) =>
      Math.abs((to - from) * (xAt(right, (from + to) / 2) - xAt(left, (from + to) / 2))),
    );
    expect(sum(areas) / sum(ringsOf(plates[0]).map(area2))).toBeCloseTo(1, 7);
    for (const { steps } of [cut, sweepForCrossing(ringsOf(plates[0]))])
      expect(steps).toBeLessThan(20 * n * Math.log2(n));
  }
});

it('indexes long thin triangles without missing one that a segment comes near', () => {
  const random = seededRandom(2);
  const triangles = range(200).map(() => {
    const [a, b] = [randomDirection(random), randomDirection(random)];
    return [a, b, addScaled(b, randomDirection(random), 0.01)];
  });
  const search = shapeIndexOf(triangles, (triangle) => triangle);
  for (const triangle of triangles) {
    const [near, way] = [addScaled(mean(triangle), randomDirection(random), 0.001), randomDirection(random)];
    const found = search([addScaled(near, way, -0.3), addScaled(near, way, 0.5)], 0.001);
    expect(found).toContain(triangle);
    expect(found.length).toBeLessThan(20);
  }
});

it.each(['auto', 'general'])('tells the teeth of a large comb from its gaps, by the %s method', (method) => {
  // Short decimals would count as rounded, by more than a chip is wide.
  const chips = range(12).map((k) =>
    sheet(
      [
        [1 / 3, 5],
        [2 / 3, 5],
        [2 / 3, 6],
        [1 / 3, 6],
      ].map(([x, y]) => [x + 7 * k, y, 1]),
    ),
  );
  const { pairs } = blockingsOf([sheet(...lifted(comb(480))), ...chips], [0, 0, 1], method);
  expect(pairs.toSorted((a, b) => a[0] - b[0])).toEqual([1, 3, 5, 7, 9, 11].map((chip) => [chip, 0]));
});

it.each(['auto', 'general'])(
  'finds what is between, over and under the teeth of a comb seen edge on, by the %s method',
  (method) => {
    const pinAt = (x) =>
      sheet([
        [x, 9, -1],
        [x, 9, 1],
      ]);
    const { pairs } = blockingsOf([sheet(...lifted(comb(480))), pinAt(101.5)], [1, 0, 0], method);
    expect(pairs.map(String).sort()).toEqual(['0,1', '1,0']);
    for (const [x, pair] of [
      [-3, [0, 1]],
      [300, [1, 0]],
    ])
      expect(blockingsOf([sheet(...lifted(comb(480))), pinAt(x)], [1, 0, 0], method).pairs).toEqual([pair]);
  },
);

it('finds the pins that go through a perforated plate and not through its holes', () => {
  const pins = range(10).map((k) => sheet([-1, 1].map((z) => [(k + 0.5) / 25, 7.5 / 25, z])));
  const { faces } = placeObjects([sheet(...lifted(perforatedPlate(576), 25)), ...pins]);
  const pairs = penetrations(faces, 11, 1e-6, 99);
  expect(pairs).toEqual([1, 3, 5, 7, 9].map((pin) => [0, pin]));
});
