import fc from 'fast-check';
import { expect, it } from 'vitest';
import { placeAt } from '../../core/math/degrees.ts';
import { cyclicPairs, range, sum } from '../../core/math/lists.ts';
import { randomDirections } from '../../core/math/random.ts';
import { add, addScaled, angleBetween, cross, dot, length, negate, scale, unit } from '../../core/math/vec3.ts';
import { readModel } from '../../formats/read-model.ts';
import { anyDirection, directions, forAll, gridDirection, listOf, turned } from '../../testing/arbitraries.ts';
import { solveBothWays } from '../../testing/both-solves.ts';
import { disguises } from '../../testing/disguises.ts';
import { wholeAlong } from '../../testing/exact-directions.ts';
import { places } from '../../testing/places.ts';
import { utf8 } from '../../testing/samples.ts';
import { shapeOfMesh } from '../shape.ts';
import { solve } from '../solve.ts';

const ALGORITHMS = ['P', 'S1', 'S2', 'S3', 'S4'];
const AXES = range(3).map((axis) => [0n, 0n, 0n].with(axis, 1n));

const hullOf = (points) => solve({ version: 1, lab: 'hull', points });
const sees = (pole, points) => points.every((point) => dot(wholeAlong(point), wholeAlong(pole)) > 0n);

/** The crossings of circles that lie in every closed hemisphere span the intersection, so their sum is inside it. */
function bruteForce(whole) {
  const all = [...whole, ...AXES];
  const inside = all
    .flatMap((a) => all.map((b) => cross(a, b)))
    .filter((crossing) => crossing.some(Boolean) && whole.every((point) => dot(point, crossing) >= 0n));
  const middle = inside.reduce(add, [0n, 0n, 0n]);
  return { isEmpty: inside.length === 0, hemispherical: whole.every((point) => dot(point, middle) > 0n) };
}

function expectCornersEnclose(whole, corners) {
  const [a, b] = corners.map((corner) => whole[corner]);
  const isAlong = (p, q) => !cross(p, q).some(Boolean) && dot(p, q) > 0n;
  expect(corners.map((corner) => whole.findIndex((point) => isAlong(point, whole[corner])))).toEqual(corners);
  if (!b) return expect(whole.every((point) => isAlong(point, a))).toBe(true);
  if (corners.length === 2) {
    const axis = cross(a, b);
    const isBetween = (point) => dot(cross(a, point), axis) >= 0n && dot(cross(point, b), axis) >= 0n;
    return expect(whole.every((point) => dot(point, axis) === 0n && isBetween(point))).toBe(true);
  }
  for (const [from, to] of cyclicPairs(corners)) {
    const heights = whole.map((point) => dot(point, cross(whole[from], whole[to])));
    expect(heights.every((height) => height >= 0n)).toBe(true);
    expect(corners.filter((corner) => heights[corner] === 0n)).toHaveLength(2);
  }
}

/** Checks both methods' answers against themselves, each other and brute force, and returns one. */
function checked(points, algorithm = 'S4') {
  const [whole, units] = [points.map(wholeAlong), points.map(unit)];
  const lowest = (direction) => Math.min(...units.map((point) => dot(point, direction)));
  const [own, other] = [algorithm, 'Ha'].map((each) => {
    const { answer, result } = solveBothWays({ lab: 'hull', points, algorithm: each });
    const { pole, intersection, warnings } = answer;
    expect(result.agree).toBe(true);
    expect({ isEmpty: intersection.kind === 'empty', hemispherical: answer.hemispherical }).toEqual(bruteForce(whole));
    for (const direction of [pole, intersection.inside, ...intersection.vertices].filter(Boolean)) {
      expect(length(direction)).toBeCloseTo(1, direction === pole ? 3 : 11);
      expect(lowest(direction)).toBeGreaterThan(direction === pole ? -1e-15 : -2e-12);
    }
    expect(warnings !== undefined).toBe(pole !== undefined && !sees(pole, points));
    if (pole) expectCornersEnclose(whole, answer.corners);
    return { ...answer, room: pole ? lowest(pole) : 0 };
  });
  expect([own.corners, own.intersection.kind]).toEqual([other.corners, other.intersection.kind]);
  expect(own.intersection.area).toBeCloseTo(other.intersection.area, 12);
  return own;
}

const folded = (points, pole) => points.map((point) => (dot(point, pole) < 0 ? negate(point) : point));
const few = listOf(directions, 1, 8);
const hair = fc.integer({ min: 0, max: 20 }).map((digits) => 10 ** -digits);

