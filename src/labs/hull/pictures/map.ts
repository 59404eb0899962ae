import { clamp } from '../../../core/math/scalar.ts';
import { dot, type Vec3 } from '../../../core/math/vec3.ts';
import { ahead } from '../../../stage/picture/ahead.ts';
import { quantiles, sampleOf } from '../../../stage/picture/field.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { globeMarks, outlookOn, shareInSight } from '../../../stage/picture/globe.ts';
import { closed, faces, lines } from '../../../stage/picture/marks.ts';
import { lastOf } from '../../../stage/picture/memo.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { type HullShowing, isCrowd, unitsOf, upAt } from '../showing.ts';
import { densityLegend, densityOf } from './density.ts';
import { pointDots, pointLabels, unseenDots } from './points.ts';
import { Projection, squareOf } from './projection.ts';
import { answerAhead, sphereMarks } from './sphere-marks.ts';

/** Farther out than this, the few points near the equator would shrink all the rest to a heap. */
const WIDEST = 4;
const NARROWEST = 1e-4;
/** The whole hull is shown if that takes no more than this many times the room of the bulk. */
const MOST_SHRINKING = 2.2;

/** The projection about `up` whose square holds the points, or else the bulk of them. */
function fitted({ scene, result }: HullShowing, up: Vec3): Projection {
  const northUp = !!scene.globe;
  const plain = new Projection(up, 1, { northUp });
  const points = unitsOf(scene.points);
  const imagesOf = (some: readonly Vec3[]): number[][] => {
    const turned = some.map((point) => plain.turned(point)).filter((point) => Math.abs(point[2]) > NARROWEST);
    return [0, 1].map((axis) => turned.map((point) => point[axis] / point[2]));
  };
  const images = imagesOf(sampleOf(points));
  if (images[0].length === 0) return plain;
  // A sample may well lack the corners.
  const corners = imagesOf(sampleOf(result.corners).map((corner) => points[corner]));
  const shares = [1, shareInSight(images[0].length), 0.5].flatMap((share) => [(1 - share) / 2, (1 + share) / 2]);
  const [across, along] = images.map((values, axis) => {
    const [least, most, ...inner] = quantiles(values, shares);
    return [Math.min(least, ...corners[axis]), Math.max(most, ...corners[axis]), ...inner];
  });
  const [whole, bulk, core] = [0, 2, 4].map((k): { middle: [number, number]; reach: number } => ({
    middle: [(across[k] + across[k + 1]) / 2, (along[k] + along[k + 1]) / 2],
    reach: 0.6 * Math.max(across[k + 1] - across[k], along[k + 1] - along[k]),
  }));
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
  const sample = sampleOf(points);
  const side = 2 * sample.filter((point) => dot(point, up) > 0).length >= sample.length ? 1 : -1;
  return {
    projection,
    under: [
      faces([SQUARE], 'globe', 'flat'),
      ...projection.figure([land], [side]),
      ...projection.figure([isCrowd(scene) && densityOf(showing).tiles]),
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
  const { result } = showing;
  const marks = (): Figure => projection.figure(sphereMarks(showing, index));
  if (result.trace.steps[index]) return [...under, ...marks(), ...over];
  // Projecting a whole crowd is too slow for a step, so that here it can be pointed at only in the end.
  const unseen = ahead('crowd on the map', result, upAt(showing, index), () =>
    projection.figure([unseenDots(showing)]),
  );
  return [...under, ...answerAhead('map', showing, marks), ...unseen, ...over];
});

/** The plane seen from straight above and fitted to the points: for places, and for more than rays could explain. */
export const mapPicture = (showing: HullShowing): Picture => ({
  id: 'map',
  title: 'The plane of the central projection',
  hint: isCrowd(showing.scene) ? 'Fitted to the bulk of the points' : 'Rings come from below the equator',
  content: SQUARE,
  legend: () => (isCrowd(showing.scene) ? densityLegend(showing) : undefined),
  draw: ({ step }) => mapMarks(showing, step),
});
