import { range } from '../src/core/math/lists.ts';
import { seededRandom } from '../src/core/math/random.ts';
import type { Vec2 } from '../src/core/math/vec2.ts';
import { TAU, type Vec3 } from '../src/core/math/vec3.ts';
import type { TranslationScene } from '../src/scene/translation/schema.ts';

export const UP: Vec3 = [0, 0, 1];

/** About `count` points on parallels and meridians. */
export function latitudeLongitude(count: number): Vec3[] {
  const rows = Math.round(Math.sqrt(count / 2));
  return range(2 * rows * rows).map((k) => {
    const [latitude, longitude] = [
      Math.PI * (((k % rows) + 0.5) / rows - 0.5),
      (Math.PI * Math.floor(k / rows)) / rows,
    ];
    return [Math.cos(latitude) * Math.cos(longitude), Math.cos(latitude) * Math.sin(longitude), Math.sin(latitude)];
  });
}

/** Rectangles in the three coordinate planes, one to a cell of a grid that is five cells deep along z at any count. */
export function shelvedSheets(count: number): { polygon: Vec3[][] }[] {
  const random = seededRandom(1);
  const side = Math.ceil(Math.sqrt(count / 5));
  return range(count).map((k) => {
    const cell = [k % side, Math.floor(k / side) % side, Math.floor(k / side ** 2)];
    const [low, high] = [0, 0.55].map((start) => cell.map((at) => at + start + 0.45 * random()));
    const flat = Math.floor(3 * random());
    const corner = (first: number[], second: number[]): Vec3 => {
      const [x, y, z] = low.map((_, axis) => (axis === flat ? low : axis === (flat + 1) % 3 ? first : second)[axis]);
      return [x, y, z];
    };
    return { polygon: [[corner(low, low), corner(high, low), corner(high, high), corner(low, high)]] };
  });
}

/** A torus of about `count` triangles, as a binary STL. */
export function torusStl(count: number): Uint8Array<ArrayBuffer> {
  const rings = Math.round(Math.sqrt(count / 4));
  const triangles = 4 * rings * rings;
  const view = new DataView(new ArrayBuffer(84 + 50 * triangles));
  view.setUint32(80, triangles, true);
  const pointOf = (i: number, j: number): Vec3 => {
    const [around, across] = [(TAU * (i % (2 * rings))) / (2 * rings), (TAU * (j % rings)) / rings];
    const radius = 60 + 25 * Math.cos(across);
    return [radius * Math.cos(around), radius * Math.sin(around), 25 * Math.sin(across)];
  };
  for (let triangle = 0; triangle < triangles; triangle++) {
    const [i, j] = [Math.floor(triangle / (2 * rings)), (triangle >> 1) % rings];
    const corners =
      triangle % 2
        ? [pointOf(i, j), pointOf(i + 1, j + 1), pointOf(i, j + 1)]
        : [pointOf(i, j), pointOf(i + 1, j), pointOf(i + 1, j + 1)];
    corners.flat().forEach((value, k) => view.setFloat32(96 + 50 * triangle + 4 * k, value, true));
  }
  return new Uint8Array(view.buffer);
}

export const sheetAt = (rings: readonly Vec2[][], z: number): { polygon: Vec3[][] } => ({
  polygon: rings.map((ring) => ring.map(([x, y]): Vec3 => [x, y, z])),
});

/** Two sheets of one shape, one over the other. */
export const stacked = (rings: readonly Vec2[][]): TranslationScene['objects'] => [
  sheetAt(rings, 0),
  sheetAt(rings, 5),
];

/** A sheet, with an upright pin that touches every fourth corner. */
export const pinned = (rings: readonly Vec2[][]): TranslationScene['objects'] => [
  sheetAt(rings, 0),
  ...rings
    .flat()
    .filter((_, k) => k % 4 === 1)
    .map(([x, y]): { segment: [Vec3, Vec3] } => ({
      segment: [
        [x, y, -1],
        [x, y, 1],
      ],
    })),
];
