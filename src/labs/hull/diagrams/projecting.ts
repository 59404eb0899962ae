// Central projection, and Algorithm P.
import { range } from '../../../core/math/lists.ts';
import { fromRotationVector } from '../../../core/math/rotation.ts';
import { negate, ORIGIN, scale, unit, type Vec3 } from '../../../core/math/vec3.ts';
import type { Sketch } from '../../../stage/lab/diagrams.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { circle, closed, dots, faces, label, lines } from '../../../stage/picture/marks.ts';
import { Projection, squareOf } from '../pictures/projection.ts';
import { type HullShowing, pointTerm, unitsOf } from '../showing.ts';
import { cornersOf, NORTH, onSphere, polygonMarks } from './frames.ts';

const REACH = 1.7;

export const EQUATOR = lines([circle(NORTH)], 'muted', 2, { dashed: true, ghost: 0.25 });

export function rays(showing: HullShowing): Sketch[] {
  const projection = new Projection(NORTH, REACH);
  // The projection has axes of its own in the plane, and here its images must lie on their rays.
  const [x, y] = [projection.turned([1, 0, 0]), projection.turned([0, 1, 0])];
  const pose = fromRotationVector([0, 0, Math.atan2(y[0], x[0])]);
  const square = squareOf(REACH);
  const points = unitsOf(showing.scene.points).filter((point) => projection.image(point));
  const images = points.map((point) => scale(point, 1 / point[2]));
  const hull = polygonMarks(cornersOf(showing), 'accent');
  const marks: Figure = [
    EQUATOR,
    ...hull,
    lines(
      images.map((image, k) => [points[k][2] < 0 ? points[k] : ORIGIN, image]),
      'active',
      2.5,
      { ghost: 0.7 },
    ),
    dots([ORIGIN], 'active', 11, { ghost: 1 }),
    faces([square], 'ground', 'flat', { opacity: 0.5 }),
    lines([closed(square)], 'muted', 1.5),
    { kind: 'group', pose, marks: projection.figure(hull) },
    dots(images, 'active', 13),
    label(ORIGIN, 'centre'),
    label(square[0], 'z = 1'),
    label([0, -1, 0], 'equator'),
  ];
  const sketch = onSphere(showing, 'Rays from the centre', marks, { home: [0.25, -0.93, 0.27] });
  return [{ ...sketch, content: [...square, ...circle([0, 1, 0])] }];
}

/** Algorithm P's first turn, seen along its axis. */
export function widestGap({ scene, result }: HullShowing): Sketch[] {
  const step = result.trace.steps.find(({ kind }) => kind === 'gap');
  if (step?.kind !== 'gap') return [];
  const { from, to } = step.gap;
  const at = (angle: number): Vec3 => [Math.cos(angle), Math.sin(angle), 0];
  const wedge = [ORIGIN, ...range(33).map((k) => at(from + ((to - from) * k) / 32))];
  const middle = at((from + to) / 2);
  const seen = unitsOf(scene.points).map(([, y, z]): Vec3 => [y, z, 0]);
  const figure: Figure = [
    faces([circle(NORTH)], 'globe', 'flat'),
    faces([wedge, wedge.map(negate)], 'active', 'flat', { opacity: 0.3 }),
    lines([closed(wedge), closed(wedge.map(negate))], 'active', 2.5),
    lines(
      seen.map((point) => [unit(point), negate(unit(point))]),
      'faint',
      1.5,
    ),
    lines([circle(NORTH)], 'muted', 1.5),
    lines([[scale(at(0), -1.1), scale(at(0), 1.1)]], 'muted', 2.5, { dashed: true }),
    lines([[scale(middle, -1.1), scale(middle, 1.1)]], 'right', 4),
    dots(seen.map(negate), 'muted', 16, { symbol: 'ring' }),
    dots(seen, 'ink', 14, { about: { kind: 'point' } }),
    ...seen.map((point, k) => label(point, pointTerm(scene, k).text)),
    label(scale(middle, 1.1), 'new equator', { tone: 'strong' }),
    label(scale(at(0), 1.1), 'equator'),
  ];
  return [
    { title: 'The sphere, seen along the x-axis', hint: 'Rings are antipodes', content: 1.2, draw: () => figure },
  ];
}
