import { type Precision, precisionName } from '../../core/math/precision.ts';

export const MOST_NAMED = 10;

type Pair = readonly [number, number];

const listed = (names: readonly string[]): string =>
  [...names.slice(0, MOST_NAMED), ...(names.length > MOST_NAMED ? ['and more'] : [])].join('; ');

type Names = readonly string[] | undefined;

const namesOf = (groups: readonly (readonly number[])[], names: Names): string =>
  listed(groups.map((group) => group.map((object) => names?.[object] ?? object).join(' and ')));

export const penetrationWarning = (pairs: readonly Pair[], names?: Names): string[] =>
  pairs.length === 0 ? [] : [`These objects already pass through each other: ${namesOf(pairs, names)}.`];

export function coarsenessWarnings(
  precision: Precision,
  pairs: readonly Pair[],
  blurred: readonly number[],
  names?: Names,
): string[] {
  const written = precision.kind === 'full' ? 'so far from the origin' : `written to ${precisionName(precision)}`;
  const start = `The scene, ${written}, is too coarse to tell`;
  return [
    ...(pairs.length > 0
      ? [`${start} whether these objects slide past each other or catch: ${namesOf(pairs, names)}.`]
      : []),
    ...(blurred.length > 0
      ? [
          `${start} what these thin objects are in the way of: ${namesOf(
            blurred.map((object) => [object]),
            names,
          )}.`,
        ]
      : []),
  ];
}

export const UNPROVEN_LOCK =
  "Only the directions of the contacts and of the parts' own axes were tried, so a lock is not proven.";
