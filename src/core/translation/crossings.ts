import type { Progress } from '../math/listener.ts';
import { range } from '../math/lists.ts';
import { RankSet } from '../math/rank-set.ts';
import { sortedIndices } from '../math/sorting.ts';
import type { Outlines } from './oriented.ts';

/** Two plates whose sides cross, and the x and y of the place, which hold only during the call. */
type Report = (plate: number, other: number, at: Float64Array) => void;

/** The sides of one direction, in order across it. */
class Family {
  readonly plates: Int32Array;
  readonly offsets: Float64Array;
  /** x and y of each side's two ends. */
  readonly ends: Float64Array;
  /** The offsets' range is cut evenly, and these are the first ranks of its parts. A search begins from them. */
  private readonly guide: Int32Array;
  private perUnit = NaN;

  constructor(
    readonly slope: number,
    readonly count: number,
  ) {
    this.plates = new Int32Array(count);
    this.offsets = new Float64Array(count);
    this.ends = new Float64Array(4 * count);
    this.guide = new Int32Array(count + 1);
  }

  /** To be called once the sides are in. */
  finish(): void {
    const { offsets, guide, count } = this;
    const perUnit = (count - 1) / (offsets[count - 1] - offsets[0]);
    this.perUnit = Number.isFinite(perUnit) ? perUnit : 0;
    for (let rank = 0; rank < count; rank++) guide[(((offsets[rank] - offsets[0]) * this.perUnit) | 0) + 1]++;
    for (let part = 0; part < count; part++) guide[part + 1] += guide[part];
  }

  /** How many have an offset of at most this. */
  countUpTo(limit: number): number {
    const { offsets, guide, count } = this;
    if (limit < offsets[0]) return 0;
    if (limit >= offsets[count - 1]) return count;
    const part = ((limit - offsets[0]) * this.perUnit) | 0;
    let low = guide[part];
    for (let high = guide[part + 1]; low < high;) {
      const middle = (low + high) >> 1;
      if (offsets[middle] <= limit) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Stores where each side begins and ends, measured across the direction of `slope`. */
  measure(slope: number, lows: Float64Array, highs: Float64Array): void {
    const { ends, count } = this;
    for (let rank = 0; rank < count; rank++) {
      const a = ends[4 * rank] - slope * ends[4 * rank + 1];
      const b = ends[4 * rank + 2] - slope * ends[4 * rank + 3];
      // Arithmetic in place of a branch, which the processor could not predict.
      const swap = Number(b < a);
      lows[rank] = ends[4 * rank + 2 * swap] - slope * ends[4 * rank + 2 * swap + 1];
      highs[rank] = ends[4 * rank + 2 - 2 * swap] - slope * ends[4 * rank + 3 - 2 * swap];
    }
  }
}

/** Room for the sweep of any two families. */
interface Room {
  extents: Float64Array[];
  opening: Int32Array;
  buckets: Int32Array;
  place: Float64Array;
}

/** Two directions taken as axes make the problem orthogonal: sweep along the rails, keep the open ones in order, and look up each tie. */
function crossFamilies(
  rails: Family,
  ties: Family,
  { extents, opening, buckets, place }: Room,
  report: Report,
  onProgress: Progress,
): void {
  const [starts, ends, lows, highs] = extents;
  const { offsets, plates, count } = rails;
  rails.measure(ties.slope, starts, ends);
  ties.measure(rails.slope, lows, highs);
  sortedIndices(starts, count, opening, buckets);
  const open = new RankSet(count);
  for (let tie = 0, opened = 0; tie < ties.count; tie++) {
    if (tie % 1024 === 0) onProgress(tie / ties.count);
    const at = ties.offsets[tie];
    for (; opened < count && starts[opening[opened]] < at; opened++) open.add(opening[opened]);
    for (let rank = rails.countUpTo(lows[tie]); (rank = open.from(rank)) >= 0 && offsets[rank] < highs[tie]; rank++) {
      // A side that the sweep has passed is closed when it is next met.
      if (ends[rank] <= at) open.delete(rank);
      else if (plates[rank] !== ties.plates[tie]) {
        place[1] = (at - offsets[rank]) / (rails.slope - ties.slope);
        place[0] = at + ties.slope * place[1];
        report(plates[rank], ties.plates[tie], place);
      }
    }
  }
}

function sizesOf({ slopes, classOf }: Outlines): Int32Array {
  const sizes = new Int32Array(slopes.length);
  for (let side = 0; side < classOf.length; side++) sizes[classOf[side]]++;
  return sizes;
}

function dealSides(
  { classOf, offsets, plateOf, xs, ys, next }: Outlines,
  order: Int32Array,
  families: readonly Family[],
): void {
  const filled = new Int32Array(families.length);
  for (let k = 0; k < order.length; k++) {
    const side = order[k];
    const family = families[classOf[side]];
    const rank = filled[classOf[side]]++;
    family.plates[rank] = plateOf[side];
    family.offsets[rank] = offsets[side];
    family.ends[4 * rank] = xs[side];
    family.ends[4 * rank + 1] = ys[side];
    family.ends[4 * rank + 2] = xs[next[side]];
    family.ends[4 * rank + 3] = ys[next[side]];
  }
}

function familiesOf(outlines: Outlines): Family[] {
  const sizes = sizesOf(outlines);
  const families = outlines.slopes.map((slope, k) => new Family(slope, sizes[k]));
  dealSides(outlines, sortedIndices(outlines.offsets), families);
  for (const family of families) family.finish();
  return families;
}

/** Reports every crossing of two plates' sides, in O(c N log N + k): one sweep for each two directions. */
export function findCrossings(outlines: Outlines, report: Report, onProgress?: Progress): void {
  const families = familiesOf(outlines);
  const most = Math.max(0, ...families.map(({ count }) => count));
  const room = {
    extents: range(4).map(() => new Float64Array(most)),
    opening: new Int32Array(most),
    buckets: new Int32Array(most + 1),
    place: new Float64Array(2),
  };
  const pairs = families.flatMap((rails, k) => families.slice(k + 1).map((ties) => [rails, ties]));
  pairs.forEach(([rails, ties], k) =>
    crossFamilies(rails, ties, room, report, (share) => onProgress?.((k + share) / pairs.length)),
  );
}
