import { execSync } from 'node:child_process';
import { followMotion } from '../src/core/extreme/follow.ts';
import { prepareExtreme } from '../src/core/extreme/model.ts';
import { planLegs } from '../src/core/extreme/motion.ts';
import { buildCompactStore, storedCount } from '../src/core/geodesic/compact-store.ts';
import { propagate } from '../src/core/geodesic/propagation.ts';
import { locate, surfaceOf } from '../src/core/geodesic/surface.ts';
import { sum } from '../src/core/math/lists.ts';
import { randomDirections } from '../src/core/math/random.ts';
import { flatten, TAU, type Vec3 } from '../src/core/math/vec3.ts';
import { extremeVertex } from '../src/core/polyhedron/extreme-vertex.ts';
import { buildHierarchy } from '../src/core/polyhedron/hierarchy.ts';
import { convexPolyhedron, type Polyhedron } from '../src/core/polyhedron/polyhedron.ts';
import { solidPoints } from '../src/core/polyhedron/solids.ts';
import { kimDelaunay } from '../src/core/sphere/kim-delaunay.ts';
import { sphericalVoronoi, voronoiOfNormals } from '../src/core/sphere/voronoi.ts';
import { findBlockings } from '../src/core/translation/blocking.ts';
import { comb, perforatedPlate } from '../src/testing/outlines.ts';
import { platesOf, viewpointOf } from '../src/core/translation/plates.ts';
import { maximumOverlap } from '../src/core/visibility/overlap.ts';
import { listOf, patchesOf, sweep } from '../src/core/visibility/patches.ts';
import { Tally } from '../src/core/visibility/tally.ts';
import { readModel } from '../src/formats/read-model.ts';
import { solve } from '../src/scene/solve.ts';
import type { TranslationScene } from '../src/scene/translation/schema.ts';
import { latitudeLongitude, mapsOfNine, pinned, shelvedFaces, stacked, torusStl } from './inputs.ts';
import { duration, figure, printHead, printRow, race } from './measure.ts';

const log = Math.log2;

const BOUNDS = {
  'log n': log,
  '√n': Math.sqrt,
  n: (n: number) => n,
  'n log n': (n: number) => n * log(n),
  'n log² n': (n: number) => n * log(n) ** 2,
  'n²': (n: number) => n * n,
  'n² log n': (n: number) => n * n * log(n),
};

type Bound = keyof typeof BOUNDS;
/** Makes the input, and gives the work that is timed. */
type Prepare = (n: number) => () => unknown;

const given =
  <Input>(make: (n: number) => Input, work: (input: Input) => unknown): Prepare =>
  (n) => {
    const input = make(n);
    return () => work(input);
  };

const random = (n: number): Vec3[] => randomDirections(n, 1);
const sorted = (n: number): Vec3[] => random(n).sort((a, b) => a[0] - b[0]);
const randomSolid = (n: number): Polyhedron => convexPolyhedron(random(n), 0);
const inCap = (n: number): Vec3[] => random(n).map(([x, y, z]) => [x, y, z + 1.5]);
const hierarchyOf = ({ vertices, triangles }: Polyhedron): ReturnType<typeof buildHierarchy> =>
  buildHierarchy(flatten(vertices), triangles);
const SOURCE: Vec3 = [0.3, 0.5, 0.8];
const TURN: Vec3 = [0.6 * TAU, 0.8 * TAU, 0];
const QUERIES = randomDirections(1000, 2);

const overlapOf: Prepare = given(mapsOfNine, (maps) =>
  maximumOverlap(
    maps,
    patchesOf(maps, false),
    maps.map(() => 1),
    Math.PI / 2,
  ),
);
const wholeExtreme = (pointsOf: (n: number) => readonly Vec3[]): Prepare =>
  given(pointsOf, (points) => solve({ version: 1, lab: 'extreme', shape: { points }, rotations: [TURN] }));
const wholeGeodesic = (store: 'slices' | 'compact', pointsOf: (n: number) => Vec3[]): Prepare =>
  given(pointsOf, (points) => solve({ version: 1, lab: 'geodesic', shape: { points }, source: SOURCE, store }));
const orderOfFaces = (isOriented: boolean): Prepare =>
  given(shelvedFaces, ({ faces, count, contact }) =>
    findBlockings(platesOf(faces, viewpointOf([0.08, 0.05, 1]), contact), count, contact, isOriented),
  );

const wholeTranslation = (objectsOf: (n: number) => TranslationScene['objects']): Prepare =>
  given(objectsOf, (objects) => solve({ version: 1, lab: 'translation', direction: [0, 0, 1], objects }));

const SMALL = [100, 1000, 10_000];
const MIDDLE = [1000, 4000, 16_000];
const LARGE = [1000, 10_000, 100_000];

