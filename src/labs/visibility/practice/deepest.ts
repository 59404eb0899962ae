import { angleBetween } from '../../../core/math/vec3.ts';
import { type Arc, pointOnArc } from '../../../core/sphere/arc.ts';
import type { Attempt } from '../../../stage/lab/practice.ts';
import { label } from '../../../stage/picture/marks.ts';
import { hue } from '../../../stage/picture/palette.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { regionMarks } from '../../../stage/picture/region-marks.ts';
import { type CountShowing, directionHandle, reachedBy, setupOf } from '../showing.ts';
import { cornerNames, globePicture, mapMarks, nameAt } from './maps.ts';

/** In radians. A shorter piece has no room for its count. */
const NUMBERED_ARC = 0.06;
const MOST_NUMBERED = 5;

export function deepestPictures({ result }: CountShowing, { verdict }: Attempt): Picture[] {
  const { maps, best } = result;
  const setup = setupOf(result);
  const reached = reachedBy(setup);
  const { shape } = best.solutions[0];
  const away = (arc: Arc): number => angleBetween(pointOnArc(arc, 0.5), setup.direction);
  const counts = best.splitEdges
    .filter(({ arc, owners }) => arc.angle > NUMBERED_ARC && owners === reached.length + 1)
    .sort((a, b) => away(a.arc) - away(b.arc))
    .slice(0, MOST_NUMBERED)
    .map(({ arc, owners }) => nameAt(pointOnArc(arc, 0.5), String(owners)));
  const isWrong = verdict?.isRight === false;
  return globePicture(
    [
      ...maps.flatMap((_, surface) =>
        mapMarks(maps, surface, hue(surface), verdict && reached.includes(surface) ? 0.14 : 0),
      ),
      ...(verdict?.isRight && shape ? regionMarks(shape, 'right', { opacity: 0.7 }) : []),
      label(setup.direction, verdict ? `d: in ${reached.length}` : 'd', { tone: 'strong' }),
      ...cornerNames(maps),
      ...(isWrong ? counts : []),
      { ...directionHandle('Direction', setup, 1), ink: isWrong ? 'wrong' : 'accent' },
    ],
    isWrong ? 'Filled: the maps that hold d. Numbers: nearby borders that lie in one more' : 'Drag d',
  );
}
