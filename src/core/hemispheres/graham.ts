import type { Direction } from '../math/direction.ts';
import type { Listener } from '../math/listener.ts';
import { argmax, cyclicPairs, range } from '../math/lists.ts';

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

/** Fewer points than this are as quickly sorted as sifted. */
const LEAST_SIFTED = 100;
/** How many directions the sieve looks along, each both ways. */
const SIEVE_AXES = 4;

/**
 * The chosen points, less those strictly inside the polygon of a few outermost ones, which are no corners (Akl and
 * Toussaint). The outermost are found in floating point, since any would do. The sifting is exact.
 */
function sifted(points: readonly Direction[], chosen: readonly number[], up: Direction): readonly number[] {
  if (chosen.length < LEAST_SIFTED) return chosen;
  const east = up.perpendicular();
  const north = up.cross(east);
  const along = (a: Direction, b: Direction): number => a.x * b.x + a.y * b.y + a.z * b.z;
  const cosines = new Float64Array(SIEVE_AXES).map((_, k) => Math.cos((Math.PI * k) / SIEVE_AXES));
  const sines = cosines.map((cosine) => Math.sqrt(1 - cosine * cosine));
  const reaches = new Float64Array(2 * SIEVE_AXES).fill(-Infinity);
  const outermost = new Int32Array(2 * SIEVE_AXES).fill(chosen[0]);
  for (const index of chosen) {
    const height = along(points[index], up);
    const x = along(points[index], east) / height;
    const y = along(points[index], north) / height;
    for (let k = 0; k < 2 * SIEVE_AXES; k++) {
      const reach = (cosines[k >> 1] * x + sines[k >> 1] * y) * (1 - 2 * (k & 1));
      if (!(reach > reaches[k])) continue;
      reaches[k] = reach;
      outermost[k] = index;
    }
  }
  const ring = planarHull(points, [...outermost], up);
  if (ring.length < 3) return chosen;
  const poles = cyclicPairs(ring).map(([a, b]) => points[a].cross(points[b]));
  return chosen.filter((index) => {
    for (let k = 0; k < poles.length; k++) if (poles[k].side(points[index]) <= 0) return true;
    return false;
  });
}

/**
 * The corners, anticlockwise, of the hull of the chosen points' central projections on the plane facing `up`,
 * where all of them must lie. The sort is linear on the few sorted runs that convex polygons make. A listener
 * hears of every point; without one the inner points are sifted out first.
 */
export function planarHull(
  points: readonly Direction[],
  chosen: readonly number[],
  up: Direction,
  listen?: Listener<ScanStep>,
): number[] {
  const east = up.perpendicular();
  const north = up.cross(east);
  const order = sortedOnce(
    listen ? chosen : sifted(points, chosen, up),
    (a, b) => north.turn(points[b], points[a]) || east.turn(points[a], points[b]),
  );
  const chain: number[] = [];
  scan(points, order, chain, listen);
  scan(points, order.toReversed().slice(1), chain, listen);
  return chain.length > 1 ? chain.slice(0, -1) : chain;
}

/** The same on the sphere itself, for points in the open hemisphere about `pole`: sorted by angle about one of their hull's corners. */
export function sphericalScan(
  points: readonly Direction[],
  corner: Direction,
  pole: () => Direction,
  listen?: Listener<ScanStep>,
): number[] {
  const pivot = points.findIndex((point) => point.equals(corner));
  const all = range(points.length);
  const others = (listen || all.length < LEAST_SIFTED ? all : sifted(points, all, pole())).filter(
    (index) => !points[index].equals(corner),
  );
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
