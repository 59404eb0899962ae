import { seededRandom } from './random.ts';

const NONE = -1;

/**
 * A list of distinct whole numbers below `capacity`, as a treap. Unlike a `Sequence`, it finds an item without comparing.
 * Each operation takes O(log n), in expectation.
 */
export class RankedList {
  /** Nodes visited so far. */
  steps: number = 0;
  private root: number = NONE;
  private readonly lefts: Int32Array;
  private readonly rights: Int32Array;
  private readonly parents: Int32Array;
  private readonly sizes: Int32Array;
  private readonly priorities: Float64Array;

  constructor(capacity: number) {
    this.lefts = new Int32Array(capacity);
    this.rights = new Int32Array(capacity);
    this.parents = new Int32Array(capacity);
    this.sizes = new Int32Array(capacity);
    this.priorities = new Float64Array(capacity).map(seededRandom(capacity));
  }

  /** Undefined past either end. */
  at(place: number): number | undefined {
    for (let node = this.root, rest = place; node !== NONE; this.steps++) {
      const before = this.sizeOf(this.lefts[node]);
      if (rest === before) return node;
      node = rest < before ? this.lefts[node] : this.rights[node];
      if (rest > before) rest -= before + 1;
    }
    return undefined;
  }

  /** The item must be in the list. */
  placeOf(item: number): number {
    let place = this.sizeOf(this.lefts[item]);
    for (let node = item; node !== this.root; node = this.parents[node], this.steps++)
      if (this.rights[this.parents[node]] === node) place += this.sizes[this.parents[node]] - this.sizes[node];
    return place;
  }

  /** How many items pass a test that holds for a first part of the list and fails for the rest. */
  countLeading(passes: (item: number) => boolean): number {
    let count = 0;
    for (let node = this.root; node !== NONE; this.steps++) {
      const isBefore = passes(node);
      if (isBefore) count += this.sizeOf(this.lefts[node]) + 1;
      node = isBefore ? this.rights[node] : this.lefts[node];
    }
    return count;
  }

  insert(place: number, item: number): void {
    const [before, after] = this.split(this.root, place);
    this.root = this.join(this.join(before, this.adopt(item, NONE, NONE)), after);
  }

  removeAt(place: number): void {
    const [before, rest] = this.split(this.root, place);
    this.root = this.join(before, this.split(rest, 1)[1]);
  }

  private sizeOf(node: number): number {
    return node === NONE ? 0 : this.sizes[node];
  }

  private adopt(node: number, left: number, right: number): number {
    this.steps++;
    this.lefts[node] = left;
    this.rights[node] = right;
    if (left !== NONE) this.parents[left] = node;
    if (right !== NONE) this.parents[right] = node;
    this.sizes[node] = this.sizeOf(left) + 1 + this.sizeOf(right);
    return node;
  }

  /** A tree's first `count` items, and the rest. */
  private split(node: number, count: number): [number, number] {
    if (node === NONE) return [NONE, NONE];
    const [left, right] = [this.lefts[node], this.rights[node]];
    if (count <= this.sizeOf(left)) {
      const [before, after] = this.split(left, count);
      return [before, this.adopt(node, after, right)];
    }
    const [before, after] = this.split(right, count - this.sizeOf(left) - 1);
    return [this.adopt(node, left, before), after];
  }

  private join(first: number, second: number): number {
    if (first === NONE || second === NONE) return first === NONE ? second : first;
    return this.priorities[first] > this.priorities[second]
      ? this.adopt(first, this.lefts[first], this.join(this.rights[first], second))
      : this.adopt(second, this.join(first, this.lefts[second]), this.rights[second]);
  }
}
