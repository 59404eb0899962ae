import type { Listener } from '../math/listener.ts';
import type { Vec3 } from '../math/vec3.ts';
import type { Outlines } from './oriented.ts';
import { heightAt, isInTheWay, type Plate } from './plates.ts';
import { RangePriorityTree } from './range-priority-tree.ts';
import { SweepEvents } from './sweep-events.ts';
import { cutIntoSegments, type SweepSegment } from './sweep-segments.ts';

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
}

/** The fewest events in one stretch of the sweep. */
const SHORTEST_STRETCH = 3000;

/** A plate that a ray meets, and how far along. */
interface Hit {
  plate: number;
  gap: number;
}

/**
 * The paper's section 4: for each plate's corner of greatest x, the nearest plate above and below, by a plane
 * sweep in O(N log² N). A solid's face looks only outward. Sheets that tie for nearest are all reported.
 */
export function findNearestFaces(
  plates: readonly Plate[],
  outlines: Outlines,
  report: (upper: Plate, lower: Plate) => void,
  listen?: Listener<SweepStep>,
): SweepSegment[] {
  const segments = cutIntoSegments(outlines);
  const events = new SweepEvents(segments, outlines);
  const plane = new SweepPlane(plates, outlines, segments, report, listen);
  for (let event = 0, preparedUntil = 0; event < events.count; event++) {
    if (event === preparedUntil) preparedUntil = plane.prepareStretch(events, event);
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
    private readonly report: (upper: Plate, lower: Plate) => void,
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
      };
    });
    this.sets = this.setAt.filter(Boolean);
  }

  /** Each set gives its candidates, and the nearest of them all is the answer. */
  private query(sets: readonly SegmentSet[], plate: number, x: number, y: number, way: 1 | -1): void {
    const { plates, segments, listen } = this;
    const own = plates[plate];
    const z = heightAt(own, x, y);
    const searches: Search[] = [];
    const hits: Hit[] = [];
    let nearest = Infinity;
    for (const { set, tree, members, leftSlope, rightSlope, plane } of sets) {
      const prefix = tree.prefixOf(x - leftSlope * y);
      const right = x - rightSlope * y;
      let segment: number | undefined;
      let rank = tree.rankOf(z + (way * own.play) / 2 - plane.slopeX * x - plane.slopeY * y) - (way > 0 ? 0 : 1);
      for (rank = tree.find(prefix, right, rank, way); rank >= 0; rank = tree.find(prefix, right, rank + way, way)) {
        const other = segments[members[tree.byKey[rank]]].plate;
        const gap = way * (heightAt(plates[other], x, y) - z);
        segment ??= members[tree.byKey[rank]];
        if (gap > nearest + plates[other].play) break;
        // What is no nearer than the contact distance allows to tell is passed through.
        if (other === plate || gap <= (own.play + plates[other].play) / 4) continue;
        hits.push({ plate: other, gap });
        nearest = Math.min(nearest, gap);
        if (plates[other].facing !== 0) break;
      }
      if (listen) searches.push({ set, prefix, segment });
    }
    const hit = this.reportNearest(own, way, hits, nearest);
    listen?.({ kind: 'query', y, plate, at: [x, y, z], way, searches, hit });
  }

  /** Reports the hits that tie for nearest, and returns the first one's plate. */
  private reportNearest(own: Plate, way: 1 | -1, hits: readonly Hit[], nearest: number): number | undefined {
    let first: number | undefined;
    for (const { plate, gap } of hits) {
      const other = this.plates[plate];
      if (gap > nearest + other.play) continue;
      first ??= plate;
      const upper = way > 0 ? other : own;
      const lower = way > 0 ? own : other;
      if (isInTheWay(upper, lower, gap)) this.report(upper, lower);
    }
    return first;
  }
}
