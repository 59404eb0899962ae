import { sortedIndices } from '../math/sorting.ts';
import type { Outlines } from './oriented.ts';
import type { SweepSegments } from './sweep-segments.ts';

/**
 * Where the sweep plane stops. Each stop has a row: one for every segment's deletion, then one for every segment's
 * insertion, then one for every plate's query. At one y they come in that order.
 */
export interface SweepEvents {
  /** The rows in order of y. */
  rows: Int32Array;
  /** Of each row. */
  ys: Float64Array;
  firstInsertion: number;
  firstQuery: number;
  /** Each plate's representative point is its corner of greatest x. */
  representativeXs: Float64Array;
}

function findRepresentatives({ xs, ys, firstSide }: Outlines, ownXs: Float64Array, ownYs: Float64Array): void {
  for (let plate = 0; plate < ownXs.length; plate++) {
    let best = firstSide[plate];
    for (let side = best + 1; side < firstSide[plate + 1]; side++) if (xs[side] > xs[best]) best = side;
    ownXs[plate] = xs[best];
    ownYs[plate] = ys[best];
  }
}

export function sweepEventsOf({ count, from, to }: SweepSegments, outlines: Outlines): SweepEvents {
  const representativeXs = new Float64Array(outlines.planeOf.length);
  const ys = new Float64Array(2 * count + representativeXs.length);
  ys.set(to.subarray(0, count));
  ys.set(from.subarray(0, count), count);
  findRepresentatives(outlines, representativeXs, ys.subarray(2 * count));
  return { rows: sortedIndices(ys), ys, firstInsertion: count, firstQuery: 2 * count, representativeXs };
}
