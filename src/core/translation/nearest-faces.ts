import type { Listener } from '../math/listener.ts';
import { sortedIndices } from '../math/sorting.ts';
import type { Vec3 } from '../math/vec3.ts';
import type { Outlines } from './oriented.ts';
import { heightAt, isInTheWay, type Plate } from './plates.ts';
import { RangePriorityTree } from './range-priority-tree.ts';

/** While the sweep plane is between `from` and `to`, it cuts a plate in one segment between two of its sides. */
export interface SweepSegment {
  plate: number;
  left: number;
  right: number;
  from: number;
  to: number;
  /** Its set: those whose two sides and plane have the same orientations. */
  set: number;
}

export type SweepStep =
  | { kind: 'insert' | 'delete'; y: number; segment: number }
  /** The ray from a plate's representative point, the sets' answers, and the plate that it hits. */
  | {
      kind: 'query';
      y: number;
      plate: number;
      at: Vec3;
      way: 1 | -1;
      searches: { set: number; prefix: number; segment?: number }[];
      hit?: number;
    };

/** Pairs up the sides of one plate as the sweep meets its corners. */
function segmentsOfPlate(
  { firstSide, xs, ys, next, offsets, slopes, classOf }: Outlines,
  plate: number,
  add: (left: number, right: number, from: number, to: number) => void,
): void {
  const corners: number[] = [];
  const previous: number[] = [];
  const first = firstSide[plate];
  for (let side = first; side < firstSide[plate + 1]; side++) {
    corners.push(side);
    previous[next[side] - first] = side;
  }
  corners.sort((a, b) => ys[a] - ys[b] || a - b);
  const isLater = (a: number, b: number): boolean => (ys[a] - ys[b] || a - b) > 0;
  const xAt = (side: number, y: number): number => offsets[side] + slopes[classOf[side]] * y;
  // The sides that the plane cuts, from left to right, and since when each pair of them has stood.
  const cut: number[] = [];
  const since: number[] = [];
  const renew = (place: number, y: number): void => {
    const pair = place >> 1;
    if (y > since[pair]) add(cut[2 * pair], cut[2 * pair + 1], since[pair], y);
    since[pair] = y;
  };

  for (const corner of corners) {
    const y = ys[corner];
    const before = previous[corner - first];
    const [opensBefore, opensAfter] = [isLater(before, corner), isLater(next[corner], corner)];
    if (opensBefore !== opensAfter) {
      const place = cut.indexOf(opensBefore ? corner : before);
      renew(place, y);
      cut[place] = opensBefore ? before : corner;
    } else if (opensBefore) {
      const found = cut.findIndex((side) => xAt(side, y) > xs[corner]);
      const place = found < 0 ? cut.length : found;
      if (place % 2 === 1) renew(place, y);
      cut.splice(
        place,
        0,
        ...(slopes[classOf[before]] < slopes[classOf[corner]] ? [before, corner] : [corner, before]),
      );
      since.splice(place >> 1, 0, y);
    } else {
      const places = [cut.indexOf(before), cut.indexOf(corner)].sort((a, b) => a - b);
      for (let place = places[0] & ~1; place <= places[1]; place += 2) renew(place, y);
      cut.splice(places[1], 1);
      cut.splice(places[0], 1);
      since.splice(places[0] >> 1, 1);
    }
  }
}

interface SegmentSet {
  members: number[];
  tree: RangePriorityTree;
  leftSlope: number;
  rightSlope: number;
  plane: Outlines['planes'][number];
}

/** c edge directions give up to c(c − 1)/2 planes, and two parallel sides fix none, so the sets are keyed by the plane too. */
function cutIntoSets(outlines: Outlines): { segments: SweepSegment[]; sets: SegmentSet[]; itemOf: number[] } {
  const { slopes, classOf, planeOf, planes, offsets, bases } = outlines;
  const segments: SweepSegment[] = [];
  const itemOf: number[] = [];
  const groups: number[][] = [];
  const setByKey = new Map<number, number>();
  for (let plate = 0; plate < planeOf.length; plate++) {
    segmentsOfPlate(outlines, plate, (left, right, from, to) => {
      const key = (planeOf[plate] * slopes.length + classOf[left]) * slopes.length + classOf[right];
      const set = setByKey.get(key) ?? groups.push([]) - 1;
      setByKey.set(key, set);
      itemOf.push(groups[set].push(segments.length) - 1);
      segments.push({ plate, left, right, from, to, set });
    });
  }
  const sets = groups.map((members) => {
    const column = (value: (segment: SweepSegment) => number): Float64Array =>
      new Float64Array(members.length).map((_, k) => value(segments[members[k]]));
    const { left, right, plate } = segments[members[0]];
    const tree = new RangePriorityTree(
      column((each) => offsets[each.left]),
      column((each) => offsets[each.right]),
      column((each) => bases[each.plate]),
    );
    return {
      members,
      tree,
      leftSlope: slopes[classOf[left]],
      rightSlope: slopes[classOf[right]],
      plane: planes[planeOf[plate]],
    };
  });
  return { segments, sets, itemOf };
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
  const { xs, ys, firstSide } = outlines;
  const { segments, sets, itemOf } = cutIntoSets(outlines);

  const query = (plate: number, x: number, y: number, way: 1 | -1): void => {
    const own = plates[plate];
    const z = heightAt(own, x, y);
    const searches: Extract<SweepStep, { kind: 'query' }>['searches'] = [];
    let hits: { plate: number; gap: number }[] = [];
    let nearest = Infinity;
    sets.forEach(({ tree, members, leftSlope, rightSlope, plane }, set) => {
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
    });
    hits = hits.filter(({ plate: other, gap }) => gap <= nearest + plates[other].play);
    for (const { plate: other, gap } of hits) {
      const [upper, lower] = way > 0 ? [plates[other], own] : [own, plates[other]];
      if (isInTheWay(upper, lower, gap)) report(upper, lower);
    }
    listen?.({ kind: 'query', y, plate, at: [x, y, z], way, searches, hit: hits[0]?.plate });
  };

  const representatives = plates.map((_, plate) => {
    let best = firstSide[plate];
    for (let side = best + 1; side < firstSide[plate + 1]; side++) if (xs[side] > xs[best]) best = side;
    return best;
  });
  // At one y, deletions come first, then insertions, then queries.
  const count = segments.length;
  const times = new Float64Array(2 * count + plates.length);
  segments.forEach(({ from, to }, segment) => {
    times[segment] = to;
    times[count + segment] = from;
  });
  representatives.forEach((corner, plate) => (times[2 * count + plate] = ys[corner]));
  for (const event of sortedIndices(times)) {
    if (event < 2 * count) {
      const segment = event % count;
      sets[segments[segment].set].tree.set(itemOf[segment], event >= count);
      listen?.({ kind: event < count ? 'delete' : 'insert', y: times[event], segment });
      continue;
    }
    const plate = event - 2 * count;
    if (plates[plate].facing >= 0) query(plate, xs[representatives[plate]], times[event], 1);
    if (plates[plate].facing <= 0) query(plate, xs[representatives[plate]], times[event], -1);
  }
  return segments;
}
