import { range } from '../math/lists.ts';
import { above } from '../math/predicates.ts';
import type { Tally } from '../math/tally.ts';
import type { Vec3 } from '../math/vec3.ts';
import { type HalfEdges, headOf, linkTriangles, triangleOf, trianglesOf } from './half-edges.ts';

/**
 * The hull of a convex surface and a point outside it, which becomes the last vertex. It takes one side test a
 * triangle. Those in a plane with the point go with those that it sees, so that no corner is left flat.
 * Undefined for a point inside.
 */
export function withCone(vertices: readonly Vec3[], hull: HalfEdges, apex: Vec3, tally?: Tally): HalfEdges | undefined {
  const stays = trianglesOf(hull).map(([a, b, c]) => {
    if (tally) tally.steps++;
    return above(vertices[a], vertices[b], vertices[c], apex) < 0;
  });
  const kept = range(hull.corners.length).filter((edge) => stays[triangleOf(edge)]);
  const horizon = kept.filter((edge) => !stays[triangleOf(hull.twins[edge])]);
  const corners = Int32Array.from([
    ...kept.map((edge) => hull.corners[edge]),
    ...horizon.flatMap((edge) => [headOf(hull, edge), hull.corners[edge], vertices.length]),
  ]);
  return horizon.length > 0 ? linkTriangles(corners, vertices.length + 1) : undefined;
}
