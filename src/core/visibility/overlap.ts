import { haHull } from '../hemispheres/ha-hull.ts';
import { hasArea, innerPoint, oppositeRegion, type RegionShape, shapeOf } from '../hemispheres/region.ts';
import { Direction, vectorsOf } from '../math/direction.ts';
import type { Listener } from '../math/listener.ts';
import { CAP_TOUCH, COINCIDENT } from '../math/tolerances.ts';
import { addScaled, angleBetween, distance, dot, negate, reject, unit, type Vec3 } from '../math/vec3.ts';
import { type Arc, pointOnArc } from '../sphere/arc.ts';
import { type CapPatch, capsShape, sweepCapPatch } from './caps.ts';
import { hotspotsOf } from './hotspots.ts';
import { isSeen, thinShape, type VisibilityMap } from './maps.ts';
import { type PartitionStep, patchOf, type RegionPatch, sweepRegionPatch } from './partition.ts';
import { type Closure, type Observer, Tally } from './tally.ts';

export type Patches = { regions: RegionPatch[] } | { caps: CapPatch[] };

export interface Watch {
  /** Asked before each patch is swept, so that tracing can stop. */
  listener?: () => Listener<PartitionStep> | undefined;
  onProgress?: (share: number) => void;
}

export const listOf = (patches: Patches): RegionPatch[] | CapPatch[] =>
  'regions' in patches ? patches.regions : patches.caps;

/** Sweeps the positive patches. Where there are negative ones too, the whole is symmetric and that is half of it. */
export function sweep(
  patches: Patches,
  closure: Closure,
  tally: Tally,
  observer: Observer,
  watch: Watch = {},
  isWanted?: (patch: number) => boolean,
): void {
  const all = listOf(patches);
  all.forEach(({ sign }, own) => {
    if (sign < 0 || isWanted?.(own) === false) return;
    watch.onProgress?.(own / all.length);
    if ('regions' in patches) sweepRegionPatch(patches.regions, own, closure, tally, observer, watch.listener?.());
    else sweepCapPatch(patches.caps, own, closure, tally, observer);
  });
}

/** The maps as patches, and for a mould their antipodes too. */
export function patchesOf(maps: readonly VisibilityMap[], isMould: boolean): Patches {
  const signs = isMould ? ([1, -1] as const) : ([1] as const);
  if (maps.every(({ radius }) => radius === undefined)) {
    const signed = (owner: number): RegionPatch[] =>
      signs.flatMap((sign) =>
        maps[owner].regions.map((region) => patchOf(owner, sign, sign > 0 ? region : oppositeRegion(region))),
      );
    return { regions: maps.flatMap((_, owner) => signed(owner)) };
  }
  const caps = maps.flatMap(({ normals, radius = Math.PI / 2, shape }, owner) =>
    signs
      .filter(() => shape.kind !== 'empty')
      .map((sign) => ({
        owner,
        sign,
        radius,
        centres: sign > 0 ? normals : normals.map(negate),
        hasArea: hasArea(shape),
      })),
  );
  return { caps };
}

export interface BestRegion {
  direction: Vec3;
  /** Ascending. Those in `opposite` are seen from the opposite of `direction`. */
  surfaces: number[];
  opposite: number[];
  /** The radius of the largest inscribed circle, in radians. */
  clearance: number;
  shape: RegionShape;
}

export interface SplitEdge {
  arc: Arc;
  owners: number;
}

