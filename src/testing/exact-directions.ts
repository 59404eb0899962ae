import { argmax } from '../core/math/lists.ts';
import { modulo } from '../core/math/scalar.ts';
import { cross, dot, subtract, tangentBasis, TAU, unit } from '../core/math/vec3.ts';

/** The same direction in whole numbers of any length, on which `dot`, `cross` and `subtract` are exact. */
export function wholeAlong(vector) {
  const parts = vector.map((part) => {
    let places = 0;
    for (; !Number.isInteger(part); places += 32) part *= 2 ** 32;
    return { whole: BigInt(part), places };
  });
  const most = Math.max(...parts.map(({ places }) => places));
  return parts.map(({ whole, places }) => whole << BigInt(most - places));
}

const PLACES = 200;

function squareRoot(square) {
  let root = 1n << BigInt(2 * square.toString(16).length);
  for (let next; (next = (root + square / root) >> 1n) < root;) root = next;
  return root;
}

/** The unit vector times 2²⁰⁰. */
export function longUnit(vector) {
  const whole = wholeAlong(vector).map((part) => part << BigInt(PLACES));
  const size = squareRoot(dot(whole, whole));
  return whole.map((part) => (part << BigInt(PLACES)) / size);
}

/** From one `longUnit` to another, in doubles. */
export const chordBetween = (from, to) => subtract(to, from).map((part) => Number(part) / 2 ** PLACES);

/**
 * The part of the bisector of two `longUnit`s that is nearer to them than to the others: its angle, which is negative
 * if their cells do not touch, and one of its ends.
 */
export function sharedArc(a, b, others) {
  const [east, north] = tangentBasis(unit(chordBetween(a, b)));
  const ends = others
    .map((other) => unit(cross(subtract(b, a), subtract(other, a)).map(Number)))
    .map((end) => ({ end, angle: modulo(Math.atan2(dot(end, north), dot(end, east)), TAU) }))
    .sort((p, q) => p.angle - q.angle);
  if (ends.length === 0) return { angle: TAU, end: east };
  const gap = (k) => (ends[k + 1]?.angle ?? ends[0].angle + TAU) - ends[k].angle;
  const widest = argmax(ends.length, gap);
  return { angle: gap(widest) - Math.PI, end: ends[widest].end };
}
