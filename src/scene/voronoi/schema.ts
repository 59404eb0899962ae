import * as z from 'zod';
import type { Vec3 } from '../../core/math/vec3.ts';
import { MAX_SITES } from '../checks.ts';
import { checkDirection, commonFields, listOf } from '../fields.ts';
import { namesFit, placeFields } from '../places.ts';
import { shape } from '../shape.ts';

export const voronoiSchema = z
  .strictObject({
    ...commonFields,
    lab: z.literal('voronoi'),
    sites: listOf<Vec3>(checkDirection, 1, MAX_SITES).optional(),
    random: z.strictObject({ n: z.int().min(1).max(MAX_SITES), seed: z.int().min(0).default(1) }).optional(),
    normalsOf: shape.optional(),
    ...placeFields,
    queries: listOf<Vec3>(checkDirection, 0, MAX_SITES).default([]),
    hurried: z.boolean().optional(),
  })
  .refine(({ sites, random, normalsOf }) => [sites, random, normalsOf].filter(Boolean).length === 1, {
    error: 'needs exactly one of sites, random and normalsOf',
  })
  .refine((scene) => namesFit(scene, scene.sites), { path: ['names'], error: 'must have one entry for each of sites' });

export type VoronoiScene = z.output<typeof voronoiSchema>;
