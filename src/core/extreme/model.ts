import { cyclicPairs } from '../math/lists.ts';
import { HIGHEST_TIE, LEVEL } from '../math/tolerances.ts';
import { cross, dot, flatten, subtract, unit, type Vec3 } from '../math/vec3.ts';
import { firstSpokes, headOf, spokesFrom } from '../polyhedron/half-edges.ts';
import { buildHierarchy, type Hierarchy } from '../polyhedron/hierarchy.ts';
import type { Polyhedron } from '../polyhedron/polyhedron.ts';
import { type CircleDiagram, circleDiagram, nearestOnCircle } from '../sphere/circle-diagram.ts';
import { type HullDiagram, voronoiOfNormals } from '../sphere/voronoi.ts';
import type { Fan } from './walk.ts';

/** What a walk over the normal fan needs. */
export interface FanModel {
  solid: Polyhedron;
  /** The vertices that each can hand over to. Where faces are not quite flat, that includes across their creases. */
  rivals: number[][];
  /** Finds the extreme vertex for one direction. */
  hierarchy: Hierarchy;
}

/** All that is computed once for a solid, before any motion is known. */
export interface ExtremeModel extends FanModel {
  voronoi: HullDiagram;
  /** Finds the nearest normal, which is the extreme vertex of the normals' hull. */
  regionLocator: Hierarchy;
  /** For each face, the diagram of its edge normals. Edge k runs from the face's vertex k. */
  circles: CircleDiagram[];
}

const ringsOf = ({ triangles, vertices }: Polyhedron): number[][] =>
  Array.from(firstSpokes(triangles, vertices.length), (first) =>
    spokesFrom(triangles, first).map((spoke) => headOf(triangles, spoke)),
  );

export const prepareFan = (solid: Polyhedron): FanModel => ({
  solid,
  rivals: solid.levelSlope > LEVEL ? ringsOf(solid) : solid.neighbours,
  hierarchy: buildHierarchy(flatten(solid.vertices), solid.triangles),
});

export function prepareExtreme(solid: Polyhedron): ExtremeModel {
  const { vertices, faces, normals } = solid;
  const voronoi = voronoiOfNormals(solid);
  const edgeNormals = (face: number): Vec3[] =>
    cyclicPairs(faces[face]).map(([a, b]) => unit(cross(subtract(vertices[b], vertices[a]), normals[face])));
  return {
    ...prepareFan(solid),
    voronoi,
    regionLocator: buildHierarchy(voronoi.sites, voronoi.hull, { rest: voronoi.rest }),
    circles: normals.map((normal, face) => circleDiagram(normal, edgeNormals(face))),
  };
}

export function normalFan({ solid: { vertices, frame, levelSlope, warp }, rivals }: FanModel): Fan {
  const rounding = 2 * frame.doubt;
  return {
    points: vertices,
    neighboursOf: (vertex) => rivals[vertex],
    slackAt: (distance) =>
      Math.min(
        HIGHEST_TIE * frame.size,
        Math.max(rounding, LEVEL * distance, Math.min(2 * warp, levelSlope * distance)),
      ),
  };
}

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
