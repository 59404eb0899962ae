import { hasArea, type RegionShape } from '../../../core/hemispheres/region.ts';
import { invert, rotate } from '../../../core/math/rotation.ts';
import { cross, negate, type Vec3 } from '../../../core/math/vec3.ts';
import { ahead } from '../../../stage/picture/ahead.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import {
  along,
  arc,
  cap,
  circle,
  crowding,
  dots,
  label,
  lines,
  outline,
  regions,
} from '../../../stage/picture/marks.ts';
import { lastOf, perObject } from '../../../stage/picture/memo.ts';
import { PathWriter } from '../../../stage/picture/path-writer.ts';
import { hue, type Ink } from '../../../stage/picture/palette.ts';
import { regionMarks } from '../../../stage/picture/region-marks.ts';
import {
  comparesEquators,
  flatUnitsOf,
  type HullShowing,
  isMapped,
  LOWER_INK,
  type Moment,
  momentAt,
  pointTerm,
  unitsOf,
  UPPER_INK,
} from '../showing.ts';
import { equatorMarks } from './equators.ts';
import { spanMarks } from './span.ts';

const MOST_CIRCLES = 60;

/** A convex polygon by the numbers of its corners, of which there may be one or two. It is built once. */
const hullMarks = (points: readonly Vec3[], corners: readonly number[], ink: Ink, tint: number): Figure =>
  ahead('hull', corners, [ink, tint], () => {
    if (corners.length === 0) return [];
    const polygon = corners.map((corner) => points[corner]);
    return [
      corners.length > 2 && regions([polygon], ink, { opacity: 0.3 * tint, ghost: 0.25 }),
      lines([outline(polygon)], ink, 3, { ghost: 0.3 }),
    ];
  });

/** Each edge has the colour of the corner that it is dual to, and lights up with it. */
function intersectionMarks(shape: RegionShape, corners: readonly number[], tint: number): Figure {
  if (!hasArea(shape)) return regionMarks(shape, 'right');
  const ids = shape.sides.map((side) => corners[side]);
  return [
    regions(shape.pieces, 'right', { opacity: 0.42 * tint, hatched: true, ghost: 0.15 }),
    lines(
      shape.arcs.map(along),
      ids.map((corner) => hue(corner)),
      5.5,
      { ghost: 0.3, about: { kind: 'point', ids } },
    ),
    dots(shape.vertices, 'right', 14 * crowding(4 * ids.length), { symbol: 'diamond', about: { kind: 'crossing' } }),
  ];
}

/** The largest gap as two opposite wedges about the axis, with each point's own half circles. */
function gapMarks({ seen, step }: Moment): Figure {
  const gapStep = step?.kind === 'gap' || step?.kind === 'rotate' ? step : seen.rotate;
  if (!gapStep) return [];
  const { axis, gap, angles, pose } = gapStep;
  const back = (point: Vec3): Vec3 => rotate(invert(pose), point);
  const tip = back(axis === 0 ? [1, 0, 0] : [0, 1, 0]);
  const at = (angle: number): Vec3 =>
    back(axis === 0 ? [0, Math.cos(angle), Math.sin(angle)] : [Math.cos(angle), 0, -Math.sin(angle)]);
  const middle = (gap.from + gap.to) / 2;
  const wedge = [
    [gap.from, middle],
    [middle, gap.to],
  ].flatMap(([from, to]) => [tip, negate(tip)].map((end) => [end, at(from), at(to)]));
  return [
    regions([...wedge, ...wedge.map((piece) => piece.map(negate))], 'active', { opacity: 0.4, ghost: 0.2 }),
    lines(
      Array.from(angles.subarray(0, MOST_CIRCLES), (angle) => circle(cross(tip, at(angle)))),
      'muted',
      1.2,
      { ghost: 0 },
    ),
    dots([tip, negate(tip)], 'second', 13),
    label(tip, axis === 0 ? 'x' : 'y'),
    label(at(middle), 'largest gap', { facing: at(middle) }),
    label(negate(at(middle)), 'largest gap', { facing: negate(at(middle)) }),
  ];
}

const marked = (at: Vec3, text: string, ink: Ink): Figure => [
  dots([at], ink, 24, { symbol: 'diamond', ghost: 0.5 }),
  label(at, text, { tone: 'strong' }),
];

const greatCircle = perObject((pole: Vec3) => circle(pole));

const spokesFrom = lastOf((points: readonly Vec3[], pivot: number) =>
  lines(
    points.slice(0, MOST_CIRCLES).map((point) => arc(points[pivot], point)),
    'muted',
    1,
    { ghost: 0 },
  ),
);

const firstCircles = perObject((points: readonly Vec3[]) => {
  const circled = points.slice(0, MOST_CIRCLES);
  return lines(
    circled.map(greatCircle),
    circled.map((_, point) => hue(point)),
    1.8,
    { ghost: 0.1, about: { kind: 'point' } },
  );
});

function chainMarks(xyz: Float64Array, chain: readonly number[]): Figure[number] {
  const writer = new PathWriter();
  for (let k = 1; k < chain.length; k++) writer.arc(xyz, chain[k - 1], chain[k]);
  return lines(writer.paths(), 'active', 5, { ghost: 0.45 });
}

