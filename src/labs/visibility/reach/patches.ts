// Clipped pieces as they are drawn.
import { argmax } from '../../../core/math/lists.ts';
import { addScaled, distance, mean, ORIGIN, putAt, type Vec3 } from '../../../core/math/vec3.ts';
import type { Part } from '../../../core/visibility/part.ts';
import {
  areaOfPiece,
  areaOfPieces,
  cornersOfPiece,
  isWhole,
  type Pieces,
  pointIn,
} from '../../../core/visibility/reach/pieces.ts';
import { packedPaths, type Paths } from '../../../stage/picture/strands.ts';
import { centreOfTriangle, lookOfPart } from '../pictures/look.ts';

/** More polygons than this are cut into triangles, which are far cheaper to draw. */
const MOST_POLYGONS = 4000;

function fansOf(picks: Uint32Array, starts: Uint32Array): Uint32Array {
  const fans = new Uint32Array(3 * (picks.length - 2 * (starts.length - 1)));
  for (let polygon = 0, at = 0; polygon < starts.length - 1; polygon++)
    for (let k = starts[polygon] + 2; k < starts[polygon + 1]; k++) {
      fans[at++] = picks[starts[polygon]];
      fans[at++] = picks[k - 1];
      fans[at++] = picks[k];
    }
  return fans;
}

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
    if (pieces.corners.length === 0) return { picks, sizes: 3 };
    return pieces.count > MOST_POLYGONS ? { picks: fansOf(picks, starts), sizes: 3 } : { picks, sizes: starts };
  });
  return picked.map(({ picks, sizes }) => packedPaths(xyz, picks, sizes));
}

/** The middle of the piece that lies nearest to the middle of them all. */
export function spotOf(part: Part, pieces: Pieces): Vec3 {
  const [total, { fit }] = [areaOfPieces(part, pieces), lookOfPart(part)];
  const centreOf = (piece: number): Vec3 =>
    isWhole(pieces, piece)
      ? centreOfTriangle(part, pieces.triangles[piece])
      : mean(cornersOfPiece(pieces, piece).map((corner) => fit(pointIn(part, pieces.triangles[piece], corner))));
  let middle = ORIGIN;
  for (let k = 0; k < pieces.count; k++) middle = addScaled(middle, centreOf(k), areaOfPiece(part, pieces, k) / total);
  return centreOf(argmax(pieces.count, (k) => -distance(centreOf(k), middle)));
}
