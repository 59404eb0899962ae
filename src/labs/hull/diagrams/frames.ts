import { boundsOf, mean, type Vec3 } from '../../../core/math/vec3.ts';
import { editablePoints } from '../../../stage/handling/point-editing.ts';
import type { Sketch } from '../../../stage/lab/diagrams.ts';
import { type Figure, inkOf as inkOfItem } from '../../../stage/picture/figure.ts';
import { USUAL_EYE } from '../../../stage/picture/lens.ts';
import { closed, dots, faces, GLOBE, label, lines, outline, regions } from '../../../stage/picture/marks.ts';
import type { Ink } from '../../../stage/picture/palette.ts';
import { Projection, squareOf } from '../pictures/projection.ts';
import { type HullShowing, pointTerm, unitsOf, withPoints } from '../showing.ts';

export const NORTH: Vec3 = [0, 0, 1];

/** How a diagram shows the points. Unless it says otherwise they are black, which leaves the colours to its argument. */
export interface PointStyle {
  inkOf?: (point: number) => Ink;
  nameOf?: (point: number) => string | undefined;
}

export const polygonMarks = (corners: readonly Vec3[], ink: Ink, opacity: number = 0.25): Figure => [
  corners.length > 2 && regions([corners], ink, { opacity, ghost: 0.25 }),
  corners.length > 1 && lines([outline(corners)], ink, 3, { ghost: 0.4 }),
];

export const spotMarks = (at: Vec3, text: string, ink: Ink): Figure => [
  dots([at], ink, 22, { symbol: 'diamond', ghost: 0.6 }),
  label(at, text, { tone: 'strong' }),
];

export const cornersOf = ({ scene, result }: HullShowing): Vec3[] =>
  result.corners.map((corner) => unitsOf(scene.points)[corner]);

export function pointMarks(
  { scene }: HullShowing,
  { inkOf = () => 'ink', nameOf = (point) => pointTerm(scene, point).text }: PointStyle = {},
): Figure {
  return unitsOf(scene.points).flatMap((at, point): Figure => {
    const name = nameOf(point);
    return [
      dots([at], inkOf(point), 13, { ghost: 0.5, about: { kind: 'point', ids: [point] } }),
      name !== undefined && label(at, name),
    ];
  });
}

/** Marks on the sphere, under points that can be dragged. */
export function onSphere(
  showing: HullShowing,
  title: string,
  marks: Figure,
  { home = USUAL_EYE, ...style }: PointStyle & { home?: Vec3 } = {},
): Sketch {
  const { scene } = showing;
  const { handles } = editablePoints({
    points: scene.points,
    kind: 'point',
    selected: 0,
    inkOf: style.inkOf ?? (() => 'ink'),
    replace: (edited, removed) => withPoints(scene, edited, removed),
  });
  const figure = [GLOBE, ...marks, ...pointMarks(showing, style), ...handles];
  return { title, hint: 'Drag a point, or turn the view', content: 1.04, home, draw: () => figure };
}

const WIDEST = 6;

/** Projection gives each item its own ink, and a slide's word lights only marks of one ink. */
const inOneInk = (mark: Figure[number]): Figure[number] =>
  mark && 'items' in mark && mark.items.length > 0 ? { ...mark, ink: inkOfItem(mark, 0) } : mark;

/** The central projection of marks of one ink each about `up`, seen from above. `margin` scales the square that just holds the points. */
export function onPlane(
  showing: HullShowing,
  title: string,
  marks: Figure,
  { up, margin = 1.25, ...style }: PointStyle & { up: Vec3; margin?: number },
): Sketch {
  const wide = new Projection(up, WIDEST, { northUp: true });
  const images = unitsOf(showing.scene.points).flatMap((point) => [wide.image(point)].filter((at) => !!at));
  const { min, max } = boundsOf(images.length > 0 ? images : squareOf(1));
  const [x, y] = mean([min, max]);
  const reach = Math.max(0.5, (margin * WIDEST * Math.max(max[0] - min[0], max[1] - min[1])) / 2);
  const projection = new Projection(up, reach, { northUp: true, middle: [WIDEST * x, WIDEST * y] });
  const square = squareOf(1);
  const figure = [
    faces([square], 'ground', 'flat'),
    lines([closed(square)], 'faint', 1.5),
    ...projection.figure([...marks, ...pointMarks(showing, style)]).map(inOneInk),
  ];
  return { title, content: square, draw: () => figure };
}
