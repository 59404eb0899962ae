// Shortest paths over meshes, beside CGAL's.
import { execFileSync } from 'node:child_process';
import { shortestPaths } from 'gauss-lab';
import { range } from '../src/core/math/lists.ts';
import { mean, type Vec3 } from '../src/core/math/vec3.ts';
import { hills, type PolygonMesh, torus } from '../src/core/polyhedron/made-meshes.ts';
import { agreement, duration, figure, printHead, printRow, race } from './measure.ts';

const MESHES: [string, () => PolygonMesh][] = [
  ['Torus', () => torus(72, 36)],
  ['Terrain', () => hills(100, 3)],
  ['Bumpy torus', () => torus(150, 70, 0.15)],
  ['Terrain', () => hills(224, 3)],
  ['Bumpy torus', () => torus(320, 160, 0.15)],
  ['Large bumpy torus', () => torus(720, 350, 0.15)],
];

/** CGAL takes many minutes past this. */
const MOST_FOR_PEER = 200_000;

function byCgal(
  driver: string,
  { vertices, faces }: PolygonMesh,
  source: Vec3,
  targets: Vec3[],
): { ms: number; lengths: number[] } {
  const input = [vertices, faces, [source], targets]
    .map((rows) => `${rows.length}\n${rows.map((row) => row.join(' ')).join('\n')}`)
    .join('\n');
  const [build, query, ...lengths] = execFileSync(driver, { input, encoding: 'utf8' }).trim().split(/\s+/).map(Number);
  return { ms: 1000 * (build + query), lengths };
}

export function measureMeshPaths(filter: RegExp): void {
  const driver = process.env.CGAL_MESH_GEODESIC;
  printHead('`shortestPaths` over a mesh, with the distances of 100 targets', [
    'Mesh',
    'Triangles',
    'CGAL',
    'Gauss Lab',
    'Faster by',
    'Peak MB',
    'Answers',
  ]);
  for (const [name, make] of MESHES.filter(([each]) => filter.test(each))) {
    const shape = make();
    const { vertices, faces } = shape;
    const [source, ...targets] = range(101).map((k) =>
      mean(faces[(7919 * (k + 1)) % faces.length].map((vertex) => vertices[vertex])),
    );
    const isLarge = faces.length > MOST_FOR_PEER;
    const [own] = race([() => targets.map(shortestPaths(shape, [source]).distanceTo)], isLarge ? 1 : 3);
    const peer = driver && !isLarge ? byCgal(driver, shape, source, targets) : undefined;
    const gaps = peer?.lengths.map((length, k) => Math.abs(length - own.value[k]));
    printRow([
      name,
      faces.length,
      peer ? duration(peer.ms) : '',
      duration(own.ms),
      peer ? `${figure(peer.ms / own.ms)}×` : '',
      figure(process.resourceUsage().maxRSS / 1024),
      gaps ? agreement(Math.max(...gaps) < 1e-8, 'within 1e-8') : '',
    ]);
  }
}
