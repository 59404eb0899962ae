import type { Tally } from '../math/tally.ts';
import { BUMP } from '../math/tolerances.ts';
import { cross, distance, dot, flatten, length, scale, subtract, type Vec3 } from '../math/vec3.ts';
import { edgeOf, type HalfEdges, headOf, NONE, triangleOf } from '../polyhedron/half-edges.ts';
import { buildHierarchy } from '../polyhedron/hierarchy.ts';
import { nearestInTriangle } from '../polyhedron/nearest.ts';
import type { Polyhedron } from '../polyhedron/polyhedron.ts';
import { centreOf, triangleTowards } from '../polyhedron/radial-search.ts';
import { endsOf, type Surface, type Vicinity, wholeOf } from './surface.ts';

/** Up to this many half-edges, scanning them is as quick as any search. */
const FEW_EDGES = 200;

/** A search that has met this share of the triangles gives way to the scan, whose steps are cheaper. */
const PATIENCE = 1 / 32;
const LEAST_PATIENCE = 32;

const SIDES = [0, 1, 2];

export type VicinityFinder = (point: Vec3) => Vicinity;

/** For each half-edge of the triangles the surface's, or `NONE` for a diagonal, and for each triangle its face. */
function matchTriangles(mesh: HalfEdges, surface: Surface): { edgeAlong: Int32Array; faceOver: Int32Array } {
  const keyOf = (from: number, to: number): number => from * surface.vertices.length + to;
  const edgeBetween = new Map(Array.from(surface.twins, (_, edge) => [keyOf(...endsOf(surface, edge)), edge]));
  const edgeAlong = mesh.corners.map((from, edge) => edgeBetween.get(keyOf(from, headOf(mesh, edge))) ?? NONE);
  const faceOver = new Int32Array(mesh.corners.length / 3).fill(NONE);
  edgeAlong.forEach((own, first) => {
    const pending = own === NONE ? [] : [triangleOf(first)];
    for (const triangle of pending) {
      if (faceOver[triangle] !== NONE) continue;
      faceOver[triangle] = surface.faceOf[own];
      for (const edge of SIDES.map((side) => edgeOf(triangle, side)))
        if (edgeAlong[edge] === NONE) pending.push(triangleOf(mesh.twins[edge]));
    }
  });
  return { edgeAlong, faceOver };
}

const distanceToRay = (ray: Vec3, point: Vec3): number =>
  distance(point, scale(ray, Math.max(0, dot(point, ray) / dot(ray, ray))));

/** To the flat wedge between two rays from the origin. */
function distanceToWedge(a: Vec3, b: Vec3, point: Vec3): number {
  const normal = cross(a, b);
  return dot(cross(a, point), normal) > 0 && dot(cross(point, b), normal) > 0
    ? Math.abs(dot(point, normal)) / length(normal)
    : Math.min(distanceToRay(a, point), distanceToRay(b, point));
}

/**
 * Finds where a point's nearest point of the surface can be, in O(log n + k) after O(n) preparation. The hierarchy
 * gives the triangle in line with the point and the centre. The nearest point is in a ball round the given one, and
 * the k triangles that are in line with some of that ball are connected. On the surface, they are those at the point.
 */
export function vicinityFinder(solid: Polyhedron, surface: Surface, tally?: Tally): VicinityFinder {
  const whole = wholeOf(surface);
  if (surface.twins.length <= FEW_EDGES) return () => whole;
  const { vertices, triangles: mesh } = solid;
  const hierarchy = buildHierarchy(flatten(vertices), mesh);
  const centre = centreOf(hierarchy);
  const rays = vertices.map((vertex) => subtract(vertex, centre));
  const { edgeAlong, faceOver } = matchTriangles(mesh, surface);
  // It takes in every vertex and edge that the point may be moved to.
  const margin = 2 * surface.nearness + BUMP * surface.size + solid.warp;
  const patience = Math.max(LEAST_PATIENCE, PATIENCE * faceOver.length);

  /** The triangles within the margin of the least distance, or undefined if the search gave up. */
  const nearestTriangles = (point: Vec3): number[] | undefined => {
    const first = triangleTowards(hierarchy, centre, point, tally);
    if (first === NONE) return undefined;
    const ray = subtract(point, centre);
    const met = new Set([first]);
    const gaps: number[] = [];
    let radius = Infinity;
    for (const triangle of met) {
      if (met.size > patience) return undefined;
      if (tally) tally.steps++;
      const edges = SIDES.map((side) => edgeOf(triangle, side));
      const corners = edges.map((edge) => vertices[mesh.corners[edge]]);
      const gap = distance(nearestInTriangle(corners, point), point);
      gaps.push(gap);
      radius = Math.min(radius, gap + margin);
      for (const edge of edges)
        if (distanceToWedge(rays[mesh.corners[edge]], rays[headOf(mesh, edge)], ray) <= radius)
          met.add(triangleOf(mesh.twins[edge]));
    }
    return [...met].filter((_, k) => gaps[k] <= radius);
  };

  return (point) => {
    const triangles = nearestTriangles(point);
    if (!triangles?.length) {
      if (tally) tally.steps += faceOver.length;
      return whole;
    }
    const edgesByFace = new Map<number, number[]>(triangles.map((triangle) => [faceOver[triangle], []]));
    for (const triangle of triangles) {
      const own = SIDES.map((side) => edgeAlong[edgeOf(triangle, side)]).filter((edge) => edge !== NONE);
      edgesByFace.get(faceOver[triangle])?.push(...own);
    }
    // In the scan's order, so that ties fall alike.
    const ascending = (a: number, b: number): number => a - b;
    for (const edges of edgesByFace.values()) edges.sort(ascending);
    return { faces: [...edgesByFace.keys()].sort(ascending), edgesOf: (face) => edgesByFace.get(face) ?? [] };
  };
}
