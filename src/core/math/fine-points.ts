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

/** Up to three offsets from one point, and after them what rounding took from each. */
const SIDES = new Float64Array(18);

const enum Part {
  U = 0,
  V = 3,
  W = 6,
  Error = 9,
}

function putSide(side: Part, xyz: Float64Array, rest: Float64Array, from: number, to: number): void {
  for (let axis = 0; axis < 3; axis++) {
    const coarse = xyz[3 * to + axis] - xyz[3 * from + axis];
    const fine = rest[3 * to + axis] - rest[3 * from + axis];
    SIDES[side + axis] = coarse + fine;
    SIDES[side + axis + Part.Error] = sumError(coarse, fine);
  }
}

/** The cross product u × v of the sides, and after it what that loses to rounding: its own, and that of its factors. */
const MINORS = new Float64Array(6);

function putMinors(xyz: Float64Array, rest: Float64Array, a: number, b: number, c: number): void {
  const sides = SIDES;
  putSide(Part.U, xyz, rest, a, b);
  putSide(Part.V, xyz, rest, a, c);
  for (let axis = 0, i = 1, j = 2; axis < 3; i = j, j = axis++) {
    const ui = sides[Part.U + i];
    const uj = sides[Part.U + j];
    const vi = sides[Part.V + i];
    const vj = sides[Part.V + j];
    const own = sumError(ui * vj, -uj * vi) + (productError(ui, vj) - productError(uj, vi));
    const inherited =
      ui * sides[Part.V + Part.Error + j] +
      sides[Part.U + Part.Error + i] * vj -
      uj * sides[Part.V + Part.Error + i] -
      sides[Part.U + Part.Error + j] * vi;
    MINORS[axis] = ui * vj - uj * vi;
    MINORS[3 + axis] = own + inherited;
  }
}

/** (b − a) × (c − a), which keeps its direction on the thinnest triangle. */
export function fineNormal(xyz: Float64Array, rest: Float64Array, a: number, b: number, c: number): Vec3 {
  putMinors(xyz, rest, a, b, c);
  return [MINORS[0] + MINORS[3], MINORS[1] + MINORS[4], MINORS[2] + MINORS[5]];
}

function pairedAbove(xyz: Float64Array, rest: Float64Array, a: number, b: number, c: number, d: number): number {
  putMinors(xyz, rest, a, b, c);
  putSide(Part.W, xyz, rest, a, d);
  let total = 0;
  let lost = 0;
  for (let axis = 0; axis < 3; axis++) {
    const w = SIDES[Part.W + axis];
    const minor = MINORS[axis];
    lost += sumError(total, w * minor) + productError(w, minor);
    lost += w * MINORS[3 + axis] + SIDES[Part.W + Part.Error + axis] * minor;
    total += w * minor;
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
  const ux = xyz[3 * b] - xyz[3 * a] + (rest[3 * b] - rest[3 * a]);
  const uy = xyz[3 * b + 1] - xyz[3 * a + 1] + (rest[3 * b + 1] - rest[3 * a + 1]);
  const uz = xyz[3 * b + 2] - xyz[3 * a + 2] + (rest[3 * b + 2] - rest[3 * a + 2]);
  const vx = xyz[3 * c] - xyz[3 * a] + (rest[3 * c] - rest[3 * a]);
  const vy = xyz[3 * c + 1] - xyz[3 * a + 1] + (rest[3 * c + 1] - rest[3 * a + 1]);
  const vz = xyz[3 * c + 2] - xyz[3 * a + 2] + (rest[3 * c + 2] - rest[3 * a + 2]);
  const wx = xyz[3 * d] - xyz[3 * a] + (rest[3 * d] - rest[3 * a]);
  const wy = xyz[3 * d + 1] - xyz[3 * a + 1] + (rest[3 * d + 1] - rest[3 * a + 1]);
  const wz = xyz[3 * d + 2] - xyz[3 * a + 2] + (rest[3 * d + 2] - rest[3 * a + 2]);
  const estimate = wx * (uy * vz - uz * vy) + wy * (uz * vx - ux * vz) + wz * (ux * vy - uy * vx);
  const terms =
    Math.abs(wx) * (Math.abs(uy * vz) + Math.abs(uz * vy)) +
    Math.abs(wy) * (Math.abs(uz * vx) + Math.abs(ux * vz)) +
    Math.abs(wz) * (Math.abs(ux * vy) + Math.abs(uy * vx));
  if (Math.abs(estimate) >= SINGLE_ERROR * terms) return estimate;
  const closer = pairedAbove(xyz, rest, a, b, c, d);
  return Math.abs(closer) > PAIRED_ERROR * terms ? closer : exactAbove(xyz, rest, a, b, c, d);
}
