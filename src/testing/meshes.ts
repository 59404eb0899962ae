import { range } from '../core/math/lists.ts';
import { flatten, pointAt } from '../core/math/vec3.ts';
import { meshOfSolid, pointsOf, triangulateFaces } from '../core/polyhedron/mesh.ts';
import { convexPolyhedron } from '../core/polyhedron/polyhedron.ts';

// A mesh as lists of vertices and faces is easy to edit, and is also a shape for a scene.

export const listsOf = (mesh) => ({
  vertices: pointsOf(mesh),
  faces: range(mesh.triangles.length / 3).map((k) => pointAt(mesh.triangles, k)),
});

export const meshOf = ({ vertices, faces }) => triangulateFaces(flatten(vertices), faces);

/** The hulls of several point sets in one mesh, with no vertex shared. */
export function hullsOf(pointSets) {
  const [vertices, faces] = [[], []];
  for (const points of pointSets) {
    const hull = listsOf(meshOfSolid(convexPolyhedron(points)));
    faces.push(...hull.faces.map((face) => face.map((vertex) => vertex + vertices.length)));
    vertices.push(...hull.vertices);
  }
  return { vertices, faces };
}
