import FlatQueue from 'flatqueue';
import { clamp } from '../math/scalar.ts';
import { sortedIndices } from '../math/sorting.ts';
import { LONGEST_DELAY } from '../math/tolerances.ts';
import { type Intervals, NO_INTERVAL, WAITING } from './intervals.ts';

/** The priority queue. An event is an interval, and is due when its image's wavefront first touches it. */
export class Events {
  private readonly queue = new FlatQueue<number>();

  constructor(
    private readonly intervals: Intervals,
    /** How far inside its interval an event stays, so that none is at a vertex. */
    readonly margin: number,
  ) {}

  add(interval: number): void {
    this.queue.push(interval, this.distanceOf(interval));
  }

  /** Removes the nearest event and returns it, or `NO_INTERVAL` when none is left. */
  takeNearest(): number {
    const { queue, intervals } = this;
    while (queue.length > 0) {
      const queuedAt = queue.peekValue() as number;
      const interval = queue.pop() as number;
      if (intervals.fate[interval] !== WAITING) continue;
      // Trimming only ever delays an event, so its distance is put right when it comes up.
      if (this.distanceOf(interval) > queuedAt) this.add(interval);
      else return interval;
    }
    return NO_INTERVAL;
  }

  /** The point of an interval nearest to its image, along the lower half-edge. */
  placeOf(interval: number): number {
    const { along, off, low, high } = this.intervals;
    const reach = off[interval] + Math.max(0, low[interval] - along[interval], along[interval] - high[interval]);
    const margin = Math.min(this.margin, LONGEST_DELAY * reach, (high[interval] - low[interval]) / 2);
    return clamp(along[interval], low[interval] + margin, high[interval] - margin);
  }

  distanceOf(interval: number): number {
    const aside = this.placeOf(interval) - this.intervals.along[interval];
    const off = this.intervals.off[interval];
    return Math.sqrt(aside * aside + off * off);
  }

  /** The events to come, nearest first. For showing: it sorts them all. */
  waiting(): number[] {
    const ids = this.queue.ids
      .slice(0, this.queue.length)
      .filter((interval) => this.intervals.fate[interval] === WAITING);
    return Array.from(sortedIndices(ids.map((interval) => this.distanceOf(interval))), (k) => ids[k]);
  }
}
