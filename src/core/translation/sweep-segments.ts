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
  for (let y = ys[lowest]; ;) {
    const until = Math.min(ys[left], ys[next[right]]);
    if (until > y) add(plate, left, right, y, until);
    if (left === next[right]) return true;
    y = until;
    if (ys[left] === until) left = left === first ? last : left - 1;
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
  // Since when each side has stood in its present pair.
  const since = new Float64Array(corners.length);
  const open = (place: number, side: number, y: number): void => {
    cut.insert(place, side);
    since[side - first] = y;
  };
  const renew = (place: number, y: number): void => {
    const [left, right] = [cut.at(place & ~1) as number, cut.at(place | 1) as number];
    if (y > since[left - first]) add(plate, left, right, since[left - first], y);
    since[left - first] = since[right - first] = y;
  };

  for (const corner of corners) {
    const y = ys[corner];
    const before = previous[corner - first];
    const [opensBefore, opensAfter] = [isLater(before, corner), isLater(next[corner], corner)];
    if (opensBefore !== opensAfter) {
      const place = cut.placeOf(opensBefore ? corner : before);
      renew(place, y);
      cut.removeAt(place);
      open(place, opensBefore ? before : corner, y);
    } else if (opensBefore) {
      const place = cut.countLeading((side) => xAt(side, y) <= xs[corner]);
      if (place % 2 === 1) renew(place, y);
      const [left, right] = slopes[classOf[before]] < slopes[classOf[corner]] ? [before, corner] : [corner, before];
      open(place, right, y);
      open(place, left, y);
    } else {
      const places = [cut.placeOf(before), cut.placeOf(corner)].sort((a, b) => a - b);
      for (let place = places[0] & ~1; place <= places[1]; place += 2) renew(place, y);
      cut.removeAt(places[1]);
      cut.removeAt(places[0]);
    }
  }
}

/**
 * In O(N log N): `cut` is the paper's balanced tree of the sides that the plane cuts in one plate, from left to right.
 * c edge directions give up to c(c − 1)/2 planes, and two parallel sides fix none, so the sets are keyed by the plane too.
 */
export function cutIntoSegments(
  outlines: Outlines,
  cut: RankedList = new RankedList(outlines.xs.length),
): SweepSegment[] {
  const { slopes, classOf, planeOf, planes } = outlines;
  const segments: SweepSegment[] = [];
  const setByKey = new Int32Array(planes.length * slopes.length ** 2).fill(-1);
  let sets = 0;
  const add: AddSegment = (plate, left, right, from, to) => {
    const key = (planeOf[plate] * slopes.length + classOf[left]) * slopes.length + classOf[right];
    if (setByKey[key] < 0) setByKey[key] = sets++;
    segments.push({ plate, left, right, from, to, set: setByKey[key] });
  };
  for (let plate = 0; plate < planeOf.length; plate++) {
    if (!segmentsOfMonotone(outlines, plate, add)) segmentsOfPlate(outlines, plate, cut, add);
  }
  return segments;
}
