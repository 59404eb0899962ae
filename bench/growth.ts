import { convexHull, extremeVertices, readShape, solve, sphericalVoronoi } from 'gauss-lab';
import { execSync } from 'node:child_process';
import { randomDirections } from '../src/core/math/random.ts';
import { TAU, type Vec3 } from '../src/core/math/vec3.ts';
import { solidPoints } from '../src/core/polyhedron/solids.ts';
import { randomGaussMaps } from '../src/core/visibility/built-in-parts.ts';
import type { TranslationScene } from '../src/scene/translation/schema.ts';
import { comb, perforatedPlate } from '../src/testing/outlines.ts';
import { latitudeLongitude, pinned, shelvedSheets, stacked, torusStl, UP } from './inputs.ts';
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
const inCap = (n: number): Vec3[] => random(n).map(([x, y, z]) => [x, y, z + 1.5]);
const SOURCE: Vec3 = [0.3, 0.5, 0.8];
const TURN: Vec3 = [0.6 * TAU, 0.8 * TAU, 0];
const QUERIES = randomDirections(1000, 2);

type PointsOf = (n: number) => readonly Vec3[];

const hullOf = (pointsOf: PointsOf): Prepare => given(pointsOf, (points) => convexHull(points).faces);
const diagramOf = (pointsOf: PointsOf): Prepare => given(pointsOf, (points) => sphericalVoronoi(points).triangles);
const onSolid = (work: (solid: ReturnType<typeof extremeVertices>) => unknown): Prepare =>
  given((n) => extremeVertices({ points: random(n) }), work);
const extremeOf = (pointsOf: PointsOf): Prepare =>
  given(pointsOf, (points) => solve({ version: 1, lab: 'extreme', shape: { points }, rotations: [TURN] }));
const hemispheresBy = (algorithm: 'S4' | 'Ha'): Prepare =>
  given(inCap, (points) => solve({ version: 1, lab: 'hull', points, algorithm }));
const overlapOf = given(
  (n) => randomGaussMaps(n, 1, 9),
  (surfaces) => solve({ version: 1, lab: 'visibility', surfaces }),
);
const geodesicOf = (store: 'slices' | 'compact', pointsOf: PointsOf): Prepare =>
  given(pointsOf, (points) => solve({ version: 1, lab: 'geodesic', shape: { points }, source: SOURCE, store }));
const orderOf = (objectsOf: (n: number) => TranslationScene['objects'], direction: Vec3 = UP): Prepare =>
  given(objectsOf, (objects) => solve({ version: 1, lab: 'translation', direction, objects }));

const SMALL = [100, 1000, 10_000];
const MIDDLE = [1000, 4000, 16_000];
const LARGE = [1000, 10_000, 100_000];

const CASES: [name: string, time: Bound, space: Bound, sizes: number[], prepare: Prepare][] = [
  ['Hull with faces: random', 'n log n', 'n', LARGE, hullOf(random)],
  ['Hull with faces: sorted', 'n log n', 'n', LARGE, hullOf(sorted)],
  ['Hull with faces: latitude-longitude', 'n log n', 'n', LARGE, hullOf(latitudeLongitude)],
  ['Voronoi: random', 'n log n', 'n', LARGE, diagramOf(random)],
  ['Voronoi: sorted', 'n log n', 'n', LARGE, diagramOf(sorted)],
  ['Voronoi: latitude-longitude', 'n log n', 'n', LARGE, diagramOf(latitudeLongitude)],
  ['1,000 extreme vertices', 'log n', 'n', LARGE, onSolid((solid) => QUERIES.map((query) => solid.along(query)))],
  ['Extreme sequence of a turn', '√n', 'n', LARGE, onSolid((solid) => solid.sequence({ rotations: [TURN] }))],
  ['Extreme: random', 'n log n', 'n', LARGE, extremeOf(random)],
  ['Extreme: prism', 'n log n', 'n', SMALL, extremeOf((n) => solidPoints('prism', n))],
  ['Extreme: pyramid', 'n log n', 'n', SMALL, extremeOf((n) => solidPoints('pyramid', n))],
  ['Extreme: latitude-longitude', 'n log n', 'n', LARGE, extremeOf(latitudeLongitude)],
  ['Hemispheres: Chen and Woo', 'n log n', 'n', LARGE, hemispheresBy('S4')],
  ['Hemispheres: Ha', 'n log n', 'n', LARGE, hemispheresBy('Ha')],
  ['Best overlap', 'n²', 'n', [10, 100, 1000], overlapOf],
  ['Geodesics: random', 'n² log n', 'n²', SMALL, geodesicOf('slices', random)],
  ['Geodesics: latitude-longitude', 'n² log n', 'n²', SMALL, geodesicOf('slices', latitudeLongitude)],
  ['Geodesics: compact store', 'n² log n', 'n²', SMALL, geodesicOf('compact', random)],
  ['Translation: sheets', 'n log² n', 'n log n', LARGE, orderOf(shelvedSheets, [0.08, 0.05, 1])],
  ['Translation: two combs', 'n log² n', 'n log n', MIDDLE, orderOf((n) => stacked(comb(n)))],
  ['Translation: two perforated plates', 'n log² n', 'n log n', MIDDLE, orderOf((n) => stacked(perforatedPlate(n)))],
  ['Translation: comb with pins', 'n log² n', 'n log n', MIDDLE, orderOf((n) => pinned(comb(n)))],
  ['Translation: plate with pins', 'n log² n', 'n log n', MIDDLE, orderOf((n) => pinned(perforatedPlate(n)))],
  [
    'Reading an STL',
    'n',
    'n',
    [10_000, 100_000, 1_000_000],
    given(torusStl, (bytes) => readShape(bytes, 'torus.stl', { packed: true })),
  ],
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
