import { fineOffset } from '../math/fine-points.ts';
import type { Listener } from '../math/listener.ts';
import { addScaled, dot, tangentBasis, unit, type Vec3 } from '../math/vec3.ts';
import { type HalfEdges, headOf, nextEdge, nextSpoke, NONE } from './half-edges.ts';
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

/** Of the edges down from one vertex that it is offered, the leftmost and the rightmost as seen from the side. */
class Silhouette {
  left = NONE;
  right = NONE;
  private least = Infinity;
  private most = -Infinity;
  private readonly across: Vec3;

  constructor(
    private readonly xyz: Float64Array,
    private readonly rest: Float64Array | undefined,
    private readonly up: Vec3,
  ) {
    this.across = addScaled(...tangentBasis(up), ASKEW);
  }

  clear(): void {
    this.least = Infinity;
    this.most = -Infinity;
  }

  offer(mesh: HalfEdges, edge: number): void {
    if (edge === NONE) return;
    const offset = fineOffset(this.xyz, this.rest, mesh.corners[edge], headOf(mesh, edge));
    const sideways = dot(offset, this.across);
    // From -1 for an edge that runs level to the left, through 0 straight down, to 1 on the right.
    const bearing = sideways / (Math.abs(sideways) + Math.abs(dot(offset, this.up)));
    if (bearing < this.least) {
      this.least = bearing;
      this.left = edge;
    }
    if (bearing > this.most) {
      this.most = bearing;
      this.right = edge;
    }
  }

  offerSpokes(mesh: HalfEdges, first: number): void {
    let spoke = first;
    do {
      this.offer(mesh, spoke);
      spoke = nextSpoke(mesh, spoke);
    } while (spoke !== first);
  }
}

/**
 * A vertex farthest along `direction`, in O(log n) whatever the degrees. Seen from the side, a vertex of
 * the next level can only rise above the current one by hiding one of its two silhouette edges, so only
 * the caps over those two edges are tried.
 */
export function extremeVertex(
  { xyz, rest, levels }: Hierarchy,
  direction: Vec3,
  listen?: Listener<DescentStep>,
): number {
  const up = unit(direction);
  const silhouette = new Silhouette(xyz, rest, up);
  let level = levels.length - 1;
  const innermost = levels[level];
  // Heights are taken between vertices: those over the origin cannot tell near vertices apart.
  const riseTo = (to: number, from: number): number => dot(fineOffset(xyz, rest, from, to), up);
  let highest = 0;
  for (let edge = 1; edge < innermost.corners.length; edge++) {
    if (riseTo(innermost.corners[edge], innermost.corners[highest]) > 0) highest = edge;
  }
  let vertex = innermost.corners[highest];
  silhouette.offerSpokes(innermost, highest);
  listen?.({ kind: 'descend', level, vertex, candidates: [...new Set(innermost.corners)] });

  while (level > 0) {
    const { towardsCap, twins, same } = levels[level];
    const outer = levels[--level];
    const { left, right } = silhouette;
    const toCaps = [
      towardsCap[left],
      towardsCap[nextEdge(twins[left])],
      towardsCap[right],
      towardsCap[nextEdge(twins[right])],
    ];
    let best = NONE;
    let rise = 0;
    for (const edge of toCaps) {
      const height = edge === NONE ? 0 : riseTo(headOf(outer, edge), vertex);
      if (height <= rise) continue;
      best = edge;
      rise = height;
    }
    silhouette.clear();
    if (best === NONE) {
      silhouette.offer(outer, same[left]);
      silhouette.offer(outer, same[right]);
      for (const edge of toCaps) silhouette.offer(outer, edge);
    } else {
      vertex = headOf(outer, best);
      silhouette.offerSpokes(outer, outer.twins[best]);
    }
    listen?.({
      kind: 'descend',
      level,
      vertex,
      candidates: [...new Set(toCaps.filter((edge) => edge !== NONE).map((edge) => headOf(outer, edge)))],
    });
  }
  return vertex;
}
