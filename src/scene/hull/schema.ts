import * as z from 'zod';
import type { Vec3 } from '../../core/math/vec3.ts';
import { checkDirection, commonFields, listOf } from '../fields.ts';

const MAX_POINTS = 1_000_000;

export const hullSchema = z.strictObject({
  ...commonFields,
  lab: z.literal('hull'),
  points: listOf<Vec3>(checkDirection, 1, MAX_POINTS),
  algorithm: z.enum(['P', 'S1', 'S2', 'S3', 'S4', 'Ha']).default('S4'),
});

export type HullScene = z.output<typeof hullSchema>;
