import { argmax } from '../../../core/math/lists.ts';
import { addScaled, cross, scale, unit, type Vec3 } from '../../../core/math/vec3.ts';
import { pointOnArc } from '../../../core/sphere/arc.ts';
import { letter } from '../../../scene/practice/chance.ts';
import {
  type BorderWalk,
  degreesTo,
  nextCrossingOf,
  piecesOf,
  type Stretch,
} from '../../../scene/visibility/practice/border.ts';
import { choiceInk } from '../../../stage/lab/choice-ink.ts';
import type { Attempt } from '../../../stage/lab/practice.ts';
import { markedChoices } from '../../../stage/lab/verdict-marks.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { along, arrow, dots, lines, sphereLabel } from '../../../stage/picture/marks.ts';
import { hue, type Ink } from '../../../stage/picture/palette.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import type { CountShowing } from '../showing.ts';
import { cornerNames, globePicture, mapMarks, nameAt } from './maps.ts';

/** The walked map is in plain ink, and no other is green or red, which are kept for the verdict. */
const MAP_INKS: Ink[] = ['ink', hue(1), hue(4), hue(6)];

const pathsOf = (stretches: readonly Stretch[]): Vec3[][] => stretches.flatMap(({ arcs }) => arcs.map(along));

function besideMiddleOf({ arcs }: Stretch): Vec3 {
  const longest = arcs[argmax(arcs.length, (k) => arcs[k].angle)];
  return unit(addScaled(pointOnArc(longest, 0.5), longest.axis, 0.06));
}

function walkMarks({ crossings, stretches }: BorderWalk, attempt: Attempt): Figure {
  const { move, verdict } = attempt;
  const walked = stretches.slice(0, move);
  const [{ start, axis }] = stretches[move].arcs;
  const heading = cross(axis, start);
  const beside = scale(addScaled(start, axis, -0.07), 1.03);
  const judged = markedChoices(attempt).flatMap(({ id: surface, ink }): Figure => {
    const crossing = nextCrossingOf(crossings, move, surface);
    if (crossing < 0) return [];
    const { at } = crossings[crossing];
    return [
      dots([at], ink, 26, { symbol: 'ring' }),
      sphereLabel(at, `after ${degreesTo(stretches, move, crossing)}`, 'strong'),
    ];
  });
  return [
    lines(pathsOf(walked), 'accent', 7),
    verdict && lines(pathsOf([stretches[move]]), 'right', 7),
    dots([start], 'accent', 19),
    ...arrow(addScaled(beside, heading, -0.06), addScaled(beside, heading, 0.12), 'accent', 3, 0.06),
    ...judged,
    ...stretches
      .slice(0, move + 1)
      .map((stretch, k) => (k < move || verdict) && nameAt(besideMiddleOf(stretch), String(stretch.owners.length))),
  ];
}

function pieceMarks({ crossings, stretches }: BorderWalk, attempt: Attempt): Figure {
  const pieces = piecesOf(stretches);
  return [
    ...pieces.map((piece, id) =>
      lines(pathsOf([piece]), choiceInk(attempt, id) ?? 'accent', 7, {
        about: { kind: 'piece', ids: piece.arcs.map(() => id) },
      }),
    ),
    dots(
      crossings.map(({ at }) => at),
      'ink',
      13,
    ),
    ...pieces.map((piece, id) =>
      nameAt(besideMiddleOf(piece), attempt.verdict ? `${letter(id)}: ${piece.owners.length}` : letter(id)),
    ),
  ];
}

export function borderPictures({ result: { maps } }: CountShowing, attempt: Attempt): Picture[] {
  const walk = attempt.exercise as BorderWalk;
  const isWalking = attempt.move < walk.crossings.length;
  const shown = MAP_INKS.flatMap((ink, surface) => {
    const judged = isWalking ? choiceInk(attempt, surface) : undefined;
    return mapMarks(maps, surface, judged ?? ink, surface === 0 ? 0 : 0.14, judged ? 4.5 : 3);
  });
  return globePicture(
    [...shown, ...(isWalking ? walkMarks : pieceMarks)(walk, attempt), ...cornerNames(maps)],
    isWalking ? 'Blue: the walk so far, with the count of owners' : 'Blue: the pieces of the border of S0',
  );
}
