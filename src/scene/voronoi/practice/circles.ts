import { areaVector, dot, negate, unit, type Vec3 } from '../../../core/math/vec3.ts';

/** The nearer centre of the circle through three unit vectors. */
export function centreThrough(corners: readonly Vec3[]): Vec3 {
  const normal = unit(areaVector(corners));
  return dot(normal, corners[0]) < 0 ? negate(normal) : normal;
}
