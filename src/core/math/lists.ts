export function range(count: number): number[] {
  const numbers = new Array<number>(Math.max(0, Math.floor(count)));
  for (let k = 0; k < numbers.length; k++) numbers[k] = k;
  return numbers;
}

/** `range` as a typed array. */
export function indices(count: number): Int32Array {
  const numbers = new Int32Array(count);
  for (let k = 0; k < count; k++) numbers[k] = k;
  return numbers;
}

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

export const sameItems = <T>(a: readonly T[], b: readonly T[]): boolean =>
  a.length === b.length && a.every((item, k) => item === b[k]);

/** Each item with the next, and the last with the first. */
export const cyclicPairs = <T>(ring: readonly T[]): [T, T][] =>
  ring.map((item, k) => [item, ring[(k + 1) % ring.length]]);

/** The first index below `count` of greatest score; -1 when there is none. */
export function argmax(count: number, score: (index: number) => number): number {
  let best = -1;
  let bestScore = -Infinity;
  for (let index = 0; index < count; index++) {
    const value = score(index);
    if (value > bestScore) {
      best = index;
      bestScore = value;
    }
  }
  return best;
}

/** Binary search: how many of the first `count` indices pass, given that those which pass come first. */
export function countLeading(count: number, passes: (index: number) => boolean): number {
  let low = 0;
  let high = count;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** `countLeading` for a hot loop: how many of the first `count` ascending values are at most `limit`. */
export function countUpTo(values: Float64Array, limit: number, count: number = values.length): number {
  if (count === 0) return 0;
  let low = 0;
  for (let size = count; size > 1; size -= size >> 1) {
    // Arithmetic in place of a branch, which the processor could not predict.
    low += (size >> 1) * Number(values[low + (size >> 1)] <= limit);
  }
  return low + Number(values[low] <= limit);
}
