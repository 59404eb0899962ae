import type { Random } from '../../core/math/random.ts';
import type { Vec3 } from '../../core/math/vec3.ts';

export const between = (random: Random, low: number, high: number): number => low + (high - low) * random();

export const oneOf = <Item>(items: readonly Item[], random: Random): Item => items[Math.floor(random() * items.length)];

/** Browsers differ in the last bits of a sine, so whatever goes into a scene is rounded. */
export const toPlaces = (value: number, places: number): number => Number(value.toFixed(places)) + 0;

export const pointToPlaces = ([x, y, z]: Vec3, places: number): Vec3 => [
  toPlaces(x, places),
  toPlaces(y, places),
  toPlaces(z, places),
];

export const letter = (index: number): string => String.fromCharCode(97 + index);
