import { type Precision, precisionName } from '../../core/math/precision.ts';

export const MOST_NAMED = 10;

type Pair = readonly [number, number];

const listed = (names: readonly string[]): string =>
  [...names.slice(0, MOST_NAMED), ...(names.length > MOST_NAMED ? ['and more'] : [])].join('; ');

const namesOf = (pairs: readonly Pair[]): string => listed(pairs.map(([a, b]) => `${a} and ${b}`));

export const penetrationWarning = (pairs: readonly Pair[]): string[] =>
  pairs.length === 0 ? [] : [`These objects already pass through each other: ${namesOf(pairs)}.`];

export function coarsenessWarnings(precision: Precision, pairs: readonly Pair[], blurred: readonly number[]): string[] {
  const written = precision.kind === 'full' ? 'so far from the origin' : `written to ${precisionName(precision)}`;
  const start = `The scene, ${written}, is too coarse to tell`;
  return [
    ...(pairs.length > 0 ? [`${start} whether these objects slide past each other or catch: ${namesOf(pairs)}.`] : []),
    ...(blurred.length > 0
      ? [`${start} what these thin objects are in the way of: ${listed(blurred.map(String))}.`]
      : []),
  ];
}
