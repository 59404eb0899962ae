import { argmax } from '../../../core/math/lists.ts';
import { angleBetween, dot, mean, reject, unit, type Vec3 } from '../../../core/math/vec3.ts';
import { degrees } from '../../../stage/lab/phrase.ts';
import type { Attempt } from '../../../stage/lab/practice.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { arc, label, lines, sphereLabel } from '../../../stage/picture/marks.ts';
import type { Ink } from '../../../stage/picture/palette.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { travelMarks } from '../pictures/travel.ts';
import { type CountShowing, directionHandle, setupOf, surfaceTerm } from '../showing.ts';
import { globePicture, mapMarks, nameAt } from './maps.ts';

/** From a map that the circle misses, the shortest way to the circle. */
function missMarks(corners: readonly Vec3[], axis: Vec3): Figure {
  const nearest = corners[argmax(corners.length, (k) => -Math.abs(dot(corners[k], axis)))];
  const foot = unit(reject(nearest, axis));
  return [
    lines([arc(nearest, foot)], 'wrong', 2, { dashed: true }),
    sphereLabel(unit(mean([nearest, foot])), degrees(angleBetween(nearest, foot), 0)),
  ];
}

export function rotaryPictures({ scene, result }: CountShowing, { verdict }: Attempt): Picture[] {
  const { maps } = result;
  const setup = setupOf(result);
  const isWrong = verdict?.isRight === false;
  const inkOf = (surface: number): Ink =>
    verdict && setup.approaches[surface] ? 'right' : isWrong ? 'wrong' : 'muted';
  return globePicture(
    [
      ...maps.flatMap((_, surface) => mapMarks(maps, surface, inkOf(surface), 0.25)),
      ...travelMarks(scene, setup, []),
      label(setup.direction, 'axis', { tone: 'strong' }),
      ...maps.map(({ shape }, surface) => nameAt(unit(mean(shape.vertices)), surfaceTerm(surface).text)),
      ...maps.flatMap(({ shape }, surface) =>
        isWrong && !setup.approaches[surface] ? missMarks(shape.vertices, setup.direction) : [],
      ),
      directionHandle('Rotary axis', setup, 1),
    ],
    isWrong ? 'Green: reached. Red: missed, and by how much' : 'Amber: where the tool can point. Drag the axis',
  );
}
