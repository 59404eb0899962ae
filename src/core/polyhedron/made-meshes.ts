// Meshes that are computed from a few numbers, for presets and tests.
import { DisjointSets } from '../math/disjoint-sets.ts';
import { cyclicPairs, range } from '../math/lists.ts';
import { seededRandom, shuffled } from '../math/random.ts';
import { area2, type Vec2 } from '../math/vec2.ts';
import { TAU, type Vec3 } from '../math/vec3.ts';
import { triangulatePolygon } from './mesh.ts';

export interface PolygonMesh {
  vertices: Vec3[];
  faces: number[][];
}

function joined(polygons: readonly Vec3[][]): PolygonMesh {
  const numbers = new Map<string, number>();
  const vertices: Vec3[] = [];
  const numberOf = (point: Vec3): number => {
    if (!numbers.has(String(point))) numbers.set(String(point), vertices.push(point) - 1);
    return numbers.get(String(point)) as number;
  };
  return { vertices, faces: polygons.map((polygon) => polygon.map(numberOf)) };
}

// prettier-ignore
const SQUARE = [[0, 0], [1, 0], [1, 1], [0, 1]];

/** The surface of the unit cubes whose least corners are given, wound outward. */
export function polycube(cells: readonly Vec3[]): PolygonMesh {
  const filled = new Set(cells.map(String));
  const sideOf = (cell: Vec3, axis: number, side: number): Vec3[][] => {
    if (filled.has(String(cell.with(axis, cell[axis] + 2 * side - 1)))) return [];
    const corners = SQUARE.map(([u, v]): Vec3 => {
      const along = (k: number): number => cell[k] + [side, u, v][(k + 3 - axis) % 3];
      return [along(0), along(1), along(2)];
    });
    return [side === 1 ? corners : corners.reverse()];
  };
  return joined(cells.flatMap((cell) => range(6).flatMap((k) => sideOf(cell, k >> 1, k & 1))));
}

/** The cells of a box that pass a test. */
export const cellsWhere = (
  [width, depth, height]: Vec3,
  passes: (x: number, y: number, z: number) => boolean,
): Vec3[] =>
  range(width * depth * height)
    .map((k): Vec3 => [k % width, Math.floor(k / width) % depth, Math.floor(k / (width * depth))])
    .filter((cell) => passes(...cell));

/** Two triangles for each cell of a grid. Corners that come out equal are joined. */
const sheet = (columns: number, rows: number, at: (i: number, j: number) => Vec3): PolygonMesh =>
  joined(
    range(columns * rows).flatMap((k) => {
      const [a, b, c, d] = SQUARE.map(([u, v]) => at((k % columns) + u, Math.floor(k / columns) + v));
      return [
        [a, b, c],
        [a, c, d],
      ];
    }),
  );

/** `bumps` roughens it, as a share of the tube's radius. */
export const torus = (around: number, across: number, bumps: number = 0): PolygonMesh =>
  sheet(around, across, (i, j) => {
    const [u, v] = [(TAU * (i % around)) / around, (TAU * (j % across)) / across];
    const tube = 1 + bumps * Math.sin(7 * u + 2 * Math.sin(3 * v)) * Math.cos(5 * v + Math.sin(4 * u));
    return [(2.2 + tube * Math.cos(v)) * Math.cos(u), (2.2 + tube * Math.cos(v)) * Math.sin(u), tube * Math.sin(v)];
  });

/** Seeded hills over a square of side 10. */
export function hills(side: number, seed: number): PolygonMesh {
  const random = seededRandom(seed);
  const peaks = range(7).map(() => [1.5 + 7 * random(), 1.5 + 7 * random(), 1 + 1.8 * random(), 0.7 + 1.2 * random()]);
  return sheet(side, side, (i, j) => {
    const [x, y] = [(10 * i) / side, (10 * j) / side];
    return [
      x,
      y,
      peaks.reduce(
        (z, [px, py, height, spread]) => z + height * Math.exp(-((x - px) ** 2 + (y - py) ** 2) / spread),
        0,
      ),
    ];
  });
}

/** The floor of a seeded maze with a few loops. Rooms are 2 wide, and the gaps between them 1. */
export function maze(side: number, seed: number): PolygonMesh {
  const random = seededRandom(seed);
  const floor = (x: number, y: number, width: number, depth: number): Vec3[] =>
    SQUARE.map(([u, v]) => [x + u * width, y + v * depth, 0]);
  const rooms = new DisjointSets(side * side);
  const doors = shuffled(range(2 * side * side), random).flatMap((door) => {
    const [room, isNorth] = [door >> 1, door & 1];
    const [x, y] = [room % side, Math.floor(room / side)];
    const other = room + (isNorth ? side : 1);
    if ((isNorth ? y : x) === side - 1 || (rooms.find(room) === rooms.find(other) && random() > 0.15)) return [];
    rooms.join(room, other);
    return [isNorth ? floor(3 * x, 3 * y + 2, 2, 1) : floor(3 * x + 2, 3 * y, 1, 2)];
  });
  return joined([
    ...range(side * side).map((room) => floor(3 * (room % side), 3 * Math.floor(room / side), 2, 2)),
    ...doors,
  ]);
}

/** An outline in the xy-plane, anticlockwise, less any holes, drawn out between two heights. */
export function slab(rings: readonly (readonly Vec2[])[], bottom: number, top: number): PolygonMesh {
  const at = (z: number): Vec3[][] =>
    rings.map((ring, k) => (k > 0 && area2(ring) > 0 ? ring.toReversed() : ring).map(([x, y]): Vec3 => [x, y, z]));
  const [low, high] = [at(bottom), at(top)];
  const corners = triangulatePolygon(low[0], low.slice(1));
  const cap = (points: Vec3[]): Vec3[][] =>
    range(corners.length / 3).map((k) => corners.slice(3 * k, 3 * k + 3).map((corner) => points[corner]));
  const walls = low.flatMap((ring, k) =>
    cyclicPairs(range(ring.length)).map(([a, b]) => [ring[a], ring[b], high[k][b], high[k][a]]),
  );
  return joined([...cap(high.flat()), ...cap(low.flat()).map((triangle) => triangle.reverse()), ...walls]);
}

export const ringOf = (x: number, y: number, radius: number, sides: number, turn: number = 0): Vec2[] =>
  range(sides).map((k) => [
    x + radius * Math.cos(turn + (TAU * k) / sides),
    y + radius * Math.sin(turn + (TAU * k) / sides),
  ]);

/** A profile of radii and heights, from the axis at the bottom to the axis at the top, turned about an upright axis. */
export const lathe = (x: number, y: number, profile: readonly Vec2[], sides: number, turn: number = 0): PolygonMesh =>
  joined(
    profile.slice(1).flatMap((upper, level) => {
      const [low, high] = [profile[level], upper].map(([radius, z]) =>
        ringOf(x, y, radius, sides, turn).map((point): Vec3 => [...point, z]),
      );
      return cyclicPairs(range(sides)).map(([a, b]) => [
        low[a],
        ...(profile[level][0] > 0 ? [low[b]] : []),
        high[b],
        ...(upper[0] > 0 ? [high[a]] : []),
      ]);
    }),
  );
