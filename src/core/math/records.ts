/** A growing table of numbers, `width` to a row, in one typed array. */
export class Records<Store extends Float64Array | Int32Array> {
  count = 0;

  constructor(
    /** Replaced as the table grows, so read it afresh after `add`. */
    public data: Store,
    readonly width: number,
  ) {}

  /** Makes room for one more row, and returns where in `data` it starts. */
  add(): number {
    const start = this.width * this.count++;
    if (start + this.width > this.data.length) {
      const grown = new (this.data.constructor as new (length: number) => Store)(
        this.width * (Math.ceil(1.6 * this.count) + 64),
      );
      grown.set(this.data);
      this.data = grown;
    }
    return start;
  }
}
