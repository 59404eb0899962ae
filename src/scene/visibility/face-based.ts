import { edgePartition, type FacePartition, facePartition } from '../../core/visibility/face-partition.ts';
import type { VisibilityMap } from '../../core/visibility/maps.ts';
import { patchesOf } from '../../core/visibility/patches.ts';

/** Every vertex and edge is kept, and they grow as the square of this. */
export const MOST_FACE_BASED = 400;

export type FaceBased = FacePartition & { edgeBased: ReturnType<typeof edgePartition> };

/** Both partitions of the same maps; nothing if they have small circles, or are too many. */
export function comparePartitions(
  maps: readonly VisibilityMap[],
  isMould: boolean,
  digits: number | undefined,
): FaceBased | undefined {
  const patches = patchesOf(maps, isMould);
  if ('caps' in patches || patches.regions.length > MOST_FACE_BASED) return undefined;
  const wide = patches.regions.filter(({ hasArea }) => hasArea);
  return { ...facePartition(wide, digits), edgeBased: edgePartition(patches.regions) };
}
