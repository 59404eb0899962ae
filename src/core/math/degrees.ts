import { modulo, toRadians } from './scalar.ts';
import type { Vec3 } from './vec3.ts';

/** Angles of up to twelve decimals are reduced as the decimals that they are, so that 180 − 139.9 is 40.1. */
const STEPS_A_DEGREE = 1e12;

/** Exact at right angles, and the same two numbers for all angles that are mirror images in an axis or a diagonal. */
function cosineAndSine(degrees: number): [cosine: number, sine: number] {
  const quarters = Math.round(degrees / 90);
  const steps = Math.round(degrees * STEPS_A_DEGREE);
  const isDecimal = steps / STEPS_A_DEGREE === degrees;
  const rest = isDecimal ? (steps - 90 * quarters * STEPS_A_DEGREE) / STEPS_A_DEGREE : degrees - 90 * quarters;
  const size = Math.abs(rest);
  const cosine = Math.cos(toRadians(size));
  const sine = Math.sign(rest) * (size === 45 ? cosine : Math.sin(toRadians(size)));
  const cycle = [cosine, -sine, -cosine, sine];
  return [cycle[modulo(quarters, 4)], cycle[modulo(quarters - 1, 4)]];
}

/** The unit vector at a latitude and a longitude in degrees. A place and its antipode are exactly opposite. */
export function placeAt(latitude: number, longitude: number): Vec3 {
  const [radius, z] = cosineAndSine(latitude);
  const [x, y] = cosineAndSine(longitude);
  return [radius * x + 0, radius * y + 0, z + 0];
}
