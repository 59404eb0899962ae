// Mends what ear clipping makes of a polygon. Triangles are triples of its corners, and wind as it does.
import { argmax, range } from '../math/lists.ts';
import { ROUNDING, THIN_TRIANGLE } from '../math/tolerances.ts';
import { areaVector, length, type Vec3 } from '../math/vec3.ts';

/** How many ears of a gap are compared, which keeps a long gap's cost linear. */
const EARS_COMPARED = 32;

/**
 * Completes `ears` to n − 2 triangles. Ear clipping skips corners that are in line, or that cross over, in its
 * projection. Each gap that it leaves is closed greedily, by the ears of least area in space.
 */
export function withEveryCorner(outline: readonly Vec3[], ears: number[]): number[] {
  const count = outline.length;
  if (count < 3 || ears.length === 3 * (count - 2)) return ears;
  const triangles: number[] = [];
  const next = range(count).map((corner) => corner + 1);
  const isClipped = new Uint8Array(count);
  const clip = (a: number, b: number, c: number): void => {
    triangles.push(a, b, c);
    next[a] = c;
    isClipped[b] = 1;
  };
  const closeGap = (first: number, last: number): void => {
    const chain = [first];
    for (let corner = first; corner !== last; corner = next[corner]) chain.push(next[corner]);
    while (chain.length > 2) {
      const earAt = (back: number): number[] => chain.slice(chain.length - back - 3, chain.length - back);
      const least = argmax(
        Math.min(chain.length - 2, EARS_COMPARED),
        (back) => -length(areaVector(earAt(back).map((corner) => outline[corner]))),
      );
      const [a, b, c] = earAt(least);
      clip(a, b, c);
      chain.splice(chain.length - least - 2, 1);
    }
  };
  const innermostFirst = range(ears.length / 3)
    .map((k) => ears.slice(3 * k, 3 * k + 3).sort((a, b) => a - b))
    .sort((p, q) => p[2] - p[0] - (q[2] - q[0]));
  for (const [a, b, c] of innermostFirst) {
    if (isClipped[a] || isClipped[b] || isClipped[c]) continue;
    closeGap(a, b);
    closeGap(b, c);
    clip(a, b, c);
  }
  closeGap(0, count - 1);
  return triangles;
}

/** A triangle's height over its longest side, as a share of that side. Negative if it is clockwise. */
function plumpness(xy: readonly number[], a: number, b: number, c: number): number {
  const [ux, uy] = [xy[2 * b] - xy[2 * a], xy[2 * b + 1] - xy[2 * a + 1]];
  const [vx, vy] = [xy[2 * c] - xy[2 * a], xy[2 * c + 1] - xy[2 * a + 1]];
  return (ux * vy - uy * vx) / Math.max(ux * ux + uy * uy, vx * vx + vy * vy, (ux - vx) ** 2 + (uy - vy) ** 2) || 0;
}

/** Flips a thin triangle's side wherever that makes it twice as plump. `xy` has the polygon anticlockwise. */
export function withoutSlivers(xy: readonly number[], triangles: number[]): number[] {
  const plumpnessOf = (k: number): number =>
    plumpness(xy, triangles[3 * k], triangles[3 * k + 1], triangles[3 * k + 2]);
  const waiting = range(triangles.length / 3).filter((k) => plumpnessOf(k) < THIN_TRIANGLE);
  if (waiting.length === 0) return triangles;

  const cornerAfter = (side: number, steps: number): number => triangles[side - (side % 3) + ((side + steps) % 3)];
  const keyOf = (from: number, to: number): number => from * xy.length + to;
  const sides = new Map(triangles.map((from, side) => [keyOf(from, cornerAfter(side, 1)), side]));
  const put = (k: number, corners: readonly number[]): void =>
    corners.forEach((from, place) => {
      const to = corners[(place + 1) % 3];
      triangles[3 * k + place] = from;
      sides.set(keyOf(from, to), 3 * k + place);
      const beyond = sides.get(keyOf(to, from));
      if (beyond !== undefined) waiting.push(Math.floor(beyond / 3));
    });

  for (let k = waiting.pop(); k !== undefined; k = waiting.pop()) {
    const own = plumpnessOf(k);
    if (own >= THIN_TRIANGLE) continue;
    for (let side = 3 * k; side < 3 * k + 3; side++) {
      const [a, b, c] = [triangles[side], cornerAfter(side, 1), cornerAfter(side, 2)];
      const twin = sides.get(keyOf(b, a));
      if (twin === undefined) continue;
      const d = cornerAfter(twin, 2);
      if (Math.min(plumpness(xy, c, a, d), plumpness(xy, d, b, c)) <= Math.max(2 * own, ROUNDING)) continue;
      sides.delete(keyOf(a, b));
      sides.delete(keyOf(b, a));
      put(k, [c, a, d]);
      put(Math.floor(twin / 3), [d, b, c]);
      waiting.push(Math.floor(twin / 3));
      break;
    }
  }
  return triangles;
}
