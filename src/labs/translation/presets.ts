import { cyclicPairs, range } from '../../core/math/lists.ts';
import { fromRotationVector, rotate } from '../../core/math/rotation.ts';
import { add, TAU, type Vec3 } from '../../core/math/vec3.ts';
import { solidPoints } from '../../core/polyhedron/solids.ts';
import {
  boltedBracket,
  burr,
  chainLinks,
  slantingDovetail,
  twoPairs,
} from '../../core/translation/plan/made-assemblies.ts';
import type { Piece } from '../../scene/translation/schema.ts';
import { type Preset, presetMaker } from '../../stage/lab/presets.ts';
import { MODES } from './showing.ts';

const preset = presetMaker('translation');

const corners = (min: Vec3, max: Vec3): Vec3[] =>
  solidPoints('cube').map(([x, y, z]) => [(x > 0 ? max : min)[0], (y > 0 ? max : min)[1], (z > 0 ? max : min)[2]]);

const box = (min: Vec3, size: Vec3): Piece => ({ points: corners(min, add(min, size)) });

/** The faces of `corners`, wound outward. */
// prettier-ignore
const BOX_FACES = [[0, 1, 3, 2], [4, 6, 7, 5], [0, 4, 5, 1], [2, 3, 7, 6], [0, 2, 6, 4], [1, 5, 7, 3]];

/** One object of boxes that touch. */
const joined = (boxes: [min: Vec3, size: Vec3][]): Piece => ({
  vertices: boxes.flatMap(([min, size]) => corners(min, add(min, size))),
  faces: boxes.flatMap((_, k) => BOX_FACES.map((face) => face.map((corner) => 8 * k + corner))),
});

const square = (half: number, z: number): Vec3[] => [
  [-half, -half, z],
  [half, -half, z],
  [half, half, z],
  [-half, half, z],
];

const legs = (x: number, y: number, width: number, depth: number, height: number): [Vec3, Vec3][] =>
  [
    [0, 0],
    [1, 0],
    [0, 1],
    [1, 1],
  ].map(([i, j]) => [
    [x + i * (width - 1), y + j * (depth - 1), 0],
    [1, 1, height],
  ]);

/** A square cup: its outside, its rim, and its inside. */
function cup(): Piece {
  const vertices = [square(3, 0), square(3, 5), square(2, 5), square(2, 1)].flat();
  const walls = range(3).flatMap((level) =>
    cyclicPairs(range(4)).map(([a, b]) => [4 * level + a, 4 * level + b, 4 * level + 4 + b, 4 * level + 4 + a]),
  );
  return { vertices, faces: [[3, 2, 1, 0], ...walls, [12, 13, 14, 15]] };
}

// prettier-ignore
const CRATES = [
  box([0, 0, 0], [4, 4, 2]), box([4, 0, 0], [3, 4, 3]), box([0, 4, 0], [7, 3, 2]), box([0, 1, 2], [3, 5, 2]),
  box([3, 4, 2], [4, 3, 1]), box([4, 2, 3], [3, 4, 2]), box([1, 2, 4], [3, 3, 1]), box([2, 3, 5], [4, 2, 2]),
];

// prettier-ignore
const FURNITURE = [
  joined([...legs(0, 0, 14, 10, 8), [[0, 0, 8], [14, 10, 1]]]),
  joined([...legs(4, -4, 6, 6, 4), [[4, -4, 4], [6, 6, 1]], [[4, -4, 5], [6, 1, 6]]]),
  box([2, 3, 9], [5, 4, 1]), box([3, 4, 10], [3, 2, 1]), box([10, 5, 9], [2, 2, 4]),
  box([-2, -6, -0.4], [18, 18, 0.4]), box([5, -2, 5], [4, 3, 1]),
];

const STICKS = range(3).map((k): Piece => {
  const stick = corners([-2.6, 0.8, -0.16], [2.6, 1.15, 0.16]).map(([x, y, z]): Vec3 => [x, y, z + 0.25 * x]);
  return { points: stick.map((point) => rotate(fromRotationVector([0, 0, (TAU * k) / 3]), point)) };
});

