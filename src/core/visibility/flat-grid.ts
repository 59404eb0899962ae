import type { Bounds } from '../math/vec3.ts';

/** Lists, for each cell of a grid over the plane, the triangles or segments that touch it. */
export class FlatGrid {
  /** Each cell's last entry, and for each entry its item and the entry before it. 0 ends a list. */
  readonly heads: Int32Array;
  entries: Int32Array;
  /** What `cover` found. */
  readonly cells: Int32Array;
  private readonly side: number;
  private used = 2;
  private readonly scaleX: number;
  private readonly scaleY: number;
  private readonly left: number;
  private readonly bottom: number;

  /** The grid spans a box's x and y, with about as many cells as there are triangles. `room` is for entries, at first. */
  constructor({ min, max }: Bounds, triangleCount: number, room: number) {
    const side = (this.side = Math.min(1024, Math.ceil(0.8 * Math.sqrt(triangleCount))));
    this.left = min[0];
    this.bottom = min[1];
    this.scaleX = side / (max[0] - min[0] || 1);
    this.scaleY = side / (max[1] - min[1] || 1);
    this.entries = new Int32Array(2 * room + 2);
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

  /** As `cover`, and quicker, but a small triangle may get a few cells that it does not touch. */
  coverRoughly(corners: Float64Array, a: number, b: number, c: number): number {
    const { left, bottom, scaleX, scaleY, side, cells } = this;
    const first = this.indexOf((Math.min(corners[a], corners[b], corners[c]) - left) * scaleX - 2e-9);
    const last = this.indexOf((Math.max(corners[a], corners[b], corners[c]) - left) * scaleX + 2e-9);
    const firstRow = this.indexOf((Math.min(corners[a + 1], corners[b + 1], corners[c + 1]) - bottom) * scaleY);
    const lastRow = this.indexOf((Math.max(corners[a + 1], corners[b + 1], corners[c + 1]) - bottom) * scaleY);
    if (last - first > 1 && lastRow - firstRow > 1) return this.cover(corners, a, b, c);
    let count = 0;
    for (let row = firstRow; row <= lastRow; row++)
      for (let column = first; column <= last; column++) cells[count++] = side * row + column;
    return count;
  }

  /** Whether nothing is listed in the first `count` of `cells`. */
  isEmpty(count: number): boolean {
    for (let k = 0; k < count; k++) if (this.heads[this.cells[k]] > 0) return false;
    return true;
  }

  /** Lists an item in the first `count` of `cells`. */
  add(item: number, count: number): void {
    if (this.used + 2 * count > this.entries.length) {
      const larger = new Int32Array(2 * (this.entries.length + count));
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
