import { cyclicPairs, range } from '../math/lists.ts';
import { randomDirection, seededRandom } from '../math/random.ts';
import {
  addScaled,
  areaVector,
  cross,
  flatten,
  mean,
  scale,
  tangentBasis,
  TAU,
  unit,
  type Vec3,
} from '../math/vec3.ts';
import { type Mesh, triangulatePolygon } from '../polyhedron/mesh.ts';

// Stored scenes name these parts and answers index their surfaces, so they must not change.

type Outline = readonly (readonly [number, number])[];

/** A hole in one face of a block, in that face's own coordinates. */
interface Pocket {
  face: keyof typeof FACES;
  outline: Outline;
  /** Without a depth it goes right through, between the top and the bottom. */
  depth?: number;
  /** The floor's size against the mouth's: below 1 is draft, above it an undercut. */
  taper?: number;
}

/** A block's faces by its corners: the bottom four and then the top four, anticlockwise from above. */
// prettier-ignore
const FACES = { top: [4, 5, 6, 7], bottom: [3, 2, 1, 0], front: [0, 1, 5, 4], right: [1, 2, 6, 5], back: [2, 3, 7, 6], left: [3, 0, 4, 7] };

// prettier-ignore
const rectangle = (x: number, y: number, width: number, height: number): Outline =>
  [[-1, -1], [1, -1], [1, 1], [-1, 1]].map(([i, j]) => [x + (i * width) / 2, y + (j * height) / 2]);

const round = (x: number, y: number, radius: number, sides: number): Outline =>
  range(sides).map((k) => [x + radius * Math.cos((TAU * k) / sides), y + radius * Math.sin((TAU * k) / sides)]);

function flatFace(outline: readonly Vec3[], holes: readonly Vec3[][] = []): Vec3[] {
  const corners = [outline, ...holes].flat();
  return triangulatePolygon(outline, holes).map((corner) => corners[corner]);
}

/** The wall between two rings, facing outward if `near` is anticlockwise seen from beyond `far`. */
const wall = (near: readonly Vec3[], far: readonly Vec3[]): Vec3[] =>
  cyclicPairs(range(near.length)).flatMap(([a, b]) => [near[a], near[b], far[b], near[a], far[b], far[a]]);

const soup = (corners: readonly Vec3[]): Mesh => ({
  positions: flatten(corners),
  triangles: Uint32Array.from(corners.keys()),
});

function block([width, depth, height]: Vec3, pockets: readonly Pocket[], taper: number = 1): Mesh {
  const corners = [1, taper].flatMap((size, level) =>
    rectangle(0, 0, size * width, size * depth).map(([x, y]): Vec3 => [x, y, (level - 0.5) * height]),
  );
  const holes: Record<string, Vec3[][]> = Object.fromEntries(Object.keys(FACES).map((face) => [face, []]));
  const linings = pockets.flatMap((pocket) => {
    const outline = FACES[pocket.face].map((corner) => corners[corner]);
    const normal = unit(areaVector(outline));
    const across = unit(addScaled(outline[1], outline[0], -1));
    const mouth = pocket.outline.map(([x, y]) =>
      addScaled(addScaled(mean(outline), across, x), cross(normal, across), y),
    );
    const size = pocket.taper ?? 1;
    const floor = mouth.map((point) =>
      addScaled(addScaled(scale(point, size), mean(mouth), 1 - size), normal, -(pocket.depth ?? height)),
    );
    holes[pocket.face].push(mouth);
    if (pocket.depth === undefined) holes.bottom.push(floor);
    return [...wall(mouth, floor), ...(pocket.depth === undefined ? [] : flatFace(floor))];
  });
  return soup([
    ...Object.entries(FACES).flatMap(([face, ring]) =>
      flatFace(
        ring.map((corner) => corners[corner]),
        holes[face],
      ),
    ),
    ...linings,
  ]);
}

/** A profile in the xz-plane, anticlockwise, drawn out along y. */
function extrusion(profile: Outline, depth: number): Mesh {
  const [back, front] = [0.5, -0.5].map((side) => profile.map(([x, z]): Vec3 => [x, side * depth, z]));
  return soup([...flatFace(front), ...flatFace(back.toReversed()), ...wall(back, front)]);
}

// prettier-ignore
const PARTS = {
  pockets: () => block([100, 70, 50], [
    { face: 'top', outline: rectangle(-22, 0, 34, 42), depth: 12, taper: 0.5 },
    { face: 'top', outline: round(24, 10, 17, 6), depth: 10, taper: 0.35 },
    { face: 'front', outline: rectangle(20, 0, 38, 28), depth: 6, taper: 0.3 },
    { face: 'front', outline: round(-24, -4, 14, 5), depth: 5, taper: 0.25 },
    { face: 'right', outline: rectangle(0, -2, 40, 28), depth: 8, taper: 0.35 },
    { face: 'left', outline: round(0, -4, 14, 8), depth: 9, taper: 0.5 },
    { face: 'bottom', outline: rectangle(0, 0, 50, 34), depth: 10, taper: 0.6 },
  ]),
  'through-hole': () => block([100, 64, 36], [
    { face: 'top', outline: round(26, 4, 15, 24) },
    { face: 'top', outline: rectangle(-22, 4, 34, 34), depth: 16 },
    { face: 'front', outline: rectangle(-20, -4, 30, 14), depth: 9 },
  ]),
  dovetail: () => extrusion([[-50, -20], [50, -20], [50, 20], [40, 20], [30, 6], [20, 20], [-4, 20], [6, -2], [-40, -2], [-30, 20], [-50, 20]], 60),
  housing: () => block([100, 72, 40], [
    { face: 'top', outline: rectangle(0, 0, 58, 50), depth: 30, taper: 0.88 },
    ...[-37, 37].flatMap((x) => [-20, 20].map((y): Pocket => ({ face: 'top', outline: round(x, y, 4.5, 16), depth: 20, taper: 0.8 }))),
    { face: 'bottom', outline: rectangle(0, 0, 60, 40), depth: 5, taper: 0.9 },
    { face: 'front', outline: round(12, 0, 7, 16), depth: 5 },
  ], 0.9),
  hook: () => extrusion([[-50, -30], [50, -30], [50, 34], [-14, 34], [-14, 22], [36, 22], [36, -10], [14, -10], [2, -22], [-10, -10], [-22, -10], [-32, -20], [-42, -10], [-50, -10]], 50),
  'dimpled-tray': () => block([110, 70, 44], [
    { face: 'top', outline: rectangle(0, 0, 88, 48), depth: 34, taper: 0.92 },
    ...range(6).map((k): Pocket => ({ face: 'front', outline: round(14 * k - 35, 2, 4, 12), depth: 2.5, taper: 0.8 })),
  ], 0.95),
};

export type PartName = keyof typeof PARTS;

export const PART_NAMES = Object.keys(PARTS) as PartName[];

export const builtInPart = (name: PartName): Mesh => PARTS[name]();

/** Seeded Gauss maps of `corners` normals each, on circles of 30° to 65° about random centres. */
export function randomGaussMaps(count: number, seed: number, corners: number = 5): Vec3[][] {
  const random = seededRandom(seed);
  return range(count).map(() => {
    const centre = randomDirection(random);
    const [u, v] = tangentBasis(centre);
    const spread = Math.tan((Math.PI / 180) * (30 + 35 * random()));
    return range(corners).map((k) => {
      const angle = (TAU * (k + 0.6 * random())) / corners;
      return unit(addScaled(addScaled(centre, u, spread * Math.cos(angle)), v, spread * Math.sin(angle)));
    });
  });
}
