import * as z from 'zod';
import type { Vec3 } from '../../core/math/vec3.ts';
import { MOST_SCATTERED_ORIENTATIONS } from '../../core/translation/scatter.ts';
import { checkPoint, commonFields, direction, listOf } from '../fields.ts';
import { oneOfForms, type Shape, shape, SHAPE_FORMS } from '../shape.ts';

export const MAX_OBJECTS = 100_000;

export type Piece =
  Shape | { segment: readonly Vec3[]; name?: string } | { polygon: readonly (readonly Vec3[])[]; name?: string };

const name = z.string().optional();

const piece = oneOfForms<Piece>({
  ...SHAPE_FORMS,
  segment: z.strictObject({ segment: listOf<Vec3>(checkPoint, 2, 2), name }),
  polygon: z.strictObject({ polygon: z.array(listOf<Vec3>(checkPoint, 3, 1_000_000)).min(1), name }),
});

export const translationSchema = z
  .strictObject({
    ...commonFields,
    lab: z.literal('translation'),
    direction,
    objects: z.array(piece).min(1).max(MAX_OBJECTS).optional(),
    assembly: shape.optional(),
    random: z
      .strictObject({
        kind: z.enum(['segments', 'faces', 'polyhedra']).default('polyhedra'),
        n: z.int().min(1).max(MAX_OBJECTS),
        c: z.int().min(1).max(MOST_SCATTERED_ORIENTATIONS).default(3),
        seed: z.int().min(0).default(1),
      })
      .optional(),
    method: z.enum(['auto', 'general']).default('auto'),
    fit: z.number().min(0).optional(),
    plan: z.boolean().default(false),
    /** What the app works out besides the order. Neither changes the answer. */
    extra: z.enum(['none', 'directions', 'painting']).default('none'),
  })
  .refine(({ objects, assembly, random }) => [objects, assembly, random].filter(Boolean).length === 1, {
    error: 'needs exactly one of objects, assembly and random',
  });

export type TranslationScene = z.output<typeof translationSchema>;
