import { toDegrees } from '../math/scalar.ts';
import type { Vec3 } from '../math/vec3.ts';

/** The mean radius in kilometres. The earth is taken as a sphere. */
export const EARTH_RADIUS = 6371.0088;

/** In degrees, for a vector of any length. The inverse of `placeAt`. */
export const coordinatesOf = ([x, y, z]: Vec3): [latitude: number, longitude: number] => [
  toDegrees(Math.atan2(z, Math.hypot(x, y))),
  toDegrees(Math.atan2(y, x)),
];
