// Clipped pieces as they are drawn.
import { argmax } from '../../../core/math/lists.ts';
import { addScaled, distance, mean, ORIGIN, pointAt, putAt, type Vec3 } from '../../../core/math/vec3.ts';
import type { Part } from '../../../core/visibility/part.ts';
import {
  areaOfPiece,
  areaOfPieces,
  cornersOfPiece,
  isWhole,
  type Pieces,
  pointIn,
} from '../../../core/visibility/reach/pieces.ts';
import { cornerAt, firstCorner, packedPaths, type Paths, strandsOfPaths } from '../../../stage/picture/strands.ts';
import { lookOfPart } from '../pictures/look.ts';

/** The polygons of each list. They share the part's points, and those where its triangles were cut. */
export function polygonsOf(part: Part, lists: readonly Pieces[]): Paths[] {
  const { placed, fit } = lookOfPart(part);
  const xyz = new Float64Array(lists.reduce((total, { corners }) => total + 1.5 * corners.length, placed.length));
  xyz.set(placed);
  let used = placed.length / 3;
  const picked = lists.map((pieces) => {
    const starts = new Uint32Array(pieces.count + 1);
    for (let k = 0; k < pieces.count; k++)
      starts[k + 1] = starts[k] + ((pieces.starts[k + 1] - pieces.starts[k]) / 2 || 3);
    const picks = new Uint32Array(starts[pieces.count]);
    for (let k = 0, at = 0; k < pieces.count; k++) {
      const triangle = pieces.triangles[k];
      if (isWhole(pieces, k)) for (let side = 0; side < 3; side++) picks[at++] = part.triangles[3 * triangle + side];
      else
        for (const corner of cornersOfPiece(pieces, k))
          putAt(xyz, (picks[at++] = used++), fit(pointIn(part, triangle, corner)));
    }
    return { picks, sizes: pieces.corners.length > 0 ? starts : 3 };
  });
  return picked.map(({ picks, sizes }) => packedPaths(xyz, picks, sizes));
}

/** The middle of the piece that lies nearest to the middle of them all. */
export function spotOf(part: Part, pieces: Pieces, polygons: Paths): Vec3 {
  const [total, strands] = [areaOfPieces(part, pieces), strandsOfPaths(polygons)];
  const centreOf = (piece: number): Vec3 => {
    const corners: Vec3[] = [];
    for (let k = firstCorner(strands, piece); k < firstCorner(strands, piece + 1); k++)
      corners.push(pointAt(strands.xyz, cornerAt(strands, k) / 3));
    return mean(corners);
  };
  let middle = ORIGIN;
  for (let k = 0; k < pieces.count; k++) middle = addScaled(middle, centreOf(k), areaOfPiece(part, pieces, k) / total);
  return centreOf(argmax(pieces.count, (k) => -distance(centreOf(k), middle)));
}
