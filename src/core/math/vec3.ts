import { differenceOfProducts } from './scalar.ts';

export type Vec3 = readonly [x: number, y: number, z: number];

export const ORIGIN: Vec3 = [0, 0, 0];
export const TAU = 2 * Math.PI;

export const add = (a: Vec3, b: Vec3): Vec3 => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const subtract = (a: Vec3, b: Vec3): Vec3 => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const scale = (a: Vec3, factor: number): Vec3 => [a[0] * factor, a[1] * factor, a[2] * factor];
export const negate = (a: Vec3): Vec3 => [0 - a[0], 0 - a[1], 0 - a[2]];
export const dot = (a: Vec3, b: Vec3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const length = (a: Vec3): number => Math.sqrt(dot(a, a));
export const distance = (a: Vec3, b: Vec3): number => length(subtract(a, b));
export const maxNorm = (a: Vec3): number => Math.max(Math.abs(a[0]), Math.abs(a[1]), Math.abs(a[2]));

export const cross = (a: Vec3, b: Vec3): Vec3 => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** `cross`, keeping its direction for nearly parallel vectors. */
export const accurateCross = (a: Vec3, b: Vec3): Vec3 => [
  differenceOfProducts(a[1], b[2], a[2], b[1]),
  differenceOfProducts(a[2], b[0], a[0], b[2]),
  differenceOfProducts(a[0], b[1], a[1], b[0]),
];

/** a + factor · b */
export const addScaled = (a: Vec3, b: Vec3, factor: number): Vec3 => [
  a[0] + b[0] * factor,
  a[1] + b[1] * factor,
  a[2] + b[2] * factor,
];

export const lerp = (a: Vec3, b: Vec3, share: number): Vec3 => addScaled(a, subtract(b, a), share);

/** The unit vector along `a`, at any magnitude. The zero vector stays zero. */
export function unit(a: Vec3): Vec3 {
  const largest = maxNorm(a);
  if (largest === 0) return ORIGIN;
  const x = a[0] / largest;
  const y = a[1] / largest;
  const z = a[2] / largest;
  const size = Math.sqrt(x * x + y * y + z * z);
  return [x / size, y / size, z / size];
}

/** The part of `a` at right angles to the unit vector `normal`. */
export const reject = (a: Vec3, normal: Vec3): Vec3 => addScaled(a, normal, -dot(a, normal));

/** In [0, π], and accurate near both ends. */
export const angleBetween = (a: Vec3, b: Vec3): number => Math.atan2(length(cross(a, b)), dot(a, b));

/** Unit vectors u and v such that (u, v, normal) is a right-handed frame. */
export function tangentBasis(normal: Vec3): [u: Vec3, v: Vec3] {
  const helper: Vec3 = Math.abs(normal[0]) < 0.7 ? [1, 0, 0] : [0, 1, 0];
  const u = unit(reject(helper, normal));
  return [u, cross(normal, u)];
}

export const mean = (points: readonly Vec3[]): Vec3 => scale(points.reduce(add, ORIGIN), 1 / points.length);

/** Twice the area of a polygon, along its normal. Slivers keep their direction. */
export function areaVector(corners: readonly Vec3[]): Vec3 {
  let total = ORIGIN;
  for (let k = 2; k < corners.length; k++) {
    total = add(total, accurateCross(subtract(corners[k - 1], corners[0]), subtract(corners[k], corners[0])));
  }
  return total;
}

/** The signed area, in steradians, of the triangle between three unit vectors. Accurate for tiny ones. */
export function sphericalArea(a: Vec3, b: Vec3, c: Vec3): number {
  const volume = dot(a, cross(subtract(b, a), subtract(c, a)));
  return 2 * Math.atan2(volume, 1 + dot(a, b) + dot(b, c) + dot(c, a));
}

export interface Bounds {
  min: Vec3;
  max: Vec3;
}

/** A list of points, or their x, y, z in one typed array. */
export type Points = readonly Vec3[] | Float64Array | Float32Array;

export const isPacked = (list: unknown): list is ArrayBufferView => ArrayBuffer.isView(list);

/** The number of points, or of triangles in a packed list of corners. */
export const countOf = (list: Points | ArrayLike<unknown>): number => (isPacked(list) ? list.length / 3 : list.length);

export const pointOf = (points: Points, index: number): Vec3 =>
  isPacked(points) ? pointAt(points, index) : points[index];

export function unpacked(points: Points): readonly Vec3[] {
  if (!isPacked(points)) return points;
  const list: Vec3[] = [];
  for (let k = 0; k < points.length; k += 3) list.push([points[k], points[k + 1], points[k + 2]]);
  return list;
}

export function boundsOf(points: Points): Bounds {
  const min: [number, number, number] = [Infinity, Infinity, Infinity];
  const max: [number, number, number] = [-Infinity, -Infinity, -Infinity];
  const count = countOf(points);
  for (let k = 0; k < count; k++) {
    for (let axis = 0; axis < 3; axis++) {
      const value = isPacked(points) ? points[3 * k + axis] : points[k][axis];
      if (value < min[axis]) min[axis] = value;
      if (value > max[axis]) max[axis] = value;
    }
  }
  return { min, max };
}

/** Point number `index` of a flat x, y, z array. */
export const pointAt = (coordinates: ArrayLike<number>, index: number): Vec3 => [
  coordinates[3 * index],
  coordinates[3 * index + 1],
  coordinates[3 * index + 2],
];

export function putAt(coordinates: Float64Array, index: number, point: Vec3): void {
  coordinates[3 * index] = point[0];
  coordinates[3 * index + 1] = point[1];
  coordinates[3 * index + 2] = point[2];
}

/** From point `from` of a flat x, y, z array to point `to`. */
export const offsetAt = (xyz: Float64Array, from: number, to: number): Vec3 => [
  xyz[3 * to] - xyz[3 * from],
  xyz[3 * to + 1] - xyz[3 * from + 1],
  xyz[3 * to + 2] - xyz[3 * from + 2],
];

/** `areaVector` of three points of a flat x, y, z array. */
export const triangleVector = (xyz: Float64Array, a: number, b: number, c: number): Vec3 =>
  accurateCross(offsetAt(xyz, a, b), offsetAt(xyz, a, c));

/** Always a new array. */
export function flatten(points: Points): Float64Array {
  if (isPacked(points)) return new Float64Array(points);
  const coordinates = new Float64Array(3 * points.length);
  for (let k = 0; k < points.length; k++) putAt(coordinates, k, points[k]);
  return coordinates;
}

/** The chosen points of a flat x, y, z array, as another. */
export function gather(coordinates: Float64Array, chosen: ArrayLike<number>): Float64Array {
  const gathered = new Float64Array(3 * chosen.length);
  for (let k = 0; k < chosen.length; k++) {
    gathered[3 * k] = coordinates[3 * chosen[k]];
    gathered[3 * k + 1] = coordinates[3 * chosen[k] + 1];
    gathered[3 * k + 2] = coordinates[3 * chosen[k] + 2];
  }
  return gathered;
}
