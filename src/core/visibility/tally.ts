import type { Vec3 } from '../math/vec3.ts';
import type { Arc } from '../sphere/arc.ts';

/** One convex piece of a surface's map, or with `sign` -1 of that map's antipode. */
export interface Patch {
  owner: number;
  sign: 1 | -1;
  /** The centres of the circles that bound it. */
  centres: readonly Vec3[];
  hasArea: boolean;
}

/** The ownership of the place that a sweep has reached. An owner counts once, however many of its patches are there. */
export class Tally {
  weight = 0;
  count = 0;
  /** Of each patch. */
  readonly ownerOf: Int32Array;
  private readonly covers: Int32Array;
  private readonly present: Uint8Array;

  /** `weights` are whole numbers, so sums are exact. An owner counts while `needed` of its patches are there. */
  constructor(
    readonly patches: readonly Patch[],
    readonly weights: readonly number[],
    private readonly needed: readonly number[] = weights.map(() => 1),
  ) {
    this.ownerOf = new Int32Array(patches.map(({ owner }) => owner));
    this.covers = new Int32Array(weights.length);
    this.present = new Uint8Array(patches.length);
  }

  enter(patch: number): void {
    const owner = this.ownerOf[patch];
    this.present[patch] = 1;
    if (++this.covers[owner] !== this.needed[owner]) return;
    this.weight += this.weights[owner];
    this.count++;
  }

  leave(patch: number): void {
    const owner = this.ownerOf[patch];
    this.present[patch] = 0;
    if (this.covers[owner]-- !== this.needed[owner]) return;
    this.weight -= this.weights[owner];
    this.count--;
  }

  has(patch: number): boolean {
    return this.present[patch] === 1;
  }

  set(patch: number, isThere: boolean): void {
    if (isThere && !this.has(patch)) this.enter(patch);
    else if (!isThere && this.has(patch)) this.leave(patch);
  }

  clear(): void {
    this.weight = this.count = 0;
    this.covers.fill(0);
    this.present.fill(0);
  }

  /** The most that these patches could add. */
  weightOf(patches: readonly number[]): number {
    let total = 0;
    for (let k = 0; k < patches.length; k++) total += this.weights[this.ownerOf[patches[k]]];
    return total;
  }

  coversOf(owner: number): number {
    return this.covers[owner];
  }

  owns(owner: number): boolean {
    return this.covers[owner] >= this.needed[owner];
  }

  /** The patches that are there, ascending. */
  here(): number[] {
    const found: number[] = [];
    for (let patch = 0; patch < this.present.length; patch++) if (this.present[patch] === 1) found.push(patch);
    return found;
  }
}

/** Looks on while boundaries are swept. At each call the tally holds the ownership of what is named. */
export interface Observer {
  /** A point where ownership changes, or one between two such, on the circle about `centre`. */
  point(at: () => Vec3, centre: Vec3): void;
  /** The start of each edge. */
  corner?: Observer['point'];
  /** A split edge of the swept patch: an open arc of constant ownership. */
  piece?(arc: Arc, patch: number): void;
  /** Two splits of a great-circle edge have been compared. */
  compared?(): void;
}

/** Closed patches own their boundaries, and open ones do not. */
export type Closure = 'closed' | 'open';
