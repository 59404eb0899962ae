/** Lists, for each cell of a grid over the plane, the triangles or segments that touch it. */
export class FlatGrid {
  /** Each cell's last entry, and for each entry its item and the entry before it. 0 ends a list. */
  readonly heads: Int32Array;
  entries: Int32Array;
  /** What `cover` found. */
  readonly cells: Int32Array;
  private used = 2;
  private readonly scaleX: number;
  private readonly scaleY: number;
  private readonly left: number;
  private readonly bottom: number;

  /** The grid spans the points, which are x, y and z in turn. */
  constructor(
    points: Float64Array,
    private readonly side: number,
  ) {
    let [left, right, bottom, top] = [Infinity, -Infinity, Infinity, -Infinity];
    for (let k = 0; k < points.length; k += 3) {
      left = Math.min(left, points[k]);
      right = Math.max(right, points[k]);
      bottom = Math.min(bottom, points[k + 1]);
      top = Math.max(top, points[k + 1]);
    }
    [this.left, this.bottom] = [left, bottom];
    [this.scaleX, this.scaleY] = [side / (right - left || 1), side / (top - bottom || 1)];
    this.entries = new Int32Array(8 * side * side);
    this.heads = new Int32Array(side * side);
    this.cells = new Int32Array(side * side);
  }

  cellAt(x: number, y: number): number {
    return this.side * this.indexOf((y - this.bottom) * this.scaleY) + this.indexOf((x - this.left) * this.scaleX);
  }

  /**
   * Puts the cells that a triangle touches in `cells`, and gives their number. Its corners' x and y
   * start at three places of a list, and a segment repeats one.
   */
  cover(corners: Float64Array, a: number, b: number, c: number): number {
    if (corners[b + 1] < corners[a + 1]) return this.cover(corners, b, a, c);
    if (corners[c + 1] < corners[b + 1]) return this.cover(corners, a, c, b);
    const { left, bottom, scaleX, scaleY, side, cells } = this;
    const ax = (corners[a] - left) * scaleX,
      bx = (corners[b] - left) * scaleX,
      cx = (corners[c] - left) * scaleX;
    const ay = (corners[a + 1] - bottom) * scaleY,
      by = (corners[b + 1] - bottom) * scaleY,
      cy = (corners[c + 1] - bottom) * scaleY;
    const middleRow = this.indexOf(by),
      lastRow = this.indexOf(cy);
    let count = 0,
      entryLow = ax,
      entryHigh = ax;
    for (let row = this.indexOf(ay); row <= lastRow; row++) {
      const y = row + 1;
      const long = row === lastRow ? cx : ax + ((cx - ax) * (y - ay)) / (cy - ay);
      const short =
        row === lastRow
          ? cx
          : row < middleRow
            ? ax + ((bx - ax) * (y - ay)) / (by - ay)
            : bx + ((cx - bx) * (y - by)) / (cy - by);
      const bend = row === middleRow ? bx : long;
      const last = this.indexOf(Math.max(entryHigh, long, short, bend) + 1e-9);
      for (let column = this.indexOf(Math.min(entryLow, long, short, bend) - 1e-9); column <= last; column++)
        cells[count++] = side * row + column;
      entryLow = Math.min(long, short);
      entryHigh = Math.max(long, short);
    }
    return count;
  }

  /** Lists an item in the first `count` of `cells`. */
  add(item: number, count: number): void {
    if (this.used + 2 * count > this.entries.length) {
      const larger = new Int32Array(4 * (this.entries.length + count));
      larger.set(this.entries);
      this.entries = larger;
    }
    const { entries, heads, cells } = this;
    for (let k = 0; k < count; k++, this.used += 2) {
      entries[this.used] = item;
      entries[this.used + 1] = heads[cells[k]];
      heads[cells[k]] = this.used;
    }
  }

  private indexOf(scaled: number): number {
    return scaled < 1 ? 0 : scaled >= this.side ? this.side - 1 : scaled | 0;
  }
}
