import { addScaled, dot, subtract, type Vec3 } from '../../../core/math/vec3.ts';
import { objectName } from '../../../scene/translation/practice/scenes.ts';
import { cornersOf, type RaySweep, type Sheet, type Shot } from '../../../scene/translation/practice/sweep.ts';
import { choiceInk } from '../../../stage/lab/choice-ink.ts';
import type { Attempt } from '../../../stage/lab/practice.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { arrow, closed, dots, faces, label, lines } from '../../../stage/picture/marks.ts';
import type { Ink } from '../../../stage/picture/palette.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import type { TranslationShowing } from '../showing.ts';
import { objectInk } from './sticks.ts';

/** The faces lie between 0 and 11 in x and y, and between 1 and 6 in height. */
const MIDDLE: Vec3 = [5.5, 5.5, 3.5];
const REACH = 7;
const LEVEL_SPACING = 0.28;

/** The stretch of the line through `at` that is within a sheet, as distances along it. */
function cutOf({ xs, ys }: Sheet, at: Vec3, way: Vec3): number[] | undefined {
  const [alongX, alongY] = [xs, ys].map((span, axis) => span.map((stop) => (stop - at[axis]) / way[axis]));
  const from = Math.max(Math.min(...alongX), Math.min(...alongY));
  const to = Math.min(Math.max(...alongX), Math.max(...alongY));
  return from <= to ? [from, to] : undefined;
}

/** Until the verdict it has the heights alone, since the cut faces would show the answer. */
function sectionPicture(
  sheets: readonly Sheet[],
  shot: Shot,
  east: Vec3,
  inks: readonly Ink[],
  isJudged: boolean,
): Picture {
  const offset = dot(subtract(shot.at, MIDDLE), east) / REACH;
  const levelAt = (x: number, height: number): Vec3 => [x, (height - MIDDLE[2]) * LEVEL_SPACING, 0];
  const start = levelAt(offset, shot.at[2]);
  const end = levelAt(offset, isJudged ? sheets[shot.hit].height : shot.at[2] + 0.6 * shot.way);
  const marks: Figure = [
    ...sheets.flatMap((sheet, id): Figure => {
      const cut = isJudged ? cutOf(sheet, shot.at, east) : undefined;
      const about = { kind: 'object', ids: [id] };
      return [
        lines([[-1, 1].map((x) => levelAt(x, sheet.height))], 'muted', 1, { dashed: true, opacity: 0.5, about }),
        cut && lines([cut.map((along) => levelAt(offset + along / REACH, sheet.height))], inks[id], 6, { about }),
        label(levelAt(-1.14, sheet.height), `${objectName(id)}: ${sheet.height}`, { centred: true }),
      ];
    }),
    ...arrow(start, end, 'ink', 3, 0.08),
    dots([start], 'ink', 22, { symbol: 'diamond' }),
  ];
  return {
    id: 'section',
    title: 'In the sweep plane, with d upward',
    hint: isJudged
      ? 'Thick: where the plane cuts the faces'
      : 'The height of each face. The cuts appear with your answer',
    content: [levelAt(-1.25, 0.5), levelAt(1, 6.5)],
    draw: () => marks,
  };
}

export function rayPictures({ result }: TranslationShowing, attempt: Attempt): Picture[] {
  const { sheets, shots } = attempt.exercise as RaySweep;
  const shot = shots[attempt.move];
  const { east, north } = result.viewpoint;
  const onPlan = (point: Vec3): Vec3 => {
    const offset = subtract(point, MIDDLE);
    return [dot(offset, east) / REACH, dot(offset, north) / REACH, 0];
  };
  const outlines = sheets.map((sheet) => cornersOf(sheet).map(onPlan));
  const judged = sheets.map((_, id) => choiceInk(attempt, id));
  const inks = judged.map((ink, id) => ink ?? objectInk(id, 'strong'));
  const at = onPlan(shot.at);
  const marks: Figure = [
    ...outlines.map((outline, id) => faces([outline], inks[id], 'flat', { opacity: judged[id] ? 0.2 : 0.05 })),
    lines(outlines.map(closed), inks, 3.5, { about: { kind: 'object' } }),
    lines([[-1, 1].map((x) => addScaled([0, at[1], 0], [1, 0, 0], x))], 'ink', 1.5, { dashed: true }),
    dots([at], 'ink', 24, { symbol: 'diamond' }),
    dots(
      outlines.map(([corner]) => corner),
      inks,
      13,
      { about: { kind: 'object' } },
    ),
    ...sheets.map(({ height }, id) => label(outlines[id][0], `${objectName(id)}: ${height}`)),
  ];
  return [
    {
      id: 'plan',
      title: 'From above, with heights',
      hint: 'Dashed: the sweep plane. Diamond: where the ray starts',
      content: outlines.flat(),
      draw: () => marks,
    },
    sectionPicture(sheets, shot, east, inks, !!attempt.verdict),
  ];
}
