// Assemblies that are computed from a few numbers, for presets, tests and the benchmark.
import { range } from '../../math/lists.ts';
import { fromRotationVector, rotate } from '../../math/rotation.ts';
import type { Vec2 } from '../../math/vec2.ts';
import type { Vec3 } from '../../math/vec3.ts';
import { cellsWhere, lathe, polycube, type PolygonMesh, ringOf, slab } from '../../polyhedron/made-meshes.ts';

export type NamedMesh = PolygonMesh & { name: string };

const rectangle = (left: number, front: number, right: number, back: number): Vec2[] => [
  [left, front],
  [right, front],
  [right, back],
  [left, back],
];

const mapped = ({ vertices, faces }: PolygonMesh, move: (point: Vec3) => Vec3): PolygonMesh => ({
  vertices: vertices.map(move),
  faces,
});

/** A bracket bolted to a base. Each bolt's facets are turned against its holes', as when parts are meshed one by one. */
export function boltedBracket(columns: number, rows: number, sides: number): NamedMesh[] {
  const places = range(columns * rows).map((k): Vec2 => [3 * (k % columns), 3 * Math.floor(k / columns)]);
  const [right, back] = [3 * columns - 1.5, 3 * rows - 1.5];
  const holes = places.map(([x, y]) => ringOf(x, y, 0.5, sides));
  const bolt: Vec2[] = [
    [0, -1.9],
    [0.5, -1.9],
    [0.5, 0.6],
    [0.9, 0.6],
    [0.9, 1.1],
    [0, 1.1],
  ];
  const wall = slab([rectangle(-1.5, 0, right, 3.5), ringOf((right - 1.5) / 2, 2.2, 0.7, sides)], -back - 0.6, -back);
  const foot = slab([rectangle(-1.5, -1.5, right, back), ...holes], 0, 0.6);
  const upright = mapped(wall, ([x, y, z]) => [x, -z, y]);
  const bracket = {
    vertices: [...foot.vertices, ...upright.vertices],
    faces: [...foot.faces, ...upright.faces.map((face) => face.map((vertex) => vertex + foot.vertices.length))],
  };
  return [
    { name: 'Base', ...slab([rectangle(-2.5, -2.5, right + 1, back + 2), ...holes], -0.8, 0) },
    { name: 'Bracket', ...bracket },
    ...places.flatMap(([x, y]) => [
      { name: 'Bolt', ...lathe(x, y, bolt, sides, Math.PI / sides) },
      { name: 'Nut', ...slab([ringOf(x, y, 1, 6), ringOf(x, y, 0.5, sides)], -1.4, -0.8) },
    ]),
  ];
}

/** A slide in a dovetail groove that runs at a slant. */
export function slantingDovetail(): NamedMesh[] {
  const tail: Vec2[] = [
    [-1, 2],
    [-1.8, 0.8],
    [1.8, 0.8],
    [1, 2],
  ];
  const slanted = (mesh: PolygonMesh): PolygonMesh => mapped(mesh, ([x, y, z]) => [x + 0.35 * z, -z, y + 0.2 * z]);
  return [
    { name: 'Bed', ...slanted(slab([[[-3, 0], [3, 0], [3, 2], ...tail.toReversed(), [-3, 2]]], -3, 3)) },
    { name: 'Slide', ...slanted(slab([[...tail, [2.2, 2], [2.2, 3], [-2.2, 3], [-2.2, 2]]], -3, 1)) },
  ];
}

type Test = (x: number, y: number, z: number) => boolean;

/** Each cell of a box goes to the first piece whose test it passes. */
const puzzle = (size: Vec3, pieces: Record<string, Test>): NamedMesh[] =>
  Object.keys(pieces).map((name) => ({
    name,
    ...polycube(cellsWhere(size, (...cell) => Object.keys(pieces).find((each) => pieces[each](...cell)) === name)),
  }));

const within = (value: number, low: number, high: number): boolean => low <= value && value <= high;

/** Each half holds a T-shaped key, and has lips over the ends of the other's. So no single piece can move. */
export const twoPairs = (): NamedMesh[] =>
  puzzle([7, 7, 6], {
    'Lower key': (x, y, z) => within(x, 1, 5) && ((z === 1 && within(y, 2, 4)) || (z === 2 && y === 3)),
    'Upper key': (x, y, z) => within(y, 1, 5) && ((z === 4 && within(x, 2, 4)) || (z === 3 && x === 3)),
    'Lower half': (x, y, z) => within(x, 1, 5) && z <= (within(y, 1, 5) ? 2 : 4),
    'Upper half': (x, y, z) => within(y, 1, 5) && z >= 1,
  });

/** Three bars that cross. Until the plain one is drawn out, nothing else moves. */
export const burr = (): NamedMesh[] =>
  puzzle([9, 9, 9], {
    Key: (_, y, z) => y === 4 && z === 4,
    Blade: (x, _, z) => x === 4 && within(z, 3, 5),
    Post: (x, y) => within(x, 3, 5) && within(y, 3, 5),
  });

/** Two links of a chain, with room between them. */
export function chainLinks(): NamedMesh[] {
  const link = slab([rectangle(-3, -2, 3, 2), rectangle(-2.2, -1.2, 2.2, 1.2)], -0.4, 0.4);
  const turn = fromRotationVector([Math.PI / 2, 0, 0]);
  return [
    { name: 'Left link', ...mapped(link, ([x, y, z]) => [x - 1.7, y, z]) },
    { name: 'Right link', ...mapped(link, ([x, y, z]) => rotate(turn, [x + 1.7, y, z])) },
  ];
}
