import type { Listener, Progress } from '../math/listener.ts';
import { range } from '../math/lists.ts';
import { spatialOrder } from '../math/spatial-order.ts';
import { gather } from '../math/vec3.ts';
import { type HalfEdges, NONE, type Triangle } from './half-edges.ts';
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

/** Once a hull has outgrown the cache, by its triangles, so many pending ones are fetched at a time. */
const MOST_CACHED = 10_000;
const LOOK_AHEAD = 64;

/** From this many points on, sorting them in space saves more cache misses than it costs. */
const FEWEST_SORTED = 5000;

/**
 * Insertions jump about the hull, so all that is known of a triangle lies side by side, in one record. A triangle is
 * named by where its record starts, and a half-edge by where its first corner is.
 */
const enum Field {
  /** After the three corners: the first of the points outside it, which is the farthest. */
  Outside = 3,
  /** From each corner to its half-edge's twin. */
  Twin = 4,
  /** The apex that last saw it. */
  SeenBy = 7,
  Size = 8,
}

/** The sides of a triangle of the cone. */
const enum Side {
  OnHorizon,
  ToApex,
  FromApex,
}

class Quickhull {
  private readonly records: Int32Array;
  private used = 0;
  private readonly free: Int32Array;
  private freeCount = 0;
  /** Links the points outside one triangle. */
  private readonly nextOutside: Int32Array;
  /** The triangles in the order in which they got a first point. Some may have lost them all since. */
  private readonly pending: number[] = [];
  private readonly planes: TrianglePlanes;
  private sideTests = 0;
  /** Of no use but to keep the compiler from dropping the reads of `fetch`. */
  fetched = 0.5;
  /** During an insertion: the triangles that go, and the first of the points that each leaves behind. */
  private readonly visible: Int32Array;
  private readonly orphans: Int32Array;
  private visibleCount = 0;
  /** The half-edges that stay round them, the new triangle on each, and the height of its farthest point. */
  private readonly horizon: Int32Array;
  private readonly cone: Int32Array;
  private readonly greatestHeights: Float64Array;
  private coneSize = 0;
  /** How many of the cone's triangles have their planes in the slots of the same numbers. */
  private fitted = 0;
  /** The new triangle whose horizon edge starts at each vertex. */
  private readonly coneFrom: Int32Array;
  /** Each triangle as the step that added it gave it. The step that removes it gives the same list. */
  private readonly reported: Triangle[] = [];

  constructor(
    private readonly xyz: Float64Array,
    private readonly listen: Listener<HullStep> | undefined,
    private readonly options: HullOptions,
    /** What the steps and the result call each point, if not by its number. */
    private readonly names?: Int32Array,
  ) {
    const count = xyz.length / 3;
    this.records = new Int32Array(Field.Size * 2 * count);
    this.free = new Int32Array(2 * count);
    this.nextOutside = new Int32Array(count);
    this.planes = new TrianglePlanes(xyz, options.rest, count);
    this.visible = new Int32Array(2 * count);
    this.orphans = new Int32Array(2 * count);
    this.horizon = new Int32Array(count);
    this.cone = new Int32Array(count);
    this.greatestHeights = new Float64Array(count);
    this.coneFrom = new Int32Array(count);
  }

  run(tetrahedron: readonly number[]): TriangulatedHull {
    this.startWith(tetrahedron);
    this.insertAll();
    return this.compact();
  }

  /** The tetrahedron is a cone over its base, and the base then counts as part of that cone. */
  private startWith([a, b, c, apex]: readonly number[]): void {
    const { nextOutside } = this;
    const base = this.addTriangle(a, b, c);
    for (const side of range(3)) this.horizon[this.coneSize++] = base + side;
    this.buildCone(apex);
    this.cone.set([base, ...this.cone.subarray(0, this.coneSize++)]);
    if (this.listen) this.report(apex);
    for (let point = 0; point < nextOutside.length; point++) nextOutside[point] = point + 1;
    nextOutside[nextOutside.length - 1] = NONE;
    this.assign(0, NONE);
  }

