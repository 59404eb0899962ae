import { above } from '../math/predicates.ts';
import type { Tally } from '../math/tally.ts';
import { mean, pointAt, type Vec3 } from '../math/vec3.ts';
import { edgeOf, type HalfEdges, headOf, nextEdge, NONE, spokesFrom, triangleOf } from './half-edges.ts';
import type { Hierarchy } from './hierarchy.ts';

/** A point inside every level. */
export const centreOf = ({ xyz, levels }: Hierarchy): Vec3 =>
  mean([...new Set(levels[levels.length - 1].corners)].map((vertex) => pointAt(xyz, vertex)));

/**
 * The hull's triangle that the ray from `centre` through `point` leaves by, in O(log n): where it leaves one level by
 * a hole's triangle, it leaves the next by that hole's cap. `NONE` only if the hull is not convex.
 */
export function triangleTowards({ xyz, levels }: Hierarchy, centre: Vec3, point: Vec3, tally?: Tally): number {
  const isInside = (mesh: HalfEdges, edge: number): boolean =>
    above(centre, pointAt(xyz, mesh.corners[edge]), pointAt(xyz, headOf(mesh, edge)), point) >= 0;
  const isHit = (mesh: HalfEdges, edge: number): boolean => {
    if (tally) tally.steps++;
    return isInside(mesh, edge) && isInside(mesh, nextEdge(edge)) && isInside(mesh, nextEdge(nextEdge(edge)));
  };
  const innermost = levels[levels.length - 1];
  let edge = innermost.corners.findIndex((_, each) => each === edgeOf(triangleOf(each), 0) && isHit(innermost, each));
  for (let level = levels.length - 1; level > 0 && edge !== NONE; level--) {
    const { same, towardsCap } = levels[level];
    const outer = levels[level - 1];
    edge =
      towardsCap[edge] === NONE
        ? same[edge]
        : (spokesFrom(outer, outer.twins[towardsCap[edge]]).find((spoke) => isHit(outer, spoke)) ?? NONE);
  }
  return edge === NONE ? NONE : triangleOf(edge);
}
