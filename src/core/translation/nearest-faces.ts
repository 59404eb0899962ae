import type { Listener, Progress } from '../math/listener.ts';
import type { Vec3 } from '../math/vec3.ts';
import { passesOver } from './hairs.ts';
import type { Outlines } from './oriented.ts';
import { heightAt, type Plate } from './plates.ts';
import { RangePriorityTree } from './range-priority-tree.ts';
import { SweepEvents } from './sweep-events.ts';
import { cutIntoSegments, type SweepSegment } from './sweep-segments.ts';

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

interface SegmentSet {
  set: number;
  members: number[];
  tree: RangePriorityTree;
  leftSlope: number;
  rightSlope: number;
  plane: Outlines['planes'][number];
  /** The greatest of its plates'. */
  play: number;
}

/** The fewest events in one stretch of the sweep. */
const SHORTEST_STRETCH = 3000;

/** A plate that a ray meets, and how far along. */
interface Hit {
  plate: number;
  gap: number;
  /** Whether it ends the ray. */
  hides: boolean;
}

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
): SweepSegment[] {
  const segments = cutIntoSegments(outlines);
  const events = new SweepEvents(segments, outlines);
  const plane = new SweepPlane(plates, outlines, segments, referee, listen);
  for (let event = 0, preparedUntil = 0; event < events.count; event++) {
    if (event === preparedUntil) preparedUntil = plane.prepareStretch(events, event);
    if (event % 1024 === 0) onProgress?.(event / events.count);
    const kind = events.kindOf(event);
    const subject = events.subjectOf(event);
    if (kind === 'query') {
      plane.shootRays(subject, events.representativeXs[subject], events.yOf(event));
    } else {
      plane.setOpen(subject, kind === 'insert');
      listen?.({ kind, y: events.yOf(event), segment: subject });
    }
  }
  return segments;
}

/** The segments that the sweep plane holds, with one range-priority search tree for each set. */
class SweepPlane {
  /** By set number, and the same without the gaps. */
  private setAt: SegmentSet[] = [];
  private sets: SegmentSet[] = [];
  /** The segments that the trees know, and each one's number in its tree. */
  private known: number[] = [];
  private readonly itemOf: Int32Array;
  private readonly isOpen: Uint8Array;

  constructor(
    private readonly plates: readonly Plate[],
    private readonly outlines: Outlines,
    private readonly segments: readonly SweepSegment[],
    private readonly referee: Referee,
    private readonly listen?: Listener<SweepStep>,
  ) {
    this.itemOf = new Int32Array(segments.length);
    this.isOpen = new Uint8Array(segments.length);
  }

  /**
   * Builds the trees anew for a stretch of events, over only the segments that it meets, so they stay small. Returns
   * its end. A stretch is at least as long as what it carries over, which keeps the bound. A traced sweep is one stretch.
   */
  prepareStretch(events: SweepEvents, start: number): number {
    const known = (this.known = this.known.filter((segment) => this.isOpen[segment] === 1));
    const carried = known.length;
    const end = this.listen ? events.count : Math.min(events.count, start + Math.max(SHORTEST_STRETCH, 2 * carried));
    for (let event = start; event < end; event++)
      if (events.kindOf(event) === 'insert') known.push(events.subjectOf(event));
    this.buildTrees(known);
    for (let k = 0; k < carried; k++) this.setOpen(known[k], true);
    return end;
  }

  setOpen(segment: number, isOpen: boolean): void {
    this.isOpen[segment] = isOpen ? 1 : 0;
    this.setAt[this.segments[segment].set].tree.set(this.itemOf[segment], isOpen);
  }

  shootRays(plate: number, x: number, y: number): void {
    const pierced = this.sets.filter(
      ({ tree, leftSlope, rightSlope }) =>
        this.listen || tree.holdsAny(tree.prefixOf(x - leftSlope * y), x - rightSlope * y),
    );
    if (this.plates[plate].facing >= 0) this.query(pierced, plate, x, y, 1);
    if (this.plates[plate].facing <= 0) this.query(pierced, plate, x, y, -1);
  }

  private buildTrees(met: readonly number[]): void {
    const { segments, itemOf } = this;
    const { slopes, classOf, planeOf, planes, offsets, bases } = this.outlines;
    const groups: number[][] = [];
    for (const segment of met) itemOf[segment] = (groups[segments[segment].set] ??= []).push(segment) - 1;
    this.setAt = groups.map((members, set) => {
      const tree = new RangePriorityTree(
        members.map((member) => offsets[segments[member].left]),
        members.map((member) => offsets[segments[member].right]),
        members.map((member) => bases[segments[member].plate]),
      );
      const { left, right, plate } = segments[members[0]];
      return {
        set,
        members,
        tree,
        leftSlope: slopes[classOf[left]],
        rightSlope: slopes[classOf[right]],
        plane: planes[planeOf[plate]],
        play: members.reduce((most, member) => Math.max(most, this.plates[segments[member].plate].play), 0),
      };
    });
    this.sets = this.setAt.filter(Boolean);
  }

  /** Each set gives its candidates, and the nearest of them all is the answer. */
  private query(sets: readonly SegmentSet[], plate: number, x: number, y: number, way: 1 | -1): void {
    const { plates, segments, referee, listen } = this;
    const own = plates[plate];
    const z = heightAt(own, x, y);
    const searches: Search[] = [];
    const hits: Hit[] = [];
    // What is surely farther than this is hidden by a nearer plate.
    let reach = Infinity;
    for (const { set, tree, members, leftSlope, rightSlope, plane, play } of sets) {
      const prefix = tree.prefixOf(x - leftSlope * y);
      const right = x - rightSlope * y;
      let segment: number | undefined;
      const start = z - way * (own.play + 2 * play);
      let rank = tree.rankOf(start - plane.slopeX * x - plane.slopeY * y) - (way > 0 ? 0 : 1);
      for (rank = tree.find(prefix, right, rank, way); rank >= 0; rank = tree.find(prefix, right, rank + way, way)) {
        const other = plates[segments[members[tree.byKey[rank]]].plate];
        if (other === own) continue;
        const gap = way * (heightAt(other, x, y) - z);
        const hides = this.hides(own, other, gap, way);
        if (hides) segment ??= members[tree.byKey[rank]];
        if (gap - 2 * play > reach) break;
        hits.push({ plate: segments[members[tree.byKey[rank]]].plate, gap, hides });
        if (hides) reach = Math.min(reach, gap + other.play);
      }
      if (listen) searches.push({ set, prefix, segment });
    }
    let hit: number | undefined;
    for (const { plate: other, gap, hides } of hits) {
      if (gap - plates[other].play > reach) continue;
      if (hides) hit ??= other;
      if (referee.blocks(plates[other], own, way * gap)) referee.report(plates[other], own);
      if (referee.blocks(own, plates[other], -way * gap)) referee.report(own, plates[other]);
    }
    listen?.({ kind: 'query', y, plate, at: [x, y, z], way, searches, hit });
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
