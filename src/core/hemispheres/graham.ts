import type { Direction } from '../math/direction.ts';
import type { Listener } from '../math/listener.ts';
import { argmax } from '../math/lists.ts';

/** A point joins the chain, after `popped` points that made no left turn leave it. `starts` begins a new chain. */
export interface ScanStep {
  kind: 'scan';
  point: number;
  popped: number;
  starts: boolean;
}

/** Graham's scan: keeps the left turns of `order`, never popping the first `kept` points of `chain`. */
function scan(
  points: readonly Direction[],
  order: readonly number[],
  chain: number[],
  listen?: Listener<ScanStep>,
): void {
  const kept = Math.max(1, chain.length);
  for (const point of order) {
    const before = chain.length;
    while (
      chain.length > kept &&
      points[point].turn(points[chain[chain.length - 2]], points[chain[chain.length - 1]]) <= 0
    )
      chain.pop();
    listen?.({ kind: 'scan', point, popped: before - chain.length, starts: before === 0 });
    chain.push(point);
  }
}

/** Sorts, and keeps the lowest index of those that compare as equal. */
const sortedOnce = (indices: readonly number[], compare: (a: number, b: number) => number): number[] =>
  indices
    .toSorted((a, b) => compare(a, b) || a - b)
    .filter((index, k, sorted) => k === 0 || compare(sorted[k - 1], index) !== 0);

/**
 * The corners, anticlockwise, of the hull of the chosen points' central projections on the plane facing `up`,
 * where all of them must lie. The sort is linear on the few sorted runs that convex polygons make.
 */
export function planarHull(
  points: readonly Direction[],
  chosen: readonly number[],
  up: Direction,
  listen?: Listener<ScanStep>,
): number[] {
  const east = up.perpendicular();
  const north = up.cross(east);
  const order = sortedOnce(chosen, (a, b) => north.turn(points[b], points[a]) || east.turn(points[a], points[b]));
  const chain: number[] = [];
  scan(points, order, chain, listen);
  scan(points, order.toReversed().slice(1), chain, listen);
  return chain.length > 1 ? chain.slice(0, -1) : chain;
}

/** The same on the sphere itself, for hemispherical points: sorted by angle about one of their hull's corners. */
export function sphericalScan(points: readonly Direction[], corner: Direction, listen?: Listener<ScanStep>): number[] {
  const pivot = points.findIndex((point) => point.equals(corner));
  const others = [...points.keys()].filter((index) => !points[index].equals(corner));
  const outward = (a: Direction, b: Direction): number => corner.cross(a).turn(b, a);
  const order = sortedOnce(others, (a, b) => corner.turn(points[b], points[a]) || outward(points[a], points[b]));
  const chain: number[] = [];
  scan(points, [pivot, ...order], chain, listen);
  return chain;
}

/** The same ring, starting at its lowest index. */
export function fromLowest(ring: readonly number[]): number[] {
  const start = argmax(ring.length, (k) => -ring[k]);
  return [...ring.slice(start), ...ring.slice(0, start)];
}