/** The region common to one patch of each owner. Its inscribed circle is centred like the smallest cap round the normals. */
function regionOf(
  maps: readonly VisibilityMap[],
  patches: Patches,
  chosen: readonly number[],
  at: Vec3,
  cutter: number,
): BestRegion {
  const owners = chosen.map((patch) => listOf(patches)[patch]);
  const sets = {
    surfaces: owners.map(({ owner }) => owner),
    opposite: owners.filter(({ sign }) => sign < 0).map(({ owner }) => owner),
  };
  const normals = owners.flatMap(({ owner, sign }) =>
    sign > 0 ? maps[owner].normals : maps[owner].normals.map(negate),
  );
  const slack = owners.reduce((least, { owner }) => Math.min(least, maps[owner].slacks[0]), Infinity);
  const poles = 'regions' in patches ? chosen.flatMap((patch) => patches.regions[patch].region.poles) : [];
  const bounding = 'regions' in patches && slack === 0 ? poles : normals.map(Direction.of);
  const { pole, corners, intersection } = haHull(bounding);
  const clearance = pole
    ? cutter - vectorsOf(bounding).reduce((most, normal) => Math.max(most, angleBetween(normal, pole.vector)), 0)
    : 0;

  if ('caps' in patches) {
    const shape = capsShape(
      corners.map((corner) => normals[corner]),
      cutter + slack,
    );
    return {
      ...sets,
      direction: pole && clearance >= -slack ? pole.vector : at,
      clearance: Math.max(0, clearance),
      shape,
    };
  }
  if (slack === 0 || (pole && clearance > slack)) {
    return {
      ...sets,
      direction: (pole ?? innerPoint(intersection)).vector,
      clearance: Math.max(0, clearance),
      shape: shapeOf(intersection),
    };
  }
  const loose = haHull(poles);
  const centre = loose.pole?.vector ?? at;
  // Within the slack any direction is as good, so one along a coordinate axis or plane is preferred.
  const [x, y, z] = centre.map((part) => (Math.abs(part) < 3 * slack ? 0 : part));
  const plain = unit([x, y, z]);
  const isAsGood = owners.every(({ owner, sign }) => isSeen(maps[owner], sign > 0 ? plain : negate(plain), cutter));
  return { ...sets, direction: isAsGood ? plain : centre, clearance: 0, shape: thinShape([loose.intersection], slack) };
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
  const best = new Map<string, { chosen: number[]; at: Vec3 }>();
  const splitEdges: SplitEdge[] = [];
  let most = 0;

  const point: Observer['point'] = (at, centre) => {
    if (tally.weight < most) return;
    if (tally.weight > most) best.clear();
    most = tally.weight;
    const chosen: number[] = [];
    for (const patch of tally.here()) {
      const rival = all[chosen[chosen.length - 1]];
      // On the rim of both its maps, a surface takes the one on the inner side of the swept edge.
      if (rival?.owner !== all[patch].owner) chosen.push(patch);
      else if (rival.sign !== all[patch].sign && dot(all[patch].centres[0], centre) > 0)
        chosen[chosen.length - 1] = patch;
    }
    const turn = all[chosen[0]].sign;
    const key = chosen.map((patch) => turn * all[patch].sign * (all[patch].owner + 1)).join();
    if (!best.has(key)) best.set(key, { chosen, at: at() });
  };
  const piece: Observer['piece'] = (arc, patch) => {
    const { regions, shape, slacks } = maps[all[patch].owner];
    // Slack gives a map edges that it does not really have: round a point or an arc, and inside itself.
    const isInner = slacks[0] > 0 && (!hasArea(shape) || (regions.length > 1 && tally.coversOf(all[patch].owner) > 1));
    if (splitEdges.length < MOST_SPLIT_EDGES && !isInner) splitEdges.push({ arc, owners: tally.count });
  };
  const observer = { point, piece: watch.splitEdges ? piece : undefined };
  if ('caps' in patches || all.length <= (watch.sweptWhole ?? SWEPT_WHOLE)) {
    sweep(patches, 'closed', tally, observer, watch);
  } else {
    const isListed = (patch: number): boolean =>
      splitEdges.length < MOST_SPLIT_EDGES && patch * all.length < MOST_LISTED_PAIRS;
    if (watch.splitEdges) sweep(patches, 'closed', tally, observer, watch, isListed);
    const hotspots = hotspotsOf(all, weights);
    hotspots.forEach((spot, k) => {
      const within: Observer = { point: (at, centre) => tally.weight >= most && spot.holds(at()) && point(at, centre) };
      for (const own of spot.crossing.filter((patch) => spot.most >= most && all[patch].sign > 0)) {
        watch.onProgress?.(k / hotspots.length);
        sweepRegionPatch(patches.regions, own, 'closed', tally, within, undefined, spot);
      }
    });
  }
  const regions = [...best.values()].map(({ chosen, at }) => regionOf(maps, patches, chosen, at, cutter));
  return { regions: regions.sort((a, b) => b.clearance - a.clearance), splitEdges };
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
