import { addScaled, length, mean, unit, type Vec3 } from '../../../core/math/vec3.ts';
import { editablePoints } from '../../../stage/handling/point-editing.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { USUAL_EYE } from '../../../stage/picture/lens.ts';
import { circle, crowding, dots, GLOBE, lines, sphereLabel } from '../../../stage/picture/marks.ts';
import { lastOf } from '../../../stage/picture/memo.ts';
import { hue } from '../../../stage/picture/palette.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { type HullShowing, MOST_LABELLED, pointTerm, unitsOf, upAt } from '../showing.ts';
import { sphereMarks } from './sphere-marks.ts';

export function spherePicture(showing: HullShowing): Picture {
  const { scene, result, dials } = showing;
  const points = unitsOf(scene.points);
  const { handles, ...editing } = editablePoints({
    points: scene.points,
    kind: 'point',
    selected: dials.selected,
    inkOf: (point) => hue(point),
    replace: (edited) => ({ points: edited }),
  });
  const pointMarks: Figure = [
    dots(
      points,
      points.map((_, point) => hue(point)),
      12 * crowding(points.length),
      { about: { kind: 'point' } },
    ),
    ...points.slice(0, MOST_LABELLED).map((at, point) => sphereLabel(at, pointTerm(point).text)),
    ...handles,
  ];
  const equator = lastOf((up: Vec3) => lines([circle(up)], 'muted', 2, { dashed: true, ghost: 0.15 }));
  const middle = result.pole ?? result.inside ?? mean(points);
  return {
    id: 'sphere',
    title: 'The sphere, with the equator of the projection',
    content: 1.02,
    home: length(middle) > 0.2 ? unit(addScaled(unit(middle), USUAL_EYE, result.pole ? 0.3 : 1.1)) : USUAL_EYE,
    ...editing,
    draw: ({ step }) => [GLOBE, equator(upAt(showing, step)), ...sphereMarks(showing, step), ...pointMarks],
  };
}
