// The hull and the intersection of hemispheres: Theorem 4.3, a step at a time.
import { cross, mean, unit } from '../../../core/math/vec3.ts';
import type { Sketch } from '../../../stage/lab/diagrams.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { along, arc, cap, circle, dots, label, lines, outline, regions } from '../../../stage/picture/marks.ts';
import { hue, type Ink } from '../../../stage/picture/palette.ts';
import { regionMarks } from '../../../stage/picture/region-marks.ts';
import { type HullShowing, unitsOf } from '../showing.ts';
import { cornersOf, onSphere, polygonMarks, spotMarks } from './frames.ts';

const selectedIn = ({ scene, dials }: HullShowing): number => Math.min(dials.selected, scene.points.length - 1);

/** The selected point's hemisphere, round the intersection of them all. */
function oneHemisphere(showing: HullShowing, title: string, others: Figure): Sketch[] {
  const selected = selectedIn(showing);
  const point = unitsOf(showing.scene.points)[selected];
  const marks: Figure = [
    regions(cap(point), 'second', { opacity: 0.13 }),
    ...others,
    lines([circle(point)], 'second', 3.5, { ghost: 0 }),
    ...regionMarks(showing.result.intersection, 'right', { opacity: 0.4 }),
  ];
  return [onSphere(showing, title, marks, { inkOf: (each) => (each === selected ? 'second' : 'ink') })];
}

export const hemispheres = (showing: HullShowing): Sketch[] =>
  oneHemisphere(showing, 'Normals, and the rims of their hemispheres', [
    lines(
      unitsOf(showing.scene.points).map((point) => circle(point)),
      'muted',
      1.3,
      { ghost: 0 },
    ),
  ]);

export const innerHemisphere = (showing: HullShowing): Sketch[] =>
  oneHemisphere(showing, 'The hemisphere of an inner point', polygonMarks(cornersOf(showing), 'accent', 0));

/** The points that are no corners keep their own colours, as in the answer to the riddle. */
export function hullAlone(showing: HullShowing): Sketch[] {
  const { corners, pole } = showing.result;
  const inkOf = (point: number): Ink => (corners.includes(point) ? 'ink' : hue(point));
  return [onSphere(showing, 'The spherical hull', polygonMarks(cornersOf(showing), 'accent'), { inkOf, home: pole })];
}

/** The hull's edge that leaves the selected corner, and its pole. */
export function edgeAndPole(showing: HullShowing): Sketch[] {
  const { corners, intersection } = showing.result;
  if (corners.length < 3) return [];
  const start = Math.max(0, corners.indexOf(selectedIn(showing)));
  const ends = [corners[start], corners[(start + 1) % corners.length]];
  const [a, b] = ends.map((end) => unitsOf(showing.scene.points)[end]);
  const pole = unit(cross(a, b));
  const marks: Figure = [
    ...polygonMarks(cornersOf(showing), 'accent', 0),
    ...regionMarks(intersection, 'right', { opacity: 0.3 }),
    lines([circle(a), circle(b)], 'second', 2.5, { ghost: 0 }),
    lines([circle(pole)], 'active', 2, { ghost: 0 }),
    lines([arc(a, b)], 'active', 7),
    lines([arc(a, pole), arc(b, pole)], 'muted', 1.5, { dashed: true }),
    ...spotMarks(pole, 'v', 'active'),
  ];
  const sketch = onSphere(showing, 'An edge of the hull, and its pole', marks, {
    inkOf: (point) => (ends.includes(point) ? 'second' : 'ink'),
    nameOf: (point) => 'ab'[ends.indexOf(point)],
  });
  return [{ ...sketch, hint: 'Dashed arcs are 90° long' }];
}

/** Each corner of the hull has the colour of its edge of the intersection. */
export function dualPolygons(showing: HullShowing): Sketch[] {
  const { corners, intersection } = showing.result;
  if (corners.length < 3) return [];
  const selected = selectedIn(showing);
  const ids = intersection.sides.map((side) => corners[side]);
  const marks: Figure = [
    lines([outline(cornersOf(showing))], 'muted', 2.5),
    lines([circle(unitsOf(showing.scene.points)[selected])], hue(selected), 2, { dashed: true, ghost: 0 }),
    regions(intersection.pieces, 'muted', { opacity: 0.15 }),
    lines(
      intersection.arcs.map(along),
      ids.map((corner) => hue(corner)),
      7,
      { about: { kind: 'point', ids } },
    ),
    dots(intersection.vertices, 'ink', 15, { symbol: 'diamond' }),
    label(unit(mean(intersection.vertices)), 'intersection', { centred: true }),
  ];
  const inkOf = (point: number): Ink => (corners.includes(point) ? hue(point) : 'ink');
  return [onSphere(showing, 'The hull and the intersection', marks, { inkOf })];
}
