import fc from 'fast-check';
import { expect, it } from 'vitest';
import { range } from '../../core/math/lists.ts';
import { clamp } from '../../core/math/scalar.ts';
import { fromRotationVector, rotate } from '../../core/math/rotation.ts';
import { add, boundsOf, dot, length, lerp, scale, subtract, TAU, unit } from '../../core/math/vec3.ts';
import { solidPoints } from '../../core/polyhedron/solids.ts';
import { directions, forAll, gridClouds, listOf, namedSolids } from '../../testing/arbitraries.ts';
import { solve } from '../solve.ts';

const CUBE = range(8).map((k) => [k & 4 ? 1 : -1, k & 2 ? 1 : -1, k & 1 ? 1 : -1]);
const answerTo = (fields) => solve({ version: 1, lab: 'extreme', shape: { points: CUBE }, ...fields });
const turns = fc.tuple(directions, fc.constantFrom(0, 1, Math.PI, 20)).map(([axis, angle]) => scale(unit(axis), angle));

/** Each point's height over H, by turning it in the world. */
function heightsAt({ shape, stretch, down, orientation, rotations, fall }, time) {
  const poses = [orientation, ...rotations.map((turn, k) => scale(turn, clamp(time - k, 0, 1)))].map(
    fromRotationVector,
  );
  return shape.points.map((point) => {
    const arm = subtract(point, fall.pivot).map((part, k) => part * stretch[k]);
    return (
      fall.height -
      fall.speed * time -
      dot(
        unit(down),
        poses.reduce((at, pose) => rotate(pose, at), arm),
      )
    );
  });
}

it('touches H at the contact, and at no sample before it', () => {
  const placings = fc.tuple(fc.constantFrom(1, 1e-6, 3e5), fc.constantFrom([1, 1, 1], [3, 1, 0.4]), directions);
  const falls = fc.tuple(fc.constantFrom(0.7, 0.9, 1.1, 2), fc.constantFrom(0, -0.1, 0.2, 1.3), directions);
  const outcomes = new Set();
  forAll(
    [fc.oneof(namedSolids, gridClouds), placings, directions, turns, listOf(turns, 1, 3), falls],
    50,
    (given, [size, stretch, shift], down, orientation, rotations, [height, speed, aside]) => {
      const points = given.map((point) => scale(add(point, unit(shift)), size));
      const { min, max } = boundsOf(points);
      const pivot = add(lerp(min, max, 0.5), scale(unit(aside), 0.3 * size));
      const reach = Math.max(...points.map((point) => length(subtract(point, pivot).map((x, k) => x * stretch[k]))));
      const fall = { pivot, height: height * reach, speed: speed * reach };
      const scene = { shape: { points }, stretch, down, orientation, rotations, fall };
      const { contact } = answerTo(scene);
      outcomes.add(contact ? Math.sign(contact.time) : null);
      if (contact?.time !== 0) {
        const times = range(300).map((k) => (k / 300) * (contact?.time ?? rotations.length));
        expect(Math.min(...times.map((time) => Math.min(...heightsAt(scene, time)))) / reach).toBeGreaterThan(0);
      }
      if (!contact) return;
      const heights = heightsAt(scene, contact.time).map((each) => each / reach);
      const lowest = Math.min(...heights);
      expect(contact.time === 0 ? Math.max(0, lowest) : lowest).toBeCloseTo(0, 10);
      expect(Math.min(...contact.vertices.map((vertex) => heights[vertex]))).toBeCloseTo(lowest, 10);
      expect(Math.max(...contact.vertices.map((vertex) => heights[vertex]))).toBeCloseTo(lowest, 4);
    },
  );
  expect(outcomes).toEqual(new Set([null, 0, 1]));
});

it('counts a graze, with both ends of a level edge, and not a near miss', () => {
  const rolled = (height) => answerTo({ rotations: [[Math.PI, 0, 0]], fall: { height } }).contact;
  expect(rolled(Math.SQRT2)).toEqual({ time: expect.closeTo(0.25, 12), vertices: [0, 4] });
  expect(rolled(Math.SQRT2 + 1e-11)).toBeNull();
  expect(rolled(Math.SQRT2 - 1e-10).time).toBeCloseTo(0.25 - Math.sqrt(Math.SQRT2 * 1e-10) / Math.PI, 9);
});

it('lands on a whole face, also at the very end', () => {
  expect(answerTo({ fall: { height: 2, speed: 4 } }).contact).toEqual({ time: 0.25, vertices: [0, 2, 4, 6] });
  expect(answerTo({ fall: { height: 2, speed: 1 } }).contact).toEqual({ time: 1, vertices: [0, 2, 4, 6] });
});

it('has its contact at the start when it starts on or below H, and warns of the second', () => {
  const [on, below] = [1, 0.5].map((height) => answerTo({ fall: { height, speed: -1 } }));
  for (const { contact } of [on, below]) expect(contact).toEqual({ time: 0, vertices: [0, 2, 4, 6] });
  expect(on.warnings ?? []).toEqual([]);
  expect(below.warnings).toEqual([expect.stringMatching(/starts below H/)]);
});

it('finds the right lap of a top whose tip is lowest through 100,000 turns', () => {
  const points = [[0.1, 0, -5], ...solidPoints('tetrahedron')];
  const fall = { pivot: [0, 0, 0], height: 6, speed: 2 };
  const scene = { shape: { points }, stretch: [1, 1, 1], down: [0.1, 0, -1], orientation: [0, 0, 0], fall };
  const rotations = [[0, 0, 1e5 * TAU]];
  const { time, vertices } = answerTo({ ...scene, rotations }).contact;
  const soonest = (6 - 5.01 / Math.hypot(0.1, 1)) / 2;
  expect(vertices).toEqual([0]);
  expect(time - soonest).toSatisfy((late) => late >= 0 && late <= 1e-5);
  expect(heightsAt({ ...scene, rotations }, time)[0]).toBeCloseTo(0, 10);
});

it("is right where Kim's method errs, and keeps the whole sequence", () => {
  const scene = { shape: { preset: 'random', n: 12, seed: 18 }, stretch: [2.2, 1, 0.6], rotations: [[4.5, 1.9, 3.9]] };
  const fall = { height: 2, speed: 2 };
  const { contact, sequence } = answerTo({ ...scene, fall });
  expect(sequence).toEqual(answerTo(scene).sequence);
  expect(contact).not.toBeNull();
  expect(answerTo({ ...scene, fall, method: 'voronoi', compact: true }).contact).toEqual(contact);
});

it('names what is wrong with a fall', () => {
  expect(() => answerTo({ fall: { speed: 1 } })).toThrow(/height/);
  expect(() => answerTo({ fall: { height: 1, speed: 1e300 } })).toThrow(/fall.speed is too large/);
});

it('answers compactly a motion that is too long to list', () => {
  const scene = { shape: { preset: 'prism', n: 500 }, down: [0.1, 0.0123, -1], rotations: [[0, 0, 5000 * TAU]] };
  expect(() => answerTo({ ...scene, method: 'voronoi' })).toThrow(/fewer turns/);
  const { pieces, faces } = answerTo({ ...scene, method: 'voronoi', compact: true });
  expect(pieces.map(({ edges }) => edges)).toEqual(range(5000).map(() => 500));
  expect(faces[pieces[0].face]).toContain(pieces[0].first);
});
