/** A set of ranks with successor search, as a 32-way tree of bits. */
export class RankSet {
  private readonly levels: Int32Array[] = [];

  constructor(capacity: number) {
    for (let size = capacity + 1; this.levels.length === 0 || size > 1;)
      this.levels.push(new Int32Array((size = Math.ceil(size / 32)) + 1));
  }

  add(rank: number): void {
    for (let level = 0, at = rank; level < this.levels.length; level++, at >>= 5)
      this.levels[level][at >> 5] |= 1 << at;
  }

  delete(rank: number): void {
    for (let level = 0, at = rank; level < this.levels.length; level++, at >>= 5)
      if ((this.levels[level][at >> 5] &= ~(1 << at)) !== 0) return;
  }

  /** The least member from `rank` on, or -1. */
  from(rank: number, level: number = 0): number {
    if (level === this.levels.length) return -1;
    const words = this.levels[level];
    let word = rank >> 5;
    let bits = words[word] & (-1 << rank);
    if (bits === 0) {
      word = this.from(word + 1, level + 1);
      if (word < 0) return -1;
      bits = words[word];
    }
    return 32 * word + 31 - Math.clz32(bits & -bits);
  }
}
