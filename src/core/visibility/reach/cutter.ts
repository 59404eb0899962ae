import { clamp } from '../../math/scalar.ts';
import { isWhole, type Pieces, WHOLE } from './pieces.ts';

/** The label of a polygon whose parts differ, and have been handed over one by one. */
export const MIXED = -1;

const WHOLE_CORNERS = new Float64Array(WHOLE.flat());

/**
 * Cuts pieces of a triangle along segments, as seen along z, until nothing changes within any part. Parts that
 * turn out alike are put together again.
 */
export class Cutter {
  /** The triangle: its first corner, and its sides to the second and the third. */
  readonly frame = new Float64Array(9);
  /** Only segments on this side of the triangle cut it: 1 for greater z, and -1 for less. */
  way = 1;
  /** A stack of polygons, as s and t of each corner. The piece is at the bottom, and has `size` numbers. */
  corners = new Float64Array(256);
  size = 0;
  /** A stack of lists of segments. The piece's candidates are at the bottom. */
  private candidates = new Int32Array(256);
  private candidateCount = 0;
  /** How far each corner is to the left of the last segment that was tried. */
  private heights = new Float64Array(128);
  private readonly middle = new Float64Array(3);

  constructor(
    /** Six numbers each: the two ends. */
    private readonly segments: ArrayLike<number>,
    private readonly thinnest: number,
    private readonly labelAt: (point: Float64Array) => number,
    /** A part is a stretch of `corners`. */
    private readonly onPart: (from: number, to: number, label: number) => void,
  ) {}

  /** Takes the next piece to be cut, so far with no candidates. */
  take(pieces: Pieces, piece: number): void {
    const source = isWhole(pieces, piece) ? WHOLE_CORNERS : pieces.corners;
    const start = source === WHOLE_CORNERS ? 0 : pieces.starts[piece];
    this.size = pieces.starts[piece + 1] - pieces.starts[piece] || WHOLE_CORNERS.length;
    this.candidateCount = 0;
    this.makeRoom(this.size, 0);
    for (let k = 0; k < this.size; k++) this.corners[k] = source[start + k];
  }

  /** Names a segment that may cut it. */
  offer(segment: number): void {
    this.makeRoom(0, this.candidateCount + 1);
    this.candidates[this.candidateCount++] = segment;
  }

  /** The label of the whole piece, or `MIXED`. */
  cut(): number {
    return this.cutPolygon(0, this.size, this.size, 0, this.candidateCount);
  }

  private makeRoom(corners: number, candidates: number): void {
    if (corners > this.corners.length) {
      const old = this.corners;
      (this.corners = new Float64Array(2 * corners)).set(old);
      const heights = this.heights;
      (this.heights = new Float64Array(corners)).set(heights);
    }
    if (candidates > this.candidates.length) {
      const old = this.candidates;
      (this.candidates = new Int32Array(2 * candidates)).set(old);
    }
  }

  /** The stack of polygons is empty from `free` on. The candidates are the top of theirs, and are used up. */
  private cutPolygon(from: number, to: number, free: number, first: number, count: number): number {
    const { corners, candidates, frame, middle } = this;
    for (let left = count; left > 0;) {
      // Taking one from the middle keeps the cuts balanced along a curve.
      const at = 6 * candidates[first + (left >> 1)];
      candidates[first + (left >> 1)] = candidates[first + left - 1];
      left--;
      if (this.crosses(from, to, at)) return this.halve(from, to, free, at, first, left);
    }
    const cornerCount = (to - from) / 2;
    let s = 0,
      t = 0;
    for (let k = from; k < to; k += 2) {
      s += corners[k] / cornerCount;
      t += corners[k + 1] / cornerCount;
    }
    for (let axis = 0; axis < 3; axis++) middle[axis] = frame[axis] + s * frame[axis + 3] + t * frame[axis + 6];
    return this.labelAt(middle);
  }

