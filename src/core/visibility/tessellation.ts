import type { Progress } from '../math/listener.ts';
import { negate, type Vec3 } from '../math/vec3.ts';
import { centreOf, geodesicTriangles } from '../sphere/geodesic-grid.ts';
import { isSeen, type VisibilityMap } from './maps.ts';

export function depthAt(maps: readonly VisibilityMap[], direction: Vec3, isMould: boolean): number {
  const opposite = negate(direction);
  return maps.reduce((depth, map) => depth + Number(isSeen(map, direction) || (isMould && isSeen(map, opposite))), 0);
}

/** The method that Ha compares with: how many maps hold the centre of each triangle. It misses whatever is smaller. */
export function sampledDepths(
  maps: readonly VisibilityMap[],
  frequency: number,
  isMould: boolean,
  onProgress?: Progress,
): number[] {
  return geodesicTriangles(frequency)
    .map(centreOf)
    .map((centre, k, all) => {
      onProgress?.(k / all.length);
      return depthAt(maps, centre, isMould);
    });
}
