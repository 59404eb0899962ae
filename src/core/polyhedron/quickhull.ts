import type { Listener } from '../math/listener.ts';
import { range } from '../math/lists.ts';
import { aboveAt } from '../math/predicates.ts';
import { spatialOrder } from '../math/spatial-order.ts';
import { gather, pointAt } from '../math/vec3.ts';
import { type HalfEdges, nextEdge, NONE, pair, type Triangle, triangleOf } from './half-edges.ts';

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

/** Bounds the rounding in a plane test, per unit of the normal's terms and of the largest coordinate. */
const PLANE_ERROR = 4e-15;
/** A triangle's normal, its offset and the error bound. */
const PLANE_SIZE = 5;

/** From this many points on, sorting them in space saves more cache misses than it costs. */
const FEWEST_SORTED = 5000;

class Quickhull {
  private readonly corners: Int32Array;
  private readonly twins: Int32Array;
  private readonly planes: Float64Array;
  /** The points outside each triangle, as linked lists with the farthest first. */
  private readonly firstOutside: Int32Array;
  private readonly nextOutside: Int32Array;
  private readonly farthest: Float64Array;
  /** The apex that last looked at each triangle. */
  private readonly lookedAtBy: Int32Array;
  /** During an insertion, the new triangle whose horizon edge starts at each vertex. */
  private readonly coneFrom: Int32Array;
  /** During an insertion: the triangles that go, the half-edges that stay round them, and the triangles that come. */
  private readonly visible: Int32Array;
  private readonly horizon: Int32Array;
  private readonly cone: Int32Array;
  private coneSize = 0;
  private readonly free: number[] = [];
  private readonly pending: number[] = [];
  private readonly errorScale: number;
  private used = 0;
  private sideTests = 0;

  constructor(
    private readonly xyz: Float64Array,
    private readonly listen?: Listener<HullStep>,
  ) {
    const count = xyz.length / 3;
    const capacity = 2 * count;
    this.corners = new Int32Array(3 * capacity);
    this.twins = new Int32Array(3 * capacity);
    this.planes = new Float64Array(PLANE_SIZE * capacity);
    this.firstOutside = new Int32Array(capacity);
    this.nextOutside = new Int32Array(count);
    this.farthest = new Float64Array(capacity);
    this.lookedAtBy = new Int32Array(capacity).fill(NONE);
    this.coneFrom = new Int32Array(count);
    this.visible = new Int32Array(capacity);
    this.horizon = new Int32Array(count);
    this.cone = new Int32Array(count);
    let largest = 0;
    for (let k = 0; k < xyz.length; k++) largest = Math.max(largest, Math.abs(xyz[k]));
    this.errorScale = PLANE_ERROR * largest;
  }

  run([a, b, c, d]: readonly number[]): TriangulatedHull {
    const base = this.addTriangle(a, b, c);
    this.horizon.set([3 * base, 3 * base + 1, 3 * base + 2]);
    this.buildCone(d, 3);
    this.cone.copyWithin(1, 0, this.coneSize++)[0] = base;
    this.listen?.({ kind: 'insert', point: d, removed: [], added: this.describe(this.cone, 4) });
    for (let point = 0; point < this.nextOutside.length; point++) this.assign(point);
    for (let k = 0; k < this.pending.length; k++) {
      const triangle = this.pending[k];
      if (this.firstOutside[triangle] !== NONE) this.insert(this.firstOutside[triangle], triangle);
    }
    return this.compact();
  }

  private addTriangle(a: number, b: number, c: number): number {
    const { xyz, planes, corners } = this;
    const triangle = this.free.pop() ?? this.used++;
    corners[3 * triangle] = a;
    corners[3 * triangle + 1] = b;
    corners[3 * triangle + 2] = c;
    this.firstOutside[triangle] = NONE;

    const ax = xyz[3 * a];
    const ay = xyz[3 * a + 1];
    const az = xyz[3 * a + 2];
    const ux = xyz[3 * b] - ax;
    const uy = xyz[3 * b + 1] - ay;
    const uz = xyz[3 * b + 2] - az;
    const vx = xyz[3 * c] - ax;
    const vy = xyz[3 * c + 1] - ay;
    const vz = xyz[3 * c + 2] - az;
    const at = PLANE_SIZE * triangle;
    planes[at] = uy * vz - uz * vy;
    planes[at + 1] = uz * vx - ux * vz;
    planes[at + 2] = ux * vy - uy * vx;
    planes[at + 3] = planes[at] * ax + planes[at + 1] * ay + planes[at + 2] * az;
    planes[at + 4] =
      this.errorScale * (Math.abs(ux) + Math.abs(uy) + Math.abs(uz)) * (Math.abs(vx) + Math.abs(vy) + Math.abs(vz));
    return triangle;
  }

