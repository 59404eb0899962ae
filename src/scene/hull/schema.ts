import * as z from 'zod';
import type { Vec3 } from '../../core/math/vec3.ts';
import { checkDirection, commonFields, listOf } from '../fields.ts';
import { namesFit, placeFields } from '../places.ts';

const MAX_POINTS = 1_000_000;

export const hullSchema = z
  .strictObject({
    ...commonFields,
    lab: z.literal('hull'),
    points: listOf<Vec3>(checkDirection, 1, MAX_POINTS),
    ...placeFields,
    algorithm: z.enum(['P', 'S1', 'S2', 'S3', 'S4', 'Ha']).default('S4'),
    optimal: z.boolean().optional(),
  })
  .refine((scene) => namesFit(scene, scene.points), {
    path: ['names'],
    error: 'must have one entry for each of points',
  });

export type HullScene = z.output<typeof hullSchema>;
