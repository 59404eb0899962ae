import { fineAbove, type FinePoints } from '../math/fine-points.ts';
import type { Listener } from '../math/listener.ts';
import { determinant } from '../math/predicates.ts';
import { seededRandom } from '../math/random.ts';
import type { Vec3 } from '../math/vec3.ts';
import { flip, type HalfEdges, headOf, linkTriangles, previousEdge, type Triangle } from '../polyhedron/half-edges.ts';
import type { Polyhedron } from '../polyhedron/polyhedron.ts';
import type { TriangulatedHull } from '../polyhedron/quickhull.ts';
import { type Encroaches, RingTriangulator } from './ring-hull.ts';
import { sitesAlong } from './sites.ts';

export type KimStep =
  /** The ring of normals at one vertex is filled with its own hull. */
  | { kind: 'ring'; vertex: number; added: Triangle[] }
  /** An arc that is no hull edge gives way to the other diagonal. */
  | { kind: 'flip'; from: [number, number]; to: [number, number]; removed: Triangle[]; added: Triangle[] };

export interface KimHull extends TriangulatedHull {
  flips: number;
}

/** Repair by flips is quadratic at worst. Past this many a face, starting afresh is quicker. */
const FLIPS_PER_FACE = 20;

/** Lawson's flips. Returns their number, or undefined where they cannot reach the hull. */
function repair(
  mesh: HalfEdges,
  normals: readonly Vec3[],
  encroaches: Encroaches,
  listen?: Listener<KimStep>,
): number | undefined {
  const { corners, twins } = mesh;
  const facesOut = (a: number, b: number, c: number): boolean => determinant(normals[a], normals[b], normals[c]) > 0;
  for (let edge = 0; edge < corners.length; edge += 3) {
    if (!facesOut(corners[edge], headOf(mesh, edge), corners[previousEdge(edge)])) return undefined;
  }
  const suspects: number[] = [];
  for (let edge = 0; edge < corners.length; edge++) if (edge < twins[edge]) suspects.push(edge);
  let flips = 0;
  for (let edge = suspects.pop(); edge !== undefined; edge = suspects.pop()) {
    const a = corners[edge];
    const b = headOf(mesh, edge);
    const c = corners[previousEdge(edge)];
    const d = corners[previousEdge(twins[edge])];
    if (!encroaches(a, b, c, d)) continue;
    if (!facesOut(d, b, c) || !facesOut(c, a, d) || ++flips > FLIPS_PER_FACE * normals.length) return undefined;
    suspects.push(...flip(mesh, edge));
    // prettier-ignore
    listen?.({ kind: 'flip', from: [a, b], to: [c, d], removed: [[a, b, c], [b, a, d]], added: [[d, b, c], [c, a, d]] });
  }
  return flips;
}

/**
 * The hull of a polyhedron's face normals by Kim's section 3: the dual's faces, projected onto the sphere,
 * are each filled with their own hull. Lemma 3 claims that this is the whole hull; where it is not, flips
 * repair it. Undefined when rounding has bent a ring or the repair would be more than linear.
 */
export function kimDelaunay(
  solid: Polyhedron,
  listen?: Listener<KimStep>,
  { xyz, rest }: FinePoints = sitesAlong(solid.normals),
): KimHull | undefined {
  const { normals, facesAround } = solid;
  let sideTests = 0;
  const encroaches: Encroaches = (a, b, c, d) => {
    sideTests++;
    return fineAbove(xyz, rest, a, b, c, d) > 0;
  };
  const longest = facesAround.reduce((most, ring) => Math.max(most, ring.length), 0);
  const triangulator = new RingTriangulator(longest, encroaches, seededRandom(normals.length));
  const corners = new Int32Array(facesAround.reduce((total, ring) => total + 3 * (ring.length - 2), 0));
  for (let vertex = 0, used = 0; vertex < facesAround.length; vertex++) {
    const first = used;
    used = triangulator.triangulate(facesAround[vertex], corners, first);
    if (!listen) continue;
    const added: Triangle[] = [];
    for (let at = first; at < used; at += 3) added.push([corners[at], corners[at + 1], corners[at + 2]]);
    listen({ kind: 'ring', vertex, added });
  }
  const mesh = linkTriangles(corners, normals.length);
  const flips = mesh && repair(mesh, normals, encroaches, listen);
  return mesh && flips !== undefined ? { ...mesh, sideTests, flips } : undefined;
}
