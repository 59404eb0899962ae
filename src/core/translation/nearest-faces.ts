import type { Listener, Progress } from '../math/listener.ts';
import type { Vec3 } from '../math/vec3.ts';
import { passesOver } from './hairs.ts';
import type { Outlines } from './oriented.ts';
import { heightAt, type Plate } from './plates.ts';
import { RangePriorityTree } from './range-priority-tree.ts';
import { type SweepEvents, sweepEventsOf } from './sweep-events.ts';
import { cutIntoSegments, type SweepSegments } from './sweep-segments.ts';

/** For two plates in one column, the first `gap` above the second: whether it is in the way, and where to say so. */
export interface Referee {
  blocks: (upper: Plate, lower: Plate, gap: number) => boolean;
  report: (upper: Plate, lower: Plate) => void;
}

/** What one set's tree answered. */
interface Search {
  set: number;
  prefix: number;
  segment?: number;
}

export type SweepStep =
  | { kind: 'insert' | 'delete'; y: number; segment: number }
  /** The ray from a plate's representative point, the sets' answers, and the plate that it hits. */
  | { kind: 'query'; y: number; plate: number; at: Vec3; way: 1 | -1; searches: Search[]; hit?: number };

class SegmentSet {
  /** The segments that its tree knows are the first `size`. */
  readonly members: number[] = [];
  size = 0;
  tree = new RangePriorityTree(64);
  /** The greatest of its plates'. */
  play = NaN;
  /** What the tree is asked for the ray in hand. */
  prefix = 0;
  right = NaN;

  constructor(
    readonly set: number,
    readonly leftSlope: number,
    readonly rightSlope: number,
    readonly plane: Outlines['planes'][number],
  ) {}
}

/** The fewest events in one stretch of the sweep. */
const SHORTEST_STRETCH = 600;

/**
 * The paper's section 4: for each plate's corner of greatest x, the nearest plate above and below, by a plane
 * sweep in O(N log² N). A solid's face looks only outward. Plates that touch the corner, and those that tie for
 * nearest, are all reported.
 */
export function findNearestFaces(
  plates: readonly Plate[],
  outlines: Outlines,
  referee: Referee,
  listen?: Listener<SweepStep>,
  onProgress?: Progress,
): SweepSegments {
  const segments = cutIntoSegments(outlines);
  const events = sweepEventsOf(segments, outlines);
  const plane = new SweepPlane(plates, outlines, segments, events, referee, listen);
  for (let event = 0; event < events.rows.length;) {
    onProgress?.(event / events.rows.length);
    event = plane.sweepStretch(event);
  }
  return segments;
}

function playsOf(plates: readonly Plate[]): Float64Array {
  const plays = new Float64Array(plates.length);
  for (let k = 0; k < plays.length; k++) plays[k] = plates[k].play;
  return plays;
}

/** The segments that the sweep plane holds, with one range-priority search tree for each set. */
class SweepPlane {
  /** By set number, and those that the stretch meets. */
  private readonly setAt: SegmentSet[] = [];
  private sets: SegmentSet[] = [];
  /** The segments that the trees know, and each one's number in its tree. */
  private readonly known: Int32Array;
  private knownCount = 0;
  private readonly itemOf: Int32Array;
  private readonly isOpen: Uint8Array;
  private readonly plays: Float64Array;
  /** What a tree is loaded from: lefts, rights and keys. */
  private columns: Float64Array[] = [];
  /** The start of the ray in hand, and the sets that it may meet. */
  private x = NaN;
  private y = NaN;
  private readonly pierced: SegmentSet[] = [];
  /** The plates that it meets, how far along, and whether each ends it. */
  private readonly hits: number[] = [];
  private readonly gaps: number[] = [];
  private readonly ends: boolean[] = [];

  constructor(
    private readonly plates: readonly Plate[],
    private readonly outlines: Outlines,
    private readonly segments: SweepSegments,
    private readonly events: SweepEvents,
    private readonly referee: Referee,
    private readonly listen?: Listener<SweepStep>,
  ) {
    const { slopes, classOf, planeOf, planes } = outlines;
    const { count, set, left, right, plate } = segments;
    this.known = new Int32Array(count + 1);
    this.itemOf = new Int32Array(count);
    this.isOpen = new Uint8Array(count);
    this.plays = playsOf(plates);
    // Sets are numbered as they first occur.
    for (let k = 0; k < count; k++)
      if (set[k] === this.setAt.length)
        this.setAt.push(
          new SegmentSet(set[k], slopes[classOf[left[k]]], slopes[classOf[right[k]]], planes[planeOf[plate[k]]]),
        );
  }

  /** Returns the event at which it ends. */
  sweepStretch(start: number): number {
    const { rows, ys, firstInsertion, firstQuery, representativeXs } = this.events;
    const end = this.prepareStretch(start);
    for (let event = start; event < end; event++) {
      const row = rows[event];
      if (row >= firstQuery) {
        this.x = representativeXs[row - firstQuery];
        this.y = ys[row];
        this.shootRays(row - firstQuery);
        continue;
      }
      const opens = Number(row >= firstInsertion);
      const segment = row - opens * firstInsertion;
      this.setOpen(segment, opens);
      this.listen?.({ kind: opens ? 'insert' : 'delete', y: ys[row], segment });
    }
    return end;
  }

