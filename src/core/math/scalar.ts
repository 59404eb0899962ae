export const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));

/** The remainder in [0, period), for negative values too. */
export function modulo(value: number, period: number): number {
  // The remainder of doubles is a slow call, which most angles do not need.
  const rest = Math.abs(value) < period ? value : value % period;
  return rest < 0 ? (rest + period < period ? rest + period : 0) : rest;
}

export const toRadians = (degrees: number): number => (degrees * Math.PI) / 180;
export const toDegrees = (radians: number): number => (radians * 180) / Math.PI;
export const ascending = (a: number, b: number): number => a - b;

/** What rounding took from the sum a + b (Knuth). */
export function sumError(a: number, b: number): number {
  const fromB = a + b - a;
  return a - (a + b - fromB) + (b - fromB);
}

/** Splits a double into two halves whose products are exact. */
const SPLITTER = 2 ** 27 + 1;

/** What rounding took from the product a · b (Dekker). */
export function productError(a: number, b: number): number {
  const highA = SPLITTER * a - (SPLITTER * a - a);
  const highB = SPLITTER * b - (SPLITTER * b - b);
  const lowA = a - highA;
  const lowB = b - highB;
  return lowA * lowB - (a * b - highA * highB - lowA * highB - highA * lowB);
}

/** a · b − c · d to nearly full precision, however much cancels. */
export const differenceOfProducts = (a: number, b: number, c: number, d: number): number =>
  a * b - c * d + (productError(a, b) - productError(c, d));

/** −1 if all are finite. */
export function firstNotFinite(values: Float64Array): number {
  for (let k = 0; k < values.length; k++) if (!Number.isFinite(values[k])) return k;
  return -1;
}