  /** Cuts along the segment that `crosses` has just accepted. */
  private halve(from: number, to: number, free: number, at: number, first: number, count: number): number {
    this.makeRoom(free + 4 * (to - from), first + 2 * count);
    const middle = this.copySide(from, to, 1, free);
    const end = this.copySide(from, to, -1, middle);
    const leftLabel = this.cutPolygon(free, middle, end, first + count, this.chooseSide(at, first, count, 1));
    const rightLabel = this.cutPolygon(middle, end, end, first + count, this.chooseSide(at, first, count, -1));
    if (leftLabel === rightLabel) return leftLabel;
    if (leftLabel !== MIXED) this.onPart(free, middle, leftLabel);
    if (rightLabel !== MIXED) this.onPart(middle, end, rightLabel);
    return MIXED;
  }

  /** Writes the polygon's part on the left (1) or the right (-1) from `start` on, and returns its end. */
  private copySide(from: number, to: number, side: number, start: number): number {
    const { corners, heights } = this;
    let end = start;
    for (let k = from; k < to; k += 2) {
      const next = k + 2 < to ? k + 2 : from;
      const own = heights[(k - from) >> 1],
        following = heights[(next - from) >> 1];
      if (side * own >= 0) {
        corners[end++] = corners[k];
        corners[end++] = corners[k + 1];
      }
      if (own * following >= 0) continue;
      const share = own / (own - following);
      corners[end++] = corners[k] + (corners[next] - corners[k]) * share;
      corners[end++] = corners[k + 1] + (corners[next + 1] - corners[k + 1]) * share;
    }
    return end;
  }

  /** Stacks the candidates that reach one side of a segment, and returns their number. */
  private chooseSide(at: number, first: number, count: number, side: number): number {
    const { segments, candidates } = this;
    const x = segments[at],
      y = segments[at + 1];
    const dx = segments[at + 3] - x,
      dy = segments[at + 4] - y;
    let chosen = 0;
    for (let k = first; k < first + count; k++) {
      const other = 6 * candidates[k];
      const start = dx * (segments[other + 1] - y) - dy * (segments[other] - x);
      const end = dx * (segments[other + 4] - y) - dy * (segments[other + 3] - x);
      if (side * start > 0 || side * end > 0) candidates[first + count + chosen++] = candidates[k];
    }
    return chosen;
  }

  /** Whether the segment itself, and not only its line, passes over the polygon's inside. */
  private crosses(from: number, to: number, at: number): boolean {
    const { segments, way, frame, heights, corners } = this;
    const dx = segments[at + 3] - segments[at],
      dy = segments[at + 4] - segments[at + 1];
    const level = dx * (frame[1] - segments[at + 1]) - dy * (frame[0] - segments[at]);
    const perS = dx * frame[4] - dy * frame[3];
    const perT = dx * frame[7] - dy * frame[6];
    const square = dx * dx + dy * dy;
    let least = Infinity,
      most = -Infinity;
    for (let k = from; k < to; k += 2) {
      const height = (heights[(k - from) >> 1] = level + perS * corners[k] + perT * corners[k + 1]);
      if (height < least) least = height;
      if (height > most) most = height;
    }
    if (most <= 0 || least >= 0 || Math.min(most, -least) <= this.thinnest * Math.sqrt(square)) return false;

    let first = Infinity,
      last = -Infinity,
      floor = Infinity,
      top = -Infinity;
    for (let k = from, previous = to - 2; k < to; previous = k, k += 2) {
      const before = heights[(previous - from) >> 1];
      const after = heights[(k - from) >> 1];
      if (before > 0 === after > 0) continue;
      const share = before / (before - after);
      const s = corners[previous] + share * (corners[k] - corners[previous]);
      const t = corners[previous + 1] + share * (corners[k + 1] - corners[previous + 1]);
      const x = frame[0] + s * frame[3] + t * frame[6];
      const y = frame[1] + s * frame[4] + t * frame[7];
      const along = ((x - segments[at]) * dx + (y - segments[at + 1]) * dy) / square;
      first = Math.min(first, along);
      last = Math.max(last, along);
      floor = Math.min(floor, way * (frame[2] + s * frame[5] + t * frame[8]));
      top = Math.max(top, way * (segments[at + 2] + clamp(along, 0, 1) * (segments[at + 5] - segments[at + 2])));
    }
    return last >= 0 && first <= 1 && top > floor;
  }
}
