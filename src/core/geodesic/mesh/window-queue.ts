/** A window's numbers in the queue: its interval, its image's x and depth below the edge, and the image's own distance. */
export const FROM = 0;
export const TO = 1;
export const IMAGE_X = 2;
export const DEPTH = 3;
export const SIGMA = 4;
/** Then the distances at its two ends. */
export const AT_FROM = 5;
export const AT_TO = 6;
/** The last number's room holds two `tags`: its half-edge and source. A vertex has its complement for a half-edge. */
export const EDGE = 14;
export const SOURCE = 15;

const STRIDE = 8;
const BLOCK = 256;

/**
 * Events by distance, in buckets of one width, each first in and first out. So the order is only nearly that of
 * distance, which costs a few needless windows and no accuracy.
 */
export class WindowQueue {
  data = new Float64Array(64 * BLOCK);
  /** The same memory as whole numbers, where an event's place is twice that in `data`. */
  tags = new Int32Array(this.data.buffer);
  size = 0;
  private bucket = 0;
  /** For each bucket, where it is next read and next written; 0 while it has no block. */
  private places = new Int32Array(1024);
  private readonly nextBlock: number[] = [0];
  private readonly freeBlocks: number[] = [];

  constructor(private readonly width: number) {}

  /** No waiting event is nearer than this. */
  get front(): number {
    return this.bucket * this.width;
  }

  /** Makes room for an event, and gives its place in `data`, which may be a new array. */
  push(distance: number): number {
    const own = (distance / this.width) | 0;
    const bucket = own > this.bucket ? own : this.bucket;
    const at = 2 * bucket < this.places.length ? this.places[2 * bucket + 1] : 0;
    this.size++;
    if (at === 0 || (at + STRIDE) % BLOCK === 0) return this.pushAtEndOfBlock(bucket);
    this.places[2 * bucket + 1] = at + STRIDE;
    return at;
  }

  /** The place of the next event, which must be read before the next `push`. */
  pop(): number {
    const { places } = this;
    while (places[2 * this.bucket] === places[2 * this.bucket + 1]) {
      const last = places[2 * this.bucket++];
      if (last > 0) this.freeBlocks.push(last - (last % BLOCK));
    }
    const at = places[2 * this.bucket];
    const next = at + STRIDE;
    places[2 * this.bucket] = next % BLOCK === 0 ? this.nextBlock[next / BLOCK - 1] : next;
    if (next % BLOCK === 0) this.freeBlocks.push(next - BLOCK);
    this.size--;
    return at;
  }

  /** The rare case of `push`, in which the bucket has no block or fills its last. */
  private pushAtEndOfBlock(bucket: number): number {
    if (2 * bucket >= this.places.length) {
      const places = new Int32Array(4 * bucket);
      places.set(this.places);
      this.places = places;
    }
    const { places } = this;
    let at = places[2 * bucket + 1];
    if (at === 0) at = places[2 * bucket] = this.newBlock();
    const next = at + STRIDE;
    places[2 * bucket + 1] = next % BLOCK === 0 ? (this.nextBlock[next / BLOCK - 1] = this.newBlock()) : next;
    return at;
  }

  private newBlock(): number {
    const free = this.freeBlocks.pop();
    if (free !== undefined) return free;
    const at = BLOCK * (this.nextBlock.push(0) - 1);
    if (at + BLOCK > this.data.length) {
      const tags = new Int32Array(2 * this.tags.length);
      tags.set(this.tags);
      this.tags = tags;
      this.data = new Float64Array(tags.buffer);
    }
    return at;
  }
}
