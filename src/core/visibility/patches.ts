import { hasArea, oppositeRegion } from '../hemispheres/region.ts';
import type { Listener, Progress } from '../math/listener.ts';
import { negate } from '../math/vec3.ts';
import { type CapPatch, sweepCapPatch } from './caps.ts';
import type { VisibilityMap } from './maps.ts';
import { patchOf, type RegionPatch, sweepRegionPatch } from './partition.ts';
import type { CountStep } from './steps.ts';
import type { Closure, Observer, Tally } from './tally.ts';

export type Patches = { regions: RegionPatch[] } | { caps: CapPatch[] };

export interface Watch {
  /** Asked before each patch is swept, so that tracing can stop. */
  listener?: () => Listener<CountStep> | undefined;
  onProgress?: Progress;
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
    else sweepCapPatch(patches.caps, own, closure, tally, observer, watch.listener?.());
  });
}

/** The maps as patches, and for a mould their antipodes too. */
export function patchesOf(maps: readonly VisibilityMap[], isMould: boolean): Patches {
  const signs = isMould ? ([1, -1] as const) : ([1] as const);
  if (maps.every(({ radii }) => !radii)) {
    const signed = (owner: number): RegionPatch[] =>
      signs.flatMap((sign) =>
        maps[owner].regions.map((region) => patchOf(owner, sign, sign > 0 ? region : oppositeRegion(region))),
      );
    return { regions: maps.flatMap((_, owner) => signed(owner)) };
  }
  const caps = maps.flatMap(({ normals, radii = [], shape }, owner) =>
    signs
      .filter(() => shape.kind !== 'empty')
      .map((sign) => ({
        owner,
        sign,
        radii,
        centres: sign > 0 ? normals : normals.map(negate),
        hasArea: hasArea(shape),
      })),
  );
  return { caps };
}
