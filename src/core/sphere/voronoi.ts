import { fineNormal, fineOffset, type FinePoints } from '../math/fine-points.ts';
import type { Listener } from '../math/listener.ts';
import { cyclicPairs } from '../math/lists.ts';
import { normaliseAt } from '../math/packed-vectors.ts';
import { ascending } from '../math/scalar.ts';
import { COINCIDENT } from '../math/tolerances.ts';
import {
  add,
  angleBetween,
  cross,
  maxNorm,
  pointAt,
  type Points,
  putAt,
  tangentBasis,
  TAU,
  unit,
  type Vec3,
} from '../math/vec3.ts';
import { firstSpokes, triangleOf } from '../polyhedron/half-edges.ts';
import type { Polyhedron } from '../polyhedron/polyhedron.ts';
import { type HullOptions, type HullStep, quickhull, type TriangulatedHull } from '../polyhedron/quickhull.ts';
import { spanningSimplex } from '../polyhedron/simplex.ts';
import { azimuth, type Sectors } from './circle-diagram.ts';
import { kimDelaunay, type KimStep } from './kim-delaunay.ts';
import { sitesAlong, weldSites } from './sites.ts';

interface Diagram {
  /** Unit vectors, as x, y, z. */
  sites: Float64Array;
  /** Makes the sites `FinePoints`, on which the diagram is exact. */
  rest: Float64Array;
}

/** Cocircular sites give coincident vertices, joined by arcs of no length. */
export interface HullDiagram extends Diagram {
  kind: 'hull';
  /** The hull of the sites, which is their Delaunay triangulation. */
  hull: TriangulatedHull;
  /** One a hull triangle: its normal. */
  vertices: Float64Array;
  /** A half-edge out of each site; `NONE` for one that has no cell. */
  spokes: Int32Array;
}

/** Sites on one circle, as any three are: the cells are lunes between the two ends of its axis. */
export interface LuneDiagram extends Diagram {
  kind: 'lunes';
  axis: Vec3;
  /** The sites that have cells, anticlockwise about the axis. */
  ring: number[];
  /** Each site's place in the ring, or -1. */
  places: Int32Array;
  circle: Sectors;
}

export type VoronoiDiagram = HullDiagram | LuneDiagram;

export type VoronoiStep =
  | HullStep
  | KimStep
  /** A hull triangle's normal becomes a vertex. */
  | { kind: 'vertex'; triangle: number }
  /** The vertices of the two triangles at a half-edge are joined. */
  | { kind: 'arc'; edge: number }
  | { kind: 'lune'; site: number };

/** The corners of so many triangles are gathered at a time: scattered reads are quicker in a loop of their own. */
const TRIANGLES_A_BATCH = 512;

function normalsOf(xyz: Float64Array, rest: Float64Array, corners: Int32Array): Float64Array {
  const normals = new Float64Array(corners.length);
  const near = { xyz: new Float64Array(9 * TRIANGLES_A_BATCH), rest: new Float64Array(9 * TRIANGLES_A_BATCH) };
  for (let first = 0; first < corners.length; first += 3 * TRIANGLES_A_BATCH) {
    const size = Math.min(3 * TRIANGLES_A_BATCH, corners.length - first);
    for (let k = 0; k < size; k++) {
      for (let axis = 0, from = 3 * corners[first + k]; axis < 3; axis++) {
        near.xyz[3 * k + axis] = xyz[from + axis];
        near.rest[3 * k + axis] = rest[from + axis];
      }
    }
    for (let k = 0; k < size; k += 3) {
      putAt(normals, triangleOf(first + k), fineNormal(near.xyz, near.rest, k, k + 1, k + 2));
      normaliseAt(normals, triangleOf(first + k));
    }
  }
  return normals;
}

