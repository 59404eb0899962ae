import type { Listener } from '../math/listener.ts';
import { argmax } from '../math/lists.ts';
import { addScaled, dot, pointAt, tangentBasis, unit, type Vec3 } from '../math/vec3.ts';
import { type HalfEdges, headOf, nextEdge, NONE, spokesFrom } from './half-edges.ts';
import type { Hierarchy } from './hierarchy.ts';

/** The extreme vertex of one level, found by comparing the last level's with `candidates`. */
export interface DescentStep {
  kind: 'descend';
  level: number;
  vertex: number;
  candidates: number[];
}

/** An arbitrary slope for the viewing direction, so that no edge of a regular solid is seen end on. */
const ASKEW = 0.6180339887 / Math.E;

/**
 * A vertex farthest along `direction`, in O(log n) whatever the degrees. Seen from the side, a vertex of
 * the next level can only rise above the current one by hiding one of its two silhouette edges, so only
 * the caps over those two edges are tried.
 */
export function extremeVertex({ xyz, levels }: Hierarchy, direction: Vec3, listen?: Listener<DescentStep>): number {
  const up = unit(direction);
  const [u, v] = tangentBasis(up);
  const across = addScaled(u, v, ASKEW);
  const along = (mesh: HalfEdges, edge: number, axis: Vec3): number => {
    const from = 3 * mesh.corners[edge];
    const to = 3 * headOf(mesh, edge);
    return (
      (xyz[to] - xyz[from]) * axis[0] +
      (xyz[to + 1] - xyz[from + 1]) * axis[1] +
      (xyz[to + 2] - xyz[from + 2]) * axis[2]
    );
  };
  /** From -1 for an edge that runs level to the left, through 0 straight down, to 1 on the right. */
  const bearing = (mesh: HalfEdges, edge: number): number => {
    const sideways = along(mesh, edge, across);
    return sideways / (Math.abs(sideways) + Math.abs(along(mesh, edge, up)));
  };

  let level = levels.length - 1;
  const innermost = levels[level];
  const highest = argmax(innermost.corners.length, (edge) => dot(pointAt(xyz, innermost.corners[edge]), up));
  let vertex = innermost.corners[highest];
  let edges = spokesFrom(innermost, highest);
  listen?.({ kind: 'descend', level, vertex, candidates: [...new Set(innermost.corners)] });

  while (level > 0) {
    const inner = levels[level];
    const outer = levels[--level];
    const left = edges[argmax(edges.length, (k) => -bearing(inner, edges[k]))];
    const right = edges[argmax(edges.length, (k) => bearing(inner, edges[k]))];
    const toCaps = [left, nextEdge(inner.twins[left]), right, nextEdge(inner.twins[right])]
      .map((edge) => inner.towardsCap[edge])
      .filter((edge) => edge !== NONE);
    const best = toCaps[argmax(toCaps.length, (k) => along(outer, toCaps[k], up))];
    if (toCaps.length > 0 && along(outer, best, up) > 0) {
      vertex = headOf(outer, best);
      edges = spokesFrom(outer, outer.twins[best]);
    } else {
      edges = [inner.same[left], inner.same[right], ...toCaps].filter((edge) => edge !== NONE);
    }
    listen?.({ kind: 'descend', level, vertex, candidates: [...new Set(toCaps.map((edge) => headOf(outer, edge)))] });
  }
  return vertex;
}
