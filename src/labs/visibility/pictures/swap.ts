import { addScaled, cross, distance, dot, mean, scale, subtract, unit, type Vec3 } from '../../../core/math/vec3.ts';
import type { Swap } from '../../../core/visibility/face-partition.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { dots, label, lines } from '../../../stage/picture/marks.ts';
import { hue } from '../../../stage/picture/palette.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { type CountShowing, surfaceTerm } from '../showing.ts';

/** Two crossings that rounding has swapped, magnified, with the edge that they are on running across. */
export function swapPicture({ scene, result }: CountShowing, { pole, crossings, rounded }: Swap): Picture {
  const centre = unit(mean(crossings));
  const ahead = cross(pole, centre);
  const radius = 1.6 * Math.max(...[...crossings, ...rounded].map((point) => distance(point, centre)));
  const flat = (point: Vec3): Vec3 => scale([dot(point, ahead), dot(point, pole), 0], 1 / radius);
  const sides = result.maps.flatMap(({ shape }, owner) =>
    shape.arcs.flatMap((side) => {
      const height = dot(side.axis, centre) / radius;
      const turned = Math.atan2(dot(side.axis, cross(side.start, centre)), dot(side.start, centre));
      const isOnSide = (angle: number): boolean => angle > -radius && angle < side.angle + radius;
      const passes = isOnSide(turned) || (scene.machine === 'mould' && isOnSide(turned + Math.PI));
      if (Math.abs(height) >= 1 || !passes) return [];
      const across = unit(flat(side.axis));
      const half = scale([-across[1], across[0], 0], Math.sqrt(1 - height ** 2));
      const foot = scale(across, -height);
      return [{ owner, ends: [subtract(foot, half), addScaled(foot, half, 1)] }];
    }),
  );
  const [exact, moved] = [crossings, rounded].map((points) => points.map(flat));
  const figure: Figure = [
    lines(
      sides.map(({ ends }) => ends),
      sides.map(({ owner }) => hue(owner)),
      3,
    ),
    lines(
      exact.map((point, k) => [point, moved[k]]),
      'muted',
      2,
      { dashed: true },
    ),
    dots(exact, 'ink', 13),
    dots(moved, 'wrong', 20, { symbol: 'cross' }),
    ...exact.flatMap((point, k) => [label(point, 'PQ'[k], { tone: 'strong' }), label(moved[k], `${'PQ'[k]}′`)]),
    ...sides.map(({ owner, ends }) => label(ends[0], surfaceTerm(owner).text, { centred: true })),
  ];
  return {
    id: 'swap',
    title: 'Two crossings, magnified',
    hint: 'Rounding moves P and Q to P′ and Q′, in the other order',
    content: 1.1,
    draw: () => figure,
  };
}
