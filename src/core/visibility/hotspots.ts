import type { Progress } from '../math/listener.ts';
import { range } from '../math/lists.ts';
import { add, distance, dot, unit, type Vec3 } from '../math/vec3.ts';
import { geodesicTriangles } from '../sphere/geodesic-grid.ts';
import type { BestPlaces } from './best-places.ts';
import type { Tally } from './tally.ts';

/** Triangles are halved this often at most, to about 0.0003°: well within the slack of upright walls. */
const DEEPEST = 18;
/** A triangle with no more boundaries in it than this is not worth halving. */
const FEW = 4;
/** What it costs to judge a patch against a triangle, as a share of splitting one patch by another. */
const JUDGING = 0.05;
/** Far above the rounding of a dot product. */
const ROOM = 1e-9;

function quartersOf([a, b, c]: readonly Vec3[]): Vec3[][] {
  const [ab, bc, ca] = [add(a, b), add(b, c), add(c, a)].map(unit);
  return [
    [a, ab, ca],
    [ab, b, bc],
    [ca, bc, c],
    [ab, bc, ca],
  ];
}

/** A cap in which a place of greatest weight may lie. */
export interface Hotspot {
  holds: (point: Vec3) => boolean;
  /** The patches whose boundary may pass through it. */
  crossing: readonly number[];
  /** To be called before each patch is swept. */
  tick: () => void;
}

interface Triangle {
  corners: readonly Vec3[];
  holds: Hotspot['holds'];
  /** The patches that cover it all and not the triangle round it, and those whose boundary may pass through it. */
  covering: number[];
  crossing: number[];
  /** No place in it weighs more. */
  most: number;
}

/** What `look` gives while the tally holds some more patches. */
function along<T>(tally: Tally, more: readonly number[], look: () => T): T {
  for (const patch of more) tally.enter(patch);
  const seen = look();
  for (const patch of more) tally.set(patch, false);
  return seen;
}

/** How the candidates lie towards a triangle; every doubt keeps a patch. Its centre is offered as a best place. */
function judge(corners: readonly Vec3[], candidates: readonly number[], tally: Tally, best: BestPlaces): Triangle {
  const centre = unit(corners.reduce(add));
  const reach = Math.max(...corners.map((corner) => distance(corner, centre))) + ROOM;
  const [covering, crossing, atCentre]: number[][] = [[], [], []];
  for (const patch of candidates) {
    let least = 1;
    for (const pole of tally.patches[patch].centres) least = Math.min(least, dot(pole, centre));
    if (least >= -reach - ROOM) (least > reach + ROOM ? covering : crossing).push(patch);
    if (least > ROOM) atCentre.push(patch);
  }
  along(tally, atCentre, () => tally.weight > best.weight && best.consider(() => centre, centre));
  return {
    corners,
    holds: (point) => distance(point, centre) <= reach,
    covering,
    ...along(tally, covering, () => {
      const telling = crossing.filter((patch) => !isOutdone(patch, tally));
      return { crossing: telling, most: along(tally, telling, () => tally.weight) };
    }),
  };
}

const ranked = (
  triangles: readonly (readonly Vec3[])[],
  candidates: readonly number[],
  tally: Tally,
  best: BestPlaces,
): Triangle[] => triangles.map((corners) => judge(corners, candidates, tally, best)).sort((a, b) => b.most - a.most);

/** Whether the tally holds another piece of the same map. A map's pieces are listed together. */
function isOutdone(patch: number, tally: Tally): boolean {
  const { owner, sign } = tally.patches[patch];
  if (!tally.owns(owner)) return false;
  const isPiece = (other: number): boolean =>
    tally.patches[other]?.owner === owner && tally.patches[other].sign === sign;
  for (const step of [-1, 1])
    for (let other = patch + step; isPiece(other); other += step) if (tally.has(other)) return true;
  return false;
}

/** How many of the most promising triangles a first look follows at each depth. */
const FOLLOWED = [6, 2, 2, 1, 1, 1, 1, 1, 1];

/** Finds a good place by centres alone, so that little is partitioned only to be beaten later. */
function firstLook(
  triangles: readonly (readonly Vec3[])[],
  candidates: readonly number[],
  depth: number,
  tally: Tally,
  best: BestPlaces,
): void {
  for (const { corners, covering, crossing, most } of ranked(triangles, candidates, tally, best).slice(
    0,
    FOLLOWED[depth] ?? 0,
  ))
    if (most > best.weight)
      along(tally, covering, () => firstLook(quartersOf(corners), crossing, depth + 1, tally, best));
}

/**
 * Visits caps that together hold every best place, for patches that are intersections of hemispheres. During a
 * visit the tally holds the patches that cover the cap.
 *
 * The sphere is halved into triangles, and one is given up when all that reaches into it could add nothing to
 * the best places seen. Halving never parts boundaries that run together, so once a triangle's pieces have cost as
 * many pairs of patches as it would itself, it is visited whole, and so is the sphere. That bounds the work by three
 * whole partitions.
 */
export function visitHotspots(
  tally: Tally,
  best: BestPlaces,
  visit: (spot: Hotspot) => void,
  onProgress?: Progress,
): void {
  let pairs = 0;

  /** Returns false if it stopped because `pairs` passed `limit`. `from` and `width` are its share of the progress. */
  const search = (
    triangles: readonly (readonly Vec3[])[],
    candidates: readonly number[],
    { depth, limit, from, width }: { depth: number; limit: number; from: number; width: number },
  ): boolean => {
    const judged = ranked(triangles, candidates, tally, best);
    onProgress?.(from);
    pairs += triangles.length * candidates.length * JUDGING;
    return judged.every(({ corners, holds, covering, crossing, most }, k) => {
      if (most < best.weight || crossing.length === 0) return true;
      return along(tally, covering, () => {
        if (most === best.weight && !along(tally, crossing, () => best.couldGain())) return true;
        if (pairs > limit) return false;
        const [cost, share] = [crossing.length ** 2, from + (k * width) / judged.length];
        const inner = {
          depth: depth + 1,
          limit: Math.min(limit, pairs + cost),
          from: share,
          width: width / judged.length,
        };
        if (depth < DEEPEST && crossing.length > FEW && search(quartersOf(corners), crossing, inner)) return true;
        if (pairs > limit) return false;
        along(tally, crossing, () => visit({ holds, crossing, tick: () => onProgress?.(share) }));
        pairs += cost;
        return true;
      });
    });
  };
  const all = range(tally.patches.length);
  tally.clear();
  firstLook(geodesicTriangles(1), all, 0, tally, best);
  if (search(geodesicTriangles(1), all, { depth: 0, limit: all.length ** 2, from: 0, width: 1 })) return;
  let swept = 0;
  visit({ holds: () => true, crossing: all, tick: () => onProgress?.(swept++ / all.length) });
}
