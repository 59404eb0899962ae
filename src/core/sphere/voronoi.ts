import type { Listener } from '../math/listener.ts';
import { cyclicPairs } from '../math/lists.ts';
import { COINCIDENT } from '../math/tolerances.ts';
import {
  angleBetween,
  mean,
  areaVector,
  flatten,
  maxNorm,
  ORIGIN,
  pointAt,
  putAt,
  triangleVector,
  tangentBasis,
  TAU,
  unit,
  subtract,
  cross,
  add,
  type Vec3,
} from '../math/vec3.ts';
import { Welder } from '../math/welder.ts';
import { firstSpokes } from '../polyhedron/half-edges.ts';
import type { Polyhedron } from '../polyhedron/polyhedron.ts';
import { type HullStep, quickhull, type TriangulatedHull } from '../polyhedron/quickhull.ts';
import { spanningSimplex } from '../polyhedron/simplex.ts';
import { azimuth, type Sectors } from './circle-diagram.ts';
import { kimDelaunay, type KimStep } from './kim-delaunay.ts';

/** Cocircular sites give coincident vertices, joined by arcs of no length. */
export interface HullDiagram {
  kind: 'hull';
  /** Unit vectors, as x, y, z. */
  sites: Float64Array;
  /** The hull of the sites, which is their Delaunay triangulation. */
  hull: TriangulatedHull;
  /** One a hull triangle: its normal. */
  vertices: Float64Array;
  /** A half-edge out of each site; `NONE` for one that has no cell. */
  spokes: Int32Array;
}

/** Sites on one circle, as any three are: the cells are lunes between the two ends of its axis. */
export interface LuneDiagram {
  kind: 'lunes';
  sites: Float64Array;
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

/** Brown's second and third steps, in linear time. The hull's edges are the arcs already. */
export function voronoiFromHull(
  sites: Float64Array,
  hull: TriangulatedHull,
  listen?: Listener<VoronoiStep>,
): HullDiagram {
  const { corners, twins } = hull;
  const vertices = new Float64Array(corners.length);
  for (let triangle = 0; triangle < corners.length / 3; triangle++) {
    const [a, b, c] = pointAt(corners, triangle);
    putAt(vertices, triangle, unit(triangleVector(sites, a, b, c)));
    listen?.({ kind: 'vertex', triangle });
  }
  if (listen) twins.forEach((twin, edge) => edge < twin && listen({ kind: 'arc', edge }));
  return { kind: 'hull', sites, hull, vertices, spokes: firstSpokes(hull, sites.length / 3) };
}

/** The axis of a circle through one, two or three sites. */
function axisThrough([a, b, c]: readonly Vec3[]): Vec3 {
  if (c) return unit(areaVector([a, b, c]));
  if (!b || maxNorm(add(a, b)) < COINCIDENT) return tangentBasis(a)[0];
  return unit(cross(add(a, b), subtract(b, a)));
}

/** All is measured between the sites themselves: on a tiny circle, rounding moves the axis too far to measure from. */
function lunes(
  sites: Float64Array,
  owners: readonly number[],
  axis: Vec3,
  listen?: Listener<VoronoiStep>,
): LuneDiagram {
  const [east, north] = tangentBasis(axis);
  const middle = mean(owners.map((site) => pointAt(sites, site)));
  const ring = owners
    .map((site) => ({ site, angle: azimuth({ u: east, v: north }, subtract(pointAt(sites, site), middle)) }))
    .sort((a, b) => a.angle - b.angle)
    .map(({ site }) => site);
  const chords = cyclicPairs(ring).map(([from, to]) => subtract(pointAt(sites, to), pointAt(sites, from)));
  const places = new Int32Array(sites.length / 3).fill(-1);
  let turned = 0;
  const bisectors = ring.map((site, place) => {
    places[site] = place;
    listen?.({ kind: 'lune', site });
    return (turned += ring.length === 1 ? TAU : angleBetween(chords.at(place - 1) as Vec3, chords[place]));
  });
  const v = unit(chords[chords.length - 1]);
  return { kind: 'lunes', sites, axis, ring, places, circle: { u: cross(v, axis), v, bisectors } };
}

/** The directions as unit vectors, and those of them that repeat no earlier one. */
function weldSites(directions: readonly Vec3[]): { sites: Float64Array; owners: number[] } {
  const sites = new Float64Array(3 * directions.length);
  const welder = new Welder(ORIGIN, COINCIDENT, directions.length);
  const owners: number[] = [];
  for (let site = 0; site < directions.length; site++) {
    const point = unit(directions[site]);
    const number = welder.numberOf(point[0], point[1], point[2]);
    if (number === owners.length) owners.push(site);
    // A repeated site becomes an exact copy, which the hull passes over.
    putAt(sites, site, owners[number] === site ? point : pointAt(sites, owners[number]));
  }
  return { sites, owners };
}

/** Brown's construction, for one or more directions. Of coincident sites the first owns the cell. */
export function sphericalVoronoi(directions: readonly Vec3[], listen?: Listener<VoronoiStep>): VoronoiDiagram {
  const { sites, owners } = weldSites(directions);
  const { corners } = spanningSimplex(sites);
  if (corners.length === 4) return voronoiFromHull(sites, quickhull(sites, corners, listen), listen);
  return lunes(sites, owners, axisThrough(corners.map((corner) => pointAt(sites, corner))), listen);
}

/** The diagram of a polyhedron's face normals, by Kim's construction or, where that gives up, by Brown's. */
export function voronoiOfNormals(solid: Polyhedron, listen?: Listener<VoronoiStep>): HullDiagram {
  const sites = flatten(solid.normals);
  const hull = kimDelaunay(solid, listen) ?? quickhull(sites, spanningSimplex(sites).corners, listen);
  return voronoiFromHull(sites, hull, listen);
}
