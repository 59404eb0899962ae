import { scale, TAU, unit } from '../../core/math/vec3.ts';
import { type Preset, presetMaker } from '../../stage/lab/presets.ts';

const preset = presetMaker('extreme', { method: 'voronoi' });

const TUMBLE = scale(unit([0.72, 0.3, 0.62]), TAU);

export const PRESETS: Preset[] = [
  preset('dodecahedron', 'Tumbling dodecahedron', 'The face with the nearest normal always holds the lowest vertex.', {
    shape: { preset: 'dodecahedron' },
    orientation: [0.35, 0.2, 0.1],
    rotations: [TUMBLE],
  }),
  preset(
    'rolling-cube',
    'Rolling cube: ties throughout',
    'An edge stays level, and the path runs through the normals themselves.',
    {
      shape: { preset: 'cube' },
      rotations: [[TAU, 0, 0]],
      view: { layers: { fan: true } },
    },
  ),
  preset(
    'lemma-fails',
    'Stretched solid: Lemma 1 fails',
    'In the hatched areas the nearest normal belongs to the wrong face.',
    {
      shape: { preset: 'random', n: 12, seed: 18 },
      stretch: [2.2, 1, 0.6],
      orientation: [0.35, 0.2, 0.1],
      rotations: [TUMBLE],
    },
  ),
  preset('normal-fan', 'The normal fan mends it', 'One cell a vertex: right for every convex solid.', {
    shape: { preset: 'random', n: 12, seed: 18 },
    stretch: [2.2, 1, 0.6],
    orientation: [0.35, 0.2, 0.1],
    rotations: [TUMBLE],
    method: 'normal-fan',
    view: { layers: { voronoi: false, fan: true, lemma: false } },
  }),
  preset(
    'out-type',
    'Wobbling prism: an out-type arc',
    'The path does not circle the normal, so nL swings to and fro.',
    {
      shape: { preset: 'prism', n: 12 },
      orientation: [0.14, 0, 0],
      rotations: [scale(unit([0.06, 0.24, 1]), TAU)],
    },
  ),
  preset(
    'compact',
    'Many sides: the compact form',
    'Two end vertices and a sense stand for all the vertices between them.',
    {
      shape: { preset: 'prism', n: 96 },
      orientation: [0.14, 0, 0],
      rotations: [scale(unit([0.06, 0.24, 1]), TAU)],
      view: { layers: { pieces: true } },
    },
  ),
  preset(
    'missed-contact',
    'A fast spin: frames miss the contact',
    'A tip dips through H between two frames. The sequence finds the touch.',
    {
      shape: { preset: 'octahedron' },
      stretch: [2.5, 1, 1.4],
      rotations: [scale(unit([0.1, 1, 0.1]), 2.6 * TAU)],
      fall: { height: 4.97, speed: 2 },
      method: 'normal-fan',
      view: { layers: { voronoi: false, fan: true, lemma: false, frames: true } },
    },
  ),
  preset('hierarchy', 'Nested hierarchy', 'Step back to the start to see the lowest vertex found level by level.', {
    shape: { preset: 'random', n: 40, seed: 2 },
    rotations: [TUMBLE],
    method: 'normal-fan',
    view: { layers: { voronoi: false, fan: true, lemma: false, hierarchy: true }, dials: { level: 5 } },
  }),
  preset(
    'chain',
    'A chain of three rotations',
    'Each rotation is one circular arc; the last goes more than once round.',
    {
      shape: { preset: 'truncated-octahedron' },
      orientation: [0.3, 0.1, 0],
      rotations: [[0.9, 0, 0.3], [0, 1.1, 0.4], scale(unit([0.3, 0.2, 1]), 1.5 * TAU)],
    },
  ),
  preset('curve', 'An orientation curve', 'A smooth motion, sampled into a chain. Fewer samples show the corners.', {
    shape: { preset: 'icosahedron' },
    curve: {
      poses: [
        [0.9, 0.2, 0.4],
        [0.3, 1, 1.2],
        [-0.8, 0.3, 0.6],
        [-0.2, -0.8, 0],
      ],
      samples: 24,
    },
  }),
];
