import * as z from 'zod';
import { orientationCurve, sampleIntoChain } from '../../core/extreme/motion.ts';
import { ORIGIN, type Vec3 } from '../../core/math/vec3.ts';
import { checkTurn, direction, listOf, turn } from '../fields.ts';

const MAX_ROTATIONS = 10_000;

/** The fields of a scene that say how its solid turns. */
export const motionFields = {
  down: direction.default([0, 0, -1]),
  orientation: turn.default(ORIGIN),
  rotations: listOf<Vec3>(checkTurn, 0, MAX_ROTATIONS).default([]),
  curve: z
    .strictObject({
      poses: listOf<Vec3>(checkTurn, 1, MAX_ROTATIONS),
      samples: z.int().min(1).max(MAX_ROTATIONS).default(24),
    })
    .optional(),
};

type Motion = z.output<z.ZodObject<typeof motionFields>>;

export const withOnePath = <Schema extends z.ZodType<Motion>>(schema: Schema): Schema =>
  schema.refine(({ rotations, curve }) => !curve || rotations.length === 0, {
    path: ['curve'],
    error: 'takes the place of rotations. Give one of the two',
  });

export function rotationsOf({ rotations, curve, orientation }: Motion): readonly Vec3[] {
  if (curve) return sampleIntoChain(orientationCurve([orientation, ...curve.poses]), curve.samples);
  return rotations.length > 0 ? rotations : [ORIGIN];
}
