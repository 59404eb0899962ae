import * as z from 'zod';
import { AXES } from '../core/math/axes.ts';
import type { Vec3 } from '../core/math/vec3.ts';
import {
  type Check,
  checkDirection,
  checkPoint,
  checkTurn,
  type Fault,
  faultOfList,
  faultOfTriples,
  type Kinds,
  type Numbers,
} from './checks.ts';

export { type Check, checkDirection, checkPoint, checkTurn };

const passing = <T>(check: Check): z.ZodType<T, T> =>
  z.custom<T>().superRefine((value, context) => {
    const message = check(value);
    if (message) context.addIssue({ code: 'custom', message, continue: false });
  });

const faultless = <T>(faultOf: (value: unknown) => Fault): z.ZodType<T, T> =>
  z.custom<T>().superRefine((value, context) => {
    const fault = faultOf(value);
    if (fault) context.addIssue({ code: 'custom', path: [], ...fault, continue: false });
  });

/** A list that is checked in place, without the copy that a schema makes of each entry. */
export const listOf = <T>(check: Check, least: number, most: number): z.ZodType<readonly T[], readonly T[]> =>
  faultless((list) => faultOfList(list, check, least, most));

/** One or more triples, as a list or in a typed array of one of these kinds. */
export const listOrPacked = <T, Packed extends Numbers>(
  check: Check,
  kinds: Kinds<Packed>,
  most: number,
): z.ZodType<readonly T[] | Packed, readonly T[] | Packed> =>
  faultless((list) => faultOfTriples(list, check, kinds, most));

export const point = passing<Vec3>(checkPoint);
export const direction = passing<Vec3>(checkDirection);
export const turn = passing<Vec3>(checkTurn);

const camera = z.strictObject({
  /** From the target towards the eye. */
  from: direction,
  zoom: z.number().positive().default(1),
  target: point.default([0, 0, 0]),
});

/** How the app shows a scene. It never changes an answer, and names that a lab does not know are ignored. */
const view = z.strictObject({
  layers: z.record(z.string(), z.boolean()).optional(),
  dials: z.record(z.string(), z.number()).optional(),
  cameras: z.record(z.string(), camera).optional(),
  /** The model's axis that points up the page, if not z. */
  up: z.enum(AXES).optional(),
  /** Where the player is paused. Without it the lab starts in its own way. */
  time: z.number().min(0).optional(),
  step: z.int().min(0).optional(),
});

export type Camera = z.output<typeof camera>;
export type View = z.output<typeof view>;

export const SCENE_VERSION = 1;

/** The fields of every scene, besides `lab`. */
export const commonFields = { version: z.literal(SCENE_VERSION), view: view.optional() };
