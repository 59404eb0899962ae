import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { range, sum } from '../../core/math/lists.ts';
import { randomDirection, seededRandom } from '../../core/math/random.ts';
import { fromRotationVector, rotate } from '../../core/math/rotation.ts';
import {
  add,
  addScaled,
  areaVector,
  boundsOf,
  cross,
  distance,
  dot,
  length,
  negate,
  scale,
  subtract,
  unit,
} from '../../core/math/vec3.ts';
import { pointsOf } from '../../core/polyhedron/mesh.ts';
import { builtInPart, PART_NAMES } from '../../core/visibility/built-in-parts.ts';
import { polygonOf } from '../../core/visibility/reach/pieces.ts';
import { parseScene } from '../parse.ts';
import { plainShape, shapeOfMesh } from '../shape.ts';
import { solve } from '../solve.ts';
import { Workspace } from '../solver.ts';
import { visibilitySolver } from './solver.ts';

const sceneOf = (fields) => ({ version: 1, lab: 'visibility', machine: 'mould', reach: true, ...fields });
const reachOf = (fields) => solve(sceneOf(fields)).reach;
const analysed = (fields) => visibilitySolver.analyse(parseScene(sceneOf(fields)), new Workspace(false));
const shapeOf = (part) => plainShape(shapeOfMesh(builtInPart(part), part));
const trianglesOf = ({ vertices, faces }) => faces.map((face) => face.map((k) => vertices[k]));
const ofTriangles = (triangles) => ({
  vertices: triangles.flat(),
  faces: triangles.map((_, k) => [3 * k, 3 * k + 1, 3 * k + 2]),
});

const turned = (shape, turn) => ({
  ...shape,
  vertices: shape.vertices.map((vertex) => rotate(fromRotationVector(turn), vertex).map(Math.fround)),
});

const CUBE_FACES = [
  [0, 2, 3, 1],
  [4, 5, 7, 6],
  [0, 1, 5, 4],
  [2, 6, 7, 3],
  [0, 4, 6, 2],
  [1, 3, 7, 5],
];

function box(low, size) {
  const corners = range(8).map((k) => low.map((part, axis) => part + ((k >> axis) & 1) * size[axis]));
  return CUBE_FACES.flatMap(([a, b, c, d]) => [
    [a, b, c],
    [a, c, d],
  ]).map((face) => face.map((k) => corners[k]));
}

const isBlocked = (triangles, origin, way) =>
  triangles.some((triangle) => {
    const [a, b, c] = triangle.map((corner) => subtract(corner, origin));
    const sides = [dot(way, cross(a, b)), dot(way, cross(b, c)), dot(way, cross(c, a))];
    return (sides.every((side) => side > 0) || sides.every((side) => side < 0)) && dot(a, cross(b, c)) * sides[0] > 0;
  });

/** Of random points in each piece, the share of the area where a ray by brute force disagrees with its zone. */
function disagreement({ part, reach }, isMould, random) {
  const points = pointsOf(part);
  const triangles = range(part.areas.length).map((k) =>
    range(3).map((corner) => points[part.triangles[3 * k + corner]]),
  );
  const { min, max } = boundsOf(points);
  const ways = isMould ? [reach.direction, negate(reach.direction)] : [reach.direction];
  const zones = [
    [reach.undercut.pieces, true],
    ...(reach.mould?.formed ?? [reach.reached.pieces]).map((pieces) => [pieces, false]),
  ];
  const wrong = zones.flatMap(([pieces, isDark]) =>
    range(pieces.count).map((piece) => {
      const polygon = polygonOf(part, pieces, piece);
      const weights = polygon.map(() => 0.003 + random() ** 2);
      const point = scale(polygon.map((corner, k) => scale(corner, weights[k])).reduce(add), 1 / sum(weights));
      const origin = addScaled(point, unit(areaVector(triangles[pieces.triangles[piece]])), 1e-4 * distance(min, max));
      const area = length(areaVector(polygon)) / 2;
      return [area, ways.every((way) => isBlocked(triangles, origin, way)) === isDark ? 0 : area];
    }),
  );
  expect(sum(wrong.map(([area]) => area)) / sum([...part.areas])).toBeCloseTo(1, 3);
  return sum(wrong.map(([, area]) => area)) / sum([...part.areas]);
}

const small = fc.integer({ min: -2, max: 2 });
const gridDirection = fc.tuple(small, small, small).filter((direction) => direction.some(Boolean));
const side = fc.integer({ min: 1, max: 3 });
/** They touch, pass through each other and line up, but share no vertex. */
const boxes = fc
  .array(fc.tuple(fc.tuple(small, small, small), fc.tuple(side, side, side)), { minLength: 1, maxLength: 4 })
  .map((list) => list.flatMap(([low, size], k) => box([low[0] + k / 8, low[1], low[2]], size)));

