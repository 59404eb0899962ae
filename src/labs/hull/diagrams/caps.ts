// Ha's smallest cap, and the order of his scan.
import { type Cap, smallestCap } from '../../../core/hemispheres/welzl.ts';
import { angleBetween, cross, dot, mean, reject, unit, type Vec3 } from '../../../core/math/vec3.ts';
import type { Sketch } from '../../../stage/lab/diagrams.ts';
import { greatest } from '../../../stage/lab/teaching.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { arc, cap, circle, lines, regions } from '../../../stage/picture/marks.ts';
import { hue, type Ink } from '../../../stage/picture/palette.ts';
import { type HullShowing, unitsOf } from '../showing.ts';
import { cornersOf, onSphere, polygonMarks, spotMarks } from './frames.ts';

const SPARE = 0.08;

const capMarks = ({ centre, radius }: Cap, opacity: number): Figure => [
  regions(cap(centre, radius), 'second', { opacity }),
  lines([circle(centre, radius)], 'second', 3, { ghost: 0.3 }),
  ...spotMarks(centre, 'centre', 'second'),
];

/** A cap that holds the points with room to spare, to be seen while the smallest is guessed. */
export function looseCapMarks(points: readonly Vec3[]): Figure {
  const centre = unit(mean(points));
  const radius = SPARE + points.reduce((most, point) => Math.max(most, angleBetween(point, centre)), 0);
  return radius < Math.PI / 2 ? capMarks({ centre, radius }, 0.15) : [];
}

/** The points on the rim keep their own colours, as in the answer to the riddle. */
export function enclosingCap(showing: HullShowing): Sketch[] {
  if (!showing.result.pole) return [];
  const points = unitsOf(showing.scene.points);
  const smallest = smallestCap(points);
  const onRim = greatest(points.map((point) => angleBetween(point, smallest.centre)));
  const inkOf = (point: number): Ink => (onRim.includes(point) ? hue(point) : 'ink');
  return [onSphere(showing, 'The smallest cap', capMarks(smallest, 0.15), { inkOf })];
}

export function pivotOrder(showing: HullShowing): Sketch[] {
  const step = showing.result.trace.steps.find(({ kind }) => kind === 'pivot');
  if (step?.kind !== 'pivot') return [];
  const points = unitsOf(showing.scene.points);
  const pivot = points[step.point];
  const order = points.filter((point) => point !== pivot).sort((a, b) => dot(pivot, cross(b, a)));
  const marks: Figure = [
    ...capMarks(smallestCap(points), 0.07),
    order.length > 0 && lines([circle(unit(reject(step.centre, pivot)))], 'muted', 2, { dashed: true }),
    lines(
      order.map((point) => arc(pivot, point)),
      'active',
      2,
    ),
    ...polygonMarks(cornersOf(showing), 'accent', 0),
  ];
  return [
    onSphere(showing, 'The points, in order about the pivot', marks, {
      home: [0.9, -0.25, 0.35],
      inkOf: (point) => (point === step.point ? 'active' : 'ink'),
      nameOf: (point) => (point === step.point ? 'pivot' : String(order.indexOf(points[point]) + 1)),
    }),
  ];
}
