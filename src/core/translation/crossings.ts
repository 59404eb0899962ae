import { countLeading } from '../math/lists.ts';
import { sortedIndices } from '../math/sorting.ts';
import type { Outlines } from './oriented.ts';

/** A set of ranks with successor search, as a 32-way tree of bits. */
class RankSet {
  private readonly levels: Int32Array[] = [];

  constructor(capacity: number) {
    for (let size = capacity + 1; this.levels.length === 0 || size > 1;)
      this.levels.push(new Int32Array((size = Math.ceil(size / 32)) + 1));
  }

  add(rank: number): void {
    for (let level = 0, at = rank; level < this.levels.length; level++, at >>= 5)
      this.levels[level][at >> 5] |= 1 << at;
  }

  delete(rank: number): void {
    for (let level = 0, at = rank; level < this.levels.length; level++, at >>= 5)
      if ((this.levels[level][at >> 5] &= ~(1 << at)) !== 0) return;
  }

  /** The least member from `rank` on, or -1. */
  from(rank: number, level: number = 0): number {
    if (level === this.levels.length) return -1;
    const words = this.levels[level];
    let word = rank >> 5;
    let bits = words[word] & (-1 << rank);
    if (bits === 0) {
      word = this.from(word + 1, level + 1);
      if (word < 0) return -1;
      bits = words[word];
    }
    return 32 * word + 31 - Math.clz32(bits & -bits);
  }
}

/**
 * Reports every crossing of two sides, in O(c N log N + k). Two directions taken as axes make the problem
 * orthogonal: sweep along one, keep its open sides in order, and look up each side of the other.
 */
export function findCrossings(
  { slopes, classOf, offsets, xs, ys, next }: Outlines,
  report: (side: number, other: number, x: number, y: number) => void,
): void {
  const members: number[][] = slopes.map(() => []);
  for (const side of sortedIndices(offsets)) members[classOf[side]].push(side);

  members.forEach((rails, railClass) => {
    const railOffsets = Float64Array.from(rails, (side) => offsets[side]);
    for (let tieClass = railClass + 1; tieClass < slopes.length; tieClass++) {
      const [railSlope, tieSlope] = [slopes[railClass], slopes[tieClass]];
      const starts = new Float64Array(rails.length);
      const ends = new Float64Array(rails.length);
      rails.forEach((side, rank) => {
        const a = xs[side] - tieSlope * ys[side];
        const b = xs[next[side]] - tieSlope * ys[next[side]];
        starts[rank] = Math.min(a, b);
        ends[rank] = Math.max(a, b);
      });
      const opening = sortedIndices(starts);
      const open = new RankSet(rails.length);
      let opened = 0;
      for (const tie of members[tieClass]) {
        const at = offsets[tie];
        for (; opened < rails.length && starts[opening[opened]] < at; opened++) open.add(opening[opened]);
        const a = xs[tie] - railSlope * ys[tie];
        const b = xs[next[tie]] - railSlope * ys[next[tie]];
        const low = Math.min(a, b);
        const high = Math.max(a, b);
        const first = countLeading(rails.length, (rank) => railOffsets[rank] <= low);
        for (let rank = open.from(first); rank >= 0 && railOffsets[rank] < high; rank = open.from(rank + 1)) {
          // A side that the sweep has passed is closed when it is next met.
          if (ends[rank] <= at) {
            open.delete(rank);
            continue;
          }
          const y = (at - railOffsets[rank]) / (railSlope - tieSlope);
          report(rails[rank], tie, at + tieSlope * y, y);
        }
      }
    }
  });
}
