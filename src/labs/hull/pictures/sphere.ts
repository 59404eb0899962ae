import { withUp } from '../../../core/math/axes.ts';
import { addScaled, cross, dot, length, mean, scale, unit, type Vec3 } from '../../../core/math/vec3.ts';
import { editablePoints } from '../../../stage/handling/point-editing.ts';
import { ahead } from '../../../stage/picture/ahead.ts';
import { sampleOf } from '../../../stage/picture/field.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { globeMarks, outlookOnAll, viewOn } from '../../../stage/picture/globe.ts';
import { USUAL_EYE } from '../../../stage/picture/lens.ts';
import { circle, GLOBE, lines } from '../../../stage/picture/marks.ts';
import { lastOf } from '../../../stage/picture/memo.ts';
import { hue } from '../../../stage/picture/palette.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { comparesEquators, type HullShowing, isCrowd, unitsOf, upAt, withPoints } from '../showing.ts';
import { densityLegend, densityOf } from './density.ts';
import { pointDots, pointLabels, unseenDots } from './points.ts';
import { sphereMarks } from './sphere-marks.ts';

/** Where two compared equators cross, on the side of `usual`, so that both are seen edge on. */
function homeFor({ scene, result: { equators } }: HullShowing, usual: Vec3): Vec3 {
  if (!comparesEquators(scene) || !equators?.optimal) return usual;
  const crossing = unit(cross(equators.P.pole, equators.optimal.pole));
  return unit(addScaled(scale(usual, 0.3), crossing, dot(crossing, usual) < 0 ? -1 : 1));
}

export function spherePicture(showing: HullShowing): Picture {
  const { scene, result, dials, up } = showing;
  const points = unitsOf(scene.points);
  const { handles, ...editing } = editablePoints({
    points: scene.points,
    kind: 'point',
    selected: dials.selected,
    inkOf: (point) => hue(point),
    replace: (edited, removed) => withPoints(scene, edited, removed),
  });
  const pointMarks: Figure = [unseenDots(showing), ...pointDots(showing), ...pointLabels(showing), ...handles];
  const equator = lastOf((x: number, y: number, z: number) =>
    lines([circle([x, y, z])], 'muted', 2, { dashed: true, ghost: 0.15 }),
  );
  const middle = result.pole ?? result.inside ?? mean(sampleOf(points));
  const eye = withUp(USUAL_EYE, up);
  const home = length(middle) > 0.2 ? unit(addScaled(unit(middle), eye, result.pole ? 0.3 : 1.1)) : eye;
  const outlook = scene.globe
    ? ahead('outlook', result, [], () => outlookOnAll(scene.points))
    : { home: homeFor(showing, home), zoom: 1, up };
  const { land, coasts, graticule, numbers } = globeMarks(scene.globe, outlook);
  const ground = [GLOBE, land, isCrowd(scene) && densityOf(showing).tiles, graticule, coasts];
  return {
    ...viewOn('sphere', scene.globe, outlook),
    title: 'The sphere, with the equator of the projection',
    content: 1.02,
    ...editing,
    legend: () => (isCrowd(scene) ? densityLegend(showing) : undefined),
    draw: ({ step }) => [
      ...ground,
      equator(...upAt(showing, step)),
      ...sphereMarks(showing, step),
      ...pointMarks,
      ...numbers,
    ],
  };
}
