/**
 * Tournament trees in one array, each passing its greatest value upward. A tree is named by `start`, the number
 * of leaves in those before it, and `size`, its own, which is a power of two. Within it, match 1 is the final, and
 * match m is between 2m and 2m + 1.
 */
export class Tournaments {
  private readonly winners: Float64Array;

  constructor(leafCount: number) {
    this.winners = new Float64Array(2 * leafCount);
  }

  /** Sets so many leaves, from the first tree's on, to −∞. */
  clear(leafCount: number): void {
    if (leafCount > 0) this.winners.fill(-Infinity, 0, 2 * leafCount);
  }

  greatest(start: number): number {
    return this.winners[2 * start + 1];
  }

  set(start: number, size: number, leaf: number, value: number): void {
    const { winners } = this;
    const tree = 2 * start;
    let winner = value;
    for (let match = size + leaf; match > 0 && winners[tree + match] !== winner; match >>= 1) {
      winners[tree + match] = winner;
      const sibling = match ^ 1;
      if (match > 1 && winners[tree + sibling] > winner) winner = winners[tree + sibling];
    }
  }

  /** The first leaf from `leaf` on, in the direction `step`, that holds at least `least`. -1 if there is none. */
  firstFrom(start: number, size: number, leaf: number, step: 1 | -1, least: number): number {
    const { winners } = this;
    const tree = 2 * start;
    const farSide = step > 0 ? 1 : 0;
    let match = size + leaf;
    while (winners[tree + match] < least) {
      while (match > 1 && (match & 1) === farSide) match >>= 1;
      if (match === 1) return -1;
      match += step;
    }
    while (match < size) {
      const nearer = 2 * match + 1 - farSide;
      match = winners[tree + nearer] >= least ? nearer : nearer + step;
    }
    return match - size;
  }
}
