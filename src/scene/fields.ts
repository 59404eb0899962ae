import * as z from 'zod';
import { AXES } from '../core/math/axes.ts';
import { isPacked, pointAt, type Vec3 } from '../core/math/vec3.ts';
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

type Fault = { message: string; path?: number[] } | undefined;

function faultOfCount(count: number, least: number, most: number): Fault {
  if (count < least)
    return { message: count === 0 ? `is empty, and needs at least ${least}` : `needs at least ${least} entries` };
  if (count <= most) return undefined;
  return { message: `has ${count.toLocaleString('en')} entries, and the limit is ${most.toLocaleString('en')}` };
}

function faultOfList(list: unknown, check: Check, least: number, most: number): Fault {
  if (!Array.isArray(list)) return { message: `must be a list, not ${shown(list)}` };
  const miscount = faultOfCount(list.length, least, most);
  if (miscount) return miscount;
  for (let index = 0; index < list.length; index++) {
    const message = check(list[index]);
    if (message) return { message, path: [index] };
  }
}

type Numbers = ArrayLike<number> & ArrayBufferView;
type Kinds<Packed> = readonly (abstract new () => Packed)[];

/** Only a triple that is not finite, or is all zeros, is put to `check`. */
function faultOfPacked(list: Numbers, check: Check, kinds: Kinds<Numbers>, most: number): Fault {
  const names = kinds.map(({ name }) => name);
  if (!names.includes(list.constructor.name))
    return { message: `is of type ${list.constructor.name}, but must be a list, ${names.join(' or ')}` };
  if (list.length % 3 !== 0) return { message: `has ${list.length} numbers, which do not come in threes` };
  const miscount = faultOfCount(list.length / 3, 1, most);
  if (miscount) return miscount;
  for (let k = 0; k < list.length; k += 3) {
    const size = Math.abs(list[k]) + Math.abs(list[k + 1]) + Math.abs(list[k + 2]);
    const message = size > 0 && size < Infinity ? undefined : check(pointAt(list, k / 3));
    if (message) return { message, path: [k / 3] };
  }
}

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
  faultless((list) =>
    isPacked(list) ? faultOfPacked(list as Numbers, check, kinds, most) : faultOfList(list, check, 1, most),
  );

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
