import { range } from '../../../core/math/lists.ts';
import type { Vec2 } from '../../../core/math/vec2.ts';
import { addScaled, scale, type Vec3 } from '../../../core/math/vec3.ts';
import { viewpointOf } from '../../../core/translation/plates.ts';
import type { SceneInput } from '../../../scene/schemas.ts';
import type { Piece } from '../../../scene/translation/schema.ts';
import { sceneMaker } from '../../../stage/lab/presets.ts';
import { PRESETS } from '../presets.ts';
import { MODES } from '../showing.ts';

export const scene = sceneMaker<'translation'>(PRESETS);

export const WITH_GRAPH = { time: 0, dials: { mode: MODES.indexOf('graph') } };

/** Level faces that leave upward. */
export const level = (objects: Piece[], layers: Record<string, boolean>): SceneInput =>
  scene('frames', { time: 0, layers }, { objects });

const { east, north, up } = viewpointOf([0, 0, 1]);

/** A ring in the sweep's own axes, so that its rightmost corner is the one that the sweep takes. */
const swept = (corners: Vec2[], z: number): Vec3[] =>
  corners.map(([x, y]) => addScaled(addScaled(scale(up, z), east, x), north, y));

// prettier-ignore
const diamond = (reach: number, z: number): Vec3[] => swept([[reach, 0], [0, reach], [-reach, 0], [0, -reach]], z);

// prettier-ignore
const rectangle = (x: number, y: number, width: number, depth: number, z: number): Piece => ({
  polygon: [[[x, y, z], [x + width, y, z], [x + width, y + depth, z], [x, y + depth, z]]],
});

export const STACK = range(5).map((k) => rectangle(0.7 * k - 5, 0.7 * k - 5, 10 - 1.4 * k, 10 - 1.4 * k, 2 * k));

/** No two outlines cross, and the rightmost corners lie in one upright plane. */
// prettier-ignore
export const NESTED: Piece[] = [[4, 0], [6.4, 3], [5, 2], [1, 0], [5.7, 0]].map(([outer, inner], k) => ({
  polygon: [diamond(outer, 2 * k), ...(inner > 0 ? [diamond(inner, 2 * k)] : [])],
}));

export const CROSSED = [rectangle(0, 0, 10, 5, 0), rectangle(6.5, -2, 2, 11, 1), rectangle(1, 1.5, 2, 2, 2)];

export const SLATS = range(5).flatMap((k) => [rectangle(0, 2 * k + 1, 11, 1, 0), rectangle(2 * k + 1, 0, 1, 11, 1)]);

/** Each one's right end and height, in the order of their left ends. */
// prettier-ignore
const SPANS = [
  [4, 7], [8, 1], [5, 13], [8.5, 11], [4.5, 3], [5.5, 9], [9, 15], [5.2, 5],
  [7.5, 2], [5.8, 6], [9.5, 8], [7.2, 14], [10, 12], [9, 4], [10, 10], [9.6, 0],
];

/** Sixteen faces whose segments are in one set, and a triangle whose ray has thirteen left ends to its left. */
// prettier-ignore
export const SHELVES: Piece[] = [
  ...SPANS.map(([right, height], k) => ({
    polygon: [swept([[k / 2, k / 10 - 5], [right, right / 5 - 5], [right, right / 5 + 5], [k / 2, k / 10 + 5]], height)],
  })),
  { polygon: [swept([[6.25, 0], [5.9, 0.35], [5.9, -0.35]], 3.5)] },
];
