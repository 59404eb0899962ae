import { fineOffset } from '../math/fine-points.ts';
import { aboveAt, triangleNormal } from '../math/predicates.ts';
import { cross, distance, length, ORIGIN, pointAt, type Vec3 } from '../math/vec3.ts';

export interface Simplex {
  /** One to four affinely independent points that span all the others. Of four, the last is below the first three. */
  corners: number[];
  /** How far the points reach from the first corner, from the first edge and from the first triangle. */
  extents: number[];
}

/** Well above the rounding of a length, area or volume, per unit of the product of its sides. */
const ESTIMATE_ERROR = 1e-13;

/**
 * The first point of greatest `size`. That is to within `error` the length of the point's offset from `origin`
 * times the matrix of these rows, which spares most points the call.
 */
function largest(
  xyz: Float64Array,
  origin: Vec3,
  rows: readonly Vec3[],
  error: number,
  size: (point: number) => number,
): number {
  const matrix = Float64Array.from([...origin, ...rows.flat()]);
  let best = -1;
  let bestSize = -Infinity;
  let squaredFloor = 0;
  for (let at = 0; at < xyz.length; at += 3) {
    const x = xyz[at] - matrix[0];
    const y = xyz[at + 1] - matrix[1];
    const z = xyz[at + 2] - matrix[2];
    const u = matrix[3] * x + matrix[4] * y + matrix[5] * z;
    const v = matrix[6] * x + matrix[7] * y + matrix[8] * z;
    const w = matrix[9] * x + matrix[10] * y + matrix[11] * z;
    if (u * u + v * v + w * w < squaredFloor) continue;
    const own = size(at / 3);
    if (!(own > bestSize)) continue;
    best = at / 3;
    bestSize = own;
    squaredFloor = Math.max(0, own * (1 - ESTIMATE_ERROR) - error) ** 2;
  }
  return best;
}

function leftmost(xyz: Float64Array): number {
  let best = 0;
  for (let at = 3; at < xyz.length; at += 3) if (xyz[at] < xyz[best]) best = at;
  return best / 3;
}

// prettier-ignore
const IDENTITY: Vec3[] = [[1, 0, 0], [0, 1, 0], [0, 0, 1]];

/**
 * A large simplex among at least one point. Its dimension is exact; of equal points it takes the first. With a
 * `rest` the points are `FinePoints` on the unit sphere, and those that differ are `COINCIDENT` or more apart.
 */
export function spanningSimplex(xyz: Float64Array, rest?: Float64Array): Simplex {
  const a = leftmost(xyz);
  const pointA = pointAt(xyz, a);

  const b = largest(xyz, pointA, IDENTITY, 0, (k) => distance(pointAt(xyz, k), pointA));
  const pointB = pointAt(xyz, b);
  const reach = distance(pointA, pointB);
  if (reach === 0) return { corners: [a], extents: [] };

  const edge = fineOffset(xyz, rest, a, b);
  const doubleArea = (k: number): number =>
    length(rest ? cross(edge, fineOffset(xyz, rest, a, k)) : triangleNormal(pointA, pointB, pointAt(xyz, k)));
  const areaError = ESTIMATE_ERROR * reach * (rest ? 1 + reach : reach);
  const c = largest(
    xyz,
    pointA,
    IDENTITY.map((axis) => cross(edge, axis)),
    areaError,
    doubleArea,
  );
  const width = doubleArea(c) / reach;
  if (width === 0) return { corners: [a, b], extents: [reach] };

  const normal = cross(edge, fineOffset(xyz, rest, a, c));
  const d = largest(xyz, pointA, [normal, ORIGIN, ORIGIN], areaError * reach, (k) =>
    Math.abs(aboveAt(xyz, a, b, c, k, rest)),
  );
  const height = aboveAt(xyz, a, b, c, d, rest) / doubleArea(c);
  if (height === 0) return { corners: [a, b, c], extents: [reach, width] };
  return { corners: height < 0 ? [a, b, c, d] : [a, c, b, d], extents: [reach, width, Math.abs(height)] };
}
