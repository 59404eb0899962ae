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

/** Pairs up the sides of one plate as the sweep meets its corners. */
function segmentsOfPlate(
  { firstSide, xs, ys, next, offsets, slopes, classOf }: Outlines,
  plate: number,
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
  // The sides that the plane cuts, from left to right, and since when each pair of them has stood.
  const cut: number[] = [];
  const since: number[] = [];
  const renew = (place: number, y: number): void => {
    const pair = place >> 1;
    if (y > since[pair]) add(plate, cut[2 * pair], cut[2 * pair + 1], since[pair], y);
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

/** c edge directions give up to c(c − 1)/2 planes, and two parallel sides fix none, so the sets are keyed by the plane too. */
export function cutIntoSegments(outlines: Outlines): SweepSegment[] {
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
    if (!segmentsOfMonotone(outlines, plate, add)) segmentsOfPlate(outlines, plate, add);
  }
  return segments;
}
