import { addScaled, pointAt, type Vec3 } from '../math/vec3.ts';

/** Segments that are given as x, y, z of their ends, with each end moved to `shift + factor · end`. */
export function unpackSegments(ends: Float64Array, shift: Vec3, factor: number): [Vec3, Vec3][] {
  const endAt = (end: number): Vec3 => addScaled(shift, pointAt(ends, end), factor);
  return Array.from({ length: ends.length / 6 }, (_, k) => [endAt(2 * k), endAt(2 * k + 1)]);
}
