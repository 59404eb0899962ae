import { aboveAt } from '../math/predicates.ts';
import { gather } from '../math/vec3.ts';
import { firstSpokes, type HalfEdges, headOf, nextEdge, NONE, pair, spokesFrom, triangleOf } from './half-edges.ts';
import type { HullOptions } from './quickhull.ts';
import { spanningSimplex } from './simplex.ts';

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

/**
 * The hull's triangles over the ring of `cap` once it is gone, as positions in the ring, each an ear of
 * what the earlier ones leave. Undefined where the cap is no true corner.
 */
function closeHole(xyz: Float64Array, cap: number, ring: readonly number[], rest?: Float64Array): number[] | undefined {
  const isHullFace = (a: number, b: number, c: number): boolean => {
    let clearance = aboveAt(xyz, a, b, c, cap, rest);
    if (clearance < 0) return false;
    for (const other of ring) {
      if (other === a || other === b || other === c) continue;
      const height = aboveAt(xyz, a, b, c, other, rest);
      if (height > 0) return false;
      clearance -= height;
    }
    return clearance > 0;
  };
  const open = ring.map((_, position) => position);
  const ears: number[] = [];
  while (open.length >= 3) {
    const around = (k: number): number => open[k % open.length];
    const k = open.findIndex((first, at) => isHullFace(ring[first], ring[around(at + 1)], ring[around(at + 2)]));
    if (k < 0) return undefined;
    ears.push(around(k), around(k + 1), around(k + 2));
    open.splice((k + 1) % open.length, 1);
  }
  return ears;
}

interface Hole {
  spokes: number[];
  ears: number[];
}

/** Holes around an independent set of vertices of low degree. */
function chooseHoles(xyz: Float64Array, mesh: HalfEdges, pinned: Iterable<number>, rest?: Float64Array): Hole[] {
  const count = xyz.length / 3;
  const spokeAt = firstSpokes(mesh, count);
  const degrees = new Int32Array(count);
  for (const vertex of mesh.corners) degrees[vertex]++;
  for (const vertex of pinned) degrees[vertex] = 0;
  const holes: Hole[] = [];
  for (let degree = 3; degree <= MAX_DEGREE; degree++) {
    for (let cap = degrees.indexOf(degree); cap >= 0; cap = degrees.indexOf(degree, cap + 1)) {
      const spokes = spokesFrom(mesh, spokeAt[cap]);
      const ring = spokes.map((spoke) => headOf(mesh, spoke));
      const ears = closeHole(xyz, cap, ring, rest);
      if (!ears) continue;
      holes.push({ spokes, ears });
      for (const vertex of ring) degrees[vertex] = 0;
    }
  }
  return holes;
}

/** Writes a hole's triangles into a level, from the half-edge `first` on. */
function fillHole(outer: HalfEdges, level: HierarchyLevel, { spokes, ears }: Hole, first: number): void {
  // For each ring position, the new half-edge that closed the gap from it to the next open position.
  const closedBy = spokes.map(() => NONE);
  for (let side = 0; side < ears.length; side++) {
    const edge = first + side;
    const position = ears[side];
    level.corners[edge] = headOf(outer, spokes[position]);
    level.towardsCap[edge] = outer.twins[spokes[position]];
    // An ear's last side cuts it off from the rest of the hole, of which the last ear leaves none.
    const isCut = nextEdge(side) < side && side < ears.length - 1;
    if (isCut) closedBy[ears[nextEdge(side)]] = edge;
    else if (closedBy[position] === NONE) level.same[edge] = nextEdge(spokes[position]);
    else pair(level.twins, edge, closedBy[position]);
  }
}

function withoutCaps(outer: HalfEdges, holes: readonly Hole[]): HierarchyLevel {
  // Each vertex less is two triangles less.
  const size = outer.corners.length - 2 * 3 * holes.length;
  const corners = new Int32Array(size);
  const twins = new Int32Array(size);
  const same = new Int32Array(size).fill(NONE);
  const level = { corners, twins, same, towardsCap: new Int32Array(size).fill(NONE) };
  const removed = new Uint8Array(outer.corners.length / 3);
  let used = 0;

  for (const hole of holes) {
    for (const spoke of hole.spokes) removed[triangleOf(spoke)] = 1;
    fillHole(outer, level, hole, used);
    used += hole.ears.length;
  }
  for (let edge = 0; edge < outer.corners.length; edge++) {
    if (removed[triangleOf(edge)] === 1) continue;
    corners[used] = outer.corners[edge];
    same[used++] = edge;
  }

  const inner = new Int32Array(outer.corners.length);
  for (let edge = 0; edge < size; edge++) if (same[edge] !== NONE) inner[same[edge]] = edge;
  for (let edge = 0; edge < size; edge++) if (same[edge] !== NONE) twins[edge] = inner[outer.twins[same[edge]]];
  return level;
}

/** The hull with only the `kept` vertices. Undefined unless the others are true corners, of low degree and apart. */
export function withOnly(xyz: Float64Array, hull: HalfEdges, kept: Int32Array): HalfEdges | undefined {
  const holes = chooseHoles(xyz, hull, kept);
  if (holes.length + kept.length < xyz.length / 3) return undefined;
  const { corners, twins } = withoutCaps(hull, holes);
  return { corners, twins };
}

/** O(n) space and O(log n) levels over `hull`, which must be exactly convex. */
export function buildHierarchy(xyz: Float64Array, hull: HalfEdges, { rest, progress }: HullOptions = {}): Hierarchy {
  // Four corners that are never removed keep every level solid.
  const onHull = [...new Set(hull.corners)];
  const pinned = spanningSimplex(gather(xyz, onHull), rest && gather(rest, onHull)).corners.map(
    (corner) => onHull[corner],
  );

  const nothing = new Int32Array(0);
  const levels: HierarchyLevel[] = [{ corners: hull.corners, twins: hull.twins, same: nothing, towardsCap: nothing }];
  for (;;) {
    const outer = levels[levels.length - 1];
    const holes = chooseHoles(xyz, outer, pinned, rest);
    if (holes.length === 0) return { xyz, rest, levels };
    levels.push(withoutCaps(outer, holes));
    progress?.(1 - levels[levels.length - 1].corners.length / hull.corners.length);
  }
}
