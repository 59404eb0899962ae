import { cyclicPairs } from '../math/lists.ts';
import { cross, dot, flatten, subtract, unit, type Vec3 } from '../math/vec3.ts';
import { buildHierarchy, type Hierarchy } from '../polyhedron/hierarchy.ts';
import type { Polyhedron } from '../polyhedron/polyhedron.ts';
import { type CircleDiagram, circleDiagram, nearestOnCircle } from '../sphere/circle-diagram.ts';
import { type HullDiagram, voronoiOfNormals } from '../sphere/voronoi.ts';
import type { Cells } from './walk.ts';

/** All that is computed once for a solid, before any motion is known. */
export interface ExtremeModel {
  solid: Polyhedron;
  /** Finds the extreme vertex for one direction. */
  hierarchy: Hierarchy;
  voronoi: HullDiagram;
  /** Finds the nearest normal, which is the extreme vertex of the normals' hull. */
  regionLocator: Hierarchy;
  /** For each face, the diagram of its edge normals. Edge k runs from the face's vertex k. */
  circles: CircleDiagram[];
}

export function prepareExtreme(solid: Polyhedron): ExtremeModel {
  const { vertices, faces, normals } = solid;
  const voronoi = voronoiOfNormals(solid);
  const edgeNormals = (face: number): Vec3[] =>
    cyclicPairs(faces[face]).map(([a, b]) => unit(cross(subtract(vertices[b], vertices[a]), normals[face])));
  return {
    solid,
    hierarchy: buildHierarchy(flatten(vertices), solid.triangles),
    voronoi,
    regionLocator: buildHierarchy(voronoi.sites, voronoi.hull),
    circles: normals.map((normal, face) => circleDiagram(normal, edgeNormals(face))),
  };
}

export const normalFan = ({ vertices, neighbours, levelSlope }: Polyhedron): Cells => ({
  points: vertices,
  neighboursOf: (vertex) => neighbours[vertex],
  levelSlope,
});

/**
 * Kim's Corollary 1, in O(log m): the face's edge whose normal is nearest to nL, and the end of it that
 * is farther along `direction`. Both are positions in the face.
 */
export function extremeOfFace(model: ExtremeModel, face: number, direction: Vec3): { edge: number; corner: number } {
  const { vertices, faces } = model.solid;
  const edge = nearestOnCircle(model.circles[face], direction);
  const end = (edge + 1) % faces[face].length;
  const rise = dot(subtract(vertices[faces[face][end]], vertices[faces[face][edge]]), direction);
  return { edge, corner: rise > 0 ? end : edge };
}
