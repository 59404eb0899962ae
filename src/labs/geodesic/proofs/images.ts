// The images of the source round one face, and the steps of Mount's Lemma 3.1.
import { toChart } from '../../../core/geodesic/surface.ts';
import { argmax, cyclicPairs, range } from '../../../core/math/lists.ts';
import { clip2, distance2, lerp2, turn2, type Vec2 } from '../../../core/math/vec2.ts';
import { lerp } from '../../../core/math/vec3.ts';
import { fixed } from '../../../stage/lab/phrase.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { closed, dots, faces, label, lines } from '../../../stage/picture/marks.ts';
import type { Ink } from '../../../stage/picture/palette.ts';
import { PLAIN } from '../pictures/slice-marks.ts';
import type { Piece } from '../showing.ts';
import type { FacePlane } from './face-plane.ts';

const numbered = (letter: string, k: number): string =>
  letter + String(k).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]);

const middleOf = ({ corners }: Piece): Vec2 =>
  corners.reduce((middle, corner, k) => lerp2(middle, corner, 1 / (k + 1)));

/** From the nearest to the target on. */
const byDistance = ({ pieces, target }: FacePlane): Piece[] =>
  pieces.toSorted((a, b) => distance2(a.centre, target) - distance2(b.centre, target));

function faceMarks({ drawn, outline }: FacePlane): Figure {
  return [faces([outline.map(drawn)], PLAIN, 'flat'), lines([closed(outline.map(drawn))], 'ink', 2.5)];
}

function stripMarks(plane: FacePlane, pieces: readonly Piece[], ink: Ink): Figure {
  const polygons = pieces.flatMap(plane.stripOf).map((polygon) => polygon.map(plane.drawn));
  return [faces(polygons, ink, 'flat'), lines(polygons.map(closed), 'muted', 1.2)];
}

function ridgeMarks({ drawn, pieces }: FacePlane): Figure[number] {
  const sides = pieces.flatMap(({ corners, across }) => cyclicPairs(corners).filter((_, k) => across[k] >= 0));
  return lines(
    sides.map((side) => side.map(drawn)),
    'wrong',
    3,
  );
}

function joins({ drawn }: FacePlane, from: readonly Vec2[], to: Vec2, ink: Ink, dashed: boolean): Figure[number] {
  const paths = from.map((point) => [drawn(point), drawn(to)]);
  return lines(paths, ink, dashed ? 2 : 4, { dashed });
}

function named({ drawn }: FacePlane, point: Vec2, ink: Ink, text: string, size: number = 15): Figure {
  return [dots([drawn(point)], ink, size), label(drawn(point), text, { tone: 'strong' })];
}

export function imageMarks(plane: FacePlane): Figure {
  const { drawn, target } = plane;
  const [nearest, ...others] = byDistance(plane);
  return [
    ...stripMarks(plane, others, 'globe'),
    ...stripMarks(plane, [nearest], 'faint'),
    ...faceMarks(plane),
    joins(plane, [nearest.centre], target, 'accent', false),
    dots(
      others.map(({ centre }) => drawn(centre)),
      'accent',
      15,
    ),
    ...named(plane, nearest.centre, 'accent', 'q'),
    ...named(plane, target, 'second', 'target'),
  ];
}

/** The farthest image, whose line to the target is the likeliest to leave its faces. */
export function strayMarks(plane: FacePlane): Figure {
  const sorted = byDistance(plane);
  const [nearest, farthest] = [sorted[0], sorted[sorted.length - 1]];
  return [
    ...stripMarks(plane, [nearest, farthest], 'faint'),
    ...faceMarks(plane),
    joins(plane, [nearest.centre], plane.target, 'accent', false),
    joins(plane, [farthest.centre], plane.target, 'active', false),
    ...named(plane, nearest.centre, 'accent', 'q'),
    ...named(plane, farthest.centre, 'accent', 'p'),
    ...named(plane, plane.target, 'second', 'x'),
  ];
}

