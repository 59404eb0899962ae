import { toFrame } from '../math/frame.ts';
import { range } from '../math/lists.ts';
import { randomDirections } from '../math/random.ts';
import { addScaled, cross, distance, dot, length, ORIGIN, scale, TAU, type Vec3 } from '../math/vec3.ts';
import { convexPolyhedron, polarDual } from './polyhedron.ts';

// Stored scenes name these solids and answers index their vertices, so sizes and order must not change.

type Mirrors = readonly [Vec3, Vec3, Vec3];

const GOLDEN = (1 + Math.sqrt(5)) / 2;
// prettier-ignore
const MIRRORS = {
  3: [[0, 1, 1], [1, -1, 0], [0, 1, -1]],
  4: [[0, 0, 1], [0, 1, -1], [1, -1, 0]],
  5: [[1, 0, 0], [-GOLDEN, 1, 1 / GOLDEN], [0, -1, 0]],
} satisfies Record<number, Mirrors>;

/** Wythoff's construction: the order of the first two mirrors, and a vertex's distance from each of the three. */
type Recipe = readonly [order: keyof typeof MIRRORS, distances: Vec3 | 'snub'];

const PLATONIC = {
  tetrahedron: [3, [1, 0, 0]],
  cube: [4, [1, 0, 0]],
  octahedron: [4, [0, 0, 1]],
  dodecahedron: [5, [1, 0, 0]],
  icosahedron: [5, [0, 0, 1]],
} satisfies Record<string, Recipe>;

const ARCHIMEDEAN = {
  'truncated-tetrahedron': [3, [1, 1, 0]],
  cuboctahedron: [4, [0, 1, 0]],
  'truncated-cube': [4, [1, 1, 0]],
  'truncated-octahedron': [4, [0, 1, 1]],
  rhombicuboctahedron: [4, [1, 0, 1]],
  'truncated-cuboctahedron': [4, [1, 1, 1]],
  'snub-cube': [4, 'snub'],
  icosidodecahedron: [5, [0, 1, 0]],
  'truncated-dodecahedron': [5, [1, 1, 0]],
  'truncated-icosahedron': [5, [0, 1, 1]],
  rhombicosidodecahedron: [5, [1, 0, 1]],
  'truncated-icosidodecahedron': [5, [1, 1, 1]],
  'snub-dodecahedron': [5, 'snub'],
} satisfies Record<string, Recipe>;

/** Each Catalan solid by the recipe of its dual. */
const CATALAN = {
  'triakis-tetrahedron': ARCHIMEDEAN['truncated-tetrahedron'],
  'rhombic-dodecahedron': ARCHIMEDEAN.cuboctahedron,
  'triakis-octahedron': ARCHIMEDEAN['truncated-cube'],
  'tetrakis-hexahedron': ARCHIMEDEAN['truncated-octahedron'],
  'deltoidal-icositetrahedron': ARCHIMEDEAN.rhombicuboctahedron,
  'disdyakis-dodecahedron': ARCHIMEDEAN['truncated-cuboctahedron'],
  'pentagonal-icositetrahedron': ARCHIMEDEAN['snub-cube'],
  'rhombic-triacontahedron': ARCHIMEDEAN.icosidodecahedron,
  'triakis-icosahedron': ARCHIMEDEAN['truncated-dodecahedron'],
  'pentakis-dodecahedron': ARCHIMEDEAN['truncated-icosahedron'],
  'deltoidal-hexecontahedron': ARCHIMEDEAN.rhombicosidodecahedron,
  'disdyakis-triacontahedron': ARCHIMEDEAN['truncated-icosidodecahedron'],
  'pentagonal-hexecontahedron': ARCHIMEDEAN['snub-dodecahedron'],
} satisfies Record<string, Recipe>;

/** Images of a vertex that differ by rounding are far nearer than this, and distinct ones far farther. */
const SAME_VERTEX = 1e-6;

/** Distances from the mirrors at which each product of two reflections moves a point by 2. */
function snubDistances(order: number): Vec3 {
  const at = (angle: number): Vec3 => {
    const third = Math.sin(angle);
    return [Math.cos(angle), Math.sqrt(1 - 0.75 * third * third) - third / 2, third];
  };
  let [low, high] = [0, Math.PI / 2];
  for (let halving = 0; halving < 60; halving++) {
    const middle = (low + high) / 2;
    const [a, b] = at(middle);
    if (a * a + b * b + 2 * a * b * Math.cos(Math.PI / order) > 1) low = middle;
    else high = middle;
  }
  return at(low);
}

