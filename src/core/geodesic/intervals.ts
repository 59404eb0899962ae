import { growColumns, resizeColumns, type Table } from '../math/columns.ts';
import { countPassing, itemAt, itemsOf, replaceRun, type Sequence } from '../math/sequence.ts';
import type { Tally } from '../math/tally.ts';
import { SAME_IMAGE, THINNEST_BEAM } from '../math/tolerances.ts';
import { areClose, closeRange, heightOver, lineBetweenBeams } from './beams.ts';
import { type Images, isSource, likelyImageCount } from './images.ts';
import type { Surface } from './surface.ts';

/** An interval's fate until it is extended, when its fate is the new image. */
export const WAITING = -1;
const DROPPED = -2;

export const NO_INTERVAL = -1;

/**
 * The Voronoi intervals on every edge. An image and its unfolding across an edge are equally far from each
 * point of that edge, so the two faces share one ordered list. All is measured along the lower half-edge.
 */
export class Intervals implements Table {
  count = 0;
  /** The image that owns each, the half-edge of that image's face, and what became of it. */
  owner = new Int32Array(0);
  side = new Int32Array(0);
  fate = new Int32Array(0);
  /** Where the image is, along and off the edge. */
  along = new Float64Array(0);
  off = new Float64Array(0);
  /** The interval's ends. */
  low = new Float64Array(0);
  high = new Float64Array(0);
  /** What insertions have done to others since `resetCounts`. */
  trimmed = 0;
  deleted = 0;
  /** The steps that updating the lists has taken. */
  readonly updates: Tally = { steps: 0 };
  private readonly lists: Sequence[];

  private readonly surface: Surface;
  private readonly closeRange: number;
  private readonly widestTolerance: number;
  /** For the insertion in hand: images this near are one, and an interval this short is none. */
  private tolerance = 0;

  constructor(private readonly images: Images) {
    const { surface } = images;
    this.surface = surface;
    this.closeRange = closeRange(images);
    this.widestTolerance = Math.max(SAME_IMAGE * surface.size, surface.nearness / 100);
    resizeColumns(this, likelyImageCount(surface) + 2 * surface.twins.length);
    this.lists = new Array<Sequence>(surface.twins.length);
    surface.twins.forEach((twin, edge) => (this.lists[edge] = twin < edge ? this.lists[twin] : []));
  }

  /**
   * Gives an image, placed along and off the half-edge `side`, the part of that edge where it is nearest.
   * Returns the new interval, or `NO_INTERVAL`.
   */
  insert(owner: number, side: number, along: number, off: number): number {
    const list = this.lists[side];
    // The source is the nearest image all over its own faces, whatever rounding says beside a needle's tip.
    if (list.length === 1 && isSource(this.images, this.owner[itemAt(list, 0)])) return NO_INTERVAL;
    const fresh = this.draft(owner, side, along, off);
    this.tolerance = this.toleranceAt(side, along, off);
    const place = this.placeAmong(list, fresh);
    if (this.yieldsToMirror(list, place, fresh)) return NO_INTERVAL;
    const left = this.findLowEnd(list, place, fresh);
    const right = this.findHighEnd(list, place, fresh);
    if (!(this.high[fresh] - this.low[fresh] > this.tolerance)) return NO_INTERVAL;
    this.displace(list, left, right, fresh);
    return this.count++;
  }

  /** What length is none on a half-edge, for an image so placed. Beside the source a short interval is a wide angle. */
  toleranceAt(side: number, along: number, off: number): number {
    const reach = Math.abs(off) + Math.max(0, -along, along - this.surface.edges.length[side]);
    return Math.min(this.widestTolerance, THINNEST_BEAM * reach + Number.EPSILON * this.surface.size);
  }

  /** The intervals on a half-edge, in order. Its twin has the same list. */
  on(edge: number): readonly number[] {
    return itemsOf(this.lists[edge]);
  }

  resetCounts(): void {
    this.trimmed = this.deleted = 0;
  }

  /** Fills the first spare row with an interval over the whole edge. */
  private draft(owner: number, side: number, along: number, off: number): number {
    const fresh = this.count;
    if (fresh === this.owner.length) growColumns(this);
    const length = this.surface.edges.length[side];
    this.owner[fresh] = owner;
    this.side[fresh] = side;
    this.fate[fresh] = WAITING;
    this.along[fresh] = side < this.surface.twins[side] ? along : length - along;
    this.off[fresh] = off;
    this.low[fresh] = 0;
    this.high[fresh] = length;
    return fresh;
  }

