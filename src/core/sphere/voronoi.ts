import { range } from '../math/lists.ts';
import { areaVector, flatten, unit, type Vec3 } from '../math/vec3.ts';
import { firstSpokes, type HalfEdges, headOf, spokesFrom, triangleOf } from '../polyhedron/half-edges.ts';
import type { Polyhedron } from '../polyhedron/polyhedron.ts';
import { quickhull } from '../polyhedron/quickhull.ts';
import { spanningSimplex } from '../polyhedron/simplex.ts';
import { kimDelaunay } from './kim-delaunay.ts';

/** A spherical Voronoi diagram. Cocircular sites give coincident vertices, joined by arcs of no length. */
export interface VoronoiDiagram {
  sites: readonly Vec3[];
  /** The hull of the sites, which is their Delaunay triangulation. */
  hull: HalfEdges;
  /** One a hull triangle: its normal. */
  vertices: Vec3[];
  /** Each site's vertices, counter-clockwise. Empty for a site that coincides with another. */
  cells: number[][];
  /** Each site's Delaunay neighbours; number k lies beyond the arc that ends at the cell's vertex k. */
  neighbours: number[][];
}

/** Brown's second and third steps, in linear time: from the hull of unit sites to their diagram. */
export function voronoiFromHull(sites: readonly Vec3[], hull: HalfEdges): VoronoiDiagram {
  const { corners } = hull;
  const vertices = range(corners.length / 3).map((k) =>
    unit(areaVector([sites[corners[3 * k]], sites[corners[3 * k + 1]], sites[corners[3 * k + 2]]])),
  );
  const spokes = Array.from(firstSpokes(hull, sites.length), (first) => spokesFrom(hull, first));
  return {
    sites,
    hull,
    vertices,
    cells: spokes.map((ring) => ring.map(triangleOf)),
    neighbours: spokes.map((ring) => ring.map((spoke) => headOf(hull, spoke))),
  };
}

/** The diagram of a polyhedron's face normals, by Kim's construction or, where that gives up, by Brown's. */
export function voronoiOfNormals(solid: Polyhedron): VoronoiDiagram {
  const xyz = flatten(solid.normals);
  return voronoiFromHull(solid.normals, kimDelaunay(solid) ?? quickhull(xyz, spanningSimplex(xyz).corners));
}
