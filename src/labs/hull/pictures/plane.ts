import { range } from '../../../core/math/lists.ts';
import { clamp } from '../../../core/math/scalar.ts';
import { ORIGIN, scale, type Vec3 } from '../../../core/math/vec3.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { circle, closed, crowding, dots, faces, GLOBE, lines } from '../../../stage/picture/marks.ts';
import { lastOf } from '../../../stage/picture/memo.ts';
import { hue } from '../../../stage/picture/palette.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { type HullShowing, unitsOf, upAt } from '../showing.ts';
import { pointLabels } from './points.ts';
import { Projection, squareOf } from './projection.ts';
import { sphereMarks } from './sphere-marks.ts';

const [NARROWEST, WIDEST] = [1.25, 4];

/** Half the side of the square drawn: enough for the points about this step's pole, and for the answer's vertices. */
const reachAt = lastOf((showing: HullShowing, index: number): number => {
  const { scene, result, layers } = showing;
  const showsIntersection = layers.intersection && (scene.algorithm === 'S4' || scene.algorithm === 'Ha');
  const projection = new Projection(upAt(showing, index), WIDEST);
  const reachOf = (point: Vec3): number => {
    const [x, y, z] = projection.turned(point);
    return Math.max(Math.abs(x), Math.abs(y)) / Math.abs(z);
  };
  const vertices = showsIntersection ? result.intersection.vertices.filter((vertex) => projection.image(vertex)) : [];
  const farthest = [...unitsOf(scene.points), ...vertices].reduce((most, point) => Math.max(most, reachOf(point)), 0);
  // In steps, so that the plane does not swell and shrink under every drag.
  return clamp(Math.ceil(4.4 * farthest) / 4, NARROWEST, WIDEST);
});

const MERIDIAN = circle([1, 0, 0]);

/** All that changes only with the square and the pole, which is given by its parts so that an equal pole is the same one. */
const settingOf = lastOf((showing: HullShowing, reach: number, x: number, y: number, z: number) => {
  const points = unitsOf(showing.scene.points);
  const up: Vec3 = [x, y, z];
  const projection = new Projection(up, reach);
  const square = squareOf(reach);
  const turned = points.map((point) => projection.turned(point));
  const images = points.map((point) => projection.image(point));
  const rays = turned.map((at, k) => [at[2] < 0 ? at : ORIGIN, images[k] ?? scale(at, at[2] < 0 ? -reach : reach)]);
  const inks = points.map((_, point) => hue(point));
  const thin = crowding(points.length);
  const side = (sign: number, size: number, symbol: 'disc' | 'ring'): Figure[number] => {
    const ids = range(points.length).filter((point) => images[point] && sign * turned[point][2] > 0);
    return dots(
      ids.map((point) => images[point] as Vec3),
      ids.map((point) => inks[point]),
      size * thin,
      { symbol, about: { kind: 'point', ids } },
    );
  };
  const under: Figure = [
    GLOBE,
    lines([circle([0, 0, 1])], 'muted', 1.5, { dashed: true }),
    lines(rays, inks, 1.5, { ghost: 0.5, opacity: 0.8 }),
    dots([ORIGIN, ...turned], ['ink', ...inks], 7 * thin, { ghost: 0.6 }),
    faces([square], 'ground', 'flat', { opacity: 0.6 }),
    lines([closed(square)], 'muted', 1.5),
  ];
  const over: Figure = [
    side(1, 14, 'disc'),
    side(-1, 16, 'ring'),
    ...pointLabels(showing).flatMap((each) => projection.figure([{ ...each, tone: 'quiet' }])),
  ];
  return { projection, under, over };
});

const planeMarks = lastOf((showing: HullShowing, index: number): Figure => {
  const { projection, under, over } = settingOf(showing, reachAt(showing, index), ...upAt(showing, index));
  return [...under, ...projection.figure(sphereMarks(showing, index)), ...over];
});

export const planePicture = (showing: HullShowing): Picture => ({
  id: 'plane',
  title: 'The plane of the central projection',
  hint: 'Rings come from below the equator',
  content: ({ step }) => [...squareOf(reachAt(showing, step)), ...MERIDIAN],
  centre: [0, 0, 0.7],
  home: [0, -0.55, 0.84],
  draw: ({ step }) => planeMarks(showing, step),
});
