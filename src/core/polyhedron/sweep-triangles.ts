import { orient2d } from 'robust-predicates';
import { range, sum } from '../math/lists.ts';
import { RankedList } from '../math/ranked-list.ts';

/** Ear clipping is quadratic on combs and on many holes, but quicker up to about this many corners. */
export const MANY_CORNERS = 400;

/** A corner in a front. */
interface Link {
  corner: number;
  up?: Link;
  down?: Link;
}

/** Where the sweep line cuts the polygon once. A reflex chain joins the starts of its two sides, and all behind that is done. */
interface Front {
  /** The corner that opened it. */
  id: number;
  /** Sides go by the corners that they leave. */
  lowSide: number;
  highSide: number;
  low: Link;
  high: Link;
  latest: Link;
}

/** Each corner's successor, with the polygon on the left. */
function successorsOf(xy: readonly number[], holeStarts: readonly number[]): number[] {
  return [0, ...holeStarts].flatMap((start, ring) => {
    const count = (holeStarts[ring] ?? xy.length / 2) - start;
    const after = (k: number): number => start + (k % count);
    const area = sum(
      range(count).map(
        (k) => (xy[2 * after(k)] - xy[2 * after(k + 1)]) * (xy[2 * after(k) + 1] + xy[2 * after(k + 1) + 1]),
      ),
    );
    return range(count).map((k) => after(k + (area > 0 === (ring === 0) ? 1 : count - 1)));
  });
}

/**
 * Anticlockwise triangles of a polygon with holes, by one sweep along x with exact signs, in O(n log n). Undefined if the
 * sweep does not close, as where rings touch or cross. `fronts` holds the fronts from the bottom up.
 */
export function sweepTriangles(
  xy: readonly number[],
  holeStarts: readonly number[],
  fronts: RankedList = new RankedList(xy.length / 2),
): number[] | undefined {
  const next = successorsOf(xy, holeStarts);
  const previous = range(next.length);
  next.forEach((after, corner) => (previous[after] = corner));
  const byPosition = (a: number, b: number): number => xy[2 * a] - xy[2 * b] || xy[2 * a + 1] - xy[2 * b + 1] || a - b;
  const turnsLeft = (a: number, b: number, c: number): boolean =>
    orient2d(xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1], xy[2 * c], xy[2 * c + 1]) < 0;
  const [byId, bySide] = [new Map<number, Front>(), new Map<number, Front>()];
  const keep = (front: Front): void => {
    byId.set(front.id, front);
    bySide.set(front.lowSide, front).set(front.highSide, front);
  };
  const triangles: number[] = [];

  /** Puts a corner at one end of a chain, and cuts off the triangles that it sees. */
  const extend = (end: Link, corner: number, inward: 'up' | 'down'): Link => {
    let link = end;
    for (let inner = link[inward]; inner; link = inner, inner = link[inward]) {
      const [a, c] = inward === 'up' ? [link.corner, inner.corner] : [inner.corner, link.corner];
      if (!turnsLeft(a, corner, c)) break;
      triangles.push(a, corner, c);
    }
    return (link[inward === 'up' ? 'down' : 'up'] = { corner, [inward]: link });
  };

  /** A corner whose sides both lie ahead starts a front, or splits one. */
  const open = (corner: number): boolean => {
    const place = fronts.countLeading((id) => {
      const { lowSide } = byId.get(id) as Front;
      return turnsLeft(lowSide, next[lowSide], corner);
    });
    const before = previous[corner];
    if (turnsLeft(before, corner, next[corner])) {
      const link = { corner };
      keep({ id: corner, lowSide: corner, highSide: before, low: link, high: link, latest: link });
    } else {
      const split = byId.get(fronts.at(place - 1) ?? -1);
      if (!split) return false;
      const { latest } = split;
      const twin: Link = { corner: latest.corner, up: latest.up };
      if (twin.up) twin.up.down = twin;
      const [low, high] = [extend(twin, corner, 'up'), extend(latest, corner, 'down')];
      keep({
        id: corner,
        lowSide: corner,
        highSide: split.highSide,
        low,
        high: split.high === latest ? twin : split.high,
        latest: low,
      });
      keep({ ...split, highSide: before, high, latest: high });
    }
    fronts.insert(place, corner);
    return true;
  };

  for (const corner of range(next.length).sort(byPosition)) {
    const [above, below] = [previous[corner], next[corner]].map((other, k) =>
      byPosition(other, corner) < 0 ? bySide.get(k === 0 ? other : corner) : undefined,
    );
    if (above) above.latest = above.low = extend(above.low, corner, 'up');
    if (below && below !== above) below.latest = below.high = extend(below.high, corner, 'down');
    if (above && below) {
      fronts.removeAt(fronts.placeOf(above.id));
      if (above === below) continue;
      below.high.up = above.low.up;
      (above.low.up as Link).down = below.high;
      keep({ ...below, highSide: above.highSide, high: above.high });
    } else if (above) keep({ ...above, lowSide: corner });
    else if (below) keep({ ...below, highSide: previous[corner] });
    else if (!open(corner)) return undefined;
  }
  return triangles.length === 3 * (next.length + 2 * holeStarts.length - 2) ? triangles : undefined;
}
