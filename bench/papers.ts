import { buildCompactStore, storedCount } from '../src/core/geodesic/compact-store.ts';
import { propagate } from '../src/core/geodesic/propagation.ts';
import { locate, surfaceOf } from '../src/core/geodesic/surface.ts';
import { randomDirections } from '../src/core/math/random.ts';
import { convexPolyhedron, type Polyhedron } from '../src/core/polyhedron/polyhedron.ts';
import { kimDelaunay } from '../src/core/sphere/kim-delaunay.ts';
import { sphericalVoronoi } from '../src/core/sphere/voronoi.ts';
import { figure, printHead, printRow } from './measure.ts';

const randomSolid = (n: number): Polyhedron => convexPolyhedron(randomDirections(n, 1), 0);

export function countKimAndStore(): void {
  printHead("Kim's construction", ['Faces', 'Plane tests a face', 'Flips a face', "Brown's plane tests a face"]);
  for (const n of [100, 1000, 10_000, 100_000]) {
    const solid = randomSolid(n);
    const [kim, brown] = [kimDelaunay(solid), sphericalVoronoi(solid.normals)];
    printRow([
      solid.faces.length,
      ...[kim?.sideTests, kim?.flips, brown.kind === 'hull' ? brown.hull.sideTests : NaN].map((count = NaN) =>
        figure(count / solid.faces.length),
      ),
    ]);
  }
  printHead('The compact store', ['Vertices', 'Slices', 'Nodes', 'Nodes / n log₂ n']);
  for (const n of [100, 300, 1000, 3000, 10_000]) {
    const surface = surfaceOf(randomSolid(n), true);
    const { images, intervals } = propagate(surface, locate(surface, [0.3, 0.5, 0.8]));
    const nodes = storedCount(buildCompactStore(images, intervals));
    printRow([n, images.count, nodes, figure(nodes / (n * Math.log2(n)))]);
  }
}
