import { productError, sumError } from './scalar.ts';
import { offsetAt, type Vec3 } from './vec3.ts';

/**
 * Points to 104 binary places: each coordinate is `xyz[k] + rest[k]`, the first a multiple of 2⁻⁵² and the second
 * a multiple of 2⁻¹⁰⁴ below 2⁻⁵². Differences of either part are therefore exact.
 */
export interface FinePoints {
  xyz: Float64Array;
  rest: Float64Array;
}

const PLACES = 2 ** 52;
/** Bound the rounding of a determinant in single and in paired doubles, as shares of the sum of its terms' sizes. */
const [SINGLE_ERROR, PAIRED_ERROR] = [2e-15, 1e-29];
/** A vector longer than this, or shorter than its inverse, is scaled before it is squared. */
const SAFE_SIZE = 2 ** 300;

/** The nearest multiple of 2⁻⁵², alike for both signs. */
const onGrid = (value: number): number => (value < 0 ? 1 - (1 - value) : 1 + value - 1);

/** Replaces the direction that is number `index` of `xyz` by the unit vector along it, to about 1e-31. */
export function refineToUnitAt({ xyz, rest }: FinePoints, index: number): void {
  const at = 3 * index;
  let size = Math.max(Math.abs(xyz[at]), Math.abs(xyz[at + 1]), Math.abs(xyz[at + 2]));
  while (size > SAFE_SIZE || (size > 0 && size < 1 / SAFE_SIZE)) {
    const change = size > 1 ? 1 / SAFE_SIZE : SAFE_SIZE;
    for (let k = at; k < at + 3; k++) xyz[k] *= change;
    size *= change;
  }
  // One step of Newton's method, from the excess of the squared length over 1.
  const factor = 1 / Math.sqrt(xyz[at] * xyz[at] + xyz[at + 1] * xyz[at + 1] + xyz[at + 2] * xyz[at + 2]);
  let excess = -1;
  let lost = 0;
  for (let k = at; k < at + 3; k++) {
    const part = xyz[k] * factor;
    rest[k] = productError(xyz[k], factor);
    lost += sumError(excess, part * part) + productError(part, part) + 2 * part * rest[k];
    excess += part * part;
  }
  for (let k = at; k < at + 3; k++) {
    const part = xyz[k] * factor;
    const correction = rest[k] - (part * (excess + lost)) / 2;
    xyz[k] = onGrid(part + correction);
    rest[k] = onGrid((part - xyz[k] + correction) * PLACES) / PLACES;
  }
}

/** From one point to another, correctly rounded however near they are. Without `rest` the points are plain doubles. */
export function fineOffset(xyz: Float64Array, rest: Float64Array | undefined, from: number, to: number): Vec3 {
  if (!rest) return offsetAt(xyz, from, to);
  const i = 3 * from;
  const j = 3 * to;
  return [
    xyz[j] - xyz[i] + (rest[j] - rest[i]),
    xyz[j + 1] - xyz[i + 1] + (rest[j + 1] - rest[i + 1]),
    xyz[j + 2] - xyz[i + 2] + (rest[j + 2] - rest[i + 2]),
  ];
}

/** What rounding took from `fineOffset`. */
function offsetError(xyz: Float64Array, rest: Float64Array, from: number, to: number): Vec3 {
  const i = 3 * from;
  const j = 3 * to;
  return [
    sumError(xyz[j] - xyz[i], rest[j] - rest[i]),
    sumError(xyz[j + 1] - xyz[i + 1], rest[j + 1] - rest[i + 1]),
    sumError(xyz[j + 2] - xyz[i + 2], rest[j + 2] - rest[i + 2]),
  ];
}

/** What u[i] · v[j] − u[j] · v[i] loses to rounding, its own and that which took du and dv from its factors. */
function minorError(u: Vec3, du: Vec3, v: Vec3, dv: Vec3, i: number, j: number): number {
  const own = sumError(u[i] * v[j], -u[j] * v[i]) + (productError(u[i], v[j]) - productError(u[j], v[i]));
  return own + (u[i] * dv[j] + du[i] * v[j] - u[j] * dv[i] - du[j] * v[i]);
}

/** (b − a) × (c − a), which keeps its direction on the thinnest triangle. */
export function fineNormal(xyz: Float64Array, rest: Float64Array, a: number, b: number, c: number): Vec3 {
  const u = fineOffset(xyz, rest, a, b);
  const v = fineOffset(xyz, rest, a, c);
  const du = offsetError(xyz, rest, a, b);
  const dv = offsetError(xyz, rest, a, c);
  return [
    u[1] * v[2] - u[2] * v[1] + minorError(u, du, v, dv, 1, 2),
    u[2] * v[0] - u[0] * v[2] + minorError(u, du, v, dv, 2, 0),
    u[0] * v[1] - u[1] * v[0] + minorError(u, du, v, dv, 0, 1),
  ];
}

function pairedAbove(xyz: Float64Array, rest: Float64Array, a: number, b: number, c: number, d: number): number {
  const [u, v, w] = [b, c, d].map((to) => fineOffset(xyz, rest, a, to));
  const [du, dv, dw] = [b, c, d].map((to) => offsetError(xyz, rest, a, to));
  let total = 0;
  let lost = 0;
  for (let k = 0; k < 3; k++) {
    const i = (k + 1) % 3;
    const j = (k + 2) % 3;
    const minor = u[i] * v[j] - u[j] * v[i];
    lost += sumError(total, w[k] * minor) + productError(w[k], minor);
    lost += w[k] * minorError(u, du, v, dv, i, j) + dw[k] * minor;
    total += w[k] * minor;
  }
  return total + lost;
}

function exactAbove(xyz: Float64Array, rest: Float64Array, a: number, b: number, c: number, d: number): number {
  const whole = (i: number, j: number): bigint =>
    BigInt((xyz[j] - xyz[i]) * PLACES ** 2) + BigInt((rest[j] - rest[i]) * PLACES ** 2);
  const [u, v, w] = [b, c, d].map((to) => [0, 1, 2].map((axis) => whole(3 * a + axis, 3 * to + axis)));
  const volume =
    w[0] * (u[1] * v[2] - u[2] * v[1]) + w[1] * (u[2] * v[0] - u[0] * v[2]) + w[2] * (u[0] * v[1] - u[1] * v[0]);
  return Number(volume) / PLACES ** 6;
}

/** `above` for fine points, with the exact sign: in doubles, then in pairs of them, then in whole numbers. */
export function fineAbove(xyz: Float64Array, rest: Float64Array, a: number, b: number, c: number, d: number): number {
  const u = fineOffset(xyz, rest, a, b);
  const v = fineOffset(xyz, rest, a, c);
  const w = fineOffset(xyz, rest, a, d);
  const estimate =
    w[0] * (u[1] * v[2] - u[2] * v[1]) + w[1] * (u[2] * v[0] - u[0] * v[2]) + w[2] * (u[0] * v[1] - u[1] * v[0]);
  const terms =
    Math.abs(w[0]) * (Math.abs(u[1] * v[2]) + Math.abs(u[2] * v[1])) +
    Math.abs(w[1]) * (Math.abs(u[2] * v[0]) + Math.abs(u[0] * v[2])) +
    Math.abs(w[2]) * (Math.abs(u[0] * v[1]) + Math.abs(u[1] * v[0]));
  if (Math.abs(estimate) >= SINGLE_ERROR * terms) return estimate;
  const closer = pairedAbove(xyz, rest, a, b, c, d);
  return Math.abs(closer) > PAIRED_ERROR * terms ? closer : exactAbove(xyz, rest, a, b, c, d);
}
