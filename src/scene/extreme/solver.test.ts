import fc from 'fast-check';
import { expect, it } from 'vitest';
import { range } from '../../core/math/lists.ts';
import { fromRotationVector, rotate } from '../../core/math/rotation.ts';
import { boundsOf, distance, dot, scale, subtract, TAU, unit } from '../../core/math/vec3.ts';
import { convexPolyhedron } from '../../core/polyhedron/polyhedron.ts';
import { SOLID_FAMILIES, solidPoints } from '../../core/polyhedron/solids.ts';
import { directions, forAll, gridClouds, listOf, namedSolids, solids } from '../../testing/arbitraries.ts';
import { disguise, disguises } from '../../testing/disguises.ts';
import { parseScene } from '../parse.ts';
import { solve } from '../solve.ts';
import { Workspace } from '../solver.ts';
import { extremeSolver } from './solver.ts';

/** Rings about the z-axis, each given by its radius and height. */
const lathe = (sides, rings) =>
  rings.flatMap(([radius, z]) =>
    range(sides).map((k) => [radius * Math.cos((TAU * k) / sides), radius * Math.sin((TAU * k) / sides), z]),
  );

const faceted = fc
  .noBias(fc.tuple(fc.integer({ min: 3, max: 40 }), fc.constantFrom(0.002, 0.02, 1, 50, 400), fc.nat(3)))
  .map(([sides, height, kind]) => {
    const dome = range(4).map((k) => [1 - k / 4, height * (1 - (1 - k / 4) ** 2)]);
    const barrel = range(4).map((k) => [1 + 1e-3 * k * (3 - k), (height * k) / 3]);
    const rod = range(kind + 2).map((k) => [1, height * k]);
    return lathe(sides, [rod, rod, dome, barrel][kind]);
  });

const turns = fc.tuple(directions, fc.constantFrom(0, 1, Math.PI, 7)).map(([axis, angle]) => scale(unit(axis), angle));

/** How far each point is above the lowest, with no use of the hull or the sphere. */
function heightsAt({ shape: { points }, down, rotations }, time) {
  const chain = rotations.map((turn, k) => fromRotationVector(scale(turn, Math.min(1, Math.max(0, time - k)))));
  const depths = points.map((point) =>
    dot(
      unit(down),
      chain.reduce((at, pose) => rotate(pose, at), subtract(point, points[0])),
    ),
  );
  const deepest = Math.max(...depths);
  return depths.map((depth) => deepest - depth);
}

const sceneOf = (points, down, rotations, method = 'normal-fan') => ({
  version: 1,
  lab: 'extreme',
  shape: { points },
  down,
  rotations,
  method,
});

it('names no vertex that is more than 1e-4 of the size above the lowest, in any pose and precision', () => {
  const motions = fc.tuple(directions, listOf(turns, 1, 2), fc.constantFrom('normal-fan', 'voronoi'));
  forAll(
    [fc.oneof(solids, faceted), disguises, motions],
    150,
    (points, { placing, turn, shuffle }, [down, rotations, method]) => {
      const { place } = placing(points);
      const written = shuffle(points.length).map((k) => place(points[k]));
      const scene = sceneOf(written, turn(down), rotations.map(turn), method);
      let result;
      try {
        result = extremeSolver.analyse(parseScene(scene), new Workspace(true));
      } catch (error) {
        // Coarse rounding can press a thin solid flat.
        expect(error.message).toContain('enclose no solid');
        return;
      }
      const { truth, model, failure } = result;
      const { min, max } = boundsOf(written);
      expect(truth.map(({ from }) => from)).toEqual([0, ...truth.slice(0, -1).map(({ to }) => to)]);
      expect([truth.at(-1).to, failure.share >= 0 && failure.share <= 1]).toEqual([rotations.length, true]);
      const worst = truth.flatMap(({ from, to, vertices }) =>
        [0, 0.37, 1].map((share) => {
          const heights = heightsAt(scene, from + share * (to - from));
          return Math.max(...vertices.map((vertex) => heights[model.solid.inputIndices[vertex]]));
        }),
      );
      expect(Math.max(...worst) / distance(min, max)).toBeLessThan(1e-4);
    },
  );
});

it('rolls over the same edges, and has the same faces, once turned, moved and finely rounded', () => {
  const fine = disguises.filter(({ rounding }) => !/^[3-6]/.test(rounding));
  forAll([fc.oneof(namedSolids, gridClouds), fine, fc.nat()], 100, (points, { placing, turn, shuffle }, pick) => {
    const solid = convexPolyhedron(points);
    const face = pick % solid.faces.length;
    const [a, b] = solid.faces[face].map((vertex) => solid.vertices[vertex]);
    const edge = unit(subtract(b, a));
    const down = rotate(fromRotationVector(scale(edge, 0.123)), solid.normals[face]);
    const order = shuffle(points.length);
    const { place } = placing(points);
    const written = order.map((k) => place(points[k]));
    const lasting = (scene, pointOf) =>
      solve(scene)
        .sequence.filter(({ from, to }) => to - from > 1e-3)
        .map(({ vertices }) =>
          vertices
            .map((vertex) => String(pointOf(vertex)))
            .sort()
            .join(' '),
        );
    const expected = lasting(sceneOf(points, down, [scale(edge, 3)]), (k) => points[k]);
    expect(lasting(sceneOf(written, turn(down), [turn(scale(edge, 3))]), (k) => points[order[k]])).toEqual(expected);
    expect(convexPolyhedron(written).faces.length).toBe(solid.faces.length);
  });
});

it('gives a coarsely rounded solid its own faces, or says that it cannot tell', () => {
  const names = [...SOLID_FAMILIES.Platonic.slice(1), ...SOLID_FAMILIES.Archimedean, 'prism'];
  forAll(
    [fc.noBias(fc.constantFrom(...names.map((name) => solidPoints(name)))), disguises],
    100,
    (points, { placing }) => {
      const written = points.map(placing(points).place);
      const { warnings, precision, model } = extremeSolver.analyse(
        parseScene(sceneOf(written, [0, 0, -1], [[0, 0, 0]])),
        new Workspace(false),
      );
      if (precision.kind === 'full' || warnings.some((warning) => warning.includes('too coarse'))) return;
      expect(model.solid.faces.length).toBe(convexPolyhedron(points).faces.length);
    },
  );
});

it('keeps the six faces of a turned cube that is written to three decimals', () => {
  const { turn, round } = disguise(1, '3 decimals');
  expect(
    convexPolyhedron(solidPoints('cube').map(([x, y, z]) => round(turn([x + 0.3, y + 0.1, z])))).faces,
  ).toHaveLength(6);
});

it('lays a long rounded rod on one of its edges, not on all its vertices', () => {
  const { turn, round } = disguise(2, '3 decimals');
  const rod = lathe(32, [
    [1.3, -600],
    [1.3, 600],
  ]).map((point) => round(turn(point)));
  const { sequence } = solve(sceneOf(rod, turn([1, 0, 0]), [turn([0, 0, 0.05])]));
  expect(sequence.map(({ vertices }) => vertices)).toEqual([[0, 32]]);
});
