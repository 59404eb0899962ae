import { HIGHEST_TIE, LEVEL } from '../math/tolerances.ts';
import { cross, dot, flatten, subtract, unit, type Vec3 } from '../math/vec3.ts';
import { firstSpokes, headOf, spokesFrom } from '../polyhedron/half-edges.ts';
import { buildHierarchy, type Hierarchy } from '../polyhedron/hierarchy.ts';
import type { Polyhedron } from '../polyhedron/polyhedron.ts';
import { type CircleDiagrams, circleDiagrams, nearestOnCircleAt } from '../sphere/circle-diagram.ts';
import { type HullDiagram, voronoiOfNormals } from '../sphere/voronoi.ts';
import type { Fan } from './walk.ts';

/** What a walk over the normal fan needs. */
export interface FanModel {
  solid: Polyhedron;
  /** A half-edge of the solid's triangles out of each vertex. */
  spokes: Int32Array;
  /** Finds the extreme vertex for one direction. */
  hierarchy: Hierarchy;
}

/** All that is computed once for a solid, before any motion is known. */
export interface ExtremeModel extends FanModel {
  voronoi: HullDiagram;
  /** For each face, the diagram of its edge normals. Edge k runs from the face's vertex k. */
  circles: CircleDiagrams;
}

export const prepareFan = (solid: Polyhedron): FanModel => ({
  solid,
  spokes: firstSpokes(solid.triangles, solid.vertices.length),
  hierarchy: buildHierarchy(flatten(solid.vertices), solid.triangles),
});

export function prepareExtreme(solid: Polyhedron): ExtremeModel {
  const { vertices, faces, normals } = solid;
  const edgeNormal = (face: number, k: number): Vec3 => {
    const ring = faces[face];
    return unit(cross(subtract(vertices[ring[(k + 1) % ring.length]], vertices[ring[k]]), normals[face]));
  };
  return {
    ...prepareFan(solid),
    voronoi: voronoiOfNormals(solid),
    circles: circleDiagrams(normals, (face) => faces[face].length, edgeNormal),
  };
}

const regionLocators = new WeakMap<HullDiagram, Hierarchy>();

/** Finds the nearest normal, which is the extreme vertex of the normals' hull. Built once, in O(n), on first use. */
export function regionLocatorOf({ voronoi }: ExtremeModel): Hierarchy {
  const locator = regionLocators.get(voronoi) ?? buildHierarchy(voronoi.sites, voronoi.hull, { rest: voronoi.rest });
  regionLocators.set(voronoi, locator);
  return locator;
}

export function normalFan({ solid, spokes }: FanModel): Fan {
  const { vertices, frame, levelSlope, warp, neighbours, triangles } = solid;
  const rounding = 2 * frame.doubt;
  return {
    points: vertices,
    // Where faces are not quite flat, a vertex can also hand over across their creases.
    neighboursOf: (vertex) =>
      levelSlope > LEVEL
        ? spokesFrom(triangles, spokes[vertex]).map((spoke) => headOf(triangles, spoke))
        : neighbours[vertex],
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
  const edge = nearestOnCircleAt(model.circles, face, direction);
  const end = (edge + 1) % faces[face].length;
  const rise = dot(subtract(vertices[faces[face][end]], vertices[faces[face][edge]]), direction);
  return { edge, corner: rise > 0 ? end : edge };
}