  /** Proportional to the point's height over the triangle, with the exact sign. */
  private height(triangle: number, point: number): number {
    const { xyz, planes, corners } = this;
    const at = PLANE_SIZE * triangle;
    const estimate =
      planes[at] * xyz[3 * point] +
      planes[at + 1] * xyz[3 * point + 1] +
      planes[at + 2] * xyz[3 * point + 2] -
      planes[at + 3];
    this.sideTests++;
    if (Math.abs(estimate) > planes[at + 4]) return estimate;
    return aboveAt(xyz, corners[3 * triangle], corners[3 * triangle + 1], corners[3 * triangle + 2], point);
  }

  /** Files the point under the first triangle of the cone that it is outside of, or drops it. */
  private assign(point: number): void {
    const { firstOutside, nextOutside, farthest, cone, coneSize } = this;
    for (let k = 0; k < coneSize; k++) {
      const triangle = cone[k];
      const height = this.height(triangle, point);
      if (height <= 0) continue;
      const first = firstOutside[triangle];
      if (first === NONE) this.pending.push(triangle);
      if (first === NONE || height > farthest[triangle] || (height === farthest[triangle] && point < first)) {
        nextOutside[point] = first;
        firstOutside[triangle] = point;
        farthest[triangle] = height;
      } else {
        nextOutside[point] = nextOutside[first];
        nextOutside[first] = point;
      }
      return;
    }
  }

  private insert(apex: number, seen: number): void {
    const { corners, twins, lookedAtBy, firstOutside, nextOutside, visible, horizon } = this;
    let visibleCount = 1;
    let horizonSize = 0;
    visible[0] = seen;
    lookedAtBy[seen] = apex;
    for (let k = 0; k < visibleCount; k++) {
      for (let edge = 3 * visible[k]; edge < 3 * visible[k] + 3; edge++) {
        const neighbour = triangleOf(twins[edge]);
        if (lookedAtBy[neighbour] === apex) continue;
        if (this.height(neighbour, apex) > 0) {
          lookedAtBy[neighbour] = apex;
          visible[visibleCount++] = neighbour;
        } else {
          horizon[horizonSize++] = twins[edge];
        }
      }
    }

    const removed = this.listen && this.describe(visible, visibleCount);
    for (let k = 0; k < visibleCount; k++) {
      const triangle = visible[k];
      // From here on, the entry is the list of points that the triangle leaves behind.
      visible[k] = firstOutside[triangle];
      firstOutside[triangle] = NONE;
      corners[3 * triangle] = NONE;
      this.free.push(triangle);
    }
    this.buildCone(apex, horizonSize);
    if (removed) this.listen?.({ kind: 'insert', point: apex, removed, added: this.describe(this.cone, horizonSize) });

    for (let k = 0; k < visibleCount; k++) {
      for (let orphan = visible[k]; orphan !== NONE;) {
        const following = nextOutside[orphan];
        if (orphan !== apex) this.assign(orphan);
        orphan = following;
      }
    }
  }

  private buildCone(apex: number, size: number): void {
    const { corners, twins, coneFrom, horizon, cone } = this;
    for (let k = 0; k < size; k++) {
      const from = corners[nextEdge(horizon[k])];
      coneFrom[from] = cone[k] = this.addTriangle(from, corners[horizon[k]], apex);
      pair(twins, 3 * cone[k], horizon[k]);
    }
    for (let k = 0; k < size; k++) pair(twins, 3 * cone[k] + 1, 3 * coneFrom[corners[3 * cone[k] + 1]] + 2);
    this.coneSize = size;
  }

  private describe(triangles: Int32Array, count: number): Triangle[] {
    return range(count).map((k) => pointAt(this.corners, triangles[k]));
  }

  private compact(): TriangulatedHull {
    const renumbered = new Int32Array(this.used);
    let count = 0;
    for (let triangle = 0; triangle < this.used; triangle++) {
      renumbered[triangle] = this.corners[3 * triangle] === NONE ? NONE : count++;
    }
    const corners = new Int32Array(3 * count);
    const twins = new Int32Array(3 * count);
    for (let edge = 0; edge < 3 * this.used; edge++) {
      const triangle = renumbered[triangleOf(edge)];
      if (triangle === NONE) continue;
      const twin = this.twins[edge];
      corners[3 * triangle + (edge % 3)] = this.corners[edge];
      twins[3 * triangle + (edge % 3)] = 3 * renumbered[triangleOf(twin)] + (twin % 3);
    }
    return { corners, twins, sideTests: this.sideTests };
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
): TriangulatedHull {
  if (xyz.length < 3 * FEWEST_SORTED) return new Quickhull(xyz, listen).run(tetrahedron);
  const order = spatialOrder(xyz);
  const named = ([a, b, c]: Triangle): Triangle => [order[a], order[b], order[c]];
  const relay = (step: HullStep): void =>
    listen?.({
      kind: 'insert',
      point: order[step.point],
      removed: step.removed.map(named),
      added: step.added.map(named),
    });
  const hull = new Quickhull(gather(xyz, order), listen && relay).run(
    tetrahedron.map((corner) => order.indexOf(corner)),
  );
  for (let edge = 0; edge < hull.corners.length; edge++) hull.corners[edge] = order[hull.corners[edge]];
  return hull;
}
