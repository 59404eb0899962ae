import * as z from 'zod';
import { toRadians } from '../../core/math/scalar.ts';
import type { Vec3 } from '../../core/math/vec3.ts';
import { PART_NAMES } from '../../core/visibility/built-in-parts.ts';
import type { Tooling } from '../../core/visibility/machines.ts';
import { shown } from '../../formats/json.ts';
import { type Check, checkDirection, commonFields, direction, listOf } from '../fields.ts';
import { shape } from '../shape.ts';

/** The work grows as the square of this. */
export const MAX_SURFACES = 20_000;

const checkNormals: Check = (normals) => {
  if (!Array.isArray(normals) || normals.length === 0) return `must list one or more normals, not ${shown(normals)}`;
  const stray = normals.findIndex((normal) => checkDirection(normal));
  return stray < 0 ? undefined : `has a faulty normal: number ${stray} ${checkDirection(normals[stray])}`;
};

export const visibilitySchema = z
  .strictObject({
    ...commonFields,
    lab: z.literal('visibility'),
    surfaces: listOf<readonly Vec3[]>(checkNormals, 0, MAX_SURFACES).optional(),
    shape: shape.optional(),
    part: z.enum(PART_NAMES).optional(),
    random: z.strictObject({ n: z.int().min(1).max(MAX_SURFACES), seed: z.int().min(0).default(1) }).optional(),
    grouping: z.enum(['concave', 'pockets']).default('concave'),
    tolerance: z.number().min(0).max(10).default(0.01),
    machine: z.enum(['3-axis', 'mould', '4-axis', '5-axis']).default('3-axis'),
    cutter: z.number().min(0).max(90).default(90),
    semiBall: z.number().gt(0).lt(90).default(45),
    tilt: z.number().min(0).max(90).default(20),
    travel: z.number().positive().max(360).default(360),
    weight: z.enum(['count', 'area']).default('count'),
    split: z.enum(['any', 'separating', 'bisecting']).default('any'),
    setup: z.strictObject({ direction, middle: direction.optional() }).optional(),
    tessellation: z.int().min(1).max(64).optional(),
    faceBased: z.strictObject({ digits: z.int().min(1).max(15).optional() }).optional(),
    minimum: z.boolean().default(false),
    selection: z.boolean().default(false),
    reach: z.boolean().default(false),
    draft: z.number().min(0).max(45).default(1),
    cover: z.boolean().default(false),
  })
  .refine(({ surfaces, shape: given, part, random }) => [surfaces, given, part, random].filter(Boolean).length === 1, {
    error: 'needs exactly one of surfaces, shape, part and random',
  });

export type VisibilityScene = z.output<typeof visibilitySchema>;

export const toolingOf = ({ machine, cutter, tilt, travel }: VisibilityScene): Tooling => ({
  machine,
  cutter: toRadians(cutter),
  tilt: toRadians(tilt),
  turn: toRadians(travel),
});

export const MILLS = ['3-axis', '4-axis', '5-axis'] as const;

export type Mill = (typeof MILLS)[number];
