import { placeAt } from '../../core/math/degrees.ts';
import { range } from '../../core/math/lists.ts';
import { modulo, toDegrees, toRadians } from '../../core/math/scalar.ts';
import type { Vec3 } from '../../core/math/vec3.ts';
import { coordinatesOf } from '../../core/sphere/geographic.ts';
import type { Globe } from '../../formats/model.ts';
import type { Label } from './figure.ts';
import { label } from './marks.ts';

export interface Graticule {
  paths: Vec3[][];
  labels: Label[];
}

/** Degrees between lines. */
const STEPS = [30, 10, 5, 2, 1, 0.5, 0.2, 0.1];
/** A fine grid covers only this many steps each way from the middle of the view. */
const EXTENT = 10;
const PIECES_A_STEP = 12;

const written = (degrees: number): string => `${Number(degrees.toFixed(1))}°`.replace('-', '−');

function latitudeText(latitude: number, globe: Globe): string {
  if (globe === 'sky') return `${latitude > 0 ? '+' : ''}${written(latitude)}`;
  return `${written(Math.abs(latitude))}${latitude > 0 ? 'N' : latitude < 0 ? 'S' : ''}`;
}

function longitudeText(longitude: number, globe: Globe): string {
  if (globe === 'sky') return written(modulo(longitude, 360));
  const east = modulo(longitude + 180, 360) - 180;
  return `${written(Math.abs(east))}${Math.abs(east) % 180 === 0 ? '' : east > 0 ? 'E' : 'W'}`;
}

/** The multiples of `step` near `middle`: at most `most` each way. */
const multiples = (middle: number, step: number, most: number): number[] =>
  range(2 * most + 1).map((k) => (Math.round(middle / step) + k - most) * step);

const between = (stops: readonly number[]): number[] =>
  range((stops.length - 1) * PIECES_A_STEP + 1).map((k) => stops[0] + ((stops[1] - stops[0]) * k) / PIECES_A_STEP);

/** Parallels and meridians, as dense as suits a view of the globe from `home`, numbered near its west and south. */
export function graticuleOf(globe: Globe, home: Vec3, zoom: number): Graticule {
  const [latitude, longitude] = coordinatesOf(home);
  const radius = toDegrees(Math.asin(1 / zoom));
  const stepFor = (reach: number): number => STEPS.find((step) => step <= reach / 2) ?? STEPS[STEPS.length - 1];
  const across = radius / Math.cos(toRadians(latitude));
  const [north, east] = [stepFor(radius), stepFor(across)];
  const parallels = multiples(latitude, north, EXTENT).filter((each) => Math.abs(each) <= 90);
  const meridians = multiples(longitude, east, Math.min(EXTENT, 180 / east));
  const rings = parallels.filter((each) => Math.abs(each) < 90);
  const isWhole = north === STEPS[0];
  const row = isWhole ? 0 : north * Math.ceil(Math.max(-89, latitude - 0.9 * radius) / north);
  const column = east * Math.ceil((longitude - Math.min(0.9 * across, 60)) / east);
  const numbered = (at: Vec3, text: string): Label =>
    label(at, text, { facing: at, tone: 'quiet', centred: true, within: (0.034 * text.length) / zoom });
  return {
    paths: [
      ...rings.map((y) => between(meridians).map((x) => placeAt(y, x))),
      ...meridians.slice(1).map((x) => between(parallels).map((y) => placeAt(y, x))),
    ],
    labels: [
      ...meridians.slice(1).map((x) => numbered(placeAt(row, x), longitudeText(x, globe))),
      ...rings.filter((y) => y !== row).map((y) => numbered(placeAt(y, column), latitudeText(y, globe))),
    ],
  };
}
