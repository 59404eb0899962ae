import { clamp } from '../../../core/math/scalar.ts';
import { dot, type Vec3 } from '../../../core/math/vec3.ts';
import { quantiles } from '../../../stage/picture/field.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { globeMarks, outlookOn, shareInSight } from '../../../stage/picture/globe.ts';
import { closed, faces, lines } from '../../../stage/picture/marks.ts';
import { lastOf } from '../../../stage/picture/memo.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { type HullShowing, isCrowd, unitsOf, upAt } from '../showing.ts';
import { densityLegend, densityOf } from './density.ts';
import { pointDots, pointLabels } from './points.ts';
import { Projection, squareOf } from './projection.ts';
import { sphereMarks } from './sphere-marks.ts';

/** Farther out than this, the few points near the equator would shrink all the rest to a heap. */
const WIDEST = 4;
const NARROWEST = 1e-4;
/** The whole hull is shown if that takes no more than this many times the room of the bulk. */
const MOST_SHRINKING = 2.2;

/** The projection about `up` whose square holds the points, or else the bulk of them. */
function fitted({ scene }: HullShowing, up: Vec3): Projection {
  const northUp = !!scene.globe;
  const plain = new Projection(up, 1, { northUp });
  const turned = unitsOf(scene.points)
    .map((point) => plain.turned(point))
    .filter(([, , z]) => Math.abs(z) > NARROWEST);
  if (turned.length === 0) return plain;
  const images = [0, 1].map((axis) => turned.map((point) => point[axis] / point[2]));
  const squareFor = (share: number): { middle: [number, number]; reach: number } => {
    const [[left, right], [bottom, top]] = images.map((values) =>
      quantiles(values, [(1 - share) / 2, (1 + share) / 2]),
    );
    return { middle: [(left + right) / 2, (bottom + top) / 2], reach: 0.6 * Math.max(right - left, top - bottom) };
  };
  const [whole, bulk, core] = [1, shareInSight(turned.length), 0.5].map(squareFor);
  const { middle, reach } = whole.reach <= MOST_SHRINKING * bulk.reach ? whole : bulk;
  const widest = Math.max(WIDEST, Math.hypot(...core.middle));
  return new Projection(up, clamp(reach || 1, NARROWEST, widest), {
    middle: reach > widest ? core.middle : middle,
    northUp,
  });
}

const SQUARE = squareOf(1);

/** All that changes only with the pole, which is given by its parts so that an equal pole is the same one. */
const settingOf = lastOf((showing: HullShowing, x: number, y: number, z: number) => {
  const { scene } = showing;
  const up: Vec3 = [x, y, z];
  const projection = fitted(showing, up);
  const points = unitsOf(scene.points);
  const isUpper = (point: number): boolean => dot(points[point], up) > 0;
  const { land, coasts, graticule } = globeMarks(scene.globe, outlookOn(scene.points));
  // The plane shows two hemispheres at once, and only the one with most of the points gets its coasts.
  const side = 2 * points.filter((_, point) => isUpper(point)).length >= points.length ? 1 : -1;
  return {
    projection,
    under: [
      faces([SQUARE], 'globe', 'flat'),
      ...projection.figure([land], [side]),
      ...projection.figure([isCrowd(scene) && densityOf(scene.points).tiles]),
      ...projection.figure([graticule, coasts], [side]),
      lines([closed(SQUARE)], 'muted', 1.5),
    ],
    over: projection.figure([
      ...pointDots(showing, isUpper),
      ...pointDots(showing, (point) => !isUpper(point), 'ring'),
      ...pointLabels(showing),
    ]),
  };
});

const mapMarks = lastOf((showing: HullShowing, index: number): Figure => {
  const { projection, under, over } = settingOf(showing, ...upAt(showing, index));
  return [...under, ...projection.figure(sphereMarks(showing, index)), ...over];
});

/** The plane seen from straight above and fitted to the points: for places, and for more than rays could explain. */
export const mapPicture = (showing: HullShowing): Picture => ({
  id: 'map',
  title: 'The plane of the central projection',
  hint: isCrowd(showing.scene) ? 'Fitted to the bulk of the points' : 'Rings come from below the equator',
  content: SQUARE,
  legend: () => (isCrowd(showing.scene) ? densityLegend(showing.scene) : undefined),
  draw: ({ step }) => mapMarks(showing, step),
});
