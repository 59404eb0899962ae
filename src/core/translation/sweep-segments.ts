import { growColumns, type Table } from '../math/columns.ts';
import { range } from '../math/lists.ts';
import { RankedList } from '../math/ranked-list.ts';
import type { Outlines } from './oriented.ts';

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

/** All of them, with a column for each field. */
export interface SweepSegments extends Table, Record<'plate' | 'left' | 'right' | 'set', Int32Array> {
  from: Float64Array;
  to: Float64Array;
}

export const listOfSegments = ({ count, plate, left, right, from, to, set }: SweepSegments): SweepSegment[] =>
  range(count).map((k) => ({ plate: plate[k], left: left[k], right: right[k], from: from[k], to: to[k], set: set[k] }));

/** `from` and `to` are the corners at whose y it begins and ends. */
type AddSegment = (plate: number, left: number, right: number, from: number, to: number) => void;

/** The usual plate has one ring, which every place of the sweep cuts just once. Returns whether this one does. */
function segmentsOfMonotone(
  { firstSide, ys, next, slopes, classOf }: Outlines,
  plate: number,
  add: AddSegment,
): boolean {
  const first = firstSide[plate];
  const last = firstSide[plate + 1] - 1;
  if (next[last] !== first) return false;
  let lowest = first;
  let dips = 0;
  for (let corner = first, before = last; corner <= last; before = corner++) {
    if (ys[corner] === ys[before]) return false;
    if (ys[corner] > ys[before] || ys[corner] > ys[next[corner]]) continue;
    lowest = corner;
    dips++;
  }
  if (dips !== 1) return false;
  // The ring runs anticlockwise, so its sides climb on the right and come down on the left.
  let right = lowest;
  let left = lowest === first ? last : lowest - 1;
  if (slopes[classOf[left]] >= slopes[classOf[right]]) return false;
  for (let reached = lowest; ;) {
    const until = ys[left] <= ys[next[right]] ? left : next[right];
    if (ys[until] > ys[reached]) add(plate, left, right, reached, until);
    if (left === next[right]) return true;
    reached = until;
    if (until === left) left = left === first ? last : left - 1;
    else right = next[right];
  }
}

/** Pairs up the sides of one plate as the sweep meets its corners. `cut` is empty before and after. */
function segmentsOfPlate(
  { firstSide, xs, ys, next, offsets, slopes, classOf }: Outlines,
  plate: number,
  cut: RankedList,
  add: AddSegment,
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
  // Since which corner each side has stood in its present pair.
  const since = new Int32Array(corners.length);
  const open = (place: number, side: number, corner: number): void => {
    cut.insert(place, side);
    since[side - first] = corner;
  };
  const renew = (place: number, corner: number): void => {
    const [left, right] = [cut.at(place & ~1) as number, cut.at(place | 1) as number];
    if (ys[corner] > ys[since[left - first]]) add(plate, left, right, since[left - first], corner);
    since[left - first] = since[right - first] = corner;
  };

  for (const corner of corners) {
    const y = ys[corner];
    const before = previous[corner - first];
    const [opensBefore, opensAfter] = [isLater(before, corner), isLater(next[corner], corner)];
    if (opensBefore !== opensAfter) {
      const place = cut.placeOf(opensBefore ? corner : before);
      renew(place, corner);
      cut.removeAt(place);
      open(place, opensBefore ? before : corner, corner);
    } else if (opensBefore) {
      const place = cut.countLeading((side) => xAt(side, y) <= xs[corner]);
      if (place % 2 === 1) renew(place, corner);
      const [left, right] = slopes[classOf[before]] < slopes[classOf[corner]] ? [before, corner] : [corner, before];
      open(place, right, corner);
      open(place, left, corner);
    } else {
      const places = [cut.placeOf(before), cut.placeOf(corner)].sort((a, b) => a - b);
      for (let place = places[0] & ~1; place <= places[1]; place += 2) renew(place, corner);
      cut.removeAt(places[1]);
      cut.removeAt(places[0]);
    }
  }
}

/**
 * In O(N log N): `cut` is the paper's balanced tree of the sides that the plane cuts in one plate, from left to right.
 * c edge directions give up to c(c − 1)/2 planes, and two parallel sides fix none, so the sets are keyed by the plane too.
 */
export function cutIntoSegments(outlines: Outlines, lent?: RankedList): SweepSegments {
  const { slopes, classOf, planeOf, planes, ys } = outlines;
  const room = ys.length - planeOf.length;
  const segments: SweepSegments = {
    count: 0,
    plate: new Int32Array(room),
    left: new Int32Array(room),
    right: new Int32Array(room),
    from: new Float64Array(room),
    to: new Float64Array(room),
    set: new Int32Array(room),
  };
  let cut = lent;
  const setByKey = new Int32Array(planes.length * slopes.length ** 2).fill(-1);
  let sets = 0;
  const add: AddSegment = (plate, left, right, from, to) => {
    const key = (planeOf[plate] * slopes.length + classOf[left]) * slopes.length + classOf[right];
    if (setByKey[key] < 0) setByKey[key] = sets++;
    if (segments.count === segments.plate.length) growColumns(segments);
    const row = segments.count++;
    segments.plate[row] = plate;
    segments.left[row] = left;
    segments.right[row] = right;
    segments.from[row] = ys[from];
    segments.to[row] = ys[to];
    segments.set[row] = setByKey[key];
  };
  for (let plate = 0; plate < planeOf.length; plate++) {
    if (!segmentsOfMonotone(outlines, plate, add))
      segmentsOfPlate(outlines, plate, (cut ??= new RankedList(ys.length)), add);
  }
  return segments;
}
