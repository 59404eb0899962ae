import { cyclicPairs, range } from '../../../core/math/lists.ts';
import { addScaled, scale, tangentBasis, TAU, type Vec3 } from '../../../core/math/vec3.ts';
import type { Part } from '../../../core/visibility/part.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { closed, faces, lines } from '../../../stage/picture/marks.ts';
import type { Ink } from '../../../stage/picture/palette.ts';
import { topOf } from './look.ts';

/** A box's corners from its ranges along three axes: the four at the first end of the third axis, then the other four. */
function boxCorners(axes: readonly Vec3[], ranges: readonly (readonly number[])[]): Vec3[][] {
  return ranges[2].map((height) =>
    [
      [0, 0],
      [1, 0],
      [1, 1],
      [0, 1],
    ].map(([i, j]) => addScaled(addScaled(scale(axes[2], height), axes[0], ranges[0][i]), axes[1], ranges[1][j])),
  );
}

/** One half of a mould that opens along `opening`: a clear block, with the faces that it forms. */
export function mouldHalf(
  part: Part,
  formed: readonly (readonly Vec3[])[],
  opening: Vec3,
  ink: Ink = 'second',
): Figure {
  const axes = [...tangentBasis(opening), opening];
  const ranges = axes.map((axis) => [-1, 1].map((side) => side * (topOf(part, scale(axis, side)) + 0.08)));
  const [near, far] = boxCorners(axes, ranges.with(2, [(ranges[2][0] + ranges[2][1]) / 2, ranges[2][1]]));
  const sides = cyclicPairs(range(4)).map(([a, b]) => [near[a], near[b], far[b], far[a]]);
  return [
    faces(formed, ink, 'decal', { opacity: 0.16 }),
    faces([far, ...sides], ink, 'flat', { opacity: 0.05 }),
    lines([closed(near), closed(far), ...near.map((corner, k) => [corner, far[k]])], ink, 1.8),
  ];
}

const CUTTER_RADIUS = 0.06;
const CUTTER_LENGTH = 0.75;
const CUTTER_SIDES = 20;

/** A cutter with its tip at the origin. Its end is a ball at an angle of 90°, and flattens as the angle shrinks. */
export function cutter(shank: Vec3, angle: number): Figure {
  const [u, v] = tangentBasis(shank);
  const ring = (radius: number, height: number): Vec3[] =>
    range(CUTTER_SIDES).map((k) =>
      addScaled(
        addScaled(scale(shank, height), u, radius * Math.cos((TAU * k) / CUTTER_SIDES)),
        v,
        radius * Math.sin((TAU * k) / CUTTER_SIDES),
      ),
    );
  const bend = Math.max(angle, 1e-3);
  const ball = CUTTER_RADIUS / Math.sin(bend);
  const rings = [
    ...range(6).map((k) => ring(ball * Math.sin((bend * k) / 5), ball * (1 - Math.cos((bend * k) / 5)))),
    ring(CUTTER_RADIUS, CUTTER_LENGTH),
    ring(0, CUTTER_LENGTH),
  ];
  const skin = rings
    .slice(1)
    .flatMap((upper, level) =>
      cyclicPairs(range(CUTTER_SIDES)).map(([a, b]) => [rings[level][a], rings[level][b], upper[b], upper[a]]),
    );
  return [faces(skin, 'second', 'solid')];
}