  /**
   * Builds the trees anew for a stretch of events, over only the segments that it meets, so they stay small. Returns
   * its end. A stretch is at least as long as what it carries over, which keeps the bound. A traced sweep is one stretch.
   */
  private prepareStretch(start: number): number {
    const { events, known, isOpen, setAt, itemOf, segments } = this;
    let count = 0;
    for (let k = 0; k < this.knownCount; k++) if (isOpen[known[k]] === 1) known[count++] = known[k];
    const carried = count;
    const end = this.listen
      ? events.rows.length
      : Math.min(events.rows.length, start + Math.max(SHORTEST_STRETCH, 2 * carried));
    const { rows, firstInsertion, firstQuery } = events;
    for (let event = start; event < end; event++) {
      // Arithmetic in place of a branch, which the processor could not predict.
      known[count] = rows[event] - firstInsertion;
      count += Number(rows[event] >= firstInsertion) & Number(rows[event] < firstQuery);
    }
    this.knownCount = count;
    for (const set of this.sets) set.size = 0;
    for (let k = 0; k < count; k++) {
      const set = setAt[segments.set[known[k]]];
      itemOf[known[k]] = set.size;
      set.members[set.size++] = known[k];
    }
    this.sets = setAt.filter(({ size }) => size > 0);
    for (const set of this.sets) this.buildTree(set);
    for (let k = 0; k < carried; k++) this.setOpen(known[k], 1);
    return end;
  }

  private buildTree(set: SegmentSet): void {
    const { members, size } = set;
    const { offsets, bases } = this.outlines;
    const { left, right, plate } = this.segments;
    if (size > set.tree.room) set.tree = new RangePriorityTree(Math.max(size, 2 * set.tree.room));
    if (size > (this.columns.at(0)?.length ?? 0)) this.columns = [0, 1, 2].map(() => new Float64Array(2 * size));
    const [lefts, rights, keys] = this.columns;
    let play = 0;
    for (let k = 0; k < size; k++) {
      const member = members[k];
      lefts[k] = offsets[left[member]];
      rights[k] = offsets[right[member]];
      keys[k] = bases[plate[member]];
      const own = this.plays[plate[member]];
      if (own > play) play = own;
    }
    set.play = play;
    set.tree.load(lefts, rights, keys, size);
  }

  /** `isOpen` is 1 or 0. */
  private setOpen(segment: number, isOpen: number): void {
    this.isOpen[segment] = isOpen;
    this.setAt[this.segments.set[segment]].tree.set(this.itemOf[segment], isOpen);
  }

  private shootRays(plate: number): void {
    const { sets, pierced, x, y } = this;
    let count = 0;
    for (let k = 0; k < sets.length; k++) {
      const set = sets[k];
      set.prefix = set.tree.prefixOf(x - set.leftSlope * y);
      set.right = x - set.rightSlope * y;
      if (this.listen || set.tree.holdsAny(set.prefix, set.right)) pierced[count++] = set;
    }
    if (count === 0) return;
    if (this.plates[plate].facing >= 0) this.query(count, plate, 1);
    if (this.plates[plate].facing <= 0) this.query(count, plate, -1);
  }

  /** Each of the first `setCount` pierced sets gives its candidates, and the nearest of them all is the answer. */
  private query(setCount: number, plate: number, way: 1 | -1): void {
    const { plates, segments, referee, listen, hits, gaps, ends, x, y } = this;
    const own = plates[plate];
    const z = heightAt(own, x, y);
    const searches: Search[] | undefined = listen && [];
    let hitCount = 0;
    // What is surely farther than this is hidden by a nearer plate.
    let reach = Infinity;
    for (let k = 0; k < setCount; k++) {
      const { set, tree, members, plane, play, prefix, right } = this.pierced[k];
      let segment: number | undefined;
      const start = z - way * (own.play + 2 * play);
      let rank = tree.rankOf(start - plane.slopeX * x - plane.slopeY * y) - (way > 0 ? 0 : 1);
      for (; (rank = tree.find(prefix, right, rank, way)) >= 0; rank += way) {
        const member = members[tree.byKey[rank]];
        if (segments.plate[member] === plate) continue;
        const other = plates[segments.plate[member]];
        const gap = way * (heightAt(other, x, y) - z);
        const hides = this.hides(own, other, gap, way);
        if (hides) segment ??= member;
        if (gap - 2 * play > reach) break;
        hits[hitCount] = segments.plate[member];
        gaps[hitCount] = gap;
        ends[hitCount++] = hides;
        if (hides) reach = Math.min(reach, gap + other.play);
      }
      searches?.push({ set, prefix, segment });
    }
    let hit: number | undefined;
    for (let k = 0; k < hitCount; k++) {
      const other = plates[hits[k]];
      if (gaps[k] - other.play > reach) continue;
      if (ends[k]) hit ??= hits[k];
      if (referee.blocks(other, own, way * gaps[k])) referee.report(other, own);
      if (referee.blocks(own, other, -way * gaps[k])) referee.report(own, other);
    }
    if (searches) listen?.({ kind: 'query', y, plate, at: [x, y, z], way, searches, hit });
  }

  /** Whether a plate ends a ray. One that touches the ray's start does so only where a solid begins. */
  private hides(own: Plate, other: Plate, gap: number, way: 1 | -1): boolean {
    const isAhead = gap > own.play + other.play;
    if (isAhead && !(own.hair && other.hair)) return true;
    if (!isAhead && other.facing !== -way) return false;
    // A face's own strips hide each other too, or each ray in a comb seen edge on would pass every tooth.
    if (own.hair && other.hair && own.face === other.face)
      return way > 0 ? passesOver(other.hair, own.hair) : passesOver(own.hair, other.hair);
    return way > 0 ? this.referee.blocks(other, own, gap) : this.referee.blocks(own, other, gap);
  }
}
