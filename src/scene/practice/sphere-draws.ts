// Seeded directions for exercises on the sphere. Released exercises are made of them, so their output must never change.
import type { Random } from '../../core/math/random.ts';
import { toDegrees, toRadians } from '../../core/math/scalar.ts';
import { addScaled, angleBetween, scale, tangentBasis, TAU, type Vec3 } from '../../core/math/vec3.ts';
import { pointToPlaces } from './chance.ts';

/** The middle of the side that a student sees first. */
export const FRONT: Vec3 = [1, 0, 0];

const MOST_THROWS = 400;

export const toThousandths = (point: Vec3): Vec3 => pointToPlaces(point, 3);

export const degreesApart = (a: Vec3, b: Vec3): number => toDegrees(angleBetween(a, b));

export const degreesText = (degrees: number): string => `${degrees.toFixed(1)}°`;

/** The direction this many degrees from the unit vector `centre`, at a bearing given as a share of a turn. */
export function offCentre(centre: Vec3, degrees: number, bearing: number): Vec3 {
  const [u, v] = tangentBasis(centre);
  const aside = addScaled(scale(u, Math.cos(TAU * bearing)), v, Math.sin(TAU * bearing));
  return toThousandths(addScaled(scale(centre, Math.cos(toRadians(degrees))), aside, Math.sin(toRadians(degrees))));
}

/** Uniform within `radius` degrees of the unit vector `centre`. */
export function drawInCap(random: Random, centre: Vec3, radius: number): Vec3 {
  const height = 1 - random() * (1 - Math.cos(toRadians(radius)));
  return offCentre(centre, toDegrees(Math.acos(height)), random());
}

/** `count` draws of which every two are apart, or nothing if there is no room for them. */
export function drawApart(
  count: number,
  draw: () => Vec3,
  areApart: (a: Vec3, b: Vec3) => boolean,
): Vec3[] | undefined {
  const points: Vec3[] = [];
  for (let thrown = 0; thrown < MOST_THROWS && points.length < count; thrown++) {
    const point = draw();
    if (points.every((other) => areApart(point, other))) points.push(point);
  }
  return points.length === count ? points : undefined;
}

/** Directions within `radius` degrees of the front, and more than `gap` degrees from each other. */
export const drawInFront = (random: Random, count: number, radius: number, gap: number): Vec3[] | undefined =>
  drawApart(
    count,
    () => drawInCap(random, FRONT, radius),
    (a, b) => degreesApart(a, b) > gap,
  );
