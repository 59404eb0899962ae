import { add, addScaled, cross, dot, length, negate, ORIGIN, scale, unit, type Vec3 } from './vec3.ts';

/** A rotation as a unit quaternion. */
export interface Rotation {
  readonly vector: Vec3;
  readonly scalar: number;
}

export const IDENTITY: Rotation = { vector: ORIGIN, scalar: 1 };

/** The right-handed turn about `turn` by its length in radians. */
export function fromRotationVector(turn: Vec3): Rotation {
  const half = Math.hypot(...turn) / 2;
  return { vector: scale(unit(turn), Math.sin(half)), scalar: Math.cos(half) };
}

/** The shortest rotation vector, of length at most π. */
export function toRotationVector({ vector, scalar }: Rotation): Vec3 {
  const angle = 2 * Math.atan2(length(vector), Math.abs(scalar));
  return scale(unit(vector), scalar < 0 ? -angle : angle);
}

/** `first`, then `second`. */
export function compose(first: Rotation, second: Rotation): Rotation {
  const straight = addScaled(scale(first.vector, second.scalar), second.vector, first.scalar);
  return {
    vector: add(straight, cross(second.vector, first.vector)),
    scalar: first.scalar * second.scalar - dot(first.vector, second.vector),
  };
}

export const invert = ({ vector, scalar }: Rotation): Rotation => ({ vector: negate(vector), scalar });

export function rotate({ vector, scalar }: Rotation, point: Vec3): Vec3 {
  const twice = scale(cross(vector, point), 2);
  return add(addScaled(point, twice, scalar), cross(vector, twice));
}
