import { clamp } from '../../math/scalar.ts';
import { lerp2, type Vec2 } from '../../math/vec2.ts';

/** The label of a polygon whose parts differ, and have been handed over one by one. */
export const MIXED = -1;

/**
 * Cuts polygons of a triangle along segments, as seen along z, until nothing changes within any part. Parts that
 * turn out alike are put together again.
 */
export class Cutter {
  /** The triangle: its first corner, and its sides to the second and the third. */
  readonly frame = new Float64Array(9);
  /** Only segments on this side of the triangle cut it: 1 for greater z, and -1 for less. */
  way = 1;
  /** How far each corner is to the left of the last segment that was tried. */
  private readonly heights: number[] = [];
  private readonly middle = new Float64Array(3);

  constructor(
    /** Six numbers each: the two ends. */
    private readonly segments: ArrayLike<number>,
    private readonly thinnest: number,
    private readonly labelAt: (point: Float64Array) => number,
    private readonly onPart: (corners: readonly Vec2[], label: number) => void,
  ) {}

  /** The label of the whole polygon, or `MIXED`. The list of candidates is used up. */
  cut(corners: readonly Vec2[], candidates: number[]): number {
    while (candidates.length > 0) {
      // Taking one from the middle keeps the cuts balanced along a curve.
      const middle = candidates.length >> 1;
      const at = 6 * candidates[middle];
      candidates[middle] = candidates[candidates.length - 1];
      candidates.pop();
      if (this.crosses(corners, at)) return this.halve(corners, at, candidates);
    }
    let s = 0,
      t = 0;
    for (let k = 0; k < corners.length; k++) {
      s += corners[k][0] / corners.length;
      t += corners[k][1] / corners.length;
    }
    for (let axis = 0; axis < 3; axis++) this.middle[axis] = this.coordinate(axis, s, t);
    return this.labelAt(this.middle);
  }

  /** Cuts along the segment that `crosses` has just accepted. */
  private halve(corners: readonly Vec2[], at: number, candidates: readonly number[]): number {
    const { segments, heights } = this;
    const [left, right]: Vec2[][] = [[], []];
    for (let k = 0; k < corners.length; k++) {
      const next = (k + 1) % corners.length;
      if (heights[k] >= 0) left.push(corners[k]);
      if (heights[k] <= 0) right.push(corners[k]);
      if (heights[k] * heights[next] >= 0) continue;
      const crossing = lerp2(corners[k], corners[next], heights[k] / (heights[k] - heights[next]));
      left.push(crossing);
      right.push(crossing);
    }
    const x = segments[at],
      y = segments[at + 1];
    const dx = segments[at + 3] - x,
      dy = segments[at + 4] - y;
    const [onLeft, onRight]: number[][] = [[], []];
    for (const other of candidates) {
      const from = dx * (segments[6 * other + 1] - y) - dy * (segments[6 * other] - x);
      const to = dx * (segments[6 * other + 4] - y) - dy * (segments[6 * other + 3] - x);
      if (from > 0 || to > 0) onLeft.push(other);
      if (from < 0 || to < 0) onRight.push(other);
    }
    const leftLabel = this.cut(left, onLeft),
      rightLabel = this.cut(right, onRight);
    if (leftLabel === rightLabel) return leftLabel;
    if (leftLabel !== MIXED) this.onPart(left, leftLabel);
    if (rightLabel !== MIXED) this.onPart(right, rightLabel);
    return MIXED;
  }

  private coordinate(axis: number, s: number, t: number): number {
    return this.frame[axis] + s * this.frame[axis + 3] + t * this.frame[axis + 6];
  }

  /** Whether the segment itself, and not only its line, passes over the polygon's inside. */
  private crosses(corners: readonly Vec2[], at: number): boolean {
    const { segments, way, frame, heights } = this;
    const dx = segments[at + 3] - segments[at],
      dy = segments[at + 4] - segments[at + 1];
    const level = dx * (frame[1] - segments[at + 1]) - dy * (frame[0] - segments[at]);
    const perS = dx * frame[4] - dy * frame[3];
    const perT = dx * frame[7] - dy * frame[6];
    const square = dx * dx + dy * dy;
    let least = Infinity,
      most = -Infinity;
    for (let k = 0; k < corners.length; k++) {
      const height = (heights[k] = level + perS * corners[k][0] + perT * corners[k][1]);
      if (height < least) least = height;
      if (height > most) most = height;
    }
    if (Math.min(most, -least) <= this.thinnest * Math.sqrt(square)) return false;

    let first = Infinity,
      last = -Infinity,
      floor = Infinity,
      top = -Infinity;
    for (let k = 0, from = corners[corners.length - 1]; k < corners.length; from = corners[k++]) {
      const to = corners[k];
      const before = heights[(k || corners.length) - 1];
      const after = heights[k];
      if (before > 0 === after > 0) continue;
      const s = from[0] + (before / (before - after)) * (to[0] - from[0]);
      const t = from[1] + (before / (before - after)) * (to[1] - from[1]);
      const along =
        ((this.coordinate(0, s, t) - segments[at]) * dx + (this.coordinate(1, s, t) - segments[at + 1]) * dy) / square;
      first = Math.min(first, along);
      last = Math.max(last, along);
      floor = Math.min(floor, way * this.coordinate(2, s, t));
      top = Math.max(top, way * (segments[at + 2] + clamp(along, 0, 1) * (segments[at + 5] - segments[at + 2])));
    }
    return last >= 0 && first <= 1 && top > floor;
  }
}
