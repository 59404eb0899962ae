import type { Vec3 } from './vec3.ts';

export const AXES = ['x', 'y', 'z'] as const;
export type Axis = (typeof AXES)[number];

/** A vector that is given with z up, after the quarter turn that takes z to `up`. */
export function withUp([x, y, z]: Vec3, up: Axis = 'z'): Vec3 {
  return up === 'z' ? [x, y, z] : up === 'y' ? [x, z, 0 - y] : [z, y, 0 - x];
}
