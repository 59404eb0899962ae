// Where the objects of an assembly touch, and how deep they overlap.
import { LineTally } from '../../math/lines.ts';
import type { Progress } from '../../math/listener.ts';
import { DEEPEST_FORGIVEN, SLIGHT_OVERLAP } from '../../math/tolerances.ts';
import { addScaled, cross, distance, dot, lerp, mean, negate, pointAt, subtract, type Vec3 } from '../../math/vec3.ts';
import { nextEdge } from '../../polyhedron/half-edges.ts';
import { nearestOn } from '../../polyhedron/nearest.ts';
import { cornersOf } from '../../polyhedron/orient.ts';
import { boxesMeet, indexOf } from '../box-index.ts';
import type { Solid } from './solids.ts';

export interface Overlap {
  objects: [number, number];
  /** Sampled at the corners, and along the edges between their crossings, so the true depth may be a little more. */
  depth: number;
  at: Vec3;
}

export interface Contacts {
  /** The deepest first. */
  overlaps: Overlap[];
  /** For each object and each that it touches, the outward normals of the faces that do. */
  touches: Map<number, Vec3[]>[];
}

/** Along no axis or diagonal of a regular scene, and long enough to leave the working frame. */
const WAY_OUT: Vec3 = [5.37, 3.11, 7.93];
const MOST_NORMALS = 24;

/** Where a segment goes through a solid's surface, as shares of its length, and whether it leaves the solid there. */
function crossingsOf(solid: Solid, from: Vec3, to: Vec3): { share: number; isExit: boolean }[] {
  const way = subtract(to, from);
  const crossings: { share: number; isExit: boolean }[] = [];
  solid.tree().along(from, to, (triangle) => {
    if (!solid.tree().blocks(triangle, from, way)) return;
    const [a, b, c] = cornersOf(solid, triangle);
    const normal = cross(subtract(b, a), subtract(c, a));
    const share = dot(normal, subtract(a, from)) / dot(normal, way);
    if (share >= 0 && share <= 1) crossings.push({ share, isExit: dot(normal, way) > 0 });
  });
  return crossings.sort((a, b) => a.share - b.share);
}

const holds = (solid: Solid, point: Vec3): boolean =>
  boxesMeet(solid, { min: point, max: point }, 0) &&
  crossingsOf(solid, point, addScaled(point, WAY_OUT, 1)).reduce((turns, { isExit }) => turns + (isExit ? 1 : -1), 0) >
    0;

/** Whether the box round three corners of one solid comes within `reach` of another's box. */
function comesNear(
  { positions, triangles }: Solid,
  a: number,
  b: number,
  c: number,
  { min, max }: Solid,
  reach: number,
): boolean {
  for (let axis = 0; axis < 3; axis++) {
    const p = positions[3 * triangles[a] + axis],
      q = positions[3 * triangles[b] + axis],
      r = positions[3 * triangles[c] + axis];
    if (Math.min(p, q, r) > max[axis] + reach || min[axis] > Math.max(p, q, r) + reach) return false;
  }
  return true;
}

function deepestIn(own: Solid, other: Solid): { depth: number; at: Vec3 } {
  let deepest = { depth: 0, at: own.min };
  const { positions, triangles } = own;
  const offer = (at: Vec3): void => {
    const depth = holds(other, at) ? distance(at, nearestOn(other, at, other.tree()).at) : 0;
    if (depth > deepest.depth) deepest = { depth, at };
  };
  for (let vertex = 0; vertex < positions.length / 3; vertex++) offer(pointAt(positions, vertex));
  for (let edge = 0; edge < triangles.length; edge++) {
    if (own.isClosed && triangles[edge] > triangles[nextEdge(edge)]) continue;
    if (!comesNear(own, edge, edge, nextEdge(edge), other, 0)) continue;
    const [from, to] = [pointAt(positions, triangles[edge]), pointAt(positions, triangles[nextEdge(edge)])];
    const shares = [0, ...crossingsOf(other, from, to).map(({ share }) => share), 1];
    for (let k = 1; k < shares.length; k++) offer(lerp(from, to, (shares[k - 1] + shares[k]) / 2));
  }
  return deepest;
}

function touchingNormals(own: Solid, other: Solid, gap: number): Vec3[] {
  const tally = new LineTally(true);
  own.areas.forEach((_, triangle) => {
    if (!comesNear(own, 3 * triangle, 3 * triangle + 1, 3 * triangle + 2, other, 2 * gap)) return;
    const [middle, normal] = [mean(cornersOf(own, triangle)), pointAt(own.normals, triangle)];
    if (!boxesMeet({ min: middle, max: middle }, other, gap)) return;
    if (
      crossingsOf(other, addScaled(middle, normal, -gap), addScaled(middle, normal, gap)).some(({ isExit }) => !isExit)
    )
      tally.add(normal, own.areas[triangle]);
  });
  return tally.heaviest(MOST_NORMALS);
}

export function contactsOf(solids: readonly Solid[], size: number, contact: number, onProgress?: Progress): Contacts {
  const gap = SLIGHT_OVERLAP * size;
  const boxes = solids.map(({ min, max }, object) => ({ min, max, object }));
  const near = indexOf(boxes);
  const overlaps: Overlap[] = [];
  const touches = solids.map(() => new Map<number, Vec3[]>());
  boxes.forEach((box, first) => {
    onProgress?.(first / solids.length);
    for (const { object: second } of near(box, gap)) {
      const [a, b] = [solids[first], solids[second]];
      if (second <= first || !boxesMeet(a, b, gap)) continue;
      // A small face may rest anywhere on a large one, so each side lends its normals to the other.
      const normals = [...touchingNormals(a, b, gap), ...touchingNormals(b, a, gap).map(negate)];
      if (normals.length > 0) {
        touches[first].set(second, normals);
        touches[second].set(first, normals.map(negate));
      }
      if (!boxesMeet(a, b, -contact)) continue;
      const [deepest] = [...(b.isClosed ? [deepestIn(a, b)] : []), ...(a.isClosed ? [deepestIn(b, a)] : [])].sort(
        (p, q) => q.depth - p.depth,
      );
      if (deepest && deepest.depth > contact) overlaps.push({ objects: [first, second], ...deepest });
    }
  });
  return { overlaps: overlaps.sort((a, b) => b.depth - a.depth), touches };
}

/** Room for what the sampling of depths may have missed. */
const MARGIN = 1.5;

/** A fit that forgives the overlaps that are slight, or that the facets explain. */
export function proposedFit(solids: readonly Solid[], overlaps: readonly Overlap[], size: number): number {
  const isForgiven = ({ objects: [a, b], depth }: Overlap): boolean =>
    depth <= Math.min(DEEPEST_FORGIVEN * size, Math.max(SLIGHT_OVERLAP * size, solids[a].sagitta + solids[b].sagitta));
  return MARGIN * (overlaps.find(isForgiven)?.depth ?? 0);
}
