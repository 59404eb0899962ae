import { type Precision, precisionOf } from './precision.ts';
import { NEGLIGIBLE, ROUNDING } from './tolerances.ts';
import { add, addScaled, boundsOf, flatten, length, maxNorm, type Points, scale, subtract, type Vec3 } from './vec3.ts';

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

const flushed = (value: number): number => (Math.abs(value) < NEGLIGIBLE ? 0 : value);

export const dividedExactly = (point: Vec3, divisor: number): Vec3 => [
  flushed(point[0] / divisor),
  flushed(point[1] / divisor),
  flushed(point[2] / divisor),
];

export const toFrame = (frame: Frame, point: Vec3): Vec3 => dividedExactly(subtract(point, frame.centre), frame.unit);

/** `toFrame` of each point, as x, y, z in a new array. */
export function toFrameAll({ centre, unit }: Frame, points: Points): Float64Array {
  const xyz = flatten(points);
  for (let at = 0; at < xyz.length; at += 3)
    for (let axis = 0; axis < 3; axis++) xyz[at + axis] = flushed((xyz[at + axis] - centre[axis]) / unit);
  return xyz;
}

export const fromFrame = (frame: Frame, point: Vec3): Vec3 => addScaled(frame.centre, point, frame.unit);

/** The frame in which the points fill about [-1, 1]³, where the exact predicates hold at any scale. */
export function fitToUnitBox(points: Points, precision: Precision = precisionOf(points)): Frame {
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
