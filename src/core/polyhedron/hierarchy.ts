import { gather } from '../math/vec3.ts';
import { type HalfEdges, nextEdge, NONE, pair, previousEdge, triangleOf } from './half-edges.ts';
import type { HullOptions } from './quickhull.ts';
import { spanningSimplex } from './simplex.ts';
import { TrianglePlanes } from './triangle-planes.ts';

/** One of the nested polyhedra. Its two extra arrays lead each half-edge to the next larger one. */
export interface HierarchyLevel extends HalfEdges {
  /** The same edge there, or `NONE` for one that was made to close a hole. */
  same: Int32Array;
  /** The edge there from this one's start to the vertex whose hole this triangle closes, or `NONE`. */
  towardsCap: Int32Array;
}

/** Edelsbrunner's nested polyhedra: `levels[0]` is the whole hull, and the last is a tetrahedron. */
export interface Hierarchy {
  xyz: Float64Array;
  /** Makes the vertices `FinePoints`. */
  rest?: Float64Array;
  levels: HierarchyLevel[];
}

/** Low enough for constant work a vertex, high enough that a fixed share of any hull's vertices qualifies. */
const MAX_DEGREE = 8;

/** Takes independent sets of vertices of low degree off a hull, one set at a time. */
class Peeler {
  /** The vertices that may still go, ascending. */
  private readonly loose: Int32Array;
  private looseCount = 0;
  private readonly planes: TrianglePlanes;
  private readonly degrees: Int32Array;
  private readonly firstSpokes: Int32Array;
  /** The holes of this round, end to end: each one's degree, its spokes, and its ears as positions among those. */
  private readonly holeDegrees: Uint8Array;
  private readonly spokes: Int32Array;
  private readonly ears: Uint8Array;
  /** Of one hole: its spokes and ring, the positions that no ear has cut off, and the last cut from each. */
  private readonly around = new Int32Array(MAX_DEGREE);
  private readonly ring = new Int32Array(MAX_DEGREE);
  private readonly open = new Uint8Array(MAX_DEGREE);
  private readonly closedBy = new Int32Array(MAX_DEGREE);
  /** For each half-edge of the outer hull that stays, the same one of the inner. */
  private readonly inner: Int32Array;

  constructor(xyz: Float64Array, rest: Float64Array | undefined, hull: HalfEdges, pinned: ArrayLike<number>) {
    const count = xyz.length / 3;
    this.planes = new TrianglePlanes(xyz, rest, 1);
    this.degrees = new Int32Array(count);
    this.firstSpokes = new Int32Array(count);
    this.holeDegrees = new Uint8Array(count);
    this.spokes = new Int32Array(hull.corners.length / 3);
    this.ears = new Uint8Array(hull.corners.length);
    this.inner = new Int32Array(hull.corners.length);
    const isPinned = new Uint8Array(count);
    for (let k = 0; k < pinned.length; k++) isPinned[pinned[k]] = 1;
    this.loose = new Int32Array(count);
    for (let vertex = 0; vertex < count; vertex++) if (isPinned[vertex] === 0) this.loose[this.looseCount++] = vertex;
  }

  /** The hull of what is left. Undefined if no vertex can go. */
  peel(outer: HalfEdges): HierarchyLevel | undefined {
    this.countDegrees(outer);
    const holeCount = this.chooseHoles(outer);
    if (holeCount === 0) return undefined;
    // Each vertex less is two triangles less.
    const size = outer.corners.length - 2 * 3 * holeCount;
    const level = {
      corners: new Int32Array(size),
      twins: new Int32Array(size),
      same: new Int32Array(size).fill(NONE),
      towardsCap: new Int32Array(size).fill(NONE),
    };
    const isRemoved = new Uint8Array(outer.corners.length / 3);
    this.copyRemainder(outer, level, isRemoved, this.fillHoles(outer, level, isRemoved, holeCount));
    this.linkTwins(outer, level);
    return level;
  }

  /** Also drops the vertices that have gone from `loose`. */
  private countDegrees({ corners }: HalfEdges): void {
    const { loose, degrees, firstSpokes, looseCount } = this;
    for (let k = 0; k < looseCount; k++) degrees[loose[k]] = 0;
    for (let edge = corners.length - 1; edge >= 0; edge--) {
      degrees[corners[edge]]++;
      firstSpokes[corners[edge]] = edge;
    }
    let kept = 0;
    for (let k = 0; k < looseCount; k++) if (degrees[loose[k]] > 0) loose[kept++] = loose[k];
    this.looseCount = kept;
  }

  private chooseHoles({ corners, twins }: HalfEdges): number {
    const { loose, looseCount, degrees, spokes, ring } = this;
    let holeCount = 0;
    let spokeCount = 0;
    for (let degree = 3; degree <= MAX_DEGREE; degree++) {
      for (let k = 0; k < looseCount; k++) {
        const cap = loose[k];
        if (degrees[cap] !== degree) continue;
        for (let position = 0, spoke = this.firstSpokes[cap]; position < degree; position++) {
          this.around[position] = spoke;
          ring[position] = corners[nextEdge(spoke)];
          spoke = twins[previousEdge(spoke)];
        }
        if (!this.closeHole(cap, degree, 3 * (spokeCount - 2 * holeCount))) continue;
        this.holeDegrees[holeCount++] = degree;
        for (let position = 0; position < degree; position++) {
          spokes[spokeCount++] = this.around[position];
          degrees[ring[position]] = 0;
        }
      }
    }
    return holeCount;
  }

