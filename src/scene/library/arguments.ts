import { InputError } from '../../core/math/input-error.ts';
import { type Check, checkDirection, faultOfTriples } from '../checks.ts';

/** Throws unless the argument called `name` is one or more points, listed or packed, that all pass `check`. */
export function requirePoints(name: string, points: unknown, check: Check, most: number): void {
  const fault = faultOfTriples(points, check, [Float64Array, Float32Array], most);
  if (fault) throw new InputError(`${name}${fault.path ? `[${fault.path[0]}]` : ''} ${fault.message}.`);
}

export function requireDirection(direction: unknown): void {
  const message = checkDirection(direction);
  if (message) throw new InputError(`direction ${message}.`);
}
