import type { Progress } from '../math/listener.ts';
import { countUpTo } from '../math/lists.ts';
import { RankSet } from '../math/rank-set.ts';
import { sortedIndices } from '../math/sorting.ts';
import type { Outlines } from './oriented.ts';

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
function crossFamilies(outlines: Outlines, rails: Family, ties: Family, report: Report, onProgress: Progress): void {
  const { lows: starts, highs: ends } = extentsOf(outlines, rails, ties.slope);
  const { lows, highs } = extentsOf(outlines, ties, rails.slope);
  const opening = sortedIndices(starts);
  const open = new RankSet(starts.length);
  for (let tie = 0, opened = 0; tie < lows.length; tie++) {
    if (tie % 256 === 0) onProgress(tie / lows.length);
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

function familiesOf({ slopes, classOf, offsets }: Outlines): Family[] {
  const members: number[][] = slopes.map(() => []);
  sortedIndices(offsets).forEach((side) => members[classOf[side]].push(side));
  return members.map((sides, k) => ({
    slope: slopes[k],
    sides,
    offsets: new Float64Array(sides.map((side) => offsets[side])),
  }));
}

/** Reports every crossing of two sides, in O(c N log N + k): one sweep for each two directions. */
export function findCrossings(outlines: Outlines, report: Report, onProgress?: Progress): void {
  const families = familiesOf(outlines);
  const pairs = families.flatMap((rails, k) => families.slice(k + 1).map((ties) => [rails, ties]));
  pairs.forEach(([rails, ties], k) =>
    crossFamilies(outlines, rails, ties, report, (share) => onProgress?.((k + share) / pairs.length)),
  );
}
