import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { directions, ellipsoids, forAll, gridClouds, listOf, solids } from '../../testing/arbitraries.ts';
import { argmax, range, sum } from '../math/lists.ts';
import { randomDirections } from '../math/random.ts';
import { fromRotationVector, rotate } from '../math/rotation.ts';
import { COPLANAR } from '../math/tolerances.ts';
import { cross, distance, dot, length, ORIGIN, scale, subtract, TAU, unit } from '../math/vec3.ts';
import { convexPolyhedron } from '../polyhedron/polyhedron.ts';
import { SOLID_FAMILIES, solidPoints } from '../polyhedron/solids.ts';
import { polygonArea, splitPolygon } from '../sphere/polygon.ts';
import { followMotion } from './follow.ts';
import { lemmaOneFailure } from './lemma-one.ts';
import { prepareExtreme } from './model.ts';
import { normalAt, orientationCurve, planLegs, poseAt, sampleIntoChain } from './motion.ts';
import { mistakesOf } from './sequence.ts';

const DOWN = [0, 0, -1];
// Only truly flat faces are merged, so that brute force describes the very same solid.
const modelOf = (points, flatness = 0) => prepareExtreme(convexPolyhedron(points, flatness));
const turns = fc
  .tuple(directions, fc.constantFrom(0, 1, Math.PI / 2, Math.PI, TAU, 9, 3 * TAU))
  .map(([axis, angle]) => scale(unit(axis), angle));
const motions = fc.tuple(directions, turns, listOf(turns, 1, 3));

/** Turns every vertex in the world and compares heights, with no use of the path on the sphere. */
function lowestAt(vertices, [down, orientation, rotations], time, slack) {
  const chain = [orientation, ...rotations.map((turn, k) => scale(turn, Math.min(1, Math.max(0, time - k))))];
  const heights = vertices.map((vertex) =>
    dot(
      unit(down),
      chain.map(fromRotationVector).reduce((point, pose) => rotate(pose, point), vertex),
    ),
  );
  return range(vertices.length).filter((k) => heights[k] >= Math.max(...heights) - slack);
}

function expectRightSequence(vertices, motion, sequence) {
  expect(sequence.map((span) => span.from)).toEqual([0, ...sequence.slice(0, -1).map((span) => span.to)]);
  expect(sequence.at(-1).to).toBe(motion[2].length);
  for (const { from, to, vertices: named } of sequence) {
    const throughout = [0, 0.1234, 0.4321, 0.789, 1].map((share) =>
      lowestAt(vertices, motion, from + share * (to - from), 1e-11),
    );
    expect(named).toEqual(throughout[0].filter((vertex) => throughout.every((lowest) => lowest.includes(vertex))));
  }
}

describe('followMotion', () => {
  it('walks the normal fan of any solid', () => {
    forAll([solids, motions], 150, (points, motion) => {
      const model = modelOf(points);
      expectRightSequence(
        model.solid.vertices,
        motion,
        followMotion(model, planLegs(...motion), 'normal-fan').sequence,
      );
    });
  });

  it("agrees by Kim's method wherever Lemma 1 holds", () => {
    const names = [...SOLID_FAMILIES.Platonic, 'cuboctahedron', 'truncated-cube', 'rhombic-dodecahedron', 'prism'];
    const models = names.map((name) => modelOf(solidPoints(name)));
    forAll([fc.nat(names.length - 1), motions], 250, (which, motion) => {
      const model = models[which];
      expectRightSequence(model.solid.vertices, motion, followMotion(model, planLegs(...motion), 'voronoi').sequence);
    });
  });

  it('visits the nearest normals, in at most three monotone pieces each', () => {
    forAll([solids, motions], 100, (points, motion) => {
      const model = modelOf(points);
      const { normals } = model.solid;
      const legs = planLegs(...motion);
      for (const { face, from, to, type, pieces } of followMotion(model, legs, 'voronoi').visits) {
        const middle = normalAt(legs, (from + to) / 2);
        expect(Math.max(...normals.map((normal) => dot(subtract(normal, normals[face]), middle)))).toBeLessThan(1e-9);
        expect(pieces.length).toBeLessThanOrEqual(type === 'in' ? 2 : 3);
        for (const piece of pieces) {
          const senses = [0.1, 0.5, 0.9].map((share) => {
            const time = piece.from + share * (piece.to - piece.from);
            const [a, b] = [time, time + 1e-3 * (piece.to - piece.from)].map((at) => normalAt(legs, at));
            const turn = dot(normals[face], cross(a, b));
            return Math.abs(turn) < 1e-13 ? piece.sense : turn > 0 ? 'anticlockwise' : 'clockwise';
          });
          expect(new Set(senses)).toEqual(new Set([piece.sense]));
        }
      }
    });
  });

  it.each(['normal-fan', 'voronoi'])('reports the instants when a rolling cube has a face level, by %s', (method) => {
    const { sequence } = followMotion(modelOf(solidPoints('cube')), planLegs(DOWN, ORIGIN, [[Math.PI, 0, 0]]), method);
    expect(sequence).toEqual([
      { from: 0, to: 0, vertices: [0, 2, 4, 6] },
      { from: 0, to: expect.closeTo(0.5, 14), vertices: [0, 4] },
      { from: expect.closeTo(0.5, 14), to: expect.closeTo(0.5, 14), vertices: [0, 1, 4, 5] },
      { from: expect.closeTo(0.5, 14), to: 1, vertices: [1, 5] },
      { from: 1, to: 1, vertices: [1, 3, 5, 7] },
    ]);
  });

  it('rests a dodecahedron typed to 6 digits on five vertices', () => {
    const model = modelOf(
      solidPoints('dodecahedron').map((point) => point.map((x) => Number(x.toPrecision(6)))),
      COPLANAR,
    );
    for (const normal of model.solid.normals) {
      expect(
        followMotion(model, planLegs(normal, ORIGIN, [normal]), 'normal-fan').sequence.map(
          (span) => span.vertices.length,
        ),
      ).toEqual([5]);
    }
  });

  it('copies laps, and refuses more than an answer can hold', () => {
    const model = modelOf(solidPoints('prism', 100));
    const roll = (laps) => followMotion(model, planLegs([1, 0, 0.1], ORIGIN, [[0, 0, laps * TAU]]), 'normal-fan');
    expect(roll(50).sequence.length).toBe(5001);
    expect(() => roll(1e5)).toThrow(/fewer turns/);
  });
});

