import { countUpTo } from '../math/lists.ts';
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

type Report = (side: number, other: number, x: number, y: number) => void;

/** The sides of one direction, in order across it. */
interface Family {
  slope: number;
  sides: number[];
  offsets: Float64Array;
}

/** Where each side of a family begins and ends, measured across the direction of `slope`. */
function extentsOf(
  { xs, ys, next }: Outlines,
  { sides }: Family,
  slope: number,
): { lows: Float64Array; highs: Float64Array } {
  const lows = new Float64Array(sides.length);
  const highs = new Float64Array(sides.length);
  for (let rank = 0; rank < sides.length; rank++) {
    const side = sides[rank];
    const a = xs[side] - slope * ys[side];
    const b = xs[next[side]] - slope * ys[next[side]];
    lows[rank] = Math.min(a, b);
    highs[rank] = Math.max(a, b);
  }
  return { lows, highs };
}

/** Two directions taken as axes make the problem orthogonal: sweep along the rails, keep the open ones in order, and look up each tie. */
function crossFamilies(outlines: Outlines, rails: Family, ties: Family, report: Report): void {
  const { lows: starts, highs: ends } = extentsOf(outlines, rails, ties.slope);
  const { lows, highs } = extentsOf(outlines, ties, rails.slope);
  const opening = sortedIndices(starts);
  const open = new RankSet(starts.length);
  for (let tie = 0, opened = 0; tie < lows.length; tie++) {
    const at = ties.offsets[tie];
    for (; opened < starts.length && starts[opening[opened]] < at; opened++) open.add(opening[opened]);
    for (
      let rank = open.from(countUpTo(rails.offsets, lows[tie]));
      rank >= 0 && rails.offsets[rank] < highs[tie];
      rank = open.from(rank + 1)
    ) {
      // A side that the sweep has passed is closed when it is next met.
      if (ends[rank] <= at) {
        open.delete(rank);
        continue;
      }
      const y = (at - rails.offsets[rank]) / (rails.slope - ties.slope);
      report(rails.sides[rank], ties.sides[tie], at + ties.slope * y, y);
    }
  }
}

/** Reports every crossing of two sides, in O(c N log N + k). */
export function findCrossings(outlines: Outlines, report: Report): void {
  const { slopes, classOf, offsets } = outlines;
  const members: number[][] = slopes.map(() => []);
  sortedIndices(offsets).forEach((side) => members[classOf[side]].push(side));
  const families = members.map((sides, k) => ({
    slope: slopes[k],
    sides,
    offsets: new Float64Array(sides.map((side) => offsets[side])),
  }));
  families.forEach((rails, k) => families.slice(k + 1).forEach((ties) => crossFamilies(outlines, rails, ties, report)));
}
