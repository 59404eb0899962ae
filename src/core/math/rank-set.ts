/** A set of ranks with successor search, as a 32-way tree of bits. */
export class RankSet {
  /** The levels one after another, from the leaves up, and where each begins. */
  private readonly words: Int32Array;
  private readonly starts: Int32Array;

  constructor(capacity: number) {
    const starts: number[] = [];
    let total = 0;
    for (let size = capacity + 1; starts.length === 0 || size > 1; total += size + 1) {
      size = Math.ceil(size / 32);
      starts.push(total);
    }
    this.starts = new Int32Array(starts);
    this.words = new Int32Array(total);
  }

  add(rank: number): void {
    const { words, starts } = this;
    for (let level = 0, at = rank; level < starts.length; level++, at >>= 5)
      words[starts[level] + (at >> 5)] |= 1 << at;
  }

  delete(rank: number): void {
    const { words, starts } = this;
    for (let level = 0, at = rank; level < starts.length; level++, at >>= 5)
      if ((words[starts[level] + (at >> 5)] &= ~(1 << at)) !== 0) return;
  }

  /** The least member from `rank` on, or -1. */
  from(rank: number): number {
    const { words, starts } = this;
    let level = 0;
    let at = rank;
    let bits = words[at >> 5] & (-1 << at);
    while (bits === 0) {
      if (++level === starts.length) return -1;
      at = (at >> 5) + 1;
      bits = words[starts[level] + (at >> 5)] & (-1 << at);
    }
    at = (at & ~31) + 31 - Math.clz32(bits & -bits);
    while (level-- > 0) {
      bits = words[starts[level] + at];
      at = 32 * at + 31 - Math.clz32(bits & -bits);
    }
    return at;
  }
}
