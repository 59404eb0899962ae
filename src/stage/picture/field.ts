import { clamp } from '../../core/math/scalar.ts';
import { distance } from '../../core/math/vec3.ts';
import type { Figure, Group, Lines } from './figure.ts';
import { heat, HEAT_STEPS, hue, HUE_COUNT, type Ink, type Shade } from './palette.ts';
import { packedInks } from './strands.ts';

/** The value that sorting would put at `rank`, by Hoare's selection. It reorders the values. */
function ranked(values: Float64Array, rank: number): number {
  for (let low = 0, high = values.length - 1; low < high;) {
    const pivot = values[(low + high) >> 1];
    let i = low;
    let j = high;
    while (i <= j) {
      while (values[i] < pivot) i++;
      while (values[j] > pivot) j--;
      if (i > j) break;
      const value = values[i];
      values[i++] = values[j];
      values[j--] = value;
    }
    if (j < rank) low = i;
    if (rank < i) high = j;
  }
  return values[rank];
}

/** The values that have these shares of the list below them. */
export function quantiles(values: ArrayLike<number>, shares: readonly number[]): number[] {
  const copy = new Float64Array(values);
  return shares.map((share) => ranked(copy, Math.round(share * (copy.length - 1))));
}

/** Enough items to frame or to scale a picture by. */
const SAMPLE = 10_000;

/** A short list itself, or else a sample of it. Golden steps keep out of step with the rows of a grid. */
export function sampleOf<Item>(items: readonly Item[], count: number = SAMPLE): readonly Item[] {
  const { length } = items;
  if (length <= count) return items;
  return Array.from({ length: count }, (_, k) => items[Math.floor(length * ((k * (Math.sqrt(1.25) - 0.5)) % 1))]);
}

export interface Scale {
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
export function logarithmicScale(values: ArrayLike<number>, strongest: 'low' | 'high', leastRatio: number = 2): Scale {
  const positive: number[] = [];
  for (let k = 0; k < values.length; k++) if (values[k] > 0) positive.push(values[k]);
  const [least, most] = quantiles(positive, [0.02, 0.98]);
  const widening = Math.sqrt(Math.max(1, (leastRatio * least) / most));
  const ramp = Array.from({ length: DEEPEST + 1 - PALEST }, (_, k) => heat((PALEST + k) / HEAT_STEPS));
  if (strongest === 'low') ramp.reverse();
  return { ramp, ends: [least / widening, most * widening] };
}

/** The ink of each value. */
export function inksOn({ ramp, ends: [low, high] }: Scale, values: ArrayLike<number>): readonly Ink[] {
  const width = Math.log(high / low);
  const steps = new Uint32Array(values.length);
  for (let k = 0; k < steps.length; k++)
    steps[k] = Math.round(clamp(Math.log(values[k] / low) / width, 0, 1) * (ramp.length - 1));
  return packedInks(ramp, steps);
}

/** The `hue` of each index. */
export function hueInks(indices: ArrayLike<number>, shade?: Shade): readonly Ink[] {
  const picks = new Uint32Array(indices.length);
  for (let k = 0; k < picks.length; k++) picks[k] = indices[k] % HUE_COUNT;
  return packedInks(
    Array.from({ length: HUE_COUNT }, (_, index) => hue(index, shade)),
    picks,
  );
}

/** Items up to this many times the median size appear together. A few early ones would look like scratches. */
const USUAL_SPREAD = 3.5;

/** Marks for items of all sizes, each of which is drawn only once it is about `pixels` across. */
export function byRoom(sizes: ArrayLike<number>, pixels: number, marksOf: (items: number[]) => Figure): Group[] {
  const usual: number[] = [];
  const [median] = quantiles(sizes, [0.5]);
  const octaves = new Map<number, number[]>([[median, usual]]);
  for (let item = 0; item < sizes.length; item++) {
    if (sizes[item] > median / 2 && sizes[item] < USUAL_SPREAD * median) usual.push(item);
    else {
      const size = 2 ** Math.round(Math.log2(sizes[item]));
      if (!octaves.get(size)?.push(item)) octaves.set(size, [item]);
    }
  }
  return [...octaves]
    .filter(([size]) => size > 0)
    .sort(([a], [b]) => b - a)
    .map(([size, alike]) => ({ kind: 'group', grain: size / pixels, marks: marksOf(alike) }));
}

/** More lines than this, all over a view, are a smear. */
export const MOST_LINES = 40_000;
/** Pixels along a usual line of so many. */
const LINE_ROOM = 12;

export const FINE_LINES_HINT = 'Zoom in for the lines';

/** The mark itself, unless it has so many lines that they must wait for the zoom to give them room. */
export function onceRoomy(mark: Lines): Lines | Group {
  if (mark.items.length <= MOST_LINES) return mark;
  const lengths = sampleOf(mark.items, 200).map((path) => distance(path[0], path[path.length - 1]));
  const [usual] = quantiles(lengths, [0.5]);
  return { kind: 'group', grain: usual / LINE_ROOM, marks: [mark] };
}
