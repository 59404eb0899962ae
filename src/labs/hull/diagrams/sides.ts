// Algorithms S1 to S3. The equator is z = 0 here, as in the paper when no point is on it.
import { chenWooHull } from '../../../core/hemispheres/chen-woo.ts';
import { smallestCap } from '../../../core/hemispheres/welzl.ts';
import { Direction } from '../../../core/math/direction.ts';
import { cyclicPairs } from '../../../core/math/lists.ts';
import { cross, dot, mean, negate, tangentBasis, unit, type Vec3 } from '../../../core/math/vec3.ts';
import { splitPolygon } from '../../../core/sphere/polygon.ts';
import { rounded } from '../../../stage/handling/point-editing.ts';
import type { Sketch } from '../../../stage/lab/diagrams.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { arc, circle, label, lines } from '../../../stage/picture/marks.ts';
import type { Ink } from '../../../stage/picture/palette.ts';
import { type HullShowing, LOWER_INK, pointTerm, unitsOf, UPPER_INK } from '../showing.ts';
import { cornersOf, NORTH, onPlane, onSphere, polygonMarks, spotMarks } from './frames.ts';
import { EQUATOR } from './projecting.ts';

const HOME: Vec3 = [0.68, -0.72, 0.12];

const isUpper = (point: Vec3): boolean => point[2] >= 0;

const hullOf = (points: readonly Vec3[]): Vec3[] =>
  points.length > 0 ? chenWooHull(points.map(Direction.of)).corners.map((corner) => points[corner]) : [];

interface Sides {
  upper: Vec3[];
  lower: Vec3[];
  marks: Figure;
  inkOf: (point: number) => Ink;
  /** The pole that leaves the points most room, so that their projection about it is the least stretched. */
  pole?: Vec3;
}

function sidesOf({ scene, result }: HullShowing): Sides {
  const points = unitsOf(scene.points);
  const [upper, lower] = [true, false].map((side) => hullOf(points.filter((point) => isUpper(point) === side)));
  return {
    upper,
    lower,
    marks: [EQUATOR, ...polygonMarks(upper, UPPER_INK), ...polygonMarks(lower, LOWER_INK)],
    inkOf: (point) => (isUpper(points[point]) ? UPPER_INK : LOWER_INK),
    pole: result.pole && smallestCap(points).centre,
  };
}

/** The middle of what the two projected hulls share, if that has area. */
function witnessOf({ upper, lower }: Sides): Vec3 | undefined {
  if (upper.length < 3 || lower.length < 3) return undefined;
  const shared = cyclicPairs(lower).reduce((rest, [from, to]) => splitPolygon(rest, cross(to, from)).inside, upper);
  return shared.length > 2 ? unit(mean(shared)) : undefined;
}

export function hemisphereTest(showing: HullShowing): Sketch[] {
  const sides = sidesOf(showing);
  const { pole, inkOf } = sides;
  const witness = witnessOf(sides);
  const marks: Figure = [
    ...sides.marks,
    pole && lines([circle(pole)], 'right', 4, { ghost: 0.3 }),
    ...(witness ? [...spotMarks(witness, 'w', 'second'), ...spotMarks(negate(witness), '−w', 'second')] : []),
  ];
  const home: Vec3 = pole ? [0.3, -0.92, 0.22] : [0.74, -0.6, 0.25];
  return [
    onSphere(showing, 'The sphere', [...marks, ...(pole ? spotMarks(pole, 'q', 'right') : [])], { home, inkOf }),
    onPlane(showing, 'The plane z = 1', marks, { up: NORTH, inkOf }),
  ];
}

export function tornHull(showing: HullShowing): Sketch[] {
  const { inkOf } = sidesOf(showing);
  const marks = [EQUATOR, ...polygonMarks(cornersOf(showing), 'second')];
  return [
    onSphere(showing, 'The sphere', marks, { home: HOME, inkOf }),
    onPlane(showing, 'The plane z = 1', marks, { up: NORTH, margin: 1.9, inkOf }),
  ];
}

export function bridges(showing: HullShowing): Sketch[] {
  const { marks: sides, pole, inkOf } = sidesOf(showing);
  if (!pole) return [];
  const corners = cornersOf(showing);
  const joining = cyclicPairs(corners).filter(([from, to]) => isUpper(from) !== isUpper(to));
  const marks: Figure = [
    polygonMarks(corners, 'second', 0.1)[0],
    ...sides,
    lines(
      joining.map(([from, to]) => arc(from, to)),
      'second',
      5,
    ),
    ...spotMarks(pole, 'q', 'right'),
  ];
  return [
    onSphere(showing, 'The sphere', marks, { home: HOME, inkOf }),
    onPlane(showing, 'The plane that touches at q', marks, { up: pole, inkOf }),
  ];
}

/** Shamos's merge: the upper corners and the lower hull's far chain, numbered by their angle about an inner point. */
export function mergedOrder(showing: HullShowing): Sketch[] {
  const { upper, lower, marks: sides, pole, inkOf } = sidesOf(showing);
  if (!pole || upper.length < 3) return [];
  const inner = unit(mean(upper));
  const far = cyclicPairs(lower).filter(([from, to]) => dot(cross(from, to), inner) > 0);
  const [u, v] = tangentBasis(inner);
  const angleOf = (point: Vec3): number => Math.atan2(dot(point, v), dot(point, u));
  const order = [...new Set([...upper, ...far.flat()])].sort((a, b) => angleOf(a) - angleOf(b));
  const points = unitsOf(showing.scene.points);
  const marks: Figure = [
    ...sides.slice(1),
    lines(
      order.map((corner) => arc(inner, corner)),
      'muted',
      1.3,
    ),
    lines(
      far.map(([from, to]) => arc(from, to)),
      LOWER_INK,
      9,
    ),
    lines(
      cyclicPairs(order).map(([from, to]) => arc(from, to)),
      'second',
      3.5,
    ),
    ...spotMarks(inner, 'o', 'ink'),
  ];
  const nameOf = (point: number): string =>
    order.includes(points[point]) ? String(order.indexOf(points[point]) + 1) : 'dropped';
  return [onPlane(showing, 'The corners, in order about o', marks, { up: pole, margin: 1.15, inkOf, nameOf })];
}

/** The last point's antipode is the handle, since the point itself is round the back when the test is close. */
export function antipodeTest(showing: HullShowing): Sketch[] {
  const { scene, result } = showing;
  const { steps } = result.trace;
  const [first, last] = [steps.at(0), steps.at(-1)];
  if (first?.kind !== 'antipode') return [];
  const points = unitsOf(scene.points);
  const antipode = negate(points[first.point]);
  const others = first.corners.map((corner) => points[corner]);
  const marks: Figure = [
    ...polygonMarks(others, 'second'),
    last?.kind === 'edge-test' && !last.inside && lines([circle(last.pole)], 'active', 3, { ghost: 0.3 }),
    lines([[antipode, points[first.point]]], 'muted', 1.5, { dashed: true, ghost: 0.7 }),
    label(antipode, `−${pointTerm(scene, first.point).text}`, { tone: 'strong' }),
    {
      kind: 'handle',
      name: 'Antipode',
      at: antipode,
      ink: 'wrong',
      track: { radius: 1 },
      move: (to) => ({ points: scene.points.with(first.point, rounded(negate(to))) }),
    },
  ];
  return [onSphere(showing, 'The hull of the others, and the antipode', marks)];
}
