import * as z from 'zod';
import type { Vec3 } from '../../core/math/vec3.ts';
import { checkPoint, commonFields, listOf, point } from '../fields.ts';
import { shape } from '../shape.ts';

export const MAX_SOURCES = 100_000;

export const geodesicSchema = z
  .strictObject({
    ...commonFields,
    lab: z.literal('geodesic'),
    shape,
    surface: z.enum(['hull', 'mesh']).default('hull'),
    source: point.optional(),
    sources: listOf<Vec3>(checkPoint, 1, MAX_SOURCES).optional(),
    targets: listOf<Vec3>(checkPoint, 0, 100_000).default([]),
    store: z.enum(['slices', 'compact']).default('slices'),
    outside: z.boolean().default(false),
    hurried: z.boolean().optional(),
    lengthsOnly: z.boolean().optional(),
  })
  .refine(({ source, sources }) => !source !== !sources, { error: 'needs exactly one of source and sources' })
  .refine(({ surface, sources }) => surface === 'mesh' || !sources, {
    path: ['sources'],
    error: 'needs "surface": "mesh"',
  })
  .refine(({ surface, outside }) => surface === 'hull' || !outside, {
    path: ['outside'],
    error: 'applies only to a hull',
  });

export type GeodesicScene = z.output<typeof geodesicSchema>;

export const sourcesOf = ({ source, sources }: GeodesicScene): readonly Vec3[] => sources ?? [source as Vec3];
