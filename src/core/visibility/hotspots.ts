import type { Progress } from '../math/listener.ts';
import { range } from '../math/lists.ts';
import { joinedPoints } from '../math/packed-vectors.ts';
import { add, distance, unit, type Vec3 } from '../math/vec3.ts';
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

let icosahedron: Vec3[][] | undefined;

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

function enterAll(tally: Tally, patches: readonly number[]): void {
  for (let k = 0; k < patches.length; k++) tally.enter(patches[k]);
}

function leaveAll(tally: Tally, patches: readonly number[]): void {
  for (let k = 0; k < patches.length; k++) tally.set(patches[k], false);
}

/** What `look` gives while the tally holds some more patches. */
function along<T>(tally: Tally, more: readonly number[], look: () => T): T {
  enterAll(tally, more);
  const seen = look();
  leaveAll(tally, more);
  return seen;
}

/** Sorts patches by how they lie towards triangles. */
class Judge {
  /** x, y, z of the patches' poles, and where each patch's begin. */
  private readonly poles: Float64Array;
  private readonly starts: Int32Array;

  constructor(
    readonly tally: Tally,
    readonly best: BestPlaces,
  ) {
    this.poles = joinedPoints(tally.patches.map(({ centres }) => centres));
    this.starts = new Int32Array(tally.patches.length + 1);
    tally.patches.forEach(({ centres }, k) => (this.starts[k + 1] = this.starts[k] + 3 * centres.length));
  }

  ranked(triangles: readonly (readonly Vec3[])[], candidates: readonly number[]): Triangle[] {
    return triangles.map((corners) => this.judged(corners, candidates)).sort((a, b) => b.most - a.most);
  }

  /** Every doubt keeps a patch. The triangle's centre is offered as a best place. */
  private judged(corners: readonly Vec3[], candidates: readonly number[]): Triangle {
    const { poles, starts, tally, best } = this;
    const centre = unit(corners.reduce(add));
    const x = centre[0],
      y = centre[1],
      z = centre[2];
    const reach =
      Math.max(distance(corners[0], centre), distance(corners[1], centre), distance(corners[2], centre)) + ROOM;
    const covering: number[] = [],
      crossing: number[] = [],
      atCentre: number[] = [];
    for (let k = 0; k < candidates.length; k++) {
      const patch = candidates[k];
      // Counts in place of branches, which the processor could not predict.
      let missed = 0,
        cut = 0,
        off = 0;
      for (let at = starts[patch], end = starts[patch + 1]; at < end; at += 3) {
        const height = poles[at] * x + poles[at + 1] * y + poles[at + 2] * z;
        missed |= Number(height < -reach - ROOM);
        cut |= Number(height <= reach + ROOM);
        off |= Number(height <= ROOM);
      }
      if (missed) continue;
      (cut || reach + ROOM >= 1 ? crossing : covering).push(patch);
      if (!off) atCentre.push(patch);
    }
    if (tally.weight + tally.weightOf(atCentre) > best.weight)
      along(tally, atCentre, () => tally.weight > best.weight && best.consider(() => centre, centre));
    enterAll(tally, covering);
    const telling = crossing.filter((patch) => !isOutdone(patch, tally));
    enterAll(tally, telling);
    const most = tally.weight;
    leaveAll(tally, telling);
    leaveAll(tally, covering);
    return { corners, holds: (point) => distance(point, centre) <= reach, covering, crossing: telling, most };
  }
}

/** Whether the tally holds another piece of the same map. A map's pieces are listed together. */
function isOutdone(patch: number, tally: Tally): boolean {
  if (!tally.owns(tally.ownerOf[patch])) return false;
  const { owner, sign } = tally.patches[patch];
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
  judge: Judge,
): void {
  const { tally, best } = judge;
  for (const { corners, covering, crossing, most } of judge
    .ranked(triangles, candidates)
    .slice(0, FOLLOWED[depth] ?? 0))
    if (most > best.weight) along(tally, covering, () => firstLook(quartersOf(corners), crossing, depth + 1, judge));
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
  const judge = new Judge(tally, best);
  const roots = (icosahedron ??= geodesicTriangles(1));
  let pairs = 0;

  /** Returns false if it stopped because `pairs` passed `limit`. `from` and `width` are its share of the progress. */
  const search = (
    triangles: readonly (readonly Vec3[])[],
    candidates: readonly number[],
    { depth, limit, from, width }: { depth: number; limit: number; from: number; width: number },
  ): boolean => {
    const judged = judge.ranked(triangles, candidates);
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
  firstLook(roots, all, 0, judge);
  if (search(roots, all, { depth: 0, limit: all.length ** 2, from: 0, width: 1 })) return;
  let swept = 0;
  visit({ holds: () => true, crossing: all, tick: () => onProgress?.(swept++ / all.length) });
}
