import { range } from '../../../core/math/lists.ts';
import { toRadians } from '../../../core/math/scalar.ts';
import { addScaled, scale, tangentBasis, type Vec3 } from '../../../core/math/vec3.ts';
import { pointOnArc, pointsAlong } from '../../../core/sphere/arc.ts';
import type { Placing } from '../../../core/visibility/reach/cover.ts';
import type { VisibilityScene } from '../../../scene/visibility/schema.ts';
import { rounded } from '../../../stage/handling/point-editing.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { arc, crowding, dots, lines, regions } from '../../../stage/picture/marks.ts';

/** The great circle, band, arc or rectangle that a rotary machine can reach. */
export function travelMarks(
  scene: VisibilityScene,
  { direction: axis, middle = tangentBasis(axis)[0] }: Placing,
  touches: readonly Vec3[],
): Figure {
  const [turn, tilt] = [scene.travel, scene.machine === '5-axis' ? scene.tilt : 0].map(toRadians);
  const equator = pointsAlong(
    { start: pointOnArc({ start: middle, axis, angle: turn }, -0.5), axis, angle: turn },
    0.06,
  );
  const at = (latitude: number): Vec3[] =>
    equator.map((point) => addScaled(scale(point, Math.cos(latitude)), axis, Math.sin(latitude)));
  const [low, high] = [at(-tilt), at(tilt)];
  const strips = [
    [low, equator],
    [equator, high],
  ].flatMap(([a, b]) => range(a.length - 1).map((k) => [a[k], a[k + 1], b[k + 1], b[k]]));
  const ends =
    scene.travel < 360
      ? [0, equator.length - 1].flatMap((k) => [arc(low[k], equator[k]), arc(equator[k], high[k])])
      : [];
  return [
    tilt > 0 && regions(strips, 'active', { opacity: 0.4, ghost: 0.2 }),
    lines(tilt > 0 ? [low, high, ...ends] : [equator], 'active', tilt > 0 ? 3 : 6, { ghost: 0.3 }),
    dots(touches, 'ink', 9 * crowding(touches.length)),
    scene.travel < 360 && {
      kind: 'handle',
      name: 'Middle of the travel',
      at: middle,
      ink: 'second',
      track: { radius: 1 },
      move: (to) => ({ setup: { direction: axis, middle: rounded(to) } }),
    },
  ];
}
