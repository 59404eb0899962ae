import { Direction } from '../math/direction.ts';

/** What closed hemispheres leave of a great circle. An arc runs anticlockwise about the axis, for a half circle at most. */
export type CirclePart =
  | { kind: 'great-circle' }
  | { kind: 'arc'; from: Direction; to: Direction }
  | { kind: 'antipodal-points'; at: Direction }
  | { kind: 'point'; at: Direction }
  | { kind: 'empty' };

const EMPTY: CirclePart = { kind: 'empty' };
export const WHOLE_CIRCLE: CirclePart = { kind: 'great-circle' };

/** Where the great circle about `axis` enters, and where it leaves, the hemisphere about `pole`. */
export const entryInto = (axis: Direction, pole: Direction): Direction => pole.cross(axis);
export const exitFrom = (axis: Direction, pole: Direction): Direction => axis.cross(pole);

/** The same object if the hemisphere cuts nothing off. */
export function clipPart(part: CirclePart, axis: Direction, pole: Direction): CirclePart {
  switch (part.kind) {
    case 'empty':
      return part;
    case 'point':
      return pole.side(part.at) >= 0 ? part : EMPTY;
    case 'antipodal-points': {
      const side = pole.side(part.at);
      return side === 0 ? part : { kind: 'point', at: side > 0 ? part.at : part.at.opposite() };
    }
    case 'great-circle': {
      const from = pole.tryCross(axis);
      return from ? { kind: 'arc', from, to: from.opposite() } : part;
    }
    case 'arc': {
      const { from, to } = part;
      const start = pole.side(from);
      const end = pole.side(to);
      if (start === 0 && end === 0 && pole.turn(axis, from) < 0) return { kind: 'antipodal-points', at: from };
      if (start >= 0 && end >= 0) return part;
      if (start > 0) return { kind: 'arc', from, to: exitFrom(axis, pole) };
      if (end > 0) return { kind: 'arc', from: entryInto(axis, pole), to };
      return start === 0 || end === 0 ? { kind: 'point', at: start === 0 ? from : to } : EMPTY;
    }
  }
}

export const clipCircle = (axis: Direction, poles: readonly Direction[]): CirclePart =>
  poles.reduce<CirclePart>((part, pole) => clipPart(part, axis, pole), WHOLE_CIRCLE);

export const middleOfArc = (axis: Direction, { from, to }: { from: Direction; to: Direction }): Direction =>
  from.side(to) > 0 ? Direction.amid([from, to]) : Direction.amid([axis.cross(from), to.cross(axis)]);

/**
 * How directions are spread about an axis, none of them along it. Either they fit in an open half turn,
 * between `first` and `last`, or some sum of them is opposite to `opposed` as seen along the axis.
 */
export function spreadAbout(
  axis: Direction,
  directions: readonly Direction[],
): { first: Direction; last: Direction } | { opposed: Direction } {
  let [first, last] = [directions[0], directions[0]];
  for (const direction of directions) {
    const afterFirst = axis.turn(first, direction);
    const beforeLast = axis.turn(direction, last);
    if (afterFirst > 0 && beforeLast < 0) last = direction;
    else if (afterFirst < 0 && beforeLast > 0) first = direction;
    else if (afterFirst < 0 || beforeLast < 0) return { opposed: direction };
    else if (afterFirst === 0 && axis.cross(first).side(axis.cross(direction)) < 0) return { opposed: direction };
  }
  return { first, last };
}
