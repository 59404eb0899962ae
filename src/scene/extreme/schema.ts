import * as z from 'zod';
import { orientationCurve, sampleIntoChain } from '../../core/extreme/motion.ts';
import { ORIGIN, type Vec3 } from '../../core/math/vec3.ts';
import { checkTurn, commonFields, direction, listOf, point, turn } from '../fields.ts';
import { shape } from '../shape.ts';

const MAX_ROTATIONS = 10_000;

export const extremeSchema = z
  .strictObject({
    ...commonFields,
    lab: z.literal('extreme'),
    shape,
    stretch: point
      .refine(
        (factors) => factors.every((factor) => factor >= 1e-3 && factor <= 1e3),
        'must be three factors from 0.001 to 1000',
      )
      .default([1, 1, 1]),
    down: direction.default([0, 0, -1]),
    orientation: turn.default(ORIGIN),
    rotations: listOf<Vec3>(checkTurn, 0, MAX_ROTATIONS).default([]),
    curve: z
      .strictObject({
        poses: listOf<Vec3>(checkTurn, 1, MAX_ROTATIONS),
        samples: z.int().min(1).max(MAX_ROTATIONS).default(24),
      })
      .optional(),
    method: z.enum(['normal-fan', 'voronoi']).default('normal-fan'),
    compact: z.boolean().optional(),
    fall: z.strictObject({ pivot: point.optional(), height: z.number(), speed: z.number().default(0) }).optional(),
  })
  .refine(({ rotations, curve }) => !curve || rotations.length === 0, {
    path: ['curve'],
    error: 'takes the place of rotations. Give one of the two',
  });

export type ExtremeScene = z.output<typeof extremeSchema>;

export function rotationsOf({ rotations, curve, orientation }: ExtremeScene): readonly Vec3[] {
  if (curve) return sampleIntoChain(orientationCurve([orientation, ...curve.poses]), curve.samples);
  return rotations.length > 0 ? rotations : [ORIGIN];
}
