import { withRoomFor } from '../math/columns.ts';

const lengthOf = (x: number, y: number): number => Math.sqrt(x * x + y * y);

/** A polygon that grows by points, and keeps no repeated or straight corner. Points are x and y in turn. */
export class Outline {
  private xy: Float64Array;
  private end: number;
  /** The numbers up to here are never taken back. */
  private readonly fixed: number;

  constructor(
    private readonly nearness: number,
    start: readonly number[],
  ) {
    this.xy = Float64Array.from(start);
    this.end = this.fixed = start.length;
  }

  /** Adds the point whose x is at place `at`. */
  extend(points: Float64Array, at: number): void {
    const { end, nearness } = this;
    const xy = (this.xy = withRoomFor(this.xy, end + 2));
    const x = points[at],
      y = points[at + 1];
    const step = end > 0 ? lengthOf(x - xy[end - 2], y - xy[end - 1]) : Infinity;
    if (step <= nearness) return;
    if (end >= 4 && end > this.fixed) {
      const lastX = xy[end - 2] - xy[end - 4],
        lastY = xy[end - 1] - xy[end - 3];
      const bothX = x - xy[end - 4],
        bothY = y - xy[end - 3];
      const both = lengthOf(bothX, bothY);
      const isInLine = Math.abs(lastX * bothY - lastY * bothX) <= (nearness / 100) * both;
      if (isInLine && step <= both && lengthOf(lastX, lastY) <= both) this.end -= 2;
    }
    xy[this.end++] = x;
    xy[this.end++] = y;
  }

  /** The corners, without a last one that repeats the first. */
  closed(): Float64Array {
    const { xy, end } = this;
    const isRepeated = end > 2 && lengthOf(xy[0] - xy[end - 2], xy[1] - xy[end - 1]) <= this.nearness;
    return xy.slice(0, isRepeated ? end - 2 : end);
  }
}