/** Sorted by x, y and z, with whole coordinates freed of rounding. */
function tidy(points: readonly Vec3[]): Vec3[] {
  const snap = (x: number): number => (Math.abs(x - Math.round(x)) < SAME_VERTEX ? Math.round(x) + 0 : x);
  const compare = (a: Vec3, b: Vec3): number => a.map((x, k) => x - b[k]).find((d) => Math.abs(d) > SAME_VERTEX) ?? 0;
  return points.map(([x, y, z]): Vec3 => [snap(x), snap(y), snap(z)]).sort(compare);
}

/** Edges have length 2. */
function uniformSolid([order, recipe]: Recipe): Vec3[] {
  const mirrors: Mirrors = MIRRORS[order];
  const distances = recipe === 'snub' ? snubDistances(order) : recipe;
  const seed = mirrors.reduce((point, mirror, k) => {
    const corner = cross(mirrors[(k + 1) % 3], mirrors[(k + 2) % 3]);
    return addScaled(point, corner, (distances[k] * length(mirror)) / dot(corner, mirror));
  }, ORIGIN);
  const reflect = (point: Vec3, k: number): Vec3 =>
    addScaled(point, mirrors[k], (-2 * dot(point, mirrors[k])) / dot(mirrors[k], mirrors[k]));

  const orbit = [seed];
  for (const point of orbit) {
    for (const k of range(3)) {
      const image = recipe === 'snub' ? reflect(reflect(point, k), (k + 1) % 3) : reflect(point, k);
      if (orbit.every((known) => distance(known, image) > SAME_VERTEX)) orbit.push(image);
    }
  }
  return tidy(orbit);
}

/** The dual whose edges touch the same sphere as the uniform solid's. */
function catalanSolid(recipe: Recipe): Vec3[] {
  const points = uniformSolid(recipe);
  const solid = convexPolyhedron(points);
  const midradiusSquared = dot(points[0], points[0]) - 1;
  const dual = polarDual(solid, toFrame(solid.frame, ORIGIN));
  return tidy(dual.map((point) => scale(point, midradiusSquared / solid.frame.unit)));
}

const polygon = (sides: number, z: number, turn: number = 0): Vec3[] =>
  range(sides).map((k) => [Math.cos((TAU * (k + turn)) / sides), Math.sin((TAU * (k + turn)) / sides), z]);

type Builder = (n: number, seed: number) => Vec3[];

const BY_COUNT = {
  prism: (n) => [...polygon(n, -0.6), ...polygon(n, 0.6)],
  antiprism: (n) => [...polygon(n, -0.6), ...polygon(n, 0.6, 0.5)],
  pyramid: (n) => [...polygon(n, -0.6), [0, 0, 0.9]],
  random: randomDirections,
} satisfies Record<string, Builder>;

export type SolidName = keyof (typeof PLATONIC & typeof ARCHIMEDEAN & typeof CATALAN & typeof BY_COUNT);

const namesIn = <Table extends object>(table: Table): (keyof Table)[] => Object.keys(table) as (keyof Table)[];

export const SOLID_FAMILIES: Record<string, SolidName[]> = {
  Platonic: namesIn(PLATONIC),
  Archimedean: namesIn(ARCHIMEDEAN),
  Catalan: namesIn(CATALAN),
  'By n': namesIn(BY_COUNT),
};

export const SOLID_NAMES: SolidName[] = Object.values(SOLID_FAMILIES).flat();

const isIn = <Table extends object>(table: Table, name: PropertyKey): name is keyof Table => name in table;

/** The `n` that a solid has unless told otherwise; undefined for a solid that takes none. */
export const defaultCount = (name: SolidName): number | undefined =>
  isIn(BY_COUNT, name) ? (name === 'random' ? 30 : 6) : undefined;

export function solidPoints(name: SolidName, n?: number, seed: number = 1): Vec3[] {
  if (isIn(BY_COUNT, name)) return (BY_COUNT[name] as Builder)(n ?? defaultCount(name) ?? 0, seed);
  if (isIn(CATALAN, name)) return catalanSolid(CATALAN[name]);
  return uniformSolid(isIn(PLATONIC, name) ? PLATONIC[name] : ARCHIMEDEAN[name]);
}
