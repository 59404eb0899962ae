import { hasArea } from '../hemispheres/region.ts';
import { CAP_TOUCH, COINCIDENT } from '../math/tolerances.ts';
import { addScaled, distance, reject, unit, type Vec3 } from '../math/vec3.ts';
import { type Arc, pointOnArc } from '../sphere/arc.ts';
import { BestPlaces, type Ties } from './best-places.ts';
import { type BestRegion, bestRegionOf } from './best-region.ts';
import { visitHotspots } from './hotspots.ts';
import type { VisibilityMap } from './maps.ts';
import { type RegionPatch, sweepRegionPatch } from './partition.ts';
import { listOf, type Patches, sweep, type Watch } from './patches.ts';
import { type Observer, Tally } from './tally.ts';

export interface SplitEdge {
  arc: Arc;
  owners: number;
}

export interface Overlap {
  /** Every region of greatest weight, greatest clearance first. For a mould, one set of surfaces can have several. */
  regions: BestRegion[];
  /** If they were asked for; of a large partition, only the first. */
  splitEdges: SplitEdge[];
  /** Whether so many regions tie that some may be missing. */
  isCutShort: boolean;
}

export interface OverlapOptions extends Watch {
  splitEdges?: boolean;
  ties?: Ties;
}

const MOST_SPLIT_EDGES = 30_000;
const MOST_LISTED_PAIRS = 600_000;
/** With more patches than this, the partition is made only where a best place can be. */
const SWEPT_WHOLE = 100;

/**
 * Ha's maximum intersection. The best places are grouped by their owners before any centre is sought: pooled,
 * as in the paper, the centre of two regions need not lie in either.
 */
export function maximumOverlap(
  maps: readonly VisibilityMap[],
  patches: Patches,
  weights: readonly number[],
  cutter: number,
  watch: OverlapOptions & { sweptWhole?: number } = {},
): Overlap {
  const all = listOf(patches);
  const tally = new Tally(all, weights);
  const best = new BestPlaces(tally, watch.ties ?? 'sets', (owner) => !hasArea(maps[owner].shape));
  const splitEdges: SplitEdge[] = [];
  const observer: Observer = {
    point: (at, centre) => best.consider(at, centre),
    piece: watch.splitEdges ? splitEdgeLister(maps, tally, splitEdges) : undefined,
  };

  if ('caps' in patches || all.length <= (watch.sweptWhole ?? SWEPT_WHOLE)) {
    sweep(patches, 'closed', tally, observer, watch);
  } else {
    const isListed = (patch: number): boolean =>
      splitEdges.length < MOST_SPLIT_EDGES && patch * all.length < MOST_LISTED_PAIRS;
    if (watch.splitEdges) sweep(patches, 'closed', tally, observer, watch, isListed);
    sweepHotspots(patches.regions, tally, best, watch);
  }
  const regions = [...best.byOwners.values()].map(({ chosen, at }, k) => {
    watch.onProgress?.(k / best.byOwners.size);
    return bestRegionOf(maps, patches, chosen, at, cutter);
  });
  return { regions: regions.sort((a, b) => b.clearance - a.clearance), splitEdges, isCutShort: best.isFull };
}

/** Slack gives a map edges that it does not really have, round a point or an arc and inside itself. They are left out. */
function splitEdgeLister(maps: readonly VisibilityMap[], tally: Tally, list: SplitEdge[]): Observer['piece'] {
  return (arc, patch) => {
    const { owner } = tally.patches[patch];
    const { regions, shape, slack } = maps[owner];
    const isInner = slack > 0 && (!hasArea(shape) || (regions.length > 1 && tally.coversOf(owner) > 1));
    if (list.length < MOST_SPLIT_EDGES && !isInner) list.push({ arc, owners: tally.count });
  };
}

/** The partition, only in the hotspots that could still match the best place. */
function sweepHotspots(patches: readonly RegionPatch[], tally: Tally, best: BestPlaces, watch: Watch): void {
  visitHotspots(
    tally,
    best,
    (spot) => {
      const point: Observer['point'] = (at, centre) => best.isWorthy && spot.holds(at()) && best.consider(at, centre);
      for (const own of spot.crossing.filter((patch) => patches[patch].sign > 0)) {
        spot.tick();
        sweepRegionPatch(patches, own, 'closed', tally, { point, corner: point }, undefined, spot.crossing);
      }
    },
    watch.onProgress,
  );
}

/** The fewest maps over any one place. That place is open, so it lies just outside some split edge. O(v²). */
export function minimumOverlap(
  patches: Patches,
  surfaceCount: number,
  watch?: Watch,
): { count: number; direction: Vec3 } {
  const all = listOf(patches);
  const tally = new Tally(all, Array<number>(surfaceCount).fill(1));
  let least = { count: Infinity, direction: [0, 0, 1] as Vec3, angle: 0 };
  let edge: { axis?: Vec3; ending: Set<number> } = { ending: new Set() };

  const piece = (arc: Arc): void => {
    if (edge.axis !== arc.axis) {
      const endsHere = ({ hasArea: isWide, centres }: (typeof all)[number]): boolean =>
        !isWide || centres.some((centre) => distance(centre, arc.axis) < COINCIDENT);
      edge = { axis: arc.axis, ending: new Set([...all.keys()].filter((patch) => endsHere(all[patch]))) };
    }
    if (tally.count - edge.ending.size > least.count || arc.angle < 1e3 * CAP_TOUCH) return;
    const count = new Set(
      tally
        .here()
        .filter((patch) => !edge.ending.has(patch))
        .map((patch) => all[patch].owner),
    ).size;
    if (count > least.count || (count === least.count && arc.angle <= least.angle)) return;
    const middle = pointOnArc(arc, 0.5);
    least = {
      count,
      angle: arc.angle,
      direction: unit(addScaled(middle, unit(reject(arc.axis, middle)), -1e-6 * arc.angle)),
    };
  };
  sweep(patches, 'closed', tally, { point: () => undefined, piece }, watch);
  return least.count === Infinity
    ? { count: 0, direction: unit([0.48, 0.6, 0.64]) }
    : { count: least.count, direction: least.direction };
}