describe('one direction', () => {
  it.each(['mould', '3-axis'])('of a %s agrees with rays on parts, boxes and open sheets', (machine) => {
    const shapes = fc.oneof(
      fc.constantFrom(...PART_NAMES).map(shapeOf),
      boxes.map(ofTriangles),
      boxes.map((triangles) => ofTriangles(triangles.filter((_, k) => k % 12 > 3))),
    );
    fc.assert(
      fc.property(shapes, fc.option(gridDirection), fc.nat(), fc.boolean(), (shape, along, seed, isTurned) => {
        const random = seededRandom(seed);
        const turn = isTurned ? randomDirection(random) : [0, 0, 0];
        const direction = rotate(fromRotationVector(turn), along ?? randomDirection(random));
        const result = analysed({ machine, shape: turned(shape, turn), setup: { direction } });
        expect(disagreement(result, machine === 'mould', random)).toBeLessThan(2e-3);
      }),
      { seed: 15, numRuns: 60 },
    );
  });

  it("cuts a triangle along a shadow's border", () => {
    // The upper box hides a 1 × 1 square of the slab's top, and the slab hides its underside.
    const shape = ofTriangles([...box([0, 0, 0], [4, 4, 1]), ...box([1, 2, 2], [1, 1, 1])]);
    expect(reachOf({ shape, setup: { direction: [0, 0, 1] } }).undercut).toBeCloseTo(2 / 54, 10);
  });

  it('parts a box on one closed line, with its upright walls undrafted', () => {
    const { part, reach } = analysed({
      shape: ofTriangles(box([0, 0, 0], [4, 2, 1])),
      setup: { direction: [0, 0, 1] },
    });
    expect(sum(reach.mould.parting.map((ends) => distance(...ends))) * part.frame.unit).toBeCloseTo(12, 9);
    expect(reach.mould.undrafted.share).toBeCloseTo(12 / 28, 9);
  });
});

describe('the best direction', () => {
  it.each(PART_NAMES)('of the %s is as good in any pose, and no random one is better', (part) => {
    const random = seededRandom(part.length);
    const { undercut } = reachOf({ part });
    expect(
      Math.abs(reachOf({ shape: turned(shapeOf(part), randomDirection(random)) }).undercut - undercut),
    ).toBeLessThan(3e-3);
    for (const direction of range(12).map(() => randomDirection(random)))
      expect(reachOf({ part, setup: { direction } }).undercut).toBeGreaterThan(undercut - 3e-3);
  });

  it('is proven only where nothing is undercut', () => {
    expect(reachOf({ shape: turned(shapeOf('dovetail'), [0.3, 0.5, 0.7]) })).toMatchObject({
      undercut: 0,
      proven: true,
    });
    expect(reachOf({ part: 'housing' }).proven).toBe(false);
  });

  it('does not pull a drafted channel edgeways, though that leaves no undercut either', () => {
    const profile = [
      [-5, 0],
      [5, 0],
      [6, 6],
      [5, 6],
      [4, 1],
      [-4, 1],
      [-5, 6],
      [-6, 6],
    ];
    const vertices = [9, -9].flatMap((y) => profile.map(([x, z]) => [x, y, z]));
    const faces = [
      range(8).reverse(),
      range(8).map((k) => k + 8),
      ...range(8).map((k) => [k, (k + 1) % 8, ((k + 1) % 8) + 8, k + 8]),
    ];
    expect(reachOf({ shape: { vertices, faces }, setup: { direction: [0, 1, 0] } }).undercut).toBe(0);
    expect(reachOf({ shape: { vertices, faces } }).direction).toEqual([0, 0, 1].map((part) => expect.closeTo(part, 6)));
  });

  it("differs from Ha's, whose count stays as it was", () => {
    const { reach, ...count } = solve(sceneOf({ part: 'dimpled-tray' }));
    expect(count).toEqual(solve(sceneOf({ part: 'dimpled-tray', reach: false })));
    expect(Math.abs(count.solutions[0].direction[1])).toBeGreaterThan(0.9);
    expect(reach.direction[2]).toBeCloseTo(1, 9);
  });
});

describe('slides and set-ups', () => {
  it("release a housing's side hole along its axis", () => {
    const { slides, undercut, left } = reachOf({ part: 'housing', cover: true });
    expect(slides).toEqual([{ direction: expect.anything(), adds: expect.closeTo(undercut, 6) }]);
    expect([slides[0].direction[1] < -0.99, left]).toEqual([true, 0]);
  });

  it('leave a sealed cavity, and say that there are two shells', () => {
    const shape = ofTriangles([
      ...box([0, 0, 0], [3, 3, 3]),
      ...box([1, 1, 1], [1, 1, 1]).map((each) => each.toReversed()),
    ]);
    const { reach, warnings } = solve(sceneOf({ shape, cover: true }));
    expect(reach).toMatchObject({ slides: [], left: expect.closeTo(0.1, 9) });
    expect(warnings.join()).toContain('2 separate shells');
  });

  it('add up to the part, and need fewer with more axes', () => {
    const { setups, machines } = reachOf({ part: 'pockets', machine: '3-axis', cover: true, selection: true });
    expect(sum(setups.map(({ adds }) => adds))).toBeCloseTo(1, 3);
    expect(Object.values(machines).map((each) => each.setups)).toEqual([setups.length, 1, 1]);
  });

  it('keep to a limited travel', () => {
    const { reach } = analysed({ part: 'pockets', machine: '4-axis', travel: 90, cover: true });
    for (const { ways, direction, middle } of reach.covering.approaches)
      for (const way of ways)
        expect([Math.abs(dot(way, direction)) < 2e-5, dot(way, middle) > 0.707]).toEqual([true, true]);
    expect(reach.covering.approaches.length).toBeGreaterThan(1);
  });
});

it('turns an inside-out part, with a warning', () => {
  const shape = ofTriangles(trianglesOf(shapeOf('housing')).map((triangle) => triangle.toReversed()));
  const { reach, warnings } = solve(sceneOf({ shape }));
  expect(reach.undercut).toBeCloseTo(reachOf({ part: 'housing' }).undercut, 6);
  expect(warnings.join()).toContain('inside out');
});

it('never splits a CAD face among surfaces', () => {
  const shape = shapeOf('dovetail');
  const count = (cadFaces) => solve(sceneOf({ shape: { ...shape, cadFaces }, reach: false })).surfaceCount;
  expect([count(undefined), count([0])]).toEqual([2, 1]);
});