/** Brown's second and third steps, in linear time. The hull's edges are the arcs already. */
function voronoiFromHull(
  { xyz: sites, rest }: FinePoints,
  hull: TriangulatedHull,
  listen?: Listener<VoronoiStep>,
): HullDiagram {
  const { corners, twins } = hull;
  const vertices = normalsOf(sites, rest, corners);
  if (listen) for (let triangle = 0; triangle < corners.length / 3; triangle++) listen({ kind: 'vertex', triangle });
  if (listen) for (let edge = 0; edge < twins.length; edge++) if (edge < twins[edge]) listen({ kind: 'arc', edge });
  return { kind: 'hull', sites, rest, hull, vertices, spokes: firstSpokes(hull, sites.length / 3) };
}

/** The axis of a circle through one, two or three sites. Three run anticlockwise about it, by their numbers. */
function axisThrough({ xyz, rest }: FinePoints, corners: readonly number[]): Vec3 {
  const [a, b, c] = corners.toSorted(ascending);
  if (corners.length === 1) return tangentBasis(pointAt(xyz, a))[0];
  if (corners.length === 3) return unit(fineNormal(xyz, rest, a, b, c));
  const middle = add(pointAt(xyz, a), pointAt(xyz, b));
  const chord = fineOffset(xyz, rest, a, b);
  return maxNorm(middle) < COINCIDENT ? tangentBasis(unit(chord))[0] : unit(cross(middle, chord));
}

/** A lune's angle is the turn between the chords at its site, which stays accurate on the smallest circle. */
function lunes(
  { xyz: sites, rest }: FinePoints,
  owners: readonly number[],
  axis: Vec3,
  listen?: Listener<VoronoiStep>,
): LuneDiagram {
  const [east, north] = tangentBasis(axis);
  const ring = owners
    .map((site) => ({ site, angle: azimuth({ u: east, v: north }, pointAt(sites, site)) }))
    .sort((a, b) => a.angle - b.angle)
    .map(({ site }) => site);
  const chords = cyclicPairs(ring).map(([from, to]) => fineOffset(sites, rest, from, to));
  const places = new Int32Array(sites.length / 3).fill(-1);
  let turned = 0;
  const bisectors = ring.map((site, place) => {
    places[site] = place;
    listen?.({ kind: 'lune', site });
    return (turned += ring.length === 1 ? TAU : angleBetween(chords.at(place - 1) as Vec3, chords[place]));
  });
  const v = unit(chords[chords.length - 1]);
  return { kind: 'lunes', sites, rest, axis, ring, places, circle: { u: cross(v, axis), v, bisectors } };
}

/** Brown's first step, which gives the Delaunay triangles, and what takes his other two. */
export function delaunayOf(
  directions: Points,
  listen?: Listener<VoronoiStep>,
  progress?: HullOptions['progress'],
): { hull?: TriangulatedHull; finish: () => VoronoiDiagram } {
  const sites = sitesAlong(directions);
  const owners = weldSites(sites);
  const { xyz, rest } = sites;
  const { corners } = spanningSimplex(xyz, rest);
  if (corners.length < 4) return { finish: () => lunes(sites, owners, axisThrough(sites, corners), listen) };
  const hull = quickhull(xyz, corners, listen, { rest, progress });
  return { hull, finish: () => voronoiFromHull(sites, hull, listen) };
}

/** Brown's construction, for one or more directions. Of coincident sites the first owns the cell. */
export const sphericalVoronoi = (
  directions: Points,
  listen?: Listener<VoronoiStep>,
  progress?: HullOptions['progress'],
): VoronoiDiagram => delaunayOf(directions, listen, progress).finish();

/** The diagram of a polyhedron's face normals, by Kim's construction or, where that gives up, by Brown's. */
export function voronoiOfNormals(solid: Polyhedron, listen?: Listener<VoronoiStep>): HullDiagram {
  const sites = sitesAlong(solid.normals);
  const { xyz, rest } = sites;
  const hull =
    kimDelaunay(solid, listen, sites) ?? quickhull(xyz, spanningSimplex(xyz, rest).corners, listen, { rest });
  return voronoiFromHull(sites, hull, listen);
}
