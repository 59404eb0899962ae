import type { SceneInput } from '../../../scene/schemas.ts';
import { sceneMaker } from '../../../stage/lab/presets.ts';
import { PRESETS } from '../presets.ts';

export const scene = sceneMaker<'geodesic'>(PRESETS);

/** Faces of one colour, with the ridges. */
export const RIDGED = { plain: true, contours: false };

export const UNRIDGED = { ...RIDGED, ridges: false };

export const atCorner = (layer: string): SceneInput =>
  scene(
    'images',
    { layers: { ...UNRIDGED, [layer]: true }, cameras: { solid: { from: [0.62, -0.6, 0.5] } } },
    { source: [-0.4, -1, 0.1], targets: [[1, 0.4, 0.05]] },
  );

/** The target's face has three images, and all lie close to it. */
export const onTetrahedron = (layer: string): SceneInput =>
  scene(
    'images',
    { layers: { ...RIDGED, [layer]: true }, cameras: { solid: { from: [0, -0.4, 1] } } },
    {
      shape: {
        name: 'A tetrahedron',
        points: [
          [-1, 0, Math.SQRT1_2],
          [1, 0, Math.SQRT1_2],
          [0, -1, -Math.SQRT1_2],
          [0, 1, -Math.SQRT1_2],
        ],
      },
      source: [0, 0.88, -0.537],
      targets: [[-0.66, -0.27, 0.325]],
    },
  );
