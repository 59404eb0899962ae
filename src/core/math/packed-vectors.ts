// Vectors that are written into a flat x, y, z array, for loops that cannot afford an array for each.
import { differenceOfProducts } from './scalar.ts';
import { countOf, isPacked, type Points, type Vec3 } from './vec3.ts';

/** Replaces vector number `index` by its `unit`. */
export function normaliseAt(vectors: Float64Array, index: number): void {
  const at = 3 * index;
  const largest = Math.max(Math.abs(vectors[at]), Math.abs(vectors[at + 1]), Math.abs(vectors[at + 2]));
  if (largest === 0) return void vectors.fill(0, at, at + 3);
  const x = vectors[at] / largest;
  const y = vectors[at + 1] / largest;
  const z = vectors[at + 2] / largest;
  const size = Math.sqrt(x * x + y * y + z * z);
  vectors[at] = x / size;
  vectors[at + 1] = y / size;
  vectors[at + 2] = z / size;
}

/** Stores the `areaVector` of three points of `xyz` as vector number `index`. */
export function putTriangleVector(
  vectors: Float64Array,
  index: number,
  xyz: Float64Array,
  a: number,
  b: number,
  c: number,
): void {
  for (let axis = 0, i = 1, j = 2; axis < 3; i = j, j = axis++) {
    const first = xyz[3 * a + i];
    const second = xyz[3 * a + j];
    vectors[3 * index + axis] = differenceOfProducts(
      xyz[3 * b + i] - first,
      xyz[3 * c + j] - second,
      xyz[3 * b + j] - second,
      xyz[3 * c + i] - first,
    );
  }
}

const PART = new Float64Array(3);

/** Stores the unit normal of the polygon whose corners are `ring` as vector number `index`. */
export function putPolygonNormal(
  vectors: Float64Array,
  index: number,
  xyz: Float64Array,
  ring: readonly number[],
): void {
  if (ring.length === 3) putTriangleVector(vectors, index, xyz, ring[0], ring[1], ring[2]);
  else putAreaVector(vectors, index, xyz, ring, 0, ring.length);
  normaliseAt(vectors, index);
}

export function lengthAt(xyz: Float64Array, index: number): number {
  const x = xyz[3 * index],
    y = xyz[3 * index + 1],
    z = xyz[3 * index + 2];
  return Math.sqrt(x * x + y * y + z * z);
}

export function distanceAt(xyz: Float64Array, a: number, b: number): number {
  const x = xyz[3 * a] - xyz[3 * b],
    y = xyz[3 * a + 1] - xyz[3 * b + 1],
    z = xyz[3 * a + 2] - xyz[3 * b + 2];
  return Math.sqrt(x * x + y * y + z * z);
}

export const dotAt = (one: Float64Array, a: number, other: Float64Array, b: number): number =>
  one[3 * a] * other[3 * b] + one[3 * a + 1] * other[3 * b + 1] + one[3 * a + 2] * other[3 * b + 2];

export function copyAt(from: Float64Array, a: number, to: Float64Array, b: number): void {
  to[3 * b] = from[3 * a];
  to[3 * b + 1] = from[3 * a + 1];
  to[3 * b + 2] = from[3 * a + 2];
}

/** Stores the `areaVector` of the points that a stretch of `corners` names as vector number `index`. */
export function putAreaVector(
  vectors: Float64Array,
  index: number,
  xyz: Float64Array,
  corners: ArrayLike<number>,
  from: number,
  to: number,
): void {
  vectors[3 * index] = vectors[3 * index + 1] = vectors[3 * index + 2] = 0;
  for (let k = from + 2; k < to; k++) {
    putTriangleVector(PART, 0, xyz, corners[from], corners[k - 1], corners[k]);
    for (let axis = 0; axis < 3; axis++) vectors[3 * index + axis] += PART[axis];
  }
}

/** The `triangleVector` of each three corners. */
export function triangleVectors(xyz: Float64Array, corners: Uint32Array | Int32Array): Float64Array {
  const vectors = new Float64Array(corners.length);
  for (let k = 0; 3 * k < corners.length; k++)
    putTriangleVector(vectors, k, xyz, corners[3 * k], corners[3 * k + 1], corners[3 * k + 2]);
  return vectors;
}

/** Each triangle's least height, given its `triangleVectors`; 0 if it has no area. */
export function triangleWidths(xyz: Float64Array, corners: Uint32Array, vectors: Float64Array): Float64Array {
  const widths = new Float64Array(corners.length / 3);
  for (let k = 0; k < widths.length; k++) {
    const a = corners[3 * k],
      b = corners[3 * k + 1],
      c = corners[3 * k + 2];
    widths[k] =
      lengthAt(vectors, k) / Math.max(distanceAt(xyz, a, b), distanceAt(xyz, b, c), distanceAt(xyz, c, a)) || 0;
  }
  return widths;
}

/** The points of several lists, one after another in a new array. */
export function joinedPoints(lists: readonly Points[]): Float64Array {
  let count = 0;
  for (let k = 0; k < lists.length; k++) count += countOf(lists[k]);
  const xyz = new Float64Array(3 * count);
  for (let k = 0, at = 0; k < lists.length; k++) {
    const list = lists[k];
    if (isPacked(list)) {
      xyz.set(list, at);
      at += list.length;
      continue;
    }
    for (let index = 0; index < list.length; index++) {
      const point = list[index];
      xyz[at++] = point[0];
      xyz[at++] = point[1];
      xyz[at++] = point[2];
    }
  }
  return xyz;
}

/** Stores `offsetAt` as vector number `index`. */
export function putOffset(vectors: Float64Array, index: number, xyz: Float64Array, from: number, to: number): void {
  for (let axis = 0; axis < 3; axis++) vectors[3 * index + axis] = xyz[3 * to + axis] - xyz[3 * from + axis];
}

/** `angleBetween` two vectors of one array. */
export function angleAt(vectors: Float64Array, a: number, b: number): number {
  putCross(PART, vectors, a, vectors, b);
  return Math.atan2(lengthAt(PART, 0), dotAt(vectors, a, vectors, b));
}

/** The points' coordinates along three axes, in a new array. */
export function seenAlong(xyz: Float64Array, axes: readonly Vec3[]): Float64Array {
  const seen = new Float64Array(xyz.length);
  axes.forEach(([x, y, z], axis) => {
    for (let k = 0; k < xyz.length; k += 3) seen[k + axis] = x * xyz[k] + y * xyz[k + 1] + z * xyz[k + 2];
  });
  return seen;
}

/** Stores the `cross` of two vectors at the start of `product`. */
export function putCross(product: Float64Array, one: Float64Array, a: number, other: Float64Array, b: number): void {
  product[0] = one[3 * a + 1] * other[3 * b + 2] - one[3 * a + 2] * other[3 * b + 1];
  product[1] = one[3 * a + 2] * other[3 * b] - one[3 * a] * other[3 * b + 2];
  product[2] = one[3 * a] * other[3 * b + 1] - one[3 * a + 1] * other[3 * b];
}
