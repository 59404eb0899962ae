import { resizeColumns, type Table } from '../math/columns.ts';
import { area2, type Vec2 } from '../math/vec2.ts';
import { sweepForCrossing } from './crossing-sides.ts';

/** The corners of some rings in the plane, ring after ring. Each ring's last corner has its first as `next`. */
export interface Rims extends Table {
  xs: Float64Array;
  ys: Float64Array;
  next: Int32Array;
}

export const emptyRims = (room: number): Rims => ({
  count: 0,
  xs: new Float64Array(room),
  ys: new Float64Array(room),
  next: new Int32Array(room),
});

/** Adds a ring of so many corners, whose places are still to be set, and returns its first. */
export function addRing(rims: Rims, size: number): number {
  const first = rims.count;
  if (first + size > rims.xs.length) resizeColumns(rims, 2 * (first + size));
  rims.count += size;
  link(rims.next, first, rims.count);
  return first;
}

function link(next: Int32Array, from: number, to: number): void {
  for (let k = from; k < to; k++) next[k] = k + 1 < to ? k + 1 : from;
}

export function endOfRing({ next }: Rims, first: number): number {
  let last = first;
  while (next[last] !== first) last++;
  return last + 1;
}

export function ringsBetween(rims: Rims, from: number, to: number): Vec2[][] {
  const rings: Vec2[][] = [];
  for (let k = from; k < to;) {
    const ring: Vec2[] = [];
    for (const end = endOfRing(rims, k); k < end; k++) ring.push([rims.xs[k], rims.ys[k]]);
    rings.push(ring);
  }
  return rings;
}

const turnAt = (xs: Float64Array, ys: Float64Array, a: number, b: number, c: number): number =>
  (xs[b] - xs[a]) * (ys[c] - ys[a]) - (ys[b] - ys[a]) * (xs[c] - xs[a]);

function spanAt(xs: Float64Array, ys: Float64Array, a: number, b: number): number {
  const x = xs[a] - xs[b],
    y = ys[a] - ys[b];
  return Math.sqrt(x * x + y * y);
}

export function areaOfRing({ xs, ys, next }: Rims, first: number): number {
  let twice = 0;
  for (let k = first + 1; next[k] !== first; k++) twice += turnAt(xs, ys, first, k, k + 1);
  return twice / 2;
}

/** Whether a ring is, on the whole, no wider than twice `by`. */
export function isNarrow(rims: Rims, first: number, by: number): boolean {
  const { xs, ys, next } = rims;
  let round = 0;
  for (let k = first, end = endOfRing(rims, first); k < end; k++) round += spanAt(xs, ys, k, next[k]);
  return areaOfRing(rims, first) <= by * round;
}

/** Moves a ring down to `start`, less the corners within `slack` of the line between their neighbours. Returns its end. */
function dropStraight({ xs, ys }: Rims, from: number, to: number, start: number, slack: number): number {
  let end = start;
  for (let k = from; k < to; k++) {
    const before = end > start ? end - 1 : to - 1;
    const after = k + 1 < to ? k + 1 : end > start ? start : from;
    if (!(Math.abs(turnAt(xs, ys, before, k, after)) > slack * spanAt(xs, ys, before, after))) continue;
    xs[end] = xs[k];
    ys[end++] = ys[k];
  }
  return end;
}

/** Moves every side of a ring to its left. False if one shrinks to nothing on the way. */
function moveSides({ xs, ys }: Rims, from: number, to: number, by: number): boolean {
  const closingX = xs[from] - xs[to - 1],
    closingY = ys[from] - ys[to - 1];
  const closing = Math.sqrt(closingX * closingX + closingY * closingY);
  let inX = closingX,
    inY = closingY,
    unitX = inX / closing,
    unitY = inY / closing;
  for (let k = from; k < to; k++) {
    const outX = k + 1 < to ? xs[k + 1] - xs[k] : closingX;
    const outY = k + 1 < to ? ys[k + 1] - ys[k] : closingY;
    const span = Math.sqrt(outX * outX + outY * outY);
    // The sum of the two sides' unit directions.
    const x = unitX + (unitX = outX / span);
    const y = unitY + (unitY = outY / span);
    const reach = (2 * by) / (x * x + y * y);
    xs[k] -= y * reach;
    ys[k] += x * reach;
    if (k > from && !isForward((xs[k] - xs[k - 1]) * inX + (ys[k] - ys[k - 1]) * inY)) return false;
    inX = outX;
    inY = outY;
  }
  return isForward((xs[from] - xs[to - 1]) * inX + (ys[from] - ys[to - 1]) * inY);
}

const isForward = (advance: number): boolean => advance > 0 && advance < Infinity;

/** Whether a ring turns left at every corner, and goes round only once. */
function isConvex({ xs, ys, next }: Rims, from: number, to: number): boolean {
  let dips = 0;
  for (let k = from; k < to; k++) {
    const corner = next[k];
    if (!(turnAt(xs, ys, k, corner, next[corner]) > 0)) return false;
    if (ys[k] > ys[corner] && ys[corner] <= ys[next[corner]]) dips++;
  }
  return dips === 1;
}

/**
 * Shrinks the last polygon, whose outline begins at `first`, by `by` all round. False if that leaves no single polygon,
 * as where a neck closes; its corners are then spoilt.
 */
export function inset(rims: Rims, first: number, by: number): boolean {
  let end = first;
  for (let from = first, to; from < rims.count; from = to) {
    to = endOfRing(rims, from);
    const start = end;
    end = dropStraight(rims, from, to, start, by / 8);
    if (end - start < 3 || !moveSides(rims, start, end, by)) return false;
    if (end < to) link(rims.next, start, end);
  }
  rims.count = end;
  if (rims.next[end - 1] === first && isConvex(rims, first, end)) return true;
  const moved = ringsBetween(rims, first, end);
  return moved.reduce((total, ring) => total + area2(ring), 0) > 0 && !sweepForCrossing(moved).crosses;
}