/** The slices that a segment from the target crosses, with the point at which it enters each. */
function slicesAlong({ pieces, target }: FacePlane, end: Vec2): { piece: Piece; entry: Vec2 }[] {
  const away = (point: Vec2): number => distance2(point, target);
  return pieces
    .flatMap((piece) => {
      const inside = cyclicPairs(piece.corners)
        .reduce((rest, [a, b]) => clip2(rest, (point) => turn2(a, b, point)), [target, end])
        .sort((a, b) => away(a) - away(b));
      return inside.length > 1 ? [{ piece, entry: inside[0] }] : [];
    })
    .sort((a, b) => away(a.entry) - away(b.entry));
}

/** The walk from the target into the slice of the farthest image: its first step, or the whole chain. */
export function walkMarks(plane: FacePlane, isFirstStep: boolean): Figure {
  const { drawn, target, spread } = plane;
  const last = byDistance(plane)[plane.pieces.length - 1];
  const ends = last.corners.map((corner) => lerp2(middleOf(last), corner, 0.5));
  const end = ends[argmax(ends.length, (k) => slicesAlong(plane, ends[k]).length)];
  const walk = slicesAlong(plane, end);
  const images = walk.map(({ piece }) => piece.centre);
  const step = (): Figure => {
    const middle = lerp2(images[0], images[1], 0.5);
    const [x, y] = [images[1][1] - images[0][1], images[0][0] - images[1][0]];
    const bisector = [-0.5, 0.5].map((share) => drawn([middle[0] + share * x, middle[1] + share * y]));
    return [
      lines([bisector], 'wrong', 1.5, { dashed: true }),
      joins(plane, images.slice(0, 2), walk[1].entry, 'accent', true),
    ];
  };
  const chain = (): Figure => [
    joins(plane, images, target, 'accent', true),
    ...images.map((image) =>
      label(
        lerp(drawn(image), drawn(target), 0.3),
        fixed(distance2(image, target) * spread.ground.solid.frame.unit, 2),
        { centred: true },
      ),
    ),
  ];
  return [
    ...faceMarks(plane),
    ridgeMarks(plane),
    ...(isFirstStep && walk.length > 1 ? step() : chain()),
    joins(plane, [end], target, 'right', false),
    ...named(plane, target, 'second', 'x'),
    ...named(plane, end, 'right', 'y', 12),
    ...range(walk.length)
      .slice(1)
      .flatMap((k) => named(plane, walk[k].entry, 'ink', numbered('z', k), 10)),
    ...images.flatMap((image, k) =>
      named(plane, image, 'accent', numbered('q', k) + (k === walk.length - 1 ? ' = p' : '')),
    ),
  ];
}

export function regionMarks(plane: FacePlane): Figure {
  const { drawn, pieces, target } = plane;
  return [
    ...faceMarks(plane),
    ridgeMarks(plane),
    ...pieces.map((piece) => joins(plane, [piece.centre], middleOf(piece), 'muted', true)),
    ...pieces.flatMap(({ centre }) => [dots([drawn(centre)], 'accent', 15), label(drawn(centre), 'image')]),
    dots([drawn(target)], 'second', 15),
  ];
}

/** The first event on the face that trims an interval, or failing that its last. */
export function eventMarks(plane: FacePlane): Figure {
  const { drawn, spread, face, pieces } = plane;
  const steps = spread.trace.steps.filter((step) => step.face === face);
  const step = steps.find(({ trimmed }) => trimmed > 0) ?? steps.at(-1);
  if (!step) return faceMarks(plane);
  const arrived = pieces.slice(0, steps.indexOf(step) + 1).map(({ centre }) => centre);
  const newest = arrived[arrived.length - 1];
  const inPlane = (point: (typeof step)['at']): Vec2 => toChart(spread.ground.surface, face, point);
  const endsOf = (isNew: boolean): Vec2[][] =>
    step.intervals.filter((each) => each.isNew === isNew).map(({ ends }) => ends.map(inPlane));
  const thick = (isNew: boolean, ink: Ink): Figure[number] =>
    lines(
      endsOf(isNew).map((ends) => ends.map(drawn)),
      ink,
      8,
    );
  return [
    ...faceMarks(plane),
    joins(plane, endsOf(true).flat(), newest, 'active', true),
    thick(false, 'muted'),
    thick(true, 'active'),
    dots([...endsOf(false), ...endsOf(true)].flat().map(drawn), 'ink', 10),
    ...arrived.slice(0, -1).flatMap((image) => named(plane, image, 'muted', 'earlier image')),
    ...named(plane, newest, 'active', 'new image'),
  ];
}
