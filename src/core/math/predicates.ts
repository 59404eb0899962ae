import { orient2d, orient3d } from 'robust-predicates';
import { fineAbove } from './fine-points.ts';
import type { Vec3 } from './vec3.ts';

// Each sign here is exact while no product underflows or overflows: see `fitToUnitBox`.

/** Positive when d is above the plane in which a, b, c run counter-clockwise; about six times their volume. */
export const above = (a: Vec3, b: Vec3, c: Vec3, d: Vec3): number =>
  0 - orient3d(a[0], a[1], a[2], b[0], b[1], b[2], c[0], c[1], c[2], d[0], d[1], d[2]);

/** `above` for four points of a flat x, y, z array, which with a `rest` are `FinePoints`. */
export function aboveAt(xyz: Float64Array, a: number, b: number, c: number, d: number, rest?: Float64Array): number {
  if (rest) return fineAbove(xyz, rest, a, b, c, d);
  const i = 3 * a;
  const j = 3 * b;
  const k = 3 * c;
  const l = 3 * d;
  // prettier-ignore
  return 0 - orient3d(
    xyz[i], xyz[i + 1], xyz[i + 2], xyz[j], xyz[j + 1], xyz[j + 2],
    xyz[k], xyz[k + 1], xyz[k + 2], xyz[l], xyz[l + 1], xyz[l + 2],
  );
}

/** a · (b × c): positive when the three directions run counter-clockwise, seen from outside the sphere. */
export const determinant = (a: Vec3, b: Vec3, c: Vec3): number =>
  orient3d(a[0], a[1], a[2], b[0], b[1], b[2], c[0], c[1], c[2], 0, 0, 0);

/** (b − a) × (c − a) with the exact sign in each component, so zero exactly when the points are collinear. */
export const triangleNormal = (a: Vec3, b: Vec3, c: Vec3): Vec3 => [
  0 - orient2d(a[1], a[2], b[1], b[2], c[1], c[2]),
  0 - orient2d(a[2], a[0], b[2], b[0], c[2], c[0]),
  0 - orient2d(a[0], a[1], b[0], b[1], c[0], c[1]),
];
