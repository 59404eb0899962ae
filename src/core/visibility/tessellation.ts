import { negate } from '../math/vec3.ts';
import { centreOf, geodesicTriangles } from '../sphere/geodesic-grid.ts';
import { isSeen, type VisibilityMap } from './maps.ts';

/** The method that Ha compares with: how many maps hold the centre of each triangle. It misses whatever is smaller. */
export function sampledDepths(
  maps: readonly VisibilityMap[],
  frequency: number,
  cutter: number,
  isMould: boolean,
): number[] {
  return geodesicTriangles(frequency)
    .map(centreOf)
    .map((centre) => {
      const opposite = negate(centre);
      return maps.reduce(
        (depth, map) => depth + Number(isSeen(map, centre, cutter) || (isMould && isSeen(map, opposite, cutter))),
        0,
      );
    });
}
