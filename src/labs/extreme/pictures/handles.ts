import type { Leg } from '../../../core/extreme/motion.ts';
import { scale, TAU, unit, type Vec3 } from '../../../core/math/vec3.ts';
import type { Patch } from '../../../stage/picture/figure.ts';

/** Points one rotation along a new axis of the world. A sampled curve becomes the plain chain that it stood for. */
export function withAxis(legs: readonly Leg[], index: number, axis: Vec3): Patch {
  const turn = scale(unit(axis), legs[index].angle || TAU);
  return { curve: undefined, rotations: legs.map((leg) => leg.turn).with(index, turn) };
}
