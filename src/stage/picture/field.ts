import { clamp } from '../../core/math/scalar.ts';
import type { Figure, Group } from './figure.ts';
import { heat, HEAT_STEPS, type Ink } from './palette.ts';

/** The values that have these shares of the list below them. */
export function quantiles(values: readonly number[], shares: readonly number[]): number[] {
  const sorted = Float64Array.from(values).sort();
  return shares.map((share) => sorted[Math.round(share * (sorted.length - 1))]);
}

export interface Scale {
  inkOf: (value: number) => Ink;
  /** The inks from the low end to the high end. Values beyond an end have its ink. */
  ramp: Ink[];
  ends: [low: number, high: number];
}

/**
 * The steps of `heat` below these are too like the bare globe, and those above would drown the lines over them.
 * The count is odd, so that equal values fall in the middle of a step.
 */
const [PALEST, DEEPEST] = [2, 14];

/**
 * A logarithmic scale over all but the outliers of some positive values. Its ends are at least `leastRatio` apart, so
 * that values that are all but equal are not shaded by their rounding.
 */
export function logarithmicScale(values: readonly number[], strongest: 'low' | 'high', leastRatio: number = 2): Scale {
  const [least, most] = quantiles(
    values.filter((value) => value > 0),
    [0.02, 0.98],
  );
  const widening = Math.sqrt(Math.max(1, (leastRatio * least) / most));
  const [low, high] = [least / widening, most * widening];
  const ramp = Array.from({ length: DEEPEST + 1 - PALEST }, (_, k) => heat((PALEST + k) / HEAT_STEPS));
  if (strongest === 'low') ramp.reverse();
  const shareOf = (value: number): number => clamp(Math.log(value / low) / Math.log(high / low), 0, 1);
  return { inkOf: (value) => ramp[Math.round(shareOf(value) * (ramp.length - 1))], ramp, ends: [low, high] };
}

/** Items up to this many times the median size appear together. A few early ones would look like scratches. */
const USUAL_SPREAD = 3.5;

/** Marks for items of all sizes, each of which is drawn only once it is about `pixels` across. */
export function byRoom<Item>(
  items: readonly Item[],
  sizeOf: (item: Item) => number,
  pixels: number,
  marksOf: (items: Item[]) => Figure,
): Group[] {
  const octaves = new Map<number, Item[]>();
  const sizes = items.map(sizeOf);
  const [median] = quantiles(sizes, [0.5]);
  for (const [k, item] of items.entries()) {
    const isUsual = sizes[k] > median / 2 && sizes[k] < USUAL_SPREAD * median;
    const size = isUsual ? median : 2 ** Math.round(Math.log2(sizes[k]));
    if (!octaves.has(size)) octaves.set(size, []);
    octaves.get(size)?.push(item);
  }
  return [...octaves]
    .filter(([size]) => size > 0)
    .sort(([a], [b]) => b - a)
    .map(([size, alike]) => ({ kind: 'group', grain: size / pixels, marks: marksOf(alike) }));
}
