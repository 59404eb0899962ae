import type { Random } from '../math/random.ts';
import { nextEdge, NONE, previousEdge } from '../polyhedron/half-edges.ts';

/** Whether d is inside the circle through a, b and c. */
export type Encroaches = (a: number, b: number, c: number, d: number) => boolean;

/** Fills one convex ring after another with its own hull, in the same working space. */
export class RingTriangulator {
  private readonly order: Int32Array;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  /** The half-edge on the border from each position of the ring. */
  private readonly borderFrom: Int32Array;
  /** Every triangle made for this ring, by positions. One that was dug out again has `NONE` for its first corner. */
  private readonly corners: number[] = [];
  private readonly twins: number[] = [];
  private used = 0;
  /** The sides still to be joined to a corner: from, to, and the half-edge beyond. */
  private readonly gaps: Int32Array;

  constructor(
    longestRing: number,
    private readonly encroaches: Encroaches,
    private readonly random: Random,
  ) {
    this.order = new Int32Array(longestRing);
    this.next = new Int32Array(longestRing);
    this.previous = new Int32Array(longestRing);
    this.borderFrom = new Int32Array(longestRing);
    this.gaps = new Int32Array(3 * longestRing);
  }

  /**
   * Chew's method, in expected linear time: take the corners off the ring in random order, then put them back,
   * each digging out the triangles whose circles it is in. Writes them to `out` from `at` on, and returns their end.
   */
  triangulate(ring: readonly number[], out: Int32Array, at: number): number {
    const { order, next, previous, borderFrom, corners } = this;
    this.used = 0;
    if (ring.length === 3) this.add(0, 1, 2);
    else {
      this.takeOffCorners(ring.length);
      this.add(previous[order[0]], order[0], next[order[0]]);
      for (let edge = 0; edge < 3; edge++) borderFrom[corners[edge]] = edge;
      for (let k = 3; k < ring.length; k++) this.putBack(ring, order[k]);
    }
    let end = at;
    for (let first = 0; first < this.used; first += 3) {
      if (corners[first] === NONE) continue;
      let edge = corners[first + 1] < corners[first] ? first + 1 : first;
      if (corners[first + 2] < corners[edge]) edge = first + 2;
      for (let side = 0; side < 3; side++, edge = nextEdge(edge)) out[end++] = ring[corners[edge]];
    }
    return end;
  }

  private takeOffCorners(size: number): void {
    const { order, next, previous } = this;
    for (let k = 0; k < size; k++) {
      order[k] = k;
      next[k] = k + 1 < size ? k + 1 : 0;
      previous[k] = (k > 0 ? k : size) - 1;
    }
    for (let k = size - 1; k > 0; k--) {
      const other = Math.floor(this.random() * (k + 1));
      const corner = order[other];
      order[other] = order[k];
      order[k] = corner;
      if (k < 3) continue;
      next[previous[corner]] = next[corner];
      previous[next[corner]] = previous[corner];
    }
  }

  private putBack(ring: readonly number[], corner: number): void {
    const { corners, twins, borderFrom, gaps } = this;
    // The new triangles fan out from the corner, each beside the last.
    let beside = NONE;
    let waiting = this.wait(0, this.next[corner], this.previous[corner], borderFrom[this.previous[corner]]);
    while (waiting > 0) {
      waiting -= 3;
      const from = gaps[waiting];
      const to = gaps[waiting + 1];
      const beyond = gaps[waiting + 2];
      const far = beyond === NONE ? NONE : corners[previousEdge(beyond)];
      if (far !== NONE && this.encroaches(ring[to], ring[from], ring[far], ring[corner])) {
        corners[beyond - (beyond % 3)] = NONE;
        waiting = this.wait(waiting, from, far, twins[nextEdge(beyond)]);
        waiting = this.wait(waiting, far, to, twins[previousEdge(beyond)]);
        continue;
      }
      const first = this.add(corner, from, to);
      this.join(first + 1, beyond);
      this.join(first + 2, beside);
      beside = first;
    }
    borderFrom[corner] = beside;
  }

  private wait(at: number, from: number, to: number, beyond: number): number {
    this.gaps[at] = from;
    this.gaps[at + 1] = to;
    this.gaps[at + 2] = beyond;
    return at + 3;
  }

  private add(a: number, b: number, c: number): number {
    const { corners, twins, used } = this;
    corners[used] = a;
    corners[used + 1] = b;
    corners[used + 2] = c;
    for (let edge = used; edge < used + 3; edge++) twins[edge] = NONE;
    this.used += 3;
    return used;
  }

  /** With no twin, the half-edge is on the border. */
  private join(edge: number, twin: number): void {
    this.twins[edge] = twin;
    if (twin === NONE) this.borderFrom[this.corners[edge]] = edge;
    else this.twins[twin] = edge;
  }
}
