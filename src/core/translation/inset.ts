import { area2, distance2, turn2, type Vec2 } from '../math/vec2.ts';
import { sweepForCrossing } from './crossing-sides.ts';

/** The ring less the corners that lie within `slack` of the line between their neighbours. */
function withoutStraight(ring: readonly Vec2[], slack: number): Vec2[] {
  const kept: Vec2[] = [];
  for (let k = 0; k < ring.length; k++) {
    const before = kept.length > 0 ? kept[kept.length - 1] : ring[ring.length - 1];
    const after = k + 1 < ring.length ? ring[k + 1] : (kept[0] ?? ring[0]);
    if (Math.abs(turn2(before, ring[k], after)) > slack * distance2(before, after)) kept.push(ring[k]);
  }
  return kept;
}

/** Moves every side to its left. Undefined if one shrinks to nothing on the way. */
function insetRing(ring: readonly Vec2[], by: number): Vec2[] | undefined {
  const kept = withoutStraight(ring, by / 8);
  const moved = kept.map((corner, k): Vec2 => {
    const before = kept[k === 0 ? kept.length - 1 : k - 1];
    const after = kept[(k + 1) % kept.length];
    const lengthIn = distance2(before, corner);
    const lengthOut = distance2(corner, after);
    // The sum of the two sides' unit directions.
    const x = (corner[0] - before[0]) / lengthIn + (after[0] - corner[0]) / lengthOut;
    const y = (corner[1] - before[1]) / lengthIn + (after[1] - corner[1]) / lengthOut;
    const reach = (2 * by) / (x * x + y * y);
    return [corner[0] - y * reach, corner[1] + x * reach];
  });
  for (let k = 0; k < kept.length; k++) {
    const next = (k + 1) % kept.length;
    const forward =
      (moved[next][0] - moved[k][0]) * (kept[next][0] - kept[k][0]) +
      (moved[next][1] - moved[k][1]) * (kept[next][1] - kept[k][1]);
    if (!(forward > 0 && forward < Infinity)) return undefined;
  }
  return moved.length > 2 ? moved : undefined;
}

const turnsLeft = (ring: readonly Vec2[]): boolean =>
  ring.every((corner, k) => turn2(corner, ring[(k + 1) % ring.length], ring[(k + 2) % ring.length]) > 0);

/** Whether a ring is, on the whole, no wider than twice `by`. */
export const isNarrow = (ring: readonly Vec2[], by: number): boolean =>
  area2(ring) <= by * ring.reduce((total, corner, k) => total + distance2(corner, ring[(k + 1) % ring.length]), 0);

/** A polygon with its holes, shrunk by `by` all round. Undefined if that leaves no single polygon, as where a neck closes. */
export function inset(rings: readonly Vec2[][], by: number): Vec2[][] | undefined {
  const moved = rings.map((ring) => insetRing(ring, by));
  if (!moved.every((ring) => ring !== undefined)) return undefined;
  if (moved.length === 1 && moved[0].length <= 4 && turnsLeft(moved[0])) return moved;
  return moved.reduce((total, ring) => total + area2(ring), 0) > 0 && !sweepForCrossing(moved).crosses
    ? moved
    : undefined;
}
