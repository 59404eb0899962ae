import { countLeading, countUpTo } from '../math/lists.ts';
import { sortedIndices } from '../math/sorting.ts';
import { Tournaments } from './tournaments.ts';

/** Node i of the range tree, from 1, covers this many items, up to the i-th by `left`. */
const sizeOf = (node: number): number => node & -node;
/** The next node that covers all of this one's items. */
const above = (node: number): number => node + (node & -node);
/** The node that ends where this one begins, or 0. */
const before = (node: number): number => node - (node & -node);

/**
 * The paper's semi-dynamic range-priority search tree. Its items are known beforehand and are switched on and
 * off. A range tree on `left`, of which only the nodes that make up prefixes are needed, holds at each node a
 * priority search tree in tournament form: ordered by `key`, with the greatest `right` passed upward.
 * Space is O(n log n), and each operation O(log² n).
 */
export class RangePriorityTree {
  /** The items by key. An item's rank is its place here. */
  readonly byKey: Int32Array;
  private readonly lefts: Float64Array;
  /** The lowest node that covers each item. */
  private readonly nodeOf: Int32Array;
  /** Where each node's ranks, ascending, and its tournament start. */
  private readonly starts: Int32Array;
  private readonly ranks: Int32Array;
  private readonly tournaments: Tournaments;
  /** For each item, its places in the nodes that hold it, from `firstPlace`. */
  private readonly places: Int32Array;
  private readonly firstPlace: Int32Array;

  constructor(
    lefts: ArrayLike<number>,
    private readonly rights: ArrayLike<number>,
    private readonly keys: ArrayLike<number>,
  ) {
    const count = keys.length;
    const byLeft = sortedIndices(lefts);
    this.byKey = sortedIndices(keys);
    this.lefts = new Float64Array(count);
    this.nodeOf = new Int32Array(count);
    this.starts = new Int32Array(count + 2);
    for (let node = 1; node <= count; node++) {
      this.lefts[node - 1] = lefts[byLeft[node - 1]];
      this.nodeOf[byLeft[node - 1]] = node;
      this.starts[node + 1] = this.starts[node] + sizeOf(node);
    }
    const size = this.starts[count + 1];
    this.ranks = new Int32Array(size);
    this.tournaments = new Tournaments(size);
    this.places = new Int32Array(size);
    this.firstPlace = new Int32Array(count);
    const filled = new Int32Array(count + 1);
    for (let rank = 0, used = 0; rank < count; rank++) {
      const item = this.byKey[rank];
      this.firstPlace[item] = used;
      for (let node = this.nodeOf[item]; node <= count; node = above(node)) {
        this.places[used++] = filled[node];
        this.ranks[this.starts[node] + filled[node]++] = rank;
      }
    }
  }

  set(item: number, isOn: boolean): void {
    const { tournaments, starts, places } = this;
    const value = isOn ? this.rights[item] : -Infinity;
    for (let node = this.nodeOf[item], used = this.firstPlace[item]; node <= this.byKey.length; node = above(node))
      tournaments.set(starts[node], sizeOf(node), places[used++], value);
  }

  /** How many items have a key below this. */
  rankOf(key: number): number {
    return countLeading(this.byKey.length, (rank) => this.keys[this.byKey[rank]] < key);
  }

  /** How many items have a `left` of at most this. The node of that number and those before it cover them. */
  prefixOf(left: number): number {
    return countUpTo(this.lefts, left);
  }

  /** Whether `find` could find anything, at any rank. */
  holdsAny(prefix: number, right: number): boolean {
    const { tournaments, starts } = this;
    for (let node = prefix; node > 0; node = before(node)) if (tournaments.greatest(starts[node]) >= right) return true;
    return false;
  }

  /**
   * Of the items that are on, among the first `prefix` by `left` and with at least this `right`: the first rank
   * from `rank` on, in the direction `step`. -1 if there is none.
   */
  find(prefix: number, right: number, rank: number, step: 1 | -1): number {
    const { tournaments, ranks, starts } = this;
    let best = -1;
    for (let node = prefix; node > 0; node = before(node)) {
      if (tournaments.greatest(starts[node]) < right) continue;
      const from = this.placeIn(node, rank, step);
      if (from < 0 || from === sizeOf(node)) continue;
      const place = tournaments.firstFrom(starts[node], sizeOf(node), from, step, right);
      if (place < 0) continue;
      const found = ranks[starts[node] + place];
      if (best < 0 || step * found < step * best) best = found;
    }
    return best;
  }

  /** The place in a node of its first rank from `rank` on, in the direction `step`. It may be just past either end. */
  private placeIn(node: number, rank: number, step: 1 | -1): number {
    const { ranks } = this;
    const start = this.starts[node];
    const back = step > 0 ? 0 : 1;
    return countLeading(sizeOf(node), (k) => ranks[start + k] < rank + back) - back;
  }
}