const FRAMES: Piece[] = [
  [6, 4.6],
  [5, 2],
  [3.6, 0],
  [5.4, 4],
  [3, 1.4],
  [1, 0],
].map(([outer, inner], k) => ({
  polygon: [square(outer, 1.3 * k), ...(inner > 0 ? [square(inner, 1.3 * k)] : [])],
}));

const UP: Vec3 = [0, 0, 1];
const showing = (mode: (typeof MODES)[number]): { dials: { mode: number } } => ({
  dials: { mode: MODES.indexOf(mode) },
});

const planned = (objects: Piece[]): { objects: Piece[]; direction: Vec3; plan: true } => ({
  objects,
  direction: UP,
  plan: true,
});

export const PRESETS: Preset[] = [
  preset('crates', 'Stacked crates', 'They touch and share planes. Drag d and the order follows.', {
    objects: CRATES,
    direction: UP,
  }),
  preset('furniture', 'Furniture', 'Pieces need not be convex. The chair is under the table.', {
    objects: FURNITURE,
    direction: UP,
  }),
  preset(
    'frames',
    'Nested frames',
    "No edges cross, so only the nearest faces give relations. Compare edom with edom'.",
    {
      objects: FRAMES,
      direction: UP,
      view: { ...showing('graph'), layers: { edom: true } },
    },
  ),
  preset('sticks', 'Three sticks in a cycle', 'Each lies on the next. Tilt d until one comes free.', {
    objects: STICKS,
    direction: UP,
  }),
  preset(
    'peg',
    'A peg in a cup',
    'Only straight up or down has an order: two single points that no sampling would find.',
    {
      objects: [cup(), box([-2, -2, 1], [4, 4, 7])],
      direction: [0.35, -0.2, 1],
      extra: 'directions',
      view: showing('directions'),
    },
  ),
  preset(
    'atlas',
    'Which directions work?',
    'Drag d across a border, and an arrow flips. Point at an arrow to see where it holds.',
    {
      objects: STICKS,
      direction: [0.8, 0.45, 0.45],
      extra: 'directions',
      view: showing('directions'),
    },
  ),
  preset('sweep', 'The sweep', 'Press play, or step: first the crossings, then the moving plane.', {
    objects: [...FRAMES.slice(0, 3), { polygon: [square(1.2, 4).map((point) => add(point, [2.6, 0.5, 0]))] }],
    direction: UP,
    view: { ...showing('sweep'), time: 27 },
  }),
  preset('painter', "The painter's algorithm", 'The wide table top has a nearer centre than the books on it.', {
    objects: FURNITURE,
    direction: [0.62, -0.55, 0.56],
    extra: 'painting',
    view: showing('painter'),
  }),
  preset('seeded', 'A seeded scene', 'Past c = 10 the general path takes over.', {
    random: { n: 20, c: 4, seed: 2 },
    direction: [0.2, -0.3, 1],
  }),
  preset('segments', 'Segments', 'Problem A: only crossings matter.', {
    random: { kind: 'segments', n: 27, c: 4, seed: 3 },
    direction: [0.1, -0.2, 1],
  }),
  preset(
    'bracket',
    'A bolted bracket',
    "The bolts' facets overlap their holes'. Set the fit to 0, and it all locks.",
    planned(boltedBracket(2, 2, 24)),
  ),
  preset('pairs', 'It parts only as two pairs', 'No single piece can move, in any direction.', planned(twoPairs())),
  preset(
    'dovetail',
    'A slanting dovetail',
    'The slide runs on one line, which is along no axis.',
    planned(slantingDovetail()),
  ),
  preset('burr', 'A burr with a key', 'No one direction takes it apart, but two do.', planned(burr())),
  preset(
    'chain',
    'No straight move opens it',
    'Drag d: in every direction, each link is in the way of the other.',
    planned(chainLinks()),
  ),
];
