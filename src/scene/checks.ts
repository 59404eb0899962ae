// Checks of points and lists. They need no schema library, so an export that takes only points bundles none.
import { numbersOfTriples, packingOf } from '../core/math/packed-list.ts';
import { isPacked, pointAt, type Vec3 } from '../core/math/vec3.ts';
import { shown } from '../formats/json.ts';

export const MAX_POINTS = 10_000_000;
export const MAX_SITES = 1_000_000;

/** What is wrong with a value, as the rest of a sentence about it, or undefined. */
export type Check = (value: unknown) => string | undefined;

export const checkPoint: Check = (value) => {
  if (!Array.isArray(value) || value.length !== 3) return `must be three numbers [x, y, z], not ${shown(value)}`;
  if (Number.isFinite(value[0]) && Number.isFinite(value[1]) && Number.isFinite(value[2])) return undefined;
  const stray = value.findIndex((part) => !Number.isFinite(part));
  return `has ${shown(value[stray])} for ${'xyz'[stray]}, which is not a finite number`;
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

export type Fault = { message: string; path?: number[] } | undefined;

function faultOfCount(count: number, least: number, most: number): Fault {
  if (count < least)
    return { message: count === 0 ? `is empty, and needs at least ${least}` : `needs at least ${least} entries` };
  if (count <= most) return undefined;
  return { message: `has ${count.toLocaleString('en')} entries, and the limit is ${most.toLocaleString('en')}` };
}

export function faultOfList(list: unknown, check: Check, least: number, most: number): Fault {
  if (!Array.isArray(list)) return { message: `must be a list, not ${shown(list)}` };
  const miscount = faultOfCount(list.length, least, most);
  if (miscount) return miscount;
  const triples = check === checkPoint || check === checkDirection ? numbersOfTriples(packingOf(list)) : undefined;
  if (triples) return faultOfPacked(triples, check, [Float64Array, Float32Array], most);
  for (let index = 0; index < list.length; index++) {
    const message = check(list[index]);
    if (message) return { message, path: [index] };
  }
}

export type Numbers = ArrayLike<number> & ArrayBufferView;
export type Kinds<Packed> = readonly (abstract new () => Packed)[];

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

/** One or more triples, as a list or in a typed array of one of these kinds. */
export const faultOfTriples = (list: unknown, check: Check, kinds: Kinds<Numbers>, most: number): Fault =>
  isPacked(list) ? faultOfPacked(list as Numbers, check, kinds, most) : faultOfList(list, check, 1, most);