  /**
   * Writes the hull's triangles over the ring of `cap` once it is gone into `ears`, from `first` on. Each is an ear
   * of what the earlier ones leave. False where the cap is no true corner.
   */
  private closeHole(cap: number, degree: number, first: number): boolean {
    const { open, ears } = this;
    for (let position = 0; position < degree; position++) open[position] = position;
    // One bit for each position at which no ear starts.
    let refused = 0;
    for (let size = degree, at = first, k = 0; size >= 3; k++) {
      if (k === size) return false;
      const a = open[k];
      if (refused & (1 << a)) continue;
      const tip = k + 1 < size ? k + 1 : 0;
      const c = open[tip + 1 < size ? tip + 1 : 0];
      if (!this.isHullFace(cap, degree, a, open[tip], c)) {
        refused |= 1 << a;
        continue;
      }
      ears[at++] = a;
      ears[at++] = open[tip];
      ears[at++] = c;
      refused &= ~((1 << a) | (1 << open[(k > 0 ? k : size) - 1]));
      size--;
      for (let later = tip; later < size; later++) open[later] = open[later + 1];
      k = -1;
    }
    return true;
  }

  /** Whether the plane through three positions of the ring parts the cap from the others, with some of them off it. */
  private isHullFace(cap: number, degree: number, a: number, b: number, c: number): boolean {
    const { planes, ring } = this;
    planes.fit(0, ring[a], ring[b], ring[c]);
    let clearance = planes.height(0, cap);
    if (clearance < 0) return false;
    for (let other = 0; other < degree; other++) {
      if (other === a || other === b || other === c) continue;
      const height = planes.height(0, ring[other]);
      if (height > 0) return false;
      clearance -= height;
    }
    return clearance > 0;
  }

  /** Writes the holes' triangles at the start of a level. Returns the number of their half-edges. */
  private fillHoles(outer: HalfEdges, level: HierarchyLevel, isRemoved: Uint8Array, holeCount: number): number {
    const { spokes, ears, closedBy, inner } = this;
    let edge = 0;
    for (let hole = 0, first = 0; hole < holeCount; first += this.holeDegrees[hole++]) {
      const degree = this.holeDegrees[hole];
      for (let position = 0; position < degree; position++) {
        closedBy[position] = NONE;
        isRemoved[triangleOf(spokes[first + position])] = 1;
      }
      for (const end = edge + 3 * (degree - 2); edge < end; edge++) {
        const position = ears[edge];
        const spoke = spokes[first + position];
        const rim = nextEdge(spoke);
        level.corners[edge] = outer.corners[rim];
        level.towardsCap[edge] = outer.twins[spoke];
        // An ear's last side cuts it off from the rest of the hole, of which the last ear leaves none.
        if (edge % 3 === 2 && edge < end - 1) closedBy[ears[edge - 2]] = edge;
        else if (closedBy[position] === NONE) inner[(level.same[edge] = rim)] = edge;
        else pair(level.twins, edge, closedBy[position]);
      }
    }
    return edge;
  }

  private copyRemainder(
    outer: HalfEdges,
    { corners, same }: HierarchyLevel,
    isRemoved: Uint8Array,
    first: number,
  ): void {
    const { inner } = this;
    for (let triangle = 0, used = first; triangle < isRemoved.length; triangle++) {
      if (isRemoved[triangle] === 1) continue;
      for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
        corners[used] = outer.corners[edge];
        same[used] = edge;
        inner[edge] = used++;
      }
    }
  }

  private linkTwins(outer: HalfEdges, { twins, same }: HierarchyLevel): void {
    const { inner } = this;
    for (let edge = 0; edge < same.length; edge++)
      if (same[edge] !== NONE) twins[edge] = inner[outer.twins[same[edge]]];
  }
}

/** The hull with only the `kept` vertices. Undefined unless the others are true corners, of low degree and apart. */
export function withOnly(xyz: Float64Array, hull: HalfEdges, kept: Int32Array): HalfEdges | undefined {
  const level = new Peeler(xyz, undefined, hull, kept).peel(hull);
  // By Euler's formula.
  return level?.corners.length === 3 * (2 * kept.length - 4)
    ? { corners: level.corners, twins: level.twins }
    : undefined;
}

/** In the order in which the triangles first name them. */
function verticesOf({ corners }: HalfEdges, count: number): Int32Array {
  const isMet = new Uint8Array(count);
  const vertices = new Int32Array(count);
  let size = 0;
  for (let edge = 0; edge < corners.length; edge++) {
    if (isMet[corners[edge]] === 0) vertices[size++] = corners[edge];
    isMet[corners[edge]] = 1;
  }
  return vertices.subarray(0, size);
}

/** O(n) space and O(log n) levels over `hull`, which must be exactly convex. */
export function buildHierarchy(xyz: Float64Array, hull: HalfEdges, { rest, progress }: HullOptions = {}): Hierarchy {
  // Four corners that are never removed keep every level solid.
  const onHull = verticesOf(hull, xyz.length / 3);
  const pinned = spanningSimplex(gather(xyz, onHull), rest && gather(rest, onHull)).corners.map(
    (corner) => onHull[corner],
  );

  const peeler = new Peeler(xyz, rest, hull, pinned);
  const nothing = new Int32Array(0);
  const levels: HierarchyLevel[] = [{ corners: hull.corners, twins: hull.twins, same: nothing, towardsCap: nothing }];
  for (let level = peeler.peel(levels[0]); level; level = peeler.peel(level)) {
    levels.push(level);
    progress?.(1 - level.corners.length / hull.corners.length);
  }
  return { xyz, rest, levels };
}