  private insertAll(): void {
    const { pending, records } = this;
    for (let k = 0, inserted = 0; k < pending.length; k++) {
      if (k % LOOK_AHEAD === 0 && this.used > MOST_CACHED) this.fetch(k, Math.min(pending.length, k + LOOK_AHEAD));
      const apex = records[pending[k] + Field.Outside];
      if (apex === NONE) continue;
      this.insert(apex, pending[k]);
      if (++inserted % INSERTIONS_A_REPORT === 0) this.options.progress?.((3 * inserted) / this.xyz.length);
    }
  }

  /**
   * Reads the surroundings of some pending triangles into the cache. These reads do not wait for each other, as those
   * of an insertion do.
   */
  private fetch(from: number, to: number): void {
    const { pending, records, xyz, nextOutside, visible: ring } = this;
    let size = 0;
    let sum = 0;
    for (let k = from; k < to; k++) {
      ring[size] = pending[k];
      size += 1 + (records[pending[k] + Field.Outside] >> 31);
    }
    const own = size;
    for (let k = 0; k < own; k++) {
      const apex = records[ring[k] + Field.Outside];
      sum += xyz[3 * apex] + nextOutside[apex];
      for (let side = 0; side < 3; side++) ring[size++] = records[ring[k] + side + Field.Twin] & -Field.Size;
    }
    for (let k = own; k < size; k++) {
      for (let edge = ring[k]; edge < ring[k] + 3; edge++)
        sum += xyz[3 * records[edge]] + records[records[edge + Field.Twin]];
    }
    this.fetched = sum;
  }

  /** Replaces what a point sees of the hull, starting from the triangle `seen`, by a cone to that point. */
  private insert(apex: number, seen: number): void {
    this.findHorizon(apex, seen);
    this.removeVisible();
    this.buildCone(apex);
    if (this.listen) this.report(apex);
    for (let k = 0; k < this.visibleCount; k++) if (this.orphans[k] !== NONE) this.assign(this.orphans[k], apex);
  }

  /** Files each point of a list, but the apex, under the first triangle of the cone that it is outside of, or drops it. */
  private assign(first: number, apex: number): void {
    const { records, planes, cone, coneSize, nextOutside, greatestHeights } = this;
    let { fitted } = this;
    let tests = 0;
    for (let point = first, following: number; point !== NONE; point = following) {
      following = nextOutside[point];
      if (point === apex) continue;
      for (let k = 0; k < coneSize; k++) {
        const triangle = cone[k];
        if (k === fitted) planes.fit(fitted++, records[triangle], records[triangle + 1], records[triangle + 2]);
        const height = planes.height(k, point);
        tests++;
        if (!(height > 0)) continue;
        const farthest = records[triangle + Field.Outside];
        if (farthest === NONE) this.pending.push(triangle);
        // Of equally far points, the lowest number is the farthest.
        if (farthest === NONE || height > greatestHeights[k] || (height === greatestHeights[k] && point < farthest)) {
          nextOutside[point] = farthest;
          records[triangle + Field.Outside] = point;
          greatestHeights[k] = height;
        } else {
          nextOutside[point] = nextOutside[farthest];
          nextOutside[farthest] = point;
        }
        break;
      }
    }
    this.fitted = fitted;
    this.sideTests += tests;
  }

  private findHorizon(apex: number, seen: number): void {
    const { planes, records, visible, horizon } = this;
    let visibleCount = 0;
    let horizonSize = 0;
    visible[visibleCount++] = seen;
    records[seen + Field.SeenBy] = apex;
    for (let k = 0; k < visibleCount; k++) {
      for (let side = 0; side < 3; side++) {
        const twin = records[visible[k] + side + Field.Twin];
        const neighbour = twin & -Field.Size;
        if (records[neighbour + Field.SeenBy] === apex) continue;
        if (planes.isAbove(records[neighbour], records[neighbour + 1], records[neighbour + 2], apex)) {
          records[neighbour + Field.SeenBy] = apex;
          visible[visibleCount++] = neighbour;
        } else {
          horizon[horizonSize++] = twin;
        }
      }
    }
    this.sideTests += visibleCount - 1 + horizonSize;
    this.visibleCount = visibleCount;
    this.coneSize = horizonSize;
  }

