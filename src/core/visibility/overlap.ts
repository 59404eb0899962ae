import { hasArea } from '../hemispheres/region.ts';
import { CAP_TOUCH, COINCIDENT } from '../math/tolerances.ts';
import { addScaled, distance, dot, reject, unit, type Vec3 } from '../math/vec3.ts';
import { type Arc, pointOnArc } from '../sphere/arc.ts';
import { type BestRegion, bestRegionOf } from './best-region.ts';
import { hotspotsOf } from './hotspots.ts';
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
  watch: Watch & { splitEdges?: boolean; sweptWhole?: number } = {},
): Overlap {
  const all = listOf(patches);
  const tally = new Tally(all, weights);
  const best = new BestPlaces(tally);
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
  const regions = [...best.byOwners.values()].map(({ chosen, at }) => bestRegionOf(maps, patches, chosen, at, cutter));
  return { regions: regions.sort((a, b) => b.clearance - a.clearance), splitEdges };
}

/** The places of greatest ownership so far: one for each set of owners, with a patch of each. */
class BestPlaces {
  weight = 0;
  readonly byOwners = new Map<string, { chosen: number[]; at: Vec3 }>();

  constructor(private readonly tally: Tally) {}

  /** Looks at the place that the tally is at, on the circle about `centre`. */
  consider(at: () => Vec3, centre: Vec3): void {
    const { weight, patches } = this.tally;
    if (weight < this.weight) return;
    if (weight > this.weight) this.byOwners.clear();
    this.weight = weight;
    const chosen = this.onePatchAnOwner(centre);
    // A mould's place and its antipode have one key.
    const turn = patches[chosen[0]].sign;
    const key = chosen.map((patch) => turn * patches[patch].sign * (patches[patch].owner + 1)).join();
    if (!this.byOwners.has(key)) this.byOwners.set(key, { chosen, at: at() });
  }

  /** On the rim of both its maps, a surface takes the one on the inner side of the swept edge. */
  private onePatchAnOwner(centre: Vec3): number[] {
    const { patches } = this.tally;
    const chosen: number[] = [];
    for (const patch of this.tally.here()) {
      const rival = patches[chosen[chosen.length - 1]];
      if (rival?.owner !== patches[patch].owner) chosen.push(patch);
      else if (rival.sign !== patches[patch].sign && dot(patches[patch].centres[0], centre) > 0)
        chosen[chosen.length - 1] = patch;
    }
    return chosen;
  }
}

/** Slack gives a map edges that it does not really have, round a point or an arc and inside itself. They are left out. */
function splitEdgeLister(maps: readonly VisibilityMap[], tally: Tally, list: SplitEdge[]): Observer['piece'] {
  return (arc, patch) => {
    const { owner } = tally.patches[patch];
    const { regions, shape, slacks } = maps[owner];
    const isInner = slacks[0] > 0 && (!hasArea(shape) || (regions.length > 1 && tally.coversOf(owner) > 1));
    if (list.length < MOST_SPLIT_EDGES && !isInner) list.push({ arc, owners: tally.count });
  };
}

/** The partition, only in the hotspots that could still match the best place. */
function sweepHotspots(patches: readonly RegionPatch[], tally: Tally, best: BestPlaces, watch: Watch): void {
  const hotspots = hotspotsOf(patches, tally.weights);
  hotspots.forEach((spot, k) => {
    if (spot.most < best.weight) return;
    const within: Observer = {
      point: (at, centre) => tally.weight >= best.weight && spot.holds(at()) && best.consider(at, centre),
    };
    for (const own of spot.crossing.filter((patch) => patches[patch].sign > 0)) {
      watch.onProgress?.(k / hotspots.length);
      sweepRegionPatch(patches, own, 'closed', tally, within, undefined, spot);
    }
  });
}

/** The fewest maps over any one place. That place is open, so it lies just outside some split edge. O(v²). */
export function minimumOverlap(patches: Patches, surfaceCount: number): { count: number; direction: Vec3 } {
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
  sweep(patches, 'closed', tally, { point: () => undefined, piece });
  return least.count === Infinity
    ? { count: 0, direction: unit([0.48, 0.6, 0.64]) }
    : { count: least.count, direction: least.direction };
}
