import { COARSEST, COPLANAR, FLOAT32, ROUNDING } from './tolerances.ts';
import { boundsOf, countOf, distance, maxNorm, pointOf, type Points } from './vec3.ts';

/** How finely some coordinates were written, as far as the numbers themselves tell. */
export type Precision = (
  | { /** Whole or short numbers that mean what they say, or doubles in full. */ kind: 'full' }
  | { kind: 'float32' }
  | { kind: 'decimals' | 'digits'; count: number }
) & {
  /** How far a point may lie from the one that was meant, in the points' own units. */
  error: number;
};

/** That of built-in shapes. */
export const EXACT: Precision = { kind: 'full', error: 0 };

/** Longer numbers are as good as doubles. */
const MOST_DIGITS = 12;
/** So many distinct values settle how a file was written. */
const SAMPLE = 600;
/** Fewer odd endings than this may have been typed on purpose. Less is at stake where the step is below `COPLANAR`. */
const LEAST_EVIDENCE = { coarse: 6, fine: 3 };

interface Spelling {
  digits: number;
  decimals: number;
  /** Designed lengths tend to end in 5, as halves and quarters do. Rounding ends in any digit. */
  endsOddly: boolean;
}

/** The shortest that reads back as the value. */
function spellingOf(value: number): Spelling {
  const [mantissa, exponent] = value.toExponential().split('e');
  const digits = mantissa.replace('.', '').length;
  return { digits, decimals: digits - 1 - Number(exponent), endsOddly: !mantissa.endsWith('5') };
}

/** Distinct magnitudes from all over the list, in an order that no regular spacing of the points falls in step with. */
function sampleOf(points: Points): number[] {
  const values = new Set<number>();
  const count = countOf(points);
  const tries = Math.min(count, 20 * SAMPLE);
  for (let k = 0; k < tries && values.size < SAMPLE; k++) {
    const index = tries === count ? k : Math.floor(((k * Math.SQRT2) % 1) * count);
    for (const part of pointOf(points, index)) if (part !== 0) values.add(Math.abs(part));
  }
  return [...values];
}

/** The rounding to so many decimals or digits that the values show signs of, with its step at the largest. */
function decimalRounding(
  values: readonly number[],
  largest: number,
  size: number,
): { kind: 'decimals' | 'digits'; count: number; step: number } | undefined {
  // What a program prints for a zero that it has turned, such as 6.123e-17, says nothing about the rest.
  const spellings = values.filter((value) => value > ROUNDING * largest).map(spellingOf);
  const roundings = (['decimals', 'digits'] as const).flatMap((kind) => {
    const count = Math.max(...spellings.map((spelling) => spelling[kind]));
    const evidence = spellings.filter((spelling) => spelling[kind] === count && spelling.endsOddly).length;
    const step = 10 ** (kind === 'decimals' ? -count : Math.floor(Math.log10(largest)) + 1 - count);
    const least = LEAST_EVIDENCE[step > COPLANAR * size ? 'coarse' : 'fine'];
    return evidence >= Math.max(least, spellings.length / 8) ? [{ kind, count, step, evidence }] : [];
  });
  const isShort = spellings.every(({ digits }) => digits <= MOST_DIGITS);
  const isWhole = spellings.every(({ decimals }) => decimals <= 0);
  return isShort && !isWhole ? roundings.sort((a, b) => b.evidence - a.evidence || b.step - a.step).at(0) : undefined;
}

/**
 * Whole numbers count as exact, and so do decimals that are few, that look designed, or whose step is more than
 * `COARSEST` of the size: nobody rounds a model so coarsely, but people type such numbers.
 */
export function precisionOf(points: Points): Precision {
  const { min, max } = boundsOf(points);
  const largest = Math.max(maxNorm(min), maxNorm(max));
  const values = sampleOf(points);
  const halfDiagonal = Math.sqrt(3) / 2;
  const singleStep = FLOAT32 * 2 ** Math.floor(Math.log2(largest));
  const rounding = decimalRounding(values, largest, distance(min, max));
  if (rounding && rounding.step <= COARSEST * distance(min, max)) {
    // Text with many digits has often been through float32 first.
    const hidden = values.every((value) => couldBeSingle(value, rounding)) ? singleStep : 0;
    return { kind: rounding.kind, count: rounding.count, error: halfDiagonal * (rounding.step + hidden) };
  }
  const isSingle = values.every((value) => Math.fround(value) === value) && values.some((value) => !isBrief(value));
  if (isSingle) return { kind: 'float32', error: halfDiagonal * singleStep };
  return { kind: 'full', error: ROUNDING * largest };
}

/** Whether the numbers are short enough to have been rounded, whatever else they show. */
export const areShort = (points: Points): boolean =>
  sampleOf(points).every((value) => spellingOf(value).digits <= MOST_DIGITS);

/** Whether a float32 would have been printed so. */
function couldBeSingle(value: number, { kind, count }: { kind: 'decimals' | 'digits'; count: number }): boolean {
  const single = Math.fround(value);
  return Number(kind === 'digits' ? single.toPrecision(count) : single.toFixed(Math.min(count, 100))) === value;
}

/** Whether a float32 leaves its last eight bits unused, as small whole numbers, halves and quarters do. */
const isBrief = (value: number): boolean => Number.isInteger(value / 2 ** (Math.floor(Math.log2(value)) - 15));

export function precisionName(precision: Precision): string {
  if (!('count' in precision)) return precision.kind;
  return `${precision.count} ${precision.count === 1 ? precision.kind.slice(0, -1) : precision.kind}`;
}
