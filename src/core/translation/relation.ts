import { InputError } from '../math/input-error.ts';

const SCANNED = 8;
/** More would not fit in memory. */
const MOST_PAIRS = 10_000_000;

/** A set of pairs: the first is in the way of the second. */
export class Relation {
  size = 0;
  /** The pairs of each upper are a chain, in the order of their arrival. Pair 0 ends it. */
  readonly first: Int32Array;
  /** Of each pair, its lower and the next pair. */
  links = new Int32Array(16);
  private readonly last: Int32Array;
  /** The pairs past the first few of each chain, which are quicker to scan. */
  private readonly known = new Set<number>();

  constructor(
    readonly count: number,
    private readonly most: number = MOST_PAIRS,
  ) {
    this.first = new Int32Array(count);
    this.last = new Int32Array(count);
  }

  has(upper: number, lower: number): boolean {
    return this.lengthWithout(upper, lower) < 0;
  }

  add(upper: number, lower: number): void {
    const length = this.lengthWithout(upper, lower);
    if (length < 0) return;
    if (++this.size > this.most)
      throw new InputError(`More than ${this.most} pairs of objects are in each other's way. Use fewer objects.`);
    const pair = 2 * this.size;
    if (pair === this.links.length) {
      const longer = new Int32Array(2 * pair);
      longer.set(this.links);
      this.links = longer;
    }
    this.links[pair] = lower;
    if (length === 0) this.first[upper] = pair;
    else this.links[this.last[upper] + 1] = pair;
    this.last[upper] = pair;
    if (length === SCANNED) this.known.add(upper * this.count + lower);
  }

  /** Those that it is in the way of. */
  lowersOf(upper: number): number[] {
    const lowers: number[] = [];
    for (let pair = this.first[upper]; pair > 0; pair = this.links[pair + 1]) lowers.push(this.links[pair]);
    return lowers;
  }

  /** Whether a chain of pairs leads from one to the other. */
  implies(upper: number, lower: number): boolean {
    const reached = new Set(this.lowersOf(upper));
    for (const each of reached) for (const next of this.lowersOf(each)) reached.add(next);
    return reached.has(lower);
  }

  pairs(): [number, number][] {
    const { first, links } = this;
    const pairs: [number, number][] = [];
    for (let upper = 0; upper < first.length; upper++)
      for (let pair = first[upper]; pair > 0; pair = links[pair + 1]) pairs.push([upper, links[pair]]);
    return pairs;
  }

  /** -1 if the pair is there, and otherwise the length of the upper's chain, up to `SCANNED`. */
  private lengthWithout(upper: number, lower: number): number {
    const { links } = this;
    let length = 0;
    for (let pair = this.first[upper]; pair > 0; pair = links[pair + 1], length++) {
      if (length === SCANNED) return this.known.has(upper * this.count + lower) ? -1 : SCANNED;
      if (links[pair] === lower) return -1;
    }
    return length;
  }
}

export interface Ordering {
  /** All of them or, where there is a cycle, those that can leave before it stops the rest. */
  order: number[];
  /** Each is in the way of the next, and the last of the first. */
  cycle?: number[];
}

/** The shortest cycle through `start`, which must be on one. */
function cycleThrough(relation: Relation, start: number): number[] {
  const cameFrom = new Map([[start, start]]);
  for (const [upper] of cameFrom) {
    if (relation.has(upper, start)) {
      const cycle = [upper];
      while (cycle[0] !== start) cycle.unshift(cameFrom.get(cycle[0]) as number);
      return cycle;
    }
    for (const lower of relation.lowersOf(upper)) if (!cameFrom.has(lower)) cameFrom.set(lower, upper);
  }
  throw new RangeError('The start is on no cycle.');
}

/** A topological order in linear time, or a cycle as the witness that there is none. */
export function orderOf(relation: Relation): Ordering {
  const { first, links, size, count } = relation;
  const waitingFor = new Int32Array(count);
  for (let pair = 2; pair <= 2 * size; pair += 2) waitingFor[links[pair]]++;
  const order: number[] = [];
  for (let each = 0; each < count; each++) if (waitingFor[each] === 0) order.push(each);
  for (let k = 0; k < order.length; k++)
    for (let pair = first[order[k]]; pair > 0; pair = links[pair + 1])
      if (--waitingFor[links[pair]] === 0) order.push(links[pair]);
  if (order.length === count) return { order };

  // Going from any stuck one to a stuck one in its way must end up on a cycle.
  const blocker = new Int32Array(count);
  for (const [upper, lower] of relation.pairs()) if (waitingFor[upper] > 0) blocker[lower] = upper;
  const met = new Set<number>();
  let stuck = waitingFor.findIndex((each) => each > 0);
  for (; !met.has(stuck); stuck = blocker[stuck]) met.add(stuck);
  return { order, cycle: cycleThrough(relation, stuck) };
}