  private removeVisible(): void {
    const { records, visible, visibleCount, orphans, free } = this;
    for (let k = 0; k < visibleCount; k++) {
      const triangle = visible[k];
      orphans[k] = records[triangle + Field.Outside];
      records[triangle] = records[triangle + Field.Outside] = NONE;
      free[this.freeCount++] = triangle;
    }
  }

  private buildCone(apex: number): void {
    const { records, coneFrom, horizon, cone, coneSize } = this;
    for (let k = 0; k < coneSize; k++) {
      const edge = horizon[k];
      // The next side, 1, 2 or 0, without a branch.
      const from = records[(edge & -Field.Size) + ((1 << (edge & 3)) & 3)];
      const triangle = this.addTriangle(from, records[edge], apex);
      coneFrom[from] = cone[k] = triangle;
      records[triangle + Side.OnHorizon + Field.Twin] = edge;
      records[edge + Field.Twin] = triangle + Side.OnHorizon;
    }
    for (let k = 0; k < coneSize; k++) {
      const rising = cone[k] + Side.ToApex;
      const falling = coneFrom[records[rising]] + Side.FromApex;
      records[rising + Field.Twin] = falling;
      records[falling + Field.Twin] = rising;
    }
    this.fitted = 0;
  }

  private addTriangle(a: number, b: number, c: number): number {
    const { records } = this;
    const triangle = this.freeCount > 0 ? this.free[--this.freeCount] : Field.Size * this.used++;
    records[triangle] = a;
    records[triangle + 1] = b;
    records[triangle + 2] = c;
    records[triangle + Field.Outside] = records[triangle + Field.SeenBy] = NONE;
    return triangle;
  }

  private nameOf(point: number): number {
    return this.names ? this.names[point] : point;
  }

  private report(apex: number): void {
    const { records, reported, visible, cone } = this;
    const removed = new Array<Triangle>(this.visibleCount);
    for (let k = 0; k < removed.length; k++) removed[k] = reported[visible[k] / Field.Size];
    const added = new Array<Triangle>(this.coneSize);
    for (let k = 0; k < added.length; k++) {
      const at = cone[k];
      added[k] = [this.nameOf(records[at]), this.nameOf(records[at + 1]), this.nameOf(records[at + 2])];
      reported[at / Field.Size] = added[k];
    }
    this.listen?.({ kind: 'insert', point: this.nameOf(apex), removed, added });
  }

  /** The hull without the gaps that removed triangles have left. */
  private compact(): TriangulatedHull {
    const { records, used } = this;
    const firstEdges = new Int32Array(used);
    let size = 0;
    for (let k = 0; k < used; k++) {
      firstEdges[k] = size;
      if (records[Field.Size * k] !== NONE) size += 3;
    }
    const corners = new Int32Array(size);
    const twins = new Int32Array(size);
    for (let triangle = 0, edge = 0; edge < size; triangle += Field.Size) {
      if (records[triangle] === NONE) continue;
      for (let own = triangle; own < triangle + 3; own++) {
        const twin = records[own + Field.Twin];
        corners[edge] = this.nameOf(records[own]);
        twins[edge++] = firstEdges[(twin / Field.Size) | 0] + (twin & 3);
      }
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
  options: HullOptions = {},
): TriangulatedHull {
  if (xyz.length < 3 * FEWEST_SORTED) return new Quickhull(xyz, listen, options).run(tetrahedron);
  const order = spatialOrder(xyz);
  const rest = options.rest && gather(options.rest, order);
  return new Quickhull(gather(xyz, order), listen, { ...options, rest }, order).run(
    tetrahedron.map((corner) => order.indexOf(corner)),
  );
}
