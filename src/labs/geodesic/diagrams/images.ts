// The images of the source round one face, and the steps of Mount's Lemma 3.1.
import { argmax, cyclicPairs, range, sum } from '../../../core/math/lists.ts';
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

/** The part of a segment within a convex polygon, from its start on. An end may come twice. */
const partWithin = (polygon: readonly Vec2[], [from, to]: Vec2[]): Vec2[] =>
  cyclicPairs(polygon)
    .reduce<Vec2[]>((rest, [a, b]) => clip2(rest, (point) => turn2(a, b, point)), [from, to])
    .sort((a, b) => distance2(a, from) - distance2(b, from));

/** The nearest image, and the one whose segment to the target runs farthest outside its own faces. */
export function strayMarks(plane: FacePlane): Figure {
  const sorted = byDistance(plane);
  const strayed = (piece: Piece): number => {
    const parts = [plane.outline, ...plane.stripOf(piece)].map((face) =>
      partWithin(face, [piece.centre, plane.target]),
    );
    return (
      distance2(piece.centre, plane.target) -
      sum(parts.map((part) => (part.length > 1 ? distance2(part[0], part[part.length - 1]) : 0)))
    );
  };
  const [nearest, stray] = [sorted[0], sorted[argmax(sorted.length, (k) => strayed(sorted[k]))]];
  return [
    ...stripMarks(plane, [nearest], 'globe'),
    ...stripMarks(plane, [stray], 'faint'),
    ...faceMarks(plane),
    joins(plane, [nearest.centre], plane.target, 'accent', false),
    joins(plane, [stray.centre], plane.target, 'active', false),
    ...named(plane, nearest.centre, 'accent', 'q'),
    ...named(plane, stray.centre, 'accent', 'p'),
    ...named(plane, plane.target, 'second', 'x'),
  ];
}

/** The slices that a segment from the target crosses, with the point at which it enters each. */
function slicesAlong({ pieces, target }: FacePlane, end: Vec2): { piece: Piece; entry: Vec2 }[] {
  const away = (point: Vec2): number => distance2(point, target);
  return pieces
    .flatMap((piece) => {
      const inside = partWithin(piece.corners, [target, end]);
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

/** The edges' intervals just after the face's second image has arrived. */
export function eventMarks(plane: FacePlane): Figure {
  const { drawn, outline, pieces } = plane;
  if (pieces.length < 2) return faceMarks(plane);
  const [earlier, newest] = pieces.map(({ centre }) => centre);
  const intervalsOf = (image: Vec2, rival: Vec2): Vec2[][] =>
    cyclicPairs(outline).map((edge) =>
      clip2(edge, (point) => distance2(point, rival) ** 2 - distance2(point, image) ** 2),
    );
  const [kept, taken] = [intervalsOf(earlier, newest), intervalsOf(newest, earlier)];
  const thick = (intervals: Vec2[][], ink: Ink): Figure[number] =>
    lines(
      intervals.filter(({ length }) => length > 1).map((ends) => ends.map(drawn)),
      ink,
      8,
    );
  const [from, to] =
    plane
      .stripOf(pieces[1])
      .at(0)
      ?.filter((corner) => outline.some((own) => distance2(own, corner) < plane.spread.ground.surface.nearness)) ?? [];
  return [
    ...faceMarks(plane),
    joins(plane, kept.flat(), earlier, 'muted', true),
    joins(plane, taken.flat(), newest, 'active', true),
    thick(kept, 'muted'),
    thick(taken, 'active'),
    dots([...kept, ...taken].flat().map(drawn), 'ink', 10),
    ...named(plane, earlier, 'muted', 'earlier image'),
    ...named(plane, newest, 'active', 'new image'),
    to && label(drawn(lerp2(from, to, 0.5)), 'e', { tone: 'strong' }),
  ];
}
