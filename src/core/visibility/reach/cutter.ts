import { clamp } from '../../math/scalar.ts';
import { clip2, type Vec2 } from '../../math/vec2.ts';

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

  constructor(
    /** Six numbers each: the two ends. */
    private readonly segments: ArrayLike<number>,
    private readonly thinnest: number,
    private readonly labelAt: (x: number, y: number, z: number) => number,
    private readonly onPart: (corners: readonly Vec2[], label: number) => void,
  ) {}

  /** The label of the whole polygon, or `MIXED`. */
  cut(corners: readonly Vec2[], candidates: number[]): number {
    const { segments, frame } = this;
    while (candidates.length > 0) {
      // Taking one from the middle keeps the cuts balanced along a curve.
      const middle = candidates.length >> 1;
      const at = 6 * candidates[middle];
      candidates[middle] = candidates[candidates.length - 1];
      candidates.pop();
      const x = segments[at],
        y = segments[at + 1];
      const dx = segments[at + 3] - x,
        dy = segments[at + 4] - y;
      const level = dx * (frame[1] - y) - dy * (frame[0] - x);
      const perS = dx * frame[4] - dy * frame[3];
      const perT = dx * frame[7] - dy * frame[6];
      if (!this.crosses(corners, at, level, perS, perT)) continue;

      const sides: number[][] = [[], []];
      for (const other of candidates) {
        const from = dx * (segments[6 * other + 1] - y) - dy * (segments[6 * other] - x);
        const to = dx * (segments[6 * other + 4] - y) - dy * (segments[6 * other + 3] - x);
        if (from > 0 || to > 0) sides[0].push(other);
        if (from < 0 || to < 0) sides[1].push(other);
      }
      const halves = [1, -1].map((sign) =>
        clip2(corners, (point) => sign * (level + perS * point[0] + perT * point[1])),
      );
      const labels = halves.map((half, k) => this.cut(half, sides[k]));
      if (labels[0] === labels[1]) return labels[0];
      labels.forEach((label, k) => label !== MIXED && this.onPart(halves[k], label));
      return MIXED;
    }
    let s = 0,
      t = 0;
    for (const corner of corners) {
      s += corner[0] / corners.length;
      t += corner[1] / corners.length;
    }
    return this.labelAt(this.coordinate(0, s, t), this.coordinate(1, s, t), this.coordinate(2, s, t));
  }

  private coordinate(axis: number, s: number, t: number): number {
    return this.frame[axis] + s * this.frame[axis + 3] + t * this.frame[axis + 6];
  }

  /** Whether the segment itself, and not only its line, passes over the polygon's inside. */
  private crosses(corners: readonly Vec2[], at: number, level: number, perS: number, perT: number): boolean {
    const { segments, way } = this;
    const dx = segments[at + 3] - segments[at],
      dy = segments[at + 4] - segments[at + 1];
    const square = dx * dx + dy * dy;
    let least = Infinity,
      most = -Infinity;
    for (const corner of corners) {
      const height = level + perS * corner[0] + perT * corner[1];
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
      const before = level + perS * from[0] + perT * from[1];
      const after = level + perS * to[0] + perT * to[1];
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
