import { locatorOf } from '../../core/geodesic/mesh/spots.ts';
import { spreadFrom } from '../../core/geodesic/mesh/wavefront.ts';
import { toFrame } from '../../core/math/frame.ts';
import { range } from '../../core/math/lists.ts';
import { pointAt, type Vec3 } from '../../core/math/vec3.ts';
import { pointsOf } from '../../core/polyhedron/mesh.ts';
import { writeCsv, writeObjLines, writePly } from '../../formats/write.ts';
import { meshOfShape } from '../shape.ts';
import { Workspace } from '../solver.ts';
import { terrainOf } from './mesh.ts';
import { type GeodesicScene, sourcesOf } from './schema.ts';
import { geodesicSolver } from './solver.ts';

/** The mesh as it was given, with each vertex's distance and source. Both are -1 where no path leads. */
function measuredMesh(scene: GeodesicScene): {
  vertices: Vec3[];
  faces: (readonly number[])[];
  distances: number[];
  sources: number[];
} {
  const mesh = meshOfShape(scene.shape);
  const terrain = terrainOf(scene.shape, mesh);
  const locate = locatorOf(terrain);
  const field = spreadFrom(terrain, locate(sourcesOf(scene).map((source) => toFrame(terrain.frame, source))));
  const vertices = pointsOf(mesh);
  const [distances, sources] = [vertices.map(() => -1), vertices.map(() => -1)];
  terrain.welded.forEach((vertex, given) => {
    if (vertex < 0 || field.owners[vertex] < 0) return;
    distances[given] = field.distances[vertex] * terrain.frame.unit;
    sources[given] = field.owners[vertex];
  });
  return {
    vertices,
    faces: range(mesh.triangles.length / 3).map((k) => pointAt(mesh.triangles, k)),
    distances,
    sources,
  };
}

export function distancesAsCsv(scene: GeodesicScene): string {
  const { vertices, distances, sources } = measuredMesh(scene);
  const rows = vertices.map(([x, y, z], vertex) => ({
    vertex,
    x,
    y,
    z,
    ...(sources[vertex] >= 0 && { distance: distances[vertex], source: sources[vertex] }),
  }));
  return writeCsv(['vertex', 'x', 'y', 'z', 'distance', 'source'], rows);
}

export function distancesAsPly(scene: GeodesicScene): string {
  const { vertices, faces, distances } = measuredMesh(scene);
  return writePly(vertices, faces, distances);
}

export function pathsAsObj(scene: GeodesicScene): string {
  const whole = { ...scene, lengthsOnly: false };
  const { paths } = geodesicSolver.answer(whole, geodesicSolver.analyse(whole, new Workspace(false)));
  return writeObjLines(paths.map(({ points }, target) => ({ name: `path_${target}`, points })));
}
