import { range } from '../math/lists.ts';
import { type Random, shuffled } from '../math/random.ts';
import type { Triangle } from '../polyhedron/half-edges.ts';

/** Whether d is inside the circle through a, b and c. */
export type Encroaches = (a: number, b: number, c: number, d: number) => boolean;

/** Triangles among a ring's positions, found by their directed sides. */
class RingTriangles {
  private readonly apexes = new Map<number, number>();

  constructor(private readonly size: number) {}

  apexOver(from: number, to: number): number | undefined {
    return this.apexes.get(this.side(from, to));
  }

  add(a: number, b: number, c: number): void {
    this.apexes.set(this.side(a, b), c).set(this.side(b, c), a).set(this.side(c, a), b);
  }

  remove(a: number, b: number, c: number): void {
    this.apexes.delete(this.side(a, b));
    this.apexes.delete(this.side(b, c));
    this.apexes.delete(this.side(c, a));
  }

  /** Each once, with the ring's items for corners. */
  over(ring: readonly number[]): Triangle[] {
    const triangles: Triangle[] = [];
    for (const [side, c] of this.apexes) {
      const [a, b] = [Math.floor(side / this.size), side % this.size];
      if (a < b && a < c) triangles.push([ring[a], ring[b], ring[c]]);
    }
    return triangles;
  }

  private side(from: number, to: number): number {
    return from * this.size + to;
  }
}

/**
 * Chew's method, in expected linear time: take the corners off a convex ring in random order, then put
 * them back, each digging out the triangles whose circles it is in.
 */
export function triangulateRing(ring: readonly number[], encroaches: Encroaches, random: Random): Triangle[] {
  const size = ring.length;
  if (size === 3) return [[ring[0], ring[1], ring[2]]];
  const order = shuffled(range(size), random);
  const next = range(size).map((k) => (k + 1) % size);
  const previous = range(size).map((k) => (k + size - 1) % size);
  for (const corner of order.slice(3).reverse()) {
    next[previous[corner]] = next[corner];
    previous[next[corner]] = previous[corner];
  }

  const triangles = new RingTriangles(size);
  triangles.add(previous[order[0]], order[0], next[order[0]]);
  for (const corner of order.slice(3)) {
    const gaps = [[next[corner], previous[corner]]];
    for (let gap = gaps.pop(); gap; gap = gaps.pop()) {
      const [from, to] = gap;
      const far = triangles.apexOver(to, from);
      if (far !== undefined && encroaches(ring[to], ring[from], ring[far], ring[corner])) {
        triangles.remove(to, from, far);
        gaps.push([from, far], [far, to]);
      } else {
        triangles.add(corner, from, to);
      }
    }
  }
  return triangles.over(ring);
}