  /** By bisection, since intervals lie in the order of their images' projections. */
  private placeAmong(list: Sequence, fresh: number): number {
    if (!Array.isArray(list)) return this.placeInTree(list, fresh);
    // Nearly all lists are short, and are spared the cost of a closure.
    let place = 0;
    for (let end = list.length; place < end;) {
      const middle = (place + end) >> 1;
      if (this.precedes(list[middle], fresh)) place = middle + 1;
      else end = middle;
    }
    return place;
  }

  private placeInTree(list: Sequence, fresh: number): number {
    return countPassing(list, (other) => this.precedes(other, fresh));
  }

  private precedes(first: number, second: number): boolean {
    if (!this.areClose(first, second)) return this.along[first] < this.along[second];
    return this.leadOf(first, second)[1] < 0;
  }

  private areClose(first: number, second: number): boolean {
    const { along, side, owner } = this;
    return (
      Math.abs(along[first] - along[second]) <= this.closeRange &&
      side[first] === side[second] &&
      areClose(this.images, owner[first], owner[second])
    );
  }

  /** For a close pair, how far the edge is on the first one's side of the line between them: at its start, and the slope. */
  private leadOf(first: number, second: number): [start: number, slope: number] {
    const { edges, twins } = this.surface;
    const side = this.side[first];
    const line = lineBetweenBeams(this.images, this.owner[first], this.owner[second]);
    const start = heightOver(line, edges.x[side], edges.y[side]);
    const slope = line[0] * edges.cos[side] + line[1] * edges.sin[side];
    return side < twins[side] ? [start, slope] : [start + slope * edges.length[side], -slope];
  }

  /** Whether a neighbour's image is the mirror image of the fresh one. The edge is then a ridge, and neither crosses it. */
  private yieldsToMirror(list: Sequence, place: number, fresh: number): boolean {
    const { along, off, tolerance } = this;
    for (let k = Math.max(0, place - 1); k <= place && k < list.length; k++) {
      const other = itemAt(list, k);
      if (Math.abs(along[other] - along[fresh]) > tolerance || Math.abs(off[other] - off[fresh]) > tolerance) continue;
      if (this.side[other] === this.side[fresh]) continue;
      if (this.fate[other] === WAITING) this.fate[other] = DROPPED;
      return true;
    }
    return false;
  }

  /** Ends the fresh interval at the first neighbour to the left that keeps anything, and returns that one's place. */
  private findLowEnd(list: Sequence, place: number, fresh: number): number {
    for (let left = place - 1; left >= 0; left--) {
      const other = itemAt(list, left);
      const border = this.borderBetween(other, fresh);
      if (border > this.low[other] + this.tolerance) {
        this.low[fresh] = border;
        return left;
      }
    }
    return -1;
  }

  /** The same to the right. */
  private findHighEnd(list: Sequence, place: number, fresh: number): number {
    for (let right = place; right < list.length; right++) {
      const other = itemAt(list, right);
      const border = this.borderBetween(fresh, other);
      if (border < this.high[other] - this.tolerance) {
        this.high[fresh] = border;
        return right;
      }
    }
    return list.length;
  }

  /** Where two intervals' images are equally far. The first must not project after the second. */
  private borderBetween(first: number, second: number): number {
    if (this.areClose(first, second)) {
      const [start, slope] = this.leadOf(first, second);
      return slope < 0 ? -start / slope : start > 0 ? Infinity : -Infinity;
    }
    const { along, off } = this;
    const lean = ((off[second] - off[first]) * (off[second] + off[first])) / (2 * (along[second] - along[first]));
    return (along[first] + along[second]) / 2 + lean;
  }

  /** Trims the intervals at two places of the list, and deletes those between them. */
  private displace(list: Sequence, left: number, right: number, fresh: number): void {
    if (left >= 0) this.high[itemAt(list, left)] = this.low[fresh];
    if (right < list.length) this.low[itemAt(list, right)] = this.high[fresh];
    for (let k = left + 1; k < right; k++) this.fate[itemAt(list, k)] = DROPPED;
    this.trimmed += Number(left >= 0) + Number(right < list.length);
    this.deleted += right - left - 1;
    const updated = replaceRun(list, left + 1, right, fresh, this.updates);
    if (updated !== list) this.lists[this.side[fresh]] = this.lists[this.surface.twins[this.side[fresh]]] = updated;
  }
}
