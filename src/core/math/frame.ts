import { type Precision, precisionOf } from './precision.ts';
import { NEGLIGIBLE, ROUNDING } from './tolerances.ts';
import { add, addScaled, boundsOf, length, maxNorm, scale, subtract, type Vec3 } from './vec3.ts';

/** Working coordinates: a model point is `centre + unit · point`. */
export interface Frame {
  centre: Vec3;
  /** A power of two, so that scaling rounds nothing. */
  unit: number;
  /** The diagonal of the bounding box, in working units. */
  size: number;
  /** What double precision leaves in the coordinates, in working units. It grows with distance from the origin. */
  noise: number;
  /** How the input was written. */
  precision: Precision;
  /** How far that may have moved a point, in working units. Tolerances about the input follow from it. */
  doubt: number;
}

export const powerOfTwoNear = (value: number): number => (value > 0 ? 2 ** Math.floor(Math.log2(value)) : 1);

export function dividedExactly(point: Vec3, divisor: number): Vec3 {
  const part = (value: number): number => (Math.abs(value / divisor) < NEGLIGIBLE ? 0 : value / divisor);
  return [part(point[0]), part(point[1]), part(point[2])];
}

export const toFrame = (frame: Frame, point: Vec3): Vec3 => dividedExactly(subtract(point, frame.centre), frame.unit);

export const fromFrame = (frame: Frame, point: Vec3): Vec3 => addScaled(frame.centre, point, frame.unit);

/** The frame in which the points fill about [-1, 1]³, where the exact predicates hold at any scale. */
export function fitToUnitBox(points: readonly Vec3[], precision: Precision = precisionOf(points)): Frame {
  const { min, max } = boundsOf(points);
  const half = subtract(scale(max, 0.5), scale(min, 0.5));
  const unit = powerOfTwoNear(maxNorm(half));
  return {
    centre: add(min, half),
    unit,
    size: 2 * length(dividedExactly(half, unit)),
    noise: ROUNDING * (Math.max(maxNorm(min), maxNorm(max)) / unit),
    precision,
    doubt: precision.error / unit,
  };
}
