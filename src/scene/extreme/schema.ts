import * as z from 'zod';
import { commonFields, point } from '../fields.ts';
import { shape } from '../shape.ts';
import { motionFields, withOnePath } from './motion.ts';

export const extremeSchema = withOnePath(
  z.strictObject({
    ...commonFields,
    lab: z.literal('extreme'),
    shape,
    stretch: point
      .refine(
        (factors) => factors.every((factor) => factor >= 1e-3 && factor <= 1e3),
        'must be three factors from 0.001 to 1000',
      )
      .default([1, 1, 1]),
    ...motionFields,
    method: z.enum(['normal-fan', 'voronoi']).default('normal-fan'),
    compact: z.boolean().optional(),
    fall: z.strictObject({ pivot: point.optional(), height: z.number(), speed: z.number().default(0) }).optional(),
  }),
);

export type ExtremeScene = z.output<typeof extremeSchema>;