describe('where Lemma 1 fails', () => {
  it.each([...SOLID_FAMILIES.Platonic, 'cuboctahedron', 'truncated-cube', 'truncated-octahedron'])(
    'is nowhere on a %s',
    (name) => {
      expect(lemmaOneFailure(modelOf(solidPoints(name))).pieces).toEqual([]);
    },
  );

  it('has the area of all regions clipped by all foreign cells', () => {
    forAll([fc.oneof(ellipsoids, gridClouds)], 30, (points) => {
      const model = modelOf(points);
      const { vertices, faces, normals, facesAround } = model.solid;
      const areas = normals.flatMap((normal, face) =>
        range(vertices.length)
          .filter((vertex) => !faces[face].includes(vertex))
          .map((vertex) =>
            normals.reduce(
              (polygon, other) => (other === normal ? polygon : splitPolygon(polygon, subtract(normal, other)).inside),
              facesAround[vertex].map((each) => normals[each]),
            ),
          )
          .map(polygonArea),
      );
      expect(lemmaOneFailure(model).share).toBeCloseTo(sum(areas) / (2 * TAU), 9);
    });
  });

  it("is where Kim's method makes its mistakes", () => {
    const model = modelOf(randomDirections(12, 4).map(([x, y, z]) => [3 * x, y, 0.4 * z]));
    const { vertices, normals, faces } = model.solid;
    const legs = planLegs(DOWN, ORIGIN, [
      [5, 2, 1],
      [0, 6, 1],
    ]);
    const [named, right] = ['voronoi', 'normal-fan'].map((method) => followMotion(model, legs, method).sequence);
    const mistakes = mistakesOf(named, right, 1e-9);
    expect(mistakes.length).toBeGreaterThan(0);
    for (const time of range(400).map((k) => (k + 0.5) / 200)) {
      const farthest = (points) => argmax(points.length, (k) => dot(points[k], normalAt(legs, time)));
      const fails = !faces[farthest(normals)].includes(farthest(vertices));
      expect(mistakes.some(({ from, to }) => from < time && time < to)).toBe(fails);
    }
  });
});

it('samples an orientation curve into a smooth chain through its poses', () => {
  const keys = [
    [0.2, 0, 0],
    [1, 1, 0],
    [0, 2, 1],
    [-1, 0, 2],
  ];
  const chain = sampleIntoChain(orientationCurve(keys), 300);
  const legs = planLegs(DOWN, keys[0], chain);
  keys.forEach((key, k) => {
    expect(distance(rotate(poseAt(legs, 100 * k), [1, 2, 3]), rotate(fromRotationVector(key), [1, 2, 3]))).toBeLessThan(
      1e-12,
    );
  });
  expect(Math.max(...chain.slice(1).map((turn, k) => distance(turn, chain[k]) / length(turn)))).toBeLessThan(0.1);
});
