import * as z from 'zod';
import type { Vec3 } from '../../core/math/vec3.ts';
import { checkPoint, commonFields, listOf, point } from '../fields.ts';
import { shape } from '../shape.ts';

export const geodesicSchema = z.strictObject({
  ...commonFields,
  lab: z.literal('geodesic'),
  shape,
  source: point,
  targets: listOf<Vec3>(checkPoint, 0, 100_000).default([]),
  store: z.enum(['slices', 'compact']).default('slices'),
  outside: z.boolean().default(false),
});

export type GeodesicScene = z.output<typeof geodesicSchema>;
