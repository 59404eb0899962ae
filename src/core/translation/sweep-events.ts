import { sortedIndices } from '../math/sorting.ts';
import type { Outlines } from './oriented.ts';
import type { SweepSegments } from './sweep-segments.ts';

/** Where the sweep plane stops, numbered in order of y. At one y, deletions come first, then insertions, then queries. */
export class SweepEvents {
  readonly count: number;
  /** The y of every deletion, then of every insertion, then of every query. */
  private readonly ys: Float64Array;
  private readonly firstInsertion: number;
  private readonly firstQuery: number;
  private readonly order: Int32Array;
  /** Each plate's representative point is its corner of greatest x. */
  readonly representativeXs: Float64Array;

  constructor(segments: SweepSegments, { xs, ys, firstSide, planeOf }: Outlines) {
    this.firstInsertion = segments.count;
    this.firstQuery = 2 * segments.count;
    this.count = this.firstQuery + planeOf.length;
    this.ys = new Float64Array(this.count);
    this.representativeXs = new Float64Array(planeOf.length);
    this.ys.set(segments.to.subarray(0, segments.count));
    this.ys.set(segments.from.subarray(0, segments.count), this.firstInsertion);
    for (let plate = 0; plate < planeOf.length; plate++) {
      let best = firstSide[plate];
      for (let side = best + 1; side < firstSide[plate + 1]; side++) if (xs[side] > xs[best]) best = side;
      this.representativeXs[plate] = xs[best];
      this.ys[this.firstQuery + plate] = ys[best];
    }
    this.order = sortedIndices(this.ys);
  }

  kindOf(event: number): 'delete' | 'insert' | 'query' {
    const row = this.order[event];
    return row < this.firstInsertion ? 'delete' : row < this.firstQuery ? 'insert' : 'query';
  }

  /** The segment that is deleted or inserted, or the plate that asks. */
  subjectOf(event: number): number {
    const row = this.order[event];
    return row < this.firstInsertion ? row : row - (row < this.firstQuery ? this.firstInsertion : this.firstQuery);
  }

  yOf(event: number): number {
    return this.ys[this.order[event]];
  }
}
