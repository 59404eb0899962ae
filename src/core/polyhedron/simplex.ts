import { fineOffset } from '../math/fine-points.ts';
import { argmax } from '../math/lists.ts';
import { aboveAt, triangleNormal } from '../math/predicates.ts';
import { cross, distance, length, pointAt } from '../math/vec3.ts';

export interface Simplex {
  /** One to four affinely independent points that span all the others. Of four, the last is below the first three. */
  corners: number[];
  /** How far the points reach from the first corner, from the first edge and from the first triangle. */
  extents: number[];
}

/**
 * A large simplex among at least one point. Its dimension is exact; of equal points it takes the first. With a
 * `rest` the points are `FinePoints` on the unit sphere, and those that differ are `COINCIDENT` or more apart.
 */
export function spanningSimplex(xyz: Float64Array, rest?: Float64Array): Simplex {
  const count = xyz.length / 3;
  const a = argmax(count, (k) => -xyz[3 * k]);
  const pointA = pointAt(xyz, a);

  const b = argmax(count, (k) => distance(pointAt(xyz, k), pointA));
  const pointB = pointAt(xyz, b);
  const reach = distance(pointA, pointB);
  if (reach === 0) return { corners: [a], extents: [] };

  const edge = fineOffset(xyz, rest, a, b);
  const doubleArea = (k: number): number =>
    length(rest ? cross(edge, fineOffset(xyz, rest, a, k)) : triangleNormal(pointA, pointB, pointAt(xyz, k)));
  const c = argmax(count, doubleArea);
  const width = doubleArea(c) / reach;
  if (width === 0) return { corners: [a, b], extents: [reach] };

  const d = argmax(count, (k) => Math.abs(aboveAt(xyz, a, b, c, k, rest)));
  const height = aboveAt(xyz, a, b, c, d, rest) / doubleArea(c);
  if (height === 0) return { corners: [a, b, c], extents: [reach, width] };
  return { corners: height < 0 ? [a, b, c, d] : [a, c, b, d], extents: [reach, width, Math.abs(height)] };
}