/** What the current step is doing. */
function stepMarks(points: readonly Vec3[], { scene, result }: HullShowing, moment: Moment): Figure {
  const { step, chain, seen } = moment;
  switch (step?.kind) {
    case 'gap':
    case 'rotate':
      return gapMarks(moment);
    case 'scan':
      return [
        seen.pivot && spokesFrom(points, chain[0]),
        chainMarks(flatUnitsOf(scene.points), chain),
        dots([points[step.point]], 'active', 32, { symbol: 'ring', ghost: 0.6 }),
      ];
    case 'advance':
      return [
        lines([arc(...step.own), arc(negate(step.other[0]), negate(step.other[1]))], 'active', 7, { ghost: 0.5 }),
      ];
    case 'clip':
      return [
        lines([circle(step.axis)], 'muted', 1.5),
        step.point !== undefined && regions(cap(points[step.point]), hue(step.point), { opacity: 0.16 }),
        ...regionMarks(step.left, 'right'),
      ];
    case 'dual-vertex': {
      const ends = [result.corners.at(step.index - 1) as number, result.corners[step.index]];
      const { vertices } = result.intersection;
      return [
        lines(
          ends.map((corner) => circle(points[corner])),
          ends.map((corner) => hue(corner)),
          2.5,
        ),
        lines([arc(points[ends[0]], points[ends[1]])], 'active', 7, { ghost: 0.5 }),
        dots(vertices.slice(0, step.index), 'right', 16, { symbol: 'diamond' }),
        ...marked(vertices[step.index], 'vertex', 'active'),
      ];
    }
    case 'edge-test':
      return [
        regions(cap(step.pole), 'active', { opacity: 0.2 }),
        lines([circle(step.pole)], 'active', 4, { ghost: 0.4 }),
      ];
    case 'program':
    case 'constraint': {
      const taken = moment.constraints.slice(-MOST_CIRCLES);
      return [
        step.kind === 'constraint' && regions(cap(points[step.point]), hue(step.point), { opacity: 0.2 }),
        lines(
          taken.map((point) => greatCircle(points[point])),
          taken.map((point) => hue(point)),
          2,
          { ghost: 0.1 },
        ),
        ...(step.optimum ? marked(step.optimum, 'optimum', 'active') : []),
      ];
    }
    case 'cap':
      return [
        regions(cap(step.centre, step.radius), 'active', { opacity: 0.22 }),
        lines([circle(step.centre, step.radius)], 'active', 3.5, { ghost: 0.4 }),
        dots(
          step.support.map((point) => points[point]),
          'active',
          30,
          { symbol: 'ring' },
        ),
      ];
    case 'pivot':
      return [
        seen.cap && lines([circle(seen.cap.centre, seen.cap.radius)], 'active', 2.5),
        dots([points[step.point]], 'active', 32, { symbol: 'ring' }),
        ...marked(step.centre, 'centre', 'active'),
      ];
    default:
      return [];
  }
}

function marksAt(showing: HullShowing, index: number): Figure {
  const { scene, result, layers } = showing;
  const { algorithm } = scene;
  const points = unitsOf(scene.points);
  const moment = momentAt(result, algorithm, index);
  const { step, seen, sideHulls } = moment;
  const isDone = !step;
  const showsSides = algorithm === 'S1' || (algorithm === 'S2' && !seen.merged);
  const showsSpan = layers.span && isDone;
  const showsHull = layers.hull && !showsSpan && algorithm !== 'P' && algorithm !== 'S1' && (isDone || !!seen.merged);
  const isBounded = algorithm === 'S1' ? !!seen.separate : step?.kind === 'separate' || step?.kind === 'reproject';
  const pole = seen.separate?.pole;
  const witness = algorithm === 'S4' && step?.kind !== 'meet' ? undefined : seen.meet?.witness;
  const tint = isMapped(scene) ? 0.25 : 1;
  const added = seen.antipode;
  return [
    layers.circles && firstCircles(points),
    ...(layers.intersection && isDone && (algorithm === 'S4' || algorithm === 'Ha')
      ? intersectionMarks(result.intersection, result.corners, tint)
      : []),
    ...(showsHull ? hullMarks(points, result.corners, 'accent', tint) : []),
    ...(showsSpan ? spanMarks(result, tint) : []),
    ...(showsSides
      ? sideHulls.flatMap(({ side, corners }) =>
          hullMarks(points, corners, side === 'upper' ? UPPER_INK : LOWER_INK, tint),
        )
      : []),
    ...(algorithm === 'P' && isDone ? (comparesEquators(scene) ? equatorMarks(showing) : gapMarks(moment)) : []),
    ...(isBounded && pole
      ? [lines([circle(pole)], 'right', 4.5, { ghost: 0.3 }), ...marked(pole, 'pole', 'right')]
      : []),
    ...(witness ? [...marked(witness, 'witness', 'wrong'), ...marked(negate(witness), 'its antipode', 'wrong')] : []),
    ...(added
      ? [
          ...hullMarks(points, added.corners, 'second', tint),
          ...marked(negate(points[added.point]), `−${pointTerm(scene, added.point).text}`, 'wrong'),
        ]
      : []),
    ...stepMarks(points, showing, moment),
  ];
}

/** Builds ahead some marks of the finished algorithm, which may have as many corners as there are points. */
export const answerAhead = (name: string, { result, layers }: HullShowing, build: () => Figure): Figure =>
  ahead(name, result, Object.values(layers), build);

/** Everything on the sphere but the points themselves. The plane's picture is the projection of these same marks. */
export const sphereMarks = lastOf((showing: HullShowing, index: number): Figure =>
  showing.result.trace.steps[index]
    ? marksAt(showing, index)
    : answerAhead('sphere', showing, () => marksAt(showing, index)),
);
