import type { Listener, Progress } from '../math/listener.ts';
import { range } from '../math/lists.ts';
import { spatialOrder } from '../math/spatial-order.ts';
import { gather, pointAt } from '../math/vec3.ts';
import { edgeOf, type HalfEdges, nextEdge, NONE, pair, type Triangle, triangleOf } from './half-edges.ts';
import { OutsideSets } from './outside-sets.ts';
import { TrianglePlanes } from './triangle-planes.ts';

/** One point joins the hull. The first step, with the tetrahedron, removes nothing. */
export interface HullStep {
  kind: 'insert';
  point: number;
  removed: Triangle[];
  added: Triangle[];
}

export interface TriangulatedHull extends HalfEdges {
  /** How many times a point was tested against a plane. */
  sideTests: number;
}

export interface HullOptions {
  /** Makes the points `FinePoints`. */
  rest?: Float64Array;
  /** Hears now and then what share of the points have been dealt with. */
  progress?: Progress;
}

const INSERTIONS_A_REPORT = 1024;

/** From this many points on, sorting them in space saves more cache misses than it costs. */
const FEWEST_SORTED = 5000;

/** The sides of a triangle of the cone. */
const enum Side {
  OnHorizon,
  ToApex,
  FromApex,
}

class Quickhull {
  private readonly corners: Int32Array;
  private readonly twins: Int32Array;
  private readonly planes: TrianglePlanes;
  private readonly outside: OutsideSets;
  /** The apex that last saw each triangle. */
  private readonly seenBy: Int32Array;
  /** During an insertion: the triangles that go, and the first of the points that each leaves behind. */
  private readonly visible: Int32Array;
  private readonly orphans: Int32Array;
  private visibleCount = 0;
  /** The half-edges that stay round them, and the new triangle on each. */
  private readonly horizon: Int32Array;
  private readonly cone: Int32Array;
  private coneSize = 0;
  /** The new triangle whose horizon edge starts at each vertex. */
  private readonly coneFrom: Int32Array;
  private readonly free: number[] = [];
  private used = 0;

  constructor(
    private readonly xyz: Float64Array,
    private readonly listen: Listener<HullStep> | undefined,
    private readonly options: HullOptions,
  ) {
    const count = xyz.length / 3;
    const capacity = 2 * count;
    this.corners = new Int32Array(3 * capacity);
    this.twins = new Int32Array(3 * capacity);
    this.planes = new TrianglePlanes(xyz, this.corners, options.rest);
    this.outside = new OutsideSets(count, capacity);
    this.seenBy = new Int32Array(capacity).fill(NONE);
    this.visible = new Int32Array(capacity);
    this.orphans = new Int32Array(capacity);
    this.horizon = new Int32Array(count);
    this.cone = new Int32Array(count);
    this.coneFrom = new Int32Array(count);
  }

  run(tetrahedron: readonly number[]): TriangulatedHull {
    const { outside } = this;
    this.startWith(tetrahedron);
    for (let point = 0; point < this.xyz.length / 3; point++) this.assign(point);
    for (let k = 0, inserted = 0; k < outside.pending.length; k++) {
      const triangle = outside.pending[k];
      if (outside.farthest(triangle) === NONE) continue;
      this.insert(outside.farthest(triangle), triangle);
      if (++inserted % INSERTIONS_A_REPORT === 0) this.options.progress?.((3 * inserted) / this.xyz.length);
    }
    return this.compact();
  }

  /** Replaces what a point sees of the hull, starting from the triangle `seen`, by a cone to that point. */
  private insert(apex: number, seen: number): void {
    this.findHorizon(apex, seen);
    const removed = this.listen && this.describe(this.visible, this.visibleCount);
    this.removeVisible();
    this.buildCone(apex);
    if (removed)
      this.listen?.({ kind: 'insert', point: apex, removed, added: this.describe(this.cone, this.coneSize) });
    this.assignOrphans(apex);
  }

  /** The tetrahedron is a cone over its base, and the base then counts as part of that cone. */
  private startWith([a, b, c, apex]: readonly number[]): void {
    const base = this.addTriangle(a, b, c);
    for (const side of range(3)) this.horizon[this.coneSize++] = edgeOf(base, side);
    this.buildCone(apex);
    this.cone.set([base, ...this.cone.subarray(0, this.coneSize++)]);
    this.listen?.({ kind: 'insert', point: apex, removed: [], added: this.describe(this.cone, this.coneSize) });
  }

  /** Files the point under the first triangle of the cone that it is outside of, or drops it. */
  private assign(point: number): void {
    const { planes, cone, coneSize } = this;
    for (let k = 0; k < coneSize; k++) {
      const height = planes.height(cone[k], point);
      if (height > 0) return this.outside.add(cone[k], point, height);
    }
  }

