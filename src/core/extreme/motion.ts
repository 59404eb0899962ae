import { compose, fromRotationVector, invert, rotate, type Rotation, toRotationVector } from '../math/rotation.ts';
import { range } from '../math/lists.ts';
import { clamp } from '../math/scalar.ts';
import { add, addScaled, cross, dot, negate, ORIGIN, scale, subtract, unit, type Vec3 } from '../math/vec3.ts';

/** The circle centre + u cos θ + v sin θ on the unit sphere, run counter-clockwise about `axis`. */
export interface CirclePath {
  axis: Vec3;
  centre: Vec3;
  u: Vec3;
  v: Vec3;
}

/** One rotation of a chain, which lasts one unit of time. */
export interface Leg {
  /** The solid's pose as the leg begins. */
  pose: Rotation;
  /** The rotation vector, about the world's axes. */
  turn: Vec3;
  angle: number;
  /** nH in the solid's own frame, by the angle turned. It is a single point for a leg at rest. */
  path: CirclePath;
}

export const pointOnPath = ({ centre, u, v }: CirclePath, angle: number): Vec3 =>
  addScaled(addScaled(centre, u, Math.cos(angle)), v, Math.sin(angle));

/** Seen from the solid, the plane's normal starts at R⁻¹ nH and turns about −R⁻¹ r. */
export function planLegs(down: Vec3, orientation: Vec3, rotations: readonly Vec3[]): Leg[] {
  let pose = fromRotationVector(orientation);
  return rotations.map((turn) => {
    const angle = Math.hypot(...turn);
    const start = unit(rotate(invert(pose), unit(down)));
    const axis = angle === 0 ? start : unit(rotate(invert(pose), negate(unit(turn))));
    const centre = scale(axis, dot(axis, start));
    const leg = { pose, turn, angle, path: { axis, centre, u: subtract(start, centre), v: cross(axis, start) } };
    pose = compose(pose, fromRotationVector(turn));
    return leg;
  });
}

export const legIndexAt = (legs: readonly Leg[], time: number): number => clamp(Math.floor(time), 0, legs.length - 1);

export function poseAt(legs: readonly Leg[], time: number): Rotation {
  const index = legIndexAt(legs, time);
  return compose(legs[index].pose, fromRotationVector(scale(legs[index].turn, time - index)));
}

/** nH(t), in the solid's own frame. */
export function normalAt(legs: readonly Leg[], time: number): Vec3 {
  const index = legIndexAt(legs, time);
  return pointOnPath(legs[index].path, legs[index].angle * (time - index));
}

const turnBetween = (from: Rotation, to: Rotation): Vec3 => toRotationVector(compose(invert(from), to));

/**
 * A smooth orientation curve through two or more poses, from 0 to 1: a Catmull-Rom spline whose cubic
 * Bézier pieces are in cumulative form, as a product of three turns.
 */
export function orientationCurve(keys: readonly Vec3[]): (share: number) => Rotation {
  const poses = keys.map(fromRotationVector);
  const chords = poses.slice(1).map((pose, k) => turnBetween(poses[k], pose));
  const velocities = poses.map((_, k) =>
    scale(add(chords[k - 1] ?? ORIGIN, chords[k] ?? ORIGIN), k === 0 || k === chords.length ? 1 : 0.5),
  );
  return (share) => {
    const piece = Math.min(chords.length - 1, Math.floor(share * chords.length));
    const s = share * chords.length - piece;
    const leaving = scale(velocities[piece], 1 / 3);
    const arriving = scale(velocities[piece + 1], 1 / 3);
    const between = turnBetween(
      compose(poses[piece], fromRotationVector(leaving)),
      compose(poses[piece + 1], fromRotationVector(negate(arriving))),
    );
    return [scale(leaving, 1 - (1 - s) ** 3), scale(between, s * s * (3 - 2 * s)), scale(arriving, s ** 3)]
      .map(fromRotationVector)
      .reduce(compose, poses[piece]);
  };
}

/** The chain of `count` rotations that meets the curve at equally spaced times. */
export const sampleIntoChain = (curve: (share: number) => Rotation, count: number): Vec3[] =>
  range(count).map((k) => turnBetween(curve(k / count), curve((k + 1) / count)));
