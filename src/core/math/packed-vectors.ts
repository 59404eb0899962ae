// Vectors that are written into a flat x, y, z array, for loops that cannot afford an array for each.
import { differenceOfProducts } from './scalar.ts';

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
  else {
    for (let axis = 0; axis < 3; axis++) vectors[3 * index + axis] = 0;
    for (let k = 2; k < ring.length; k++) {
      putTriangleVector(PART, 0, xyz, ring[0], ring[k - 1], ring[k]);
      for (let axis = 0; axis < 3; axis++) vectors[3 * index + axis] += PART[axis];
    }
  }
  normaliseAt(vectors, index);
}
