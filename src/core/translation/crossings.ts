import type { Progress } from '../math/listener.ts';
import { countUpTo } from '../math/lists.ts';
import { RankSet } from '../math/rank-set.ts';
import { sortedIndices } from '../math/sorting.ts';
import type { Outlines } from './oriented.ts';

/** Two plates whose sides cross, and the x and y of the place, which hold only during the call. */
type Report = (plate: number, other: number, at: Float64Array) => void;

/** The sides of one direction, in order across it. */
interface Family {
  slope: number;
  sides: Int32Array;
  plates: Int32Array;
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
  const place = new Float64Array(2);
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
      if (rails.plates[rank] === ties.plates[tie]) continue;
      place[1] = (at - rails.offsets[rank]) / (rails.slope - ties.slope);
      place[0] = at + ties.slope * place[1];
      report(rails.plates[rank], ties.plates[tie], place);
    }
  }
}

function familiesOf({ slopes, classOf, offsets, plateOf }: Outlines): Family[] {
  const sizes = new Int32Array(slopes.length);
  for (let side = 0; side < classOf.length; side++) sizes[classOf[side]]++;
  const families = slopes.map((slope, k) => ({
    slope,
    sides: new Int32Array(sizes[k]),
    plates: new Int32Array(sizes[k]),
    offsets: new Float64Array(sizes[k]),
  }));
  const order = sortedIndices(offsets);
  for (let k = order.length - 1; k >= 0; k--) {
    const side = order[k];
    const family = families[classOf[side]];
    const rank = --sizes[classOf[side]];
    family.sides[rank] = side;
    family.plates[rank] = plateOf[side];
    family.offsets[rank] = offsets[side];
  }
  return families;
}

/** Reports every crossing of two plates' sides, in O(c N log N + k): one sweep for each two directions. */
export function findCrossings(outlines: Outlines, report: Report, onProgress?: Progress): void {
  const families = familiesOf(outlines);
  const pairs = families.flatMap((rails, k) => families.slice(k + 1).map((ties) => [rails, ties]));
  pairs.forEach(([rails, ties], k) =>
    crossFamilies(outlines, rails, ties, report, (share) => onProgress?.((k + share) / pairs.length)),
  );
}
