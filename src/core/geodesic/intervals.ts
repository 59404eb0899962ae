import { Records } from '../math/records.ts';
import type { Surface } from './surface.ts';

/** The columns of an interval's numbers: its image along and off the edge, and its two ends. All run along the lower half-edge. */
export const [ALONG, OFF, LOW, HIGH, NUMBERS] = [0, 1, 2, 3, 4];
/** The columns of its links: the image that owns it, the half-edge of that image's face, and what became of it. */
export const [OWNER, SIDE, FATE, LINKS] = [0, 1, 2, 3];
/** Any other fate is the image that it was extended to. */
export const [WAITING, DROPPED] = [-1, -2];

export const NO_INTERVAL = -1;

/**
 * The Voronoi intervals on every edge. An image and its unfolding across an edge are equally far from each
 * point of that edge, so the two faces share one ordered list.
 */
export class Intervals {
  readonly numbers = new Records(new Float64Array(0), NUMBERS);
  readonly links = new Records(new Int32Array(0), LINKS);
  /** By the lower half-edge, in order along it. */
  readonly lists: number[][];
  /** What the last insertion did to others. */
  trimmed = 0;
  deleted = 0;

  constructor(
    private readonly surface: Surface,
    private readonly tolerance: number,
  ) {
    this.lists = Array.from(surface.twins, () => []);
  }

  /** Gives an image the part of an edge where it is nearest. Returns the new interval, or `NO_INTERVAL`. */
  insert(owner: number, side: number, length: number, along: number, off: number): number {
    const { tolerance } = this;
    const numbers = this.numbers.data;
    const links = this.links.data;
    const list = this.lists[Math.min(side, this.surface.twins[side])];

    // Intervals lie in the order of their images' projections.
    let place = 0;
    for (let end = list.length; place < end;) {
      const middle = (place + end) >> 1;
      if (numbers[NUMBERS * list[middle] + ALONG] < along) place = middle + 1;
      else end = middle;
    }
    for (let k = Math.max(0, place - 1); k <= place && k < list.length; k++) {
      const at = NUMBERS * list[k];
      if (Math.abs(numbers[at + ALONG] - along) > tolerance || Math.abs(numbers[at + OFF] - off) > tolerance) continue;
      // A mirror image from the other face makes the edge itself a ridge, which no path crosses.
      if (links[LINKS * list[k] + SIDE] !== side && links[LINKS * list[k] + FATE] === WAITING)
        links[LINKS * list[k] + FATE] = DROPPED;
      return NO_INTERVAL;
    }

    let left = place - 1;
    let low = 0;
    for (; left >= 0; left--) {
      const at = NUMBERS * list[left];
      const border = bisect(numbers[at + ALONG], numbers[at + OFF], along, off);
      if (border > numbers[at + LOW] + tolerance) {
        low = border;
        break;
      }
    }
    let right = place;
    let high = length;
    for (; right < list.length; right++) {
      const at = NUMBERS * list[right];
      const border = bisect(along, off, numbers[at + ALONG], numbers[at + OFF]);
      if (border < numbers[at + HIGH] - tolerance) {
        high = border;
        break;
      }
    }
    if (!(high - low > tolerance)) return NO_INTERVAL;

    this.trimmed = Number(left >= 0) + Number(right < list.length);
    this.deleted = right - left - 1;
    if (left >= 0) numbers[NUMBERS * list[left] + HIGH] = low;
    if (right < list.length) numbers[NUMBERS * list[right] + LOW] = high;
    for (let k = left + 1; k < right; k++) links[LINKS * list[k] + FATE] = DROPPED;
    const interval = this.numbers.count;
    const number = this.numbers.add();
    this.numbers.data[number + ALONG] = along;
    this.numbers.data[number + OFF] = off;
    this.numbers.data[number + LOW] = low;
    this.numbers.data[number + HIGH] = high;
    const link = this.links.add();
    this.links.data[link + OWNER] = owner;
    this.links.data[link + SIDE] = side;
    this.links.data[link + FATE] = WAITING;
    replaceRun(list, left + 1, right, interval);
    return interval;
  }
}

/** Where along an edge two images are equally far. The first must not project after the second. */
function bisect(along: number, off: number, nextAlong: number, nextOff: number): number {
  return (along + nextAlong) / 2 + ((nextOff - off) * (nextOff + off)) / (2 * (nextAlong - along));
}

/** `splice`, without the array that it would return. */
function replaceRun(list: number[], from: number, to: number, item: number): void {
  if (to === from) {
    list.push(item);
    for (let k = list.length - 1; k > from; k--) list[k] = list[k - 1];
  } else if (to > from + 1) {
    list.copyWithin(from + 1, to);
    list.length -= to - from - 1;
  }
  list[from] = item;
}
