import { countLeading, countUpTo } from '../math/lists.ts';
import { sortedIndices } from '../math/sorting.ts';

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
  /** Each item's node, from 1: node i covers the i & −i items up to the i-th by `left`. */
  private readonly nodeOf: Int32Array;
  /** Node i's ranks, ascending, start at `starts[i]`, and its tournament at twice that. */
  private readonly starts: Int32Array;
  private readonly ranks: Int32Array;
  private readonly winners: Float64Array;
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
      this.starts[node + 1] = this.starts[node] + (node & -node);
    }
    const size = this.starts[count + 1];
    this.ranks = new Int32Array(size);
    this.winners = new Float64Array(2 * size).fill(-Infinity);
    this.places = new Int32Array(size);
    this.firstPlace = new Int32Array(count);
    const filled = new Int32Array(count + 1);
    for (let rank = 0, used = 0; rank < count; rank++) {
      const item = this.byKey[rank];
      this.firstPlace[item] = used;
      for (let node = this.nodeOf[item]; node <= count; node += node & -node) {
        this.places[used++] = filled[node];
        this.ranks[this.starts[node] + filled[node]++] = rank;
      }
    }
  }

  set(item: number, isOn: boolean): void {
    const { winners, starts, places } = this;
    for (let node = this.nodeOf[item], used = this.firstPlace[item]; node <= this.byKey.length; node += node & -node) {
      const root = 2 * starts[node];
      let value = isOn ? this.rights[item] : -Infinity;
      for (let at = (node & -node) + places[used++]; at > 0 && winners[root + at] !== value; at >>= 1) {
        winners[root + at] = value;
        if (at > 1 && winners[root + (at ^ 1)] > value) value = winners[root + (at ^ 1)];
      }
    }
  }

  /** How many items have a key below this. */
  rankOf(key: number): number {
    return countLeading(this.byKey.length, (rank) => this.keys[this.byKey[rank]] < key);
  }

  /** How many items have a `left` of at most this. They are covered by the nodes that clearing its low bits gives. */
  prefixOf(left: number): number {
    return countUpTo(this.lefts, left);
  }

  /** Whether `find` could find anything, at any rank. */
  holdsAny(prefix: number, right: number): boolean {
    const { winners, starts } = this;
    for (let node = prefix; node > 0; node -= node & -node) if (winners[2 * starts[node] + 1] >= right) return true;
    return false;
  }

  /**
   * Of the items that are on, among the first `prefix` by `left` and with at least this `right`: the first rank
   * from `rank` on, in the direction `step`. -1 if there is none.
   */
  find(prefix: number, right: number, rank: number, step: 1 | -1): number {
    const { winners, ranks, starts } = this;
    let best = -1;
    for (let node = prefix; node > 0; node -= node & -node) {
      const size = node & -node;
      const root = 2 * starts[node];
      if (winners[root + 1] < right) continue;
      const place = countLeading(size, (k) => ranks[starts[node] + k] < rank + (step > 0 ? 0 : 1)) - (step > 0 ? 0 : 1);
      if (place < 0 || place === size) continue;
      const ahead = step > 0 ? 1 : 0;
      let at = size + place;
      while (at > 0 && winners[root + at] < right) {
        while (at > 1 && (at & 1) === ahead) at >>= 1;
        at = at === 1 ? 0 : at + step;
      }
      if (at === 0) continue;
      while (at < size) at = winners[root + 2 * at + 1 - ahead] >= right ? 2 * at + 1 - ahead : 2 * at + ahead;
      const found = ranks[starts[node] + at - size];
      if (best < 0 || step * found < step * best) best = found;
    }
    return best;
  }
}
