// The sums of vec3.ts on flat x, y, z arrays, for loops over a whole mesh. They round alike, and allocate nothing.
import { differenceOfProducts } from './scalar.ts';
import { countOf, isPacked, type Points } from './vec3.ts';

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

export function clearAt(xyz: Float64Array, index: number): void {
  xyz[3 * index] = xyz[3 * index + 1] = xyz[3 * index + 2] = 0;
}

/** Replaces a vector by its `unit`. */
export function normaliseAt(xyz: Float64Array, index: number): void {
  const at = 3 * index;
  const largest = Math.max(Math.abs(xyz[at]), Math.abs(xyz[at + 1]), Math.abs(xyz[at + 2]));
  if (largest === 0) return;
  const x = xyz[at] / largest,
    y = xyz[at + 1] / largest,
    z = xyz[at + 2] / largest;
  const size = Math.sqrt(x * x + y * y + z * z);
  xyz[at] = x / size;
  xyz[at + 1] = y / size;
  xyz[at + 2] = z / size;
}

/** Adds the `triangleVector` of three points to vector `index` of `sums`. */
export function addTriangleVector(xyz: Float64Array, a: number, b: number, c: number, sums: Float64Array, index: number): void {
  for (let axis = 0, p = 1, q = 2; axis < 3; q = axis++, p = axis === 2 ? 0 : axis + 1) {
    sums[3 * index + axis] += differenceOfProducts(
      xyz[3 * b + p] - xyz[3 * a + p],
      xyz[3 * c + q] - xyz[3 * a + q],
      xyz[3 * b + q] - xyz[3 * a + q],
      xyz[3 * c + p] - xyz[3 * a + p],
    );
  }
}

/** The `triangleVector` of each three corners. */
export function triangleVectors(xyz: Float64Array, corners: Uint32Array): Float64Array {
  const vectors = new Float64Array(corners.length);
  for (let k = 0; 3 * k < corners.length; k++) addTriangleVector(xyz, corners[3 * k], corners[3 * k + 1], corners[3 * k + 2], vectors, k);
  return vectors;
}

/** Each triangle's least height, given its `triangleVectors`; 0 if it has no area. */
export function triangleWidths(xyz: Float64Array, corners: Uint32Array, vectors: Float64Array): Float64Array {
  const widths = new Float64Array(corners.length / 3);
  for (let k = 0; k < widths.length; k++) {
    const a = corners[3 * k],
      b = corners[3 * k + 1],
      c = corners[3 * k + 2];
    widths[k] = lengthAt(vectors, k) / Math.max(distanceAt(xyz, a, b), distanceAt(xyz, b, c), distanceAt(xyz, c, a)) || 0;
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
