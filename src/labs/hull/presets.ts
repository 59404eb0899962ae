import { randomDirections } from '../../core/math/random.ts';
import { fromRotationVector, rotate } from '../../core/math/rotation.ts';
import { toRadians } from '../../core/math/scalar.ts';
import type { Vec3 } from '../../core/math/vec3.ts';
import { rounded } from '../../stage/handling/point-editing.ts';
import { type Preset, presetMaker } from '../../stage/lab/presets.ts';

const TILT = fromRotationVector([0.8, 0.8, 0]);

/** Seeded points, uniform in a cap whose radius is `spread` degrees. */
export const scatter = (count: number, spread: number): Vec3[] =>
  randomDirections(count, 6).map(([x, y, z]) => {
    const height = 1 - ((1 - z) / 2) * (1 - Math.cos(toRadians(spread)));
    const widen = Math.sqrt(1 - height * height) / (Math.hypot(x, y) || 1);
    return rounded(rotate(TILT, [x * widen, y * widen, height]));
  });

const preset = presetMaker('hull');

// prettier-ignore
const STRADDLING: Vec3[] = [
  [8, -1, 6], [6, -6, 7], [9, -4, 3], [3, -5, 9], [5, -2, 8], [7, -4, -6], [3, -8, -5], [4, -5, -8], [5, -6, -6],
];
// prettier-ignore
const WIDE: Vec3[] = [[9, 3, 3], [1, -3, 9], [-3, -9, 3], [3, -8, -5], [9, -1, -4], [6, -5, 4], [7, -3, 0]];
// prettier-ignore
const WALLS: Vec3[] = [[1, 0, 0], [-1, 0, 0], [0, 1, 0], [0, -1, 0]];

export const PRESETS: Preset[] = [
  preset(
    'polygon',
    'A hull and its dual polygon',
    'Point at a corner to light its edge, or at an edge to light its corner.',
    { points: WIDE },
  ),
  preset('rotations', 'P: off the equator', 'Three points start on the equator, where they have no projection.', {
    algorithm: 'P',
    points: [
      [1, 0, 0],
      [1, -1, 0],
      [0, -1, 0],
      [2, -3, 4],
      [4, -1, 3],
      [3, -3, -2],
      [1, -1, 6],
    ],
  }),
  preset(
    'optimal',
    'P beside the optimal rotation',
    'P chooses two turns, one at a time. The best equator has a wider empty band.',
    {
      algorithm: 'P',
      optimal: true,
      points: WIDE,
    },
  ),
  preset(
    'apart',
    'S1: the hulls are apart',
    'The line between them is the rim of a hemisphere that holds every point.',
    { algorithm: 'S1', points: STRADDLING },
  ),
  preset('meet', 'S1: the hulls meet', 'The witness and its antipode are both enclosed.', {
    algorithm: 'S1',
    points: [
      [8, -1, 6],
      [1, -7, 7],
      [-2, 1, 9],
      [-6, 6, -7],
      [-5, -3, -8],
      [3, 3, -8],
    ],
  }),
  preset('merge', 'S2: two hulls become one', 'Tick the plane z = 1 to see the hull split in two at the equator.', {
    algorithm: 'S2',
    points: STRADDLING,
  }),
  preset(
    'split',
    'A polygon across the equator',
    'On the plane it runs off to infinity and comes back from the other side.',
    {
      algorithm: 'S2',
      points: STRADDLING,
      view: { layers: { fixed: true } },
    },
  ),
  preset('add', 'S3: one more point', 'Drag the last point round the back, until its antipode enters the hull.', {
    algorithm: 'S3',
    points: [
      [8, -1, 6],
      [3, -6, 7],
      [5, -8, 1],
      [9, -3, 0],
      [-5, -7, -3],
    ],
  }),
  preset('ha', "Ha's method", 'Two linear programs, the smallest enclosing sphere, and a scan.', {
    algorithm: 'Ha',
    points: WIDE,
  }),
  preset(
    'quasi-convex',
    'Strictly convex or quasi-convex?',
    'Drag p0 inward for a strictly convex set, or outward for the whole sphere.',
    {
      points: [
        [1, 1, 0],
        [-1, -1, 0],
        [1, -1, 4],
        [2, -2, 1],
      ],
      view: { layers: { span: true, intersection: false } },
    },
  ),
  preset('hemisphere', 'Kind: a hemisphere', 'One direction, given twice.', {
    points: [
      [1, -2, 2],
      [2, -4, 4],
    ],
  }),
  preset('lune', 'Kind: a lune', 'Points on one short arc.', {
    points: [
      [2, 1, 1],
      [-1, -2, 1],
      [1, -1, 2],
    ],
  }),
  preset('great-circle', 'Kind: a great circle', 'Two opposite walls.', { points: WALLS.slice(0, 2) }),
  preset('arc', 'Kind: an arc', 'A slot with one end closed.', {
    points: [...WALLS.slice(0, 2), [0, -1, 0], [0, 0, 1]],
  }),
  preset('antipodal-points', 'Kind: antipodal points', 'The four walls of a through hole.', { points: WALLS }),
  preset(
    'point',
    'Kind: one point (Theorem 4.2 fails)',
    'A square pocket fits no open hemisphere, yet one direction sees it all.',
    { points: [...WALLS, [0, 0, 1]] },
  ),
  preset('empty', 'Kind: empty', 'The normals of a tetrahedron.', {
    points: [
      [1, 1, 1],
      [1, -1, -1],
      [-1, 1, -1],
      [-1, -1, 1],
    ],
  }),
];
