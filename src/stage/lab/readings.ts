import { modulo, toDegrees } from '../../core/math/scalar.ts';
import type { Vec3 } from '../../core/math/vec3.ts';
import { coordinatesOf, EARTH_RADIUS } from '../../core/sphere/geographic.ts';
import type { Places } from '../../scene/places.ts';
import { degrees, fixed, measured, triple } from './phrase.ts';

// Positions, distances and areas, in the terms of what the sphere stands for.

/** Whole numbers from 100 up, and three digits below. */
export const rough = (value: number, digits: number = 3): string =>
  value.toLocaleString(
    'en',
    value >= 100 && digits >= 3 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: digits },
  );

export function positionText({ globe }: Places, point: Vec3, format?: (value: number) => string): string {
  if (!globe) return triple(point, format);
  const [latitude, longitude] = coordinatesOf(point);
  if (globe === 'sky') return `(RA ${fixed(modulo(longitude, 360), 2)}°, dec ${fixed(latitude, 2)}°)`;
  const part = (value: number, sides: string): string =>
    `${fixed(Math.abs(value), 2)}°\u00a0${sides[Number(value < 0)]}`;
  return `(${part(latitude, 'NS')}, ${part(longitude, 'EW')})`;
}

export function distanceText({ globe }: Places, radians: number, digits?: number): string {
  if (globe === 'earth') return `${rough(radians * EARTH_RADIUS, digits)}\u00a0km`;
  return globe || digits ? `${rough(toDegrees(radians), digits)}°` : degrees(radians);
}

export function areaText({ globe }: Places, steradians: number, digits?: number): string {
  if (globe === 'earth') return `${rough(steradians * EARTH_RADIUS ** 2, digits)}\u00a0km²`;
  if (globe === 'sky') return `${rough(toDegrees(toDegrees(steradians)), digits)}\u00a0deg²`;
  return digits ? `${rough(steradians, digits)}\u00a0sr` : measured(steradians);
}

const LONGEST_NAME = 32;

/** A point's own name, cut to what a label can hold, or else a letter and its number. */
export function nameOf({ names }: Places, letter: string, index: number): string {
  const name = names?.[index]?.trim();
  if (!name) return `${letter}${index}`;
  const letters = [...name];
  return letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join('')}…` : name;
}