const CASES: [name: string, time: Bound, space: Bound, sizes: number[], prepare: Prepare][] = [
  ['Hull, random', 'n log n', 'n', LARGE, given(random, convexPolyhedron)],
  ['Hull, sorted', 'n log n', 'n', LARGE, given(sorted, convexPolyhedron)],
  ['Hull, latitude-longitude', 'n log n', 'n', LARGE, given(latitudeLongitude, convexPolyhedron)],
  ['Voronoi, random', 'n log n', 'n', LARGE, given(random, sphericalVoronoi)],
  ['Voronoi, sorted', 'n log n', 'n', LARGE, given(sorted, sphericalVoronoi)],
  ['Voronoi, latitude-longitude', 'n log n', 'n', LARGE, given(latitudeLongitude, sphericalVoronoi)],
  ["Kim's construction", 'n', 'n', LARGE, given(randomSolid, voronoiOfNormals)],
  ['Hierarchy', 'n', 'n', LARGE, given(randomSolid, hierarchyOf)],
  [
    '1,000 descents of it',
    'log n',
    'n',
    LARGE,
    given(
      (n) => hierarchyOf(randomSolid(n)),
      (hierarchy) => QUERIES.map((query) => extremeVertex(hierarchy, query)),
    ),
  ],
  [
    'Extreme sequence of a turn',
    '√n',
    'n',
    LARGE,
    given(
      (n) => prepareExtreme(randomSolid(n)),
      (model) => followMotion(model, planLegs([0, 0, -1], SOURCE, [TURN]), 'voronoi'),
    ),
  ],
  ['Extreme lab, whole: random', 'n log n', 'n', LARGE, wholeExtreme(random)],
  ['Extreme lab, whole: prism', 'n log n', 'n', SMALL, wholeExtreme((n) => solidPoints('prism', n))],
  ['Extreme lab, whole: pyramid', 'n log n', 'n', SMALL, wholeExtreme((n) => solidPoints('pyramid', n))],
  ['Extreme lab, whole: latitude-longitude', 'n log n', 'n', LARGE, wholeExtreme(latitudeLongitude)],
  [
    'Hemispheres, Chen and Woo',
    'n log n',
    'n',
    LARGE,
    given(inCap, (points) => solve({ version: 1, lab: 'hull', points })),
  ],
  [
    'Hemispheres, Ha',
    'n log n',
    'n',
    LARGE,
    given(inCap, (points) => solve({ version: 1, lab: 'hull', points, algorithm: 'Ha' })),
  ],
  ['Best overlap', 'n²', 'n', [10, 100, 1000], overlapOf],
  ['Geodesic lab, whole: random', 'n² log n', 'n²', SMALL, wholeGeodesic('slices', random)],
  ['Geodesic lab, whole: latitude-longitude', 'n² log n', 'n²', SMALL, wholeGeodesic('slices', latitudeLongitude)],
  ['Geodesic lab, compact store', 'n² log n', 'n²', SMALL, wholeGeodesic('compact', random)],
  ['Translation, sweep', 'n log² n', 'n log n', LARGE, orderOfFaces(true)],
  ['Translation, general path', 'n log n', 'n', LARGE, orderOfFaces(false)],
  ['Translation, whole: two combs', 'n log² n', 'n log n', MIDDLE, wholeTranslation((n) => stacked(comb(n)))],
  [
    'Translation, whole: two perforated plates',
    'n log² n',
    'n log n',
    MIDDLE,
    wholeTranslation((n) => stacked(perforatedPlate(n))),
  ],
  ['Translation, whole: comb with pins', 'n log² n', 'n log n', MIDDLE, wholeTranslation((n) => pinned(comb(n)))],
  [
    'Translation, whole: plate with pins',
    'n log² n',
    'n log n',
    MIDDLE,
    wholeTranslation((n) => pinned(perforatedPlate(n))),
  ],
  ['Reading an STL', 'n', 'n', [10_000, 100_000, 1_000_000], given(torusStl, (bytes) => readModel(bytes, 'torus.stl'))],
];

/** Runs in a process of its own, so that the peak memory is this case's alone: what making the input and one run add to an idle Node. */
export function measureCase(index: number, n: number): void {
  const idle = process.resourceUsage().maxRSS;
  const work = CASES[index][4](n);
  const start = performance.now();
  work();
  const first = performance.now() - start;
  const megabytes = (process.resourceUsage().maxRSS - idle) / 1024;
  console.log(JSON.stringify({ ms: first > 8000 ? first : race([work], 3)[0].ms, megabytes }));
}

/** The shell in between matters: a process that is forked from this one would begin with its peak memory. */
const inOwnProcess = (index: number, n: number): { ms: number; megabytes: number } =>
  JSON.parse(
    execSync(`"${process.execPath}" --expose-gc "${process.argv[1]}" case ${index} ${n} && exit`, { encoding: 'utf8' }),
  );

export function measureGrowth(filter: RegExp): void {
  printHead('Growth', ['Work', 'n', 'Time', 'Bound', 'Over the bound', 'Peak MB', 'Bound', 'Over the bound']);
  CASES.forEach(([name, time, space, sizes], index) => {
    if (!filter.test(name)) return;
    const runs = sizes.map((n) => inOwnProcess(index, n));
    const excess = (key: 'ms' | 'megabytes', bound: Bound): string =>
      sizes
        .slice(1)
        .map((n, k) => figure(runs[k + 1][key] / runs[k][key] / (BOUNDS[bound](n) / BOUNDS[bound](sizes[k]))))
        .join(', ');
    printRow([
      name,
      `${sizes[0].toLocaleString('en')} …`,
      runs.map(({ ms }) => duration(ms)).join(', '),
      time,
      excess('ms', time),
      runs.map(({ megabytes }) => figure(megabytes)).join(', '),
      space,
      excess('megabytes', space),
    ]);
  });
}

export function repeatPapers(): void {
  printHead("Ha's Table 2", ['n', 'v', 'Time', 'Time / nv']);
  for (const n of [5, 9, 13, 17, 21, 25, 29, 100, 300, 1000]) {
    const maps = mapsOfNine(n);
    const vertices = sum(maps.map(({ normals }) => normals.length));
    const patches = patchesOf(maps, false);
    const tally = new Tally(
      listOf(patches),
      maps.map(() => 1),
    );
    const [{ ms }] = race([() => sweep(patches, 'closed', tally, { point: () => undefined })], 5);
    printRow([n, vertices, duration(ms), duration(ms / (n * vertices))]);
  }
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
    const { images, intervals } = propagate(surface, locate(surface, SOURCE));
    const nodes = storedCount(buildCompactStore(images, intervals));
    printRow([n, images.count, nodes, figure(nodes / (n * log(n)))]);
  }
}
