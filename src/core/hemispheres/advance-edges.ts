import { type Direction, type Sign, X_AXIS, Y_AXIS, Z_AXIS } from '../math/direction.ts';
import type { Listener } from '../math/listener.ts';
import type { Vec3 } from '../math/vec3.ts';
import { innerPoint, type Region } from './region.ts';

/** The two current edges, whether they cross, and which of them goes on. */
export interface AdvanceStep {
  kind: 'advance';
  own: [from: Vec3, to: Vec3];
  other: [from: Vec3, to: Vec3];
  crossing: boolean;
  moves: 'own' | 'other';
  /** Whether the one that moves is heading for the other's great circle. */
  aims: boolean;
}

/** Where an edge of the first polygon crosses one of the second. */
export interface Crossing {
  edge: number;
  otherPole: Direction;
  enters: boolean;
}

/** Which side of `pole` an inner point of the polygon is on, once moved off the circle by a fixed rule. */
function innerSide(inner: Direction, pole: Direction): Sign {
  return pole.side(inner) || pole.side(X_AXIS) || pole.side(Y_AXIS) || pole.side(Z_AXIS);
}

/**
 * O'Rourke's intersection of two convex polygons, in O(m + n), for polygons in the open hemisphere about
 * `up`. Its three planar tests become signs of determinants, so nothing is projected.
 *
 * Ties are settled by scaling `other` a hair about an inner point: up if `grow` is 1, so that touching
 * counts as meeting, and down if it is -1. Each crossing is reported once.
 */
export function advanceEdges(
  own: Region,
  other: Region,
  up: Direction,
  grow: 1 | -1,
  listen?: Listener<AdvanceStep>,
): Crossing[] {
  const m = own.edges.length;
  const n = other.edges.length;
  let inner: Direction | undefined;
  const crossings: Crossing[] = [];
  let first = -1;

  // Two rounds of each polygon reach every crossing. The walk is over when the first one comes up again.
  for (let i = 0, j = 0; crossings.length > 0 || (i < 2 * m && j < 2 * n && (i < m || j < n));) {
    if (i + j > 4 * (m + n))
      throw new RangeError('The edges of convex polygons must come back to their first crossing.');
    const a = own.edges[i < m ? i : i % m];
    const b = other.edges[j < n ? j : j % n];
    const aHead = b.pole.side(a.to) || grow;
    const bHead = a.pole.side(b.to) || -grow * innerSide((inner ??= innerPoint(other)), a.pole);
    const crossing =
      aHead !== (b.pole.side(a.from) || grow) &&
      bHead !== (a.pole.side(b.from) || -grow * innerSide((inner ??= innerPoint(other)), a.pole));
    if (crossing) {
      const pair = (i % m) * n + (j % n);
      if (pair === first) break;
      if (first < 0) first = pair;
      crossings.push({ edge: i % m, otherPole: b.pole, enters: aHead > 0 });
    }
    const turn = up.turn(a.pole, b.pole);
    const ownMoves = turn >= 0 ? bHead > 0 : aHead < 0;
    listen?.({
      kind: 'advance',
      own: [a.from.vector, a.to.vector],
      other: [b.from.vector, b.to.vector],
      crossing,
      moves: ownMoves ? 'own' : 'other',
      aims: ownMoves ? turn * aHead > 0 : turn * bHead < 0,
    });
    if (ownMoves) i++;
    else j++;
  }
  return crossings;
}