  private findHorizon(apex: number, seen: number): void {
    const { planes, twins, seenBy, visible, horizon } = this;
    let visibleCount = 0;
    let horizonSize = 0;
    visible[visibleCount++] = seen;
    seenBy[seen] = apex;
    for (let k = 0; k < visibleCount; k++) {
      for (let side = 0; side < 3; side++) {
        const twin = twins[edgeOf(visible[k], side)];
        const neighbour = triangleOf(twin);
        if (seenBy[neighbour] === apex) continue;
        if (planes.height(neighbour, apex) > 0) {
          seenBy[neighbour] = apex;
          visible[visibleCount++] = neighbour;
        } else {
          horizon[horizonSize++] = twin;
        }
      }
    }
    this.visibleCount = visibleCount;
    this.coneSize = horizonSize;
  }

  private removeVisible(): void {
    const { visible, visibleCount } = this;
    for (let k = 0; k < visibleCount; k++) {
      this.orphans[k] = this.outside.release(visible[k]);
      this.corners[edgeOf(visible[k], 0)] = NONE;
      this.free.push(visible[k]);
    }
  }

  private buildCone(apex: number): void {
    const { corners, twins, coneFrom, horizon, cone, coneSize } = this;
    for (let k = 0; k < coneSize; k++) {
      const from = corners[nextEdge(horizon[k])];
      coneFrom[from] = cone[k] = this.addTriangle(from, corners[horizon[k]], apex);
      pair(twins, edgeOf(cone[k], Side.OnHorizon), horizon[k]);
    }
    for (let k = 0; k < coneSize; k++) {
      const rising = edgeOf(cone[k], Side.ToApex);
      pair(twins, rising, edgeOf(coneFrom[corners[rising]], Side.FromApex));
    }
  }

  private assignOrphans(apex: number): void {
    const { outside, orphans, visibleCount } = this;
    for (let k = 0; k < visibleCount; k++) {
      for (let orphan = orphans[k]; orphan !== NONE;) {
        const following = outside.after(orphan);
        if (orphan !== apex) this.assign(orphan);
        orphan = following;
      }
    }
  }

  private addTriangle(a: number, b: number, c: number): number {
    const triangle = this.free.pop() ?? this.used++;
    this.corners[edgeOf(triangle, 0)] = a;
    this.corners[edgeOf(triangle, 1)] = b;
    this.corners[edgeOf(triangle, 2)] = c;
    this.planes.fit(triangle, a, b, c);
    return triangle;
  }

  private describe(triangles: Int32Array, count: number): Triangle[] {
    return range(count).map((k) => pointAt(this.corners, triangles[k]));
  }

  /** The hull without the gaps that removed triangles have left. */
  private compact(): TriangulatedHull {
    const renumbered = new Int32Array(this.used);
    let count = 0;
    for (let triangle = 0; triangle < this.used; triangle++) {
      renumbered[triangle] = this.corners[edgeOf(triangle, 0)] === NONE ? NONE : count++;
    }
    const corners = new Int32Array(3 * count);
    const twins = new Int32Array(3 * count);
    for (let triangle = 0; triangle < this.used; triangle++) {
      if (renumbered[triangle] === NONE) continue;
      for (let side = 0; side < 3; side++) {
        const edge = edgeOf(renumbered[triangle], side);
        const twin = this.twins[edgeOf(triangle, side)];
        corners[edge] = this.corners[edgeOf(triangle, side)];
        twins[edge] = edgeOf(renumbered[triangleOf(twin)], twin % 3);
      }
    }
    return { corners, twins, sideTests: this.planes.sideTests };
  }
}

/**
 * The exact convex hull, grown from the tetrahedron that `spanningSimplex` found. Of equal points it
 * uses the first. No triangle is degenerate, but a vertex may lie inside a flat face or on an edge.
 */
export function quickhull(
  xyz: Float64Array,
  tetrahedron: readonly number[],
  listen?: Listener<HullStep>,
  options: HullOptions = {},
): TriangulatedHull {
  if (xyz.length < 3 * FEWEST_SORTED) return new Quickhull(xyz, listen, options).run(tetrahedron);
  const order = spatialOrder(xyz);
  const named = ([a, b, c]: Triangle): Triangle => [order[a], order[b], order[c]];
  const relay = (step: HullStep): void =>
    listen?.({
      kind: 'insert',
      point: order[step.point],
      removed: step.removed.map(named),
      added: step.added.map(named),
    });
  const rest = options.rest && gather(options.rest, order);
  const hull = new Quickhull(gather(xyz, order), listen && relay, { ...options, rest }).run(
    tetrahedron.map((corner) => order.indexOf(corner)),
  );
  for (let edge = 0; edge < hull.corners.length; edge++) hull.corners[edge] = order[hull.corners[edge]];
  return hull;
}
