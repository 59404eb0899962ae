import * as z from 'zod';
import type { Vec3 } from '../../core/math/vec3.ts';
import { MOST_SCATTERED_ORIENTATIONS } from '../../core/translation/scatter.ts';
import { checkPoint, commonFields, direction, listOf } from '../fields.ts';
import { oneOfForms, type Shape, shape, SHAPE_FORMS } from '../shape.ts';

export const MAX_OBJECTS = 100_000;
const MAX_CORNERS = 1_000_000;

export type Piece =
  Shape | { segment: readonly Vec3[]; name?: string } | { polygon: readonly (readonly Vec3[])[]; name?: string };

const name = z.string().optional();

const piece = oneOfForms<Piece>({
  ...SHAPE_FORMS,
  segment: z.strictObject({ segment: listOf<Vec3>(checkPoint, 2, 2), name }),
  polygon: z.strictObject({ polygon: z.array(listOf<Vec3>(checkPoint, 3, MAX_CORNERS)).min(1), name }),
});

function isRing(ring: unknown, least: number, most: number): boolean {
  if (!Array.isArray(ring) || ring.length < least || ring.length > most) return false;
  for (let k = 0; k < ring.length; k++) if (checkPoint(ring[k])) return false;
  return true;
}

/** Whether it is a faultless segment or polygon with no other field, which many objects are. */
function isBare(value: unknown): boolean {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return false;
  let fields = 0;
  for (const field in value) fields += field === 'segment' || field === 'polygon' ? 1 : 2;
  if (fields !== 1) return false;
  const { segment, polygon } = value as Record<string, unknown>;
  if (!Array.isArray(polygon)) return isRing(segment, 2, 2);
  for (let k = 0; k < polygon.length; k++) if (!isRing(polygon[k], 3, MAX_CORNERS)) return false;
  return polygon.length > 0;
}

/** A schema for each of many objects would take longer than ordering them, so only the others go through it. */
const pieces = z
  .array(z.any() as z.ZodType<Piece, Piece>)
  .min(1)
  .max(MAX_OBJECTS)
  .superRefine((list, context) =>
    list.forEach((value, index) => {
      if (isBare(value)) return;
      for (const issue of piece.safeParse(value, { reportInput: true }).error?.issues ?? [])
        context.addIssue({ ...issue, path: [index, ...issue.path], continue: false } as z.core.$ZodSuperRefineIssue);
    }),
  );

export const translationSchema = z
  .strictObject({
    ...commonFields,
    lab: z.literal('translation'),
    direction,
    objects: pieces.optional(),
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
    /** The app sets it during a drag, to find the order and nothing else. It changes no answer. */
    hurried: z.boolean().optional(),
  })
  .refine(({ objects, assembly, random }) => [objects, assembly, random].filter(Boolean).length === 1, {
    error: 'needs exactly one of objects, assembly and random',
  });

export type TranslationScene = z.output<typeof translationSchema>;
