import { countUpTo } from '../math/lists.ts';
import { sortedIndices } from '../math/sorting.ts';
import { Tournaments } from './tournaments.ts';

/** A leaf of the range tree holds 32 items, which are the bits of one word. The bundler inlines an enum. */
const enum Leaf {
  Shift = 5,
  Size = 32,
}

/** Node i of the range tree, from 1, covers this many items, up to the end of the i-th leaf by `left`. */
const sizeOf = (node: number): number => (node & -node) << Leaf.Shift;
/** The next node that covers all of this one's items. */
const above = (node: number): number => node + (node & -node);
/** The node that ends where this one begins, or 0. */
const before = (node: number): number => node - (node & -node);

/**
 * The paper's semi-dynamic range-priority search tree. Its items are known beforehand and are switched on and
 * off. A range tree on `left`, of which only the nodes that make up prefixes are needed, holds at each node a
 * priority search tree in tournament form: ordered by `key`, with the greatest `right` passed upward. What a prefix
 * has of its last leaf is scanned. Space is O(n log n), and each operation O(log² n).
 */
export class RangePriorityTree {
  /** The items by key. An item's rank is its place here. */
  readonly byKey: Int32Array;
  private count = 0;
  private nodeCount = 0;
  /** By rank. */
  private readonly keys: Float64Array;
  /** Each item's slot is its place by `left`. The next four are by slot. */
  private readonly slotOf: Int32Array;
  private readonly lefts: Float64Array;
  private readonly rights: Float64Array;
  private readonly rankAt: Int32Array;
  private readonly firstPlace: Int32Array;
  /** For each leaf, the items that are on. */
  private readonly isOn: Int32Array;
  /** Where each node's ranks, ascending, and its tournament start. */
  private readonly starts: Int32Array;
  private readonly ranks: Int32Array;
  private readonly tournaments: Tournaments;
  /** For each item, its places in the nodes that hold it, from `firstPlace`. */
  private readonly places: Int32Array;
  private readonly scratch: Int32Array;

  /** It can be loaded again and again, with up to `room` items. */
  constructor(readonly room: number) {
    const nodeCount = room >> Leaf.Shift;
    this.starts = new Int32Array(nodeCount + 2);
    for (let node = 1; node <= nodeCount; node++) this.starts[node + 1] = this.starts[node] + sizeOf(node);
    const size = this.starts[nodeCount + 1];
    this.byKey = new Int32Array(room);
    this.keys = new Float64Array(room);
    this.slotOf = new Int32Array(room);
    this.lefts = new Float64Array(room);
    this.rights = new Float64Array(room);
    this.rankAt = new Int32Array(room);
    this.firstPlace = new Int32Array(room);
    this.isOn = new Int32Array(nodeCount + 1);
    this.ranks = new Int32Array(size);
    this.tournaments = new Tournaments(size);
    this.places = new Int32Array(size);
    this.scratch = new Int32Array(room + 1);
  }

  /** Takes the first `count` items of three lists, all switched off. */
  load(lefts: Float64Array, rights: Float64Array, keys: Float64Array, count: number): void {
    const { byKey, slotOf, rankAt, starts, ranks, places, scratch } = this;
    const nodeCount = (this.nodeCount = count >> Leaf.Shift);
    this.count = count;
    sortedIndices(lefts, count, byKey, scratch);
    for (let slot = 0; slot < count; slot++) {
      const item = byKey[slot];
      slotOf[item] = slot;
      this.lefts[slot] = lefts[item];
      this.rights[slot] = rights[item];
    }
    sortedIndices(keys, count, byKey, scratch);
    const filled = scratch;
    for (let node = 0; node <= nodeCount; node++) filled[node] = this.isOn[node] = 0;
    this.tournaments.clear(starts[nodeCount + 1]);
    for (let rank = 0, used = 0; rank < count; rank++) {
      const slot = slotOf[byKey[rank]];
      this.keys[rank] = keys[byKey[rank]];
      rankAt[slot] = rank;
      this.firstPlace[slot] = used;
      for (let node = (slot >> Leaf.Shift) + 1; node <= nodeCount; node = above(node)) {
        places[used++] = filled[node];
        ranks[starts[node] + filled[node]++] = rank;
      }
    }
  }

  /** `isOn` is 1 or 0. */
  set(item: number, isOn: number): void {
    const slot = this.slotOf[item];
    const leaf = slot >> Leaf.Shift;
    this.isOn[leaf] = (this.isOn[leaf] & ~(1 << slot)) | (isOn << slot);
    for (let node = leaf + 1, used = this.firstPlace[slot]; node <= this.nodeCount; node = above(node))
      this.tournaments.set(this.starts[node], sizeOf(node), this.places[used++], isOn ? this.rights[slot] : -Infinity);
  }

  /** How many items have a key below this. */
  rankOf(key: number): number {
    let rank = countUpTo(this.keys, key, this.count);
    if (rank === 0 || this.keys[rank - 1] < key) return rank;
    for (let low = 0; low < rank;) {
      const middle = (low + rank) >> 1;
      if (this.keys[middle] < key) low = middle + 1;
      else rank = middle;
    }
    return rank;
  }

  /** How many items have a `left` of at most this. */
  prefixOf(left: number): number {
    return countUpTo(this.lefts, left, this.count);
  }

  /** Whether `find` could find anything, at any rank. */
  holdsAny(prefix: number, right: number): boolean {
    const leaf = prefix >> Leaf.Shift;
    for (let bits = this.isOn[leaf] & ~(-1 << prefix); bits !== 0; bits &= bits - 1)
      if (this.rights[Leaf.Size * leaf + 31 - Math.clz32(bits & -bits)] >= right) return true;
    for (let node = leaf; node > 0; node = before(node))
      if (this.tournaments.greatest(this.starts[node]) >= right) return true;
    return false;
  }

  /**
   * Of the items that are on, among the first `prefix` by `left` and with at least this `right`: the first rank
   * from `rank` on, in the direction `step`. -1 if there is none.
   */
  find(prefix: number, right: number, rank: number, step: 1 | -1): number {
    const { tournaments, ranks, starts } = this;
    const leaf = prefix >> Leaf.Shift;
    let best = -1;
    for (let bits = this.isOn[leaf] & ~(-1 << prefix); bits !== 0; bits &= bits - 1) {
      const slot = Leaf.Size * leaf + 31 - Math.clz32(bits & -bits);
      if (this.rights[slot] < right) continue;
      const found = this.rankAt[slot];
      if (step > 0 ? found >= rank && (best < 0 || found < best) : found <= rank && found > best) best = found;
    }
    for (let node = leaf; node > 0; node = before(node)) {
      if (tournaments.greatest(starts[node]) < right) continue;
      const from = this.placeIn(node, rank, step);
      if (from < 0 || from === sizeOf(node)) continue;
      const place = tournaments.firstFrom(starts[node], sizeOf(node), from, step, right);
      if (place < 0) continue;
      const found = ranks[starts[node] + place];
      if (best < 0 || (step > 0 ? found < best : found > best)) best = found;
    }
    return best;
  }

  /** The place in a node of its first rank from `rank` on, in the direction `step`. It may be just past either end. */
  private placeIn(node: number, rank: number, step: 1 | -1): number {
    const { ranks } = this;
    const start = this.starts[node];
    const back = step > 0 ? 0 : 1;
    let low = start;
    for (let half = sizeOf(node) >> 1; half > 0; half >>= 1) low += half * Number(ranks[low + half] < rank + back);
    return low + Number(ranks[low] < rank + back) - start - back;
  }
}
