import { InputError } from '../math/input-error.ts';

const SCANNED = 8;
/** More would not fit in memory. */
const MOST_PAIRS = 10_000_000;

/** A set of pairs: the first is in the way of the second. */
export class Relation {
  /** For each, those that it is in the way of. */
  readonly blocks: number[][];
  size = 0;
  /** The pairs past the first few of each list, which are quicker to scan. */
  private readonly known = new Set<number>();

  constructor(
    readonly count: number,
    private readonly most: number = MOST_PAIRS,
  ) {
    this.blocks = Array.from({ length: count }, () => []);
  }

  has(upper: number, lower: number): boolean {
    const lowers = this.blocks[upper];
    for (let k = 0; k < lowers.length && k < SCANNED; k++) if (lowers[k] === lower) return true;
    return lowers.length > SCANNED && this.known.has(upper * this.count + lower);
  }

  add(upper: number, lower: number): void {
    if (this.has(upper, lower)) return;
    if (++this.size > this.most)
      throw new InputError(`More than ${this.most} pairs of objects are in each other's way. Use fewer objects.`);
    if (this.blocks[upper].push(lower) > SCANNED) this.known.add(upper * this.count + lower);
  }

  /** Whether a chain of pairs leads from one to the other. */
  implies(upper: number, lower: number): boolean {
    const reached = new Set(this.blocks[upper]);
    for (const each of reached) for (const next of this.blocks[each]) reached.add(next);
    return reached.has(lower);
  }

  pairs(): [number, number][] {
    return this.blocks.flatMap((lowers, upper) => lowers.map((lower): [number, number] => [upper, lower]));
  }
}

export interface Ordering {
  /** All of them or, where there is a cycle, those that can leave before it stops the rest. */
  order: number[];
  /** Each is in the way of the next, and the last of the first. */
  cycle?: number[];
}

/** The shortest cycle through `start`, which must be on one. */
function cycleThrough({ blocks }: Relation, start: number): number[] {
  const cameFrom = new Map([[start, start]]);
  for (const [upper] of cameFrom) {
    if (blocks[upper].includes(start)) {
      const cycle = [upper];
      while (cycle[0] !== start) cycle.unshift(cameFrom.get(cycle[0]) as number);
      return cycle;
    }
    for (const lower of blocks[upper]) if (!cameFrom.has(lower)) cameFrom.set(lower, upper);
  }
  throw new RangeError('The start is on no cycle.');
}

/** A topological order in linear time, or a cycle as the witness that there is none. */
export function orderOf(relation: Relation): Ordering {
  const { blocks, count } = relation;
  const waitingFor = new Int32Array(count);
  for (const lowers of blocks) for (const lower of lowers) waitingFor[lower]++;
  const order = [...waitingFor.keys()].filter((each) => waitingFor[each] === 0);
  for (const upper of order) for (const lower of blocks[upper]) if (--waitingFor[lower] === 0) order.push(lower);
  if (order.length === count) return { order };

  // Going from any stuck one to a stuck one in its way must end up on a cycle.
  const blocker = new Int32Array(count);
  blocks.forEach((lowers, upper) => waitingFor[upper] > 0 && lowers.forEach((lower) => (blocker[lower] = upper)));
  const met = new Set<number>();
  let stuck = waitingFor.findIndex((each) => each > 0);
  for (; !met.has(stuck); stuck = blocker[stuck]) met.add(stuck);
  return { order, cycle: cycleThrough(relation, stuck) };
}
