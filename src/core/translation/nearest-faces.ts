import type { Listener } from '../math/listener.ts';
import { sortedIndices } from '../math/sorting.ts';
import type { Vec3 } from '../math/vec3.ts';
import type { Outlines } from './oriented.ts';
import { heightAt, isInTheWay, type Plate } from './plates.ts';
import { RangePriorityTree } from './range-priority-tree.ts';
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

class Sweep {
  readonly segments: SweepSegment[];
  /** By set number, and the same without the gaps. */
  private setAt: SegmentSet[] = [];
  private sets: SegmentSet[] = [];
  /** Each segment's number in its set's tree. */
  private readonly itemOf: Int32Array;

  constructor(
    private readonly plates: readonly Plate[],
    private readonly outlines: Outlines,
    private readonly report: (upper: Plate, lower: Plate) => void,
    private readonly listen?: Listener<SweepStep>,
  ) {
    this.segments = cutIntoSegments(outlines);
    this.itemOf = new Int32Array(this.segments.length);
  }

  /**
   * The trees are built anew for each stretch of events, over only the segments that it meets, so they stay small.
   * A stretch is at least as long as what it carries over, which keeps the bound. A traced sweep is one stretch.
   */
  run(): void {
    const { segments, plates, listen } = this;
    const { xs, ys, firstSide } = this.outlines;
    // At one y, deletions come first, then insertions, then queries.
    const count = segments.length;
    const times = new Float64Array(2 * count + plates.length);
    for (let segment = 0; segment < count; segment++) {
      times[segment] = segments[segment].to;
      times[count + segment] = segments[segment].from;
    }
    const representatives = new Int32Array(plates.length);
    for (let plate = 0; plate < plates.length; plate++) {
      let best = firstSide[plate];
      for (let side = best + 1; side < firstSide[plate + 1]; side++) if (xs[side] > xs[best]) best = side;
      representatives[plate] = best;
      times[2 * count + plate] = ys[best];
    }
    const events = sortedIndices(times);

    const isOpen = new Uint8Array(count);
    let met: number[] = [];
    for (let start = 0, end: number; start < events.length; start = end) {
      met = met.filter((segment) => isOpen[segment] === 1);
      const carried = met.length;
      end = listen ? events.length : Math.min(events.length, start + Math.max(SHORTEST_STRETCH, 2 * carried));
      for (let k = start; k < end; k++) if (events[k] >= count && events[k] < 2 * count) met.push(events[k] - count);
      this.buildTrees(met);
      for (let k = 0; k < carried; k++) this.setOpen(met[k], true);

      for (let k = start; k < end; k++) {
        const event = events[k];
        if (event >= 2 * count) {
          this.shootRays(event - 2 * count, xs[representatives[event - 2 * count]], times[event]);
          continue;
        }
        const segment = event < count ? event : event - count;
        isOpen[segment] = event < count ? 0 : 1;
        this.setOpen(segment, event >= count);
        listen?.({ kind: event < count ? 'delete' : 'insert', y: times[event], segment });
      }
    }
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

  private setOpen(segment: number, isOpen: boolean): void {
    this.setAt[this.segments[segment].set].tree.set(this.itemOf[segment], isOpen);
  }

  private shootRays(plate: number, x: number, y: number): void {
    const pierced = this.sets.filter(
      ({ tree, leftSlope, rightSlope }) =>
        this.listen || tree.holdsAny(tree.prefixOf(x - leftSlope * y), x - rightSlope * y),
    );
    if (this.plates[plate].facing >= 0) this.query(pierced, plate, x, y, 1);
    if (this.plates[plate].facing <= 0) this.query(pierced, plate, x, y, -1);
  }

  private query(sets: readonly SegmentSet[], plate: number, x: number, y: number, way: 1 | -1): void {
    const { plates, segments, listen } = this;
    const own = plates[plate];
    const z = heightAt(own, x, y);
    const searches: Search[] = [];
    const hits: { plate: number; gap: number }[] = [];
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
    let hit: number | undefined;
    for (const { plate: other, gap } of hits) {
      if (gap > nearest + plates[other].play) continue;
      hit ??= other;
      const upper = way > 0 ? plates[other] : own;
      const lower = way > 0 ? own : plates[other];
      if (isInTheWay(upper, lower, gap)) this.report(upper, lower);
    }
    listen?.({ kind: 'query', y, plate, at: [x, y, z], way, searches, hit });
  }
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
  const sweep = new Sweep(plates, outlines, report, listen);
  sweep.run();
  return sweep.segments;
}