/** Most are on the edge of fitting a hemisphere, so that rounding decides. */
const pointLists = fc
  .noBias(
    fc.oneof(
      few,
      places(6),
      fc.tuple(few, directions).map(([points, pole]) => folded(points, pole)),
      fc.tuple(listOf(gridDirection(1), 2, 8), gridDirection(1)).map(([points, pole]) => folded(points, pole)),
      fc
        .tuple(listOf(directions, 2, 5), listOf(directions, 0, 3), directions, hair)
        .map(([rim, inner, pole, lift]) => [
          ...rim.map((point) => addScaled(cross(point, pole), pole, lift)),
          ...folded(inner, pole),
        ]),
      fc
        .tuple(directions, anyDirection, hair, listOf(directions, 0, 2))
        .map(([point, way, gap, others]) => [point, addScaled(negate(point), way, gap), ...others]),
    ),
  )
  .map((points) => points.filter((point) => length(point) > 0.1))
  .filter((points) => points.length > 0);

it('is right in any pose, scale, rounding and order, and changes no more than they move the points', () => {
  forAll([pointLists, disguises, fc.constantFrom(...ALGORITHMS)], 200, (points, disguise, algorithm) => {
    const before = checked(points, algorithm);
    const order = disguise.shuffle(points.length);
    const exact = hullOf(order.map((k) => scale([points[k][1], points[k][2], points[k][0]], 2 ** (40 * k - 300))));
    expect([exact.intersection.kind, exact.corners.length]).toEqual([before.intersection.kind, before.corners.length]);

    const posed = order.map((k) => scale(disguise.turn(points[k]), disguise.placing(points).size));
    const written = posed.map(disguise.round);
    const after = checked(written, algorithm);
    const moved = sum(written.map((point, k) => 1e-14 + angleBetween(point, posed[k])));
    if (Math.max(before.room, after.room) <= moved) return;
    expect([before.hemispherical, after.hemispherical]).toEqual([true, true]);
    expect(Math.abs(after.intersection.area - before.intersection.area)).toBeLessThan(8 * moved);
  });
});

it('does not reverse the pole of corners that lie nearly on one great circle', () => {
  const points = [
    [-0.536183, 1.458207, -0.765598],
    [0.557749, -0.437421, -1.223756],
    [-0.527732, -0.847125, 0.062274],
    [1.063915, -0.611082, 0.703324],
  ];
  expect(dot(checked(points).pole, points[1])).toBeGreaterThan(1);
});

it.each([1e-17, 1e-300])('finds the pole of two points %d short of opposite', (gap) => {
  const points = [
    [1, 0, 0],
    [-1, gap, 0],
  ];
  expect(sees(checked(points).pole, points)).toBe(true);
});

it('finds a pole where three points are on one great circle but for rounding', () => {
  const scenes = randomDirections(40, 1).map((turn) =>
    turned(
      [
        [1, 0, 0],
        [-1, 2, 0],
        [-2, -3, 0],
        [0, 0, 1],
      ],
      turn,
    ),
  );
  const fitting = scenes.filter((points) => hullOf(points).hemispherical);
  expect(fitting.length).toBeGreaterThan(10);
  expect(fitting.filter((points) => !sees(hullOf(points).pole, points))).toEqual([]);
});

it('warns where no double is a pole, and gives the nearest', () => {
  // A pole's x would have to be between 0 and the least double.
  const { pole, warnings } = checked([
    [1, 0, 0],
    [-1e300, 1e-300, 0],
  ]);
  expect(pole).toEqual([0, 1, 0]);
  expect(warnings).toEqual([expect.stringContaining('no pole was found in double precision')]);
});

it.each([
  '-90,-180\n-90,180\n90,180\n90,-180',
  '0,0\n0,180',
  '30,40\n-30,-140',
  '12.3,40.1\n-12.3,-139.9',
  '45,45\n-45,225',
])('takes the places %j as exactly opposite', (rows) => {
  const { points } = shapeOfMesh(readModel(utf8(`lat,lon\n${rows}`), 'places.csv'), 'places');
  expect(hullOf(points).intersection.kind).toBe('great-circle');
});

it('puts every place, to twelve decimals, exactly opposite its antipode', () => {
  const share = fc.noBias(fc.integer({ min: 0, max: 2 ** 30 })).map((k) => k / 2 ** 30);
  forAll([share, share, fc.nat(12)], 300, (north, east, decimals) => {
    const steps = 10 ** decimals;
    const [latitude, longitude] = [180 * north - 90, 360 * east].map((angle) => Math.round(angle * steps));
    const place = placeAt(latitude / steps, longitude / steps);
    expect(placeAt(-latitude / steps, (longitude - 180 * steps) / steps)).toEqual(negate(place));
    const [up, round] = [latitude, longitude].map((angle) => (angle / steps / 180) * Math.PI);
    const plain = [Math.cos(up) * Math.cos(round), Math.cos(up) * Math.sin(round), Math.sin(up)];
    expect(place).toEqual(plain.map((part) => expect.closeTo(part, 14)));
  });
});
