import * as z from 'zod';
import { AXES } from '../core/math/axes.ts';
import type { Vec3 } from '../core/math/vec3.ts';
import { shown } from '../formats/json.ts';

/** What is wrong with a value, as the rest of a sentence about it, or undefined. */
export type Check = (value: unknown) => string | undefined;

export const checkPoint: Check = (value) => {
  if (!Array.isArray(value) || value.length !== 3) return `must be three numbers [x, y, z], not ${shown(value)}`;
  const stray = value.findIndex((part) => !Number.isFinite(part));
  return stray < 0 ? undefined : `has ${shown(value[stray])} for ${'xyz'[stray]}, which is not a finite number`;
};

export const checkDirection: Check = (value) =>
  checkPoint(value) ??
  ((value as Vec3).some((part) => part !== 0) ? undefined : 'is the zero vector, which has no direction');

/** Past this many radians a double no longer tells one instant from the next. */
const MAX_ANGLE = 1e6;

export const checkTurn: Check = (value) =>
  checkPoint(value) ??
  (Math.hypot(...(value as Vec3)) <= MAX_ANGLE
    ? undefined
    : `turns by more than the limit of ${MAX_ANGLE.toLocaleString('en')} radians`);

const passing = <T>(check: Check): z.ZodType<T, T> =>
  z.custom<T>().superRefine((value, context) => {
    const message = check(value);
    if (message) context.addIssue({ code: 'custom', message, continue: false });
  });

/** A list that is checked in place, without the copy that a schema makes of each entry. */
export function listOf<T>(check: Check, least: number, most: number): z.ZodType<readonly T[], readonly T[]> {
  return z.custom<readonly T[]>().superRefine((list: unknown, context) => {
    const fail = (message: string, path: number[] = []): void =>
      context.addIssue({ code: 'custom', message, path, continue: false });
    if (!Array.isArray(list)) return fail(`must be a list, not ${shown(list)}`);
    if (list.length < least)
      return fail(list.length === 0 ? `is empty, and needs at least ${least}` : `needs at least ${least} entries`);
    if (list.length > most)
      return fail(`has ${list.length.toLocaleString('en')} entries, and the limit is ${most.toLocaleString('en')}`);
    for (let index = 0; index < list.length; index++) {
      const message = check(list[index]);
      if (message) return fail(message, [index]);
    }
  });
}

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
