import fc from 'fast-check';
import { randomDirections } from '../core/math/random.ts';
import { fromRotationVector, rotate } from '../core/math/rotation.ts';
import { flatten, scale } from '../core/math/vec3.ts';
import { spanningSimplex } from '../core/polyhedron/simplex.ts';
import { SOLID_NAMES, solidPoints } from '../core/polyhedron/solids.ts';

/** Runs a property on a fixed seed. SEED and RUNS (a multiplier) in the environment widen the search. */
export function forAll(arbitraries, runs, check) {
  const options = {
    seed: Number(process.env.SEED ?? 1777),
    numRuns: runs * Number(process.env.RUNS ?? 1),
    endOnFailure: true,
  };
  fc.assert(
    fc.property(...arbitraries, (...values) => void check(...values)),
    options,
  );
}

export const seeds = fc.noBias(fc.nat(1e9));
export const gridPoint = (reach) =>
  fc.noBias(fc.tuple(...[0, 1, 2].map(() => fc.integer({ min: -reach, max: reach }))));
export const gridDirection = (reach) => gridPoint(reach).filter((point) => point.some(Boolean));
export const anyDirection = seeds.map((seed) => randomDirections(1, seed)[0]);
export const directions = fc.oneof(gridDirection(1), gridDirection(3), anyDirection);
export const listOf = (item, minLength, maxLength) => fc.array(item, { minLength, maxLength, size: 'max' });

export const turned = (points, turn) => points.map((point) => rotate(fromRotationVector(turn), point));
export const isSolid = (points) => spanningSimplex(flatten(points)).corners.length === 4;

/** Full of repeated, collinear and coplanar points. */
export const gridClouds = fc
  .integer({ min: 1, max: 3 })
  .chain((reach) => listOf(gridPoint(reach), 4, 40))
  .filter(isSolid);

const catalogue = new Map(SOLID_NAMES.map((name) => [name, solidPoints(name)]));
export const namedSolids = fc.noBias(fc.constantFrom(...SOLID_NAMES)).map((name) => catalogue.get(name));

export const ellipsoids = fc
  .tuple(fc.integer({ min: 4, max: 40 }), seeds)
  .map(([count, seed]) => randomDirections(count, seed).map(([x, y, z]) => [3 * x, y, 0.4 * z]));

/** Degenerate solids, also turned so that their ties hold only up to rounding. */
export const solids = fc.oneof(
  gridClouds,
  namedSolids,
  ellipsoids,
  fc.tuple(fc.oneof(gridClouds, namedSolids), anyDirection).map(([points, axis]) => turned(points, scale(axis, 2))),
);
