// Circles about the source, as they cross the slices: the wavefront and the contours.
import { range } from '../../../core/math/lists.ts';
import { modulo } from '../../../core/math/scalar.ts';
import { distance2, type Vec2 } from '../../../core/math/vec2.ts';
import { TAU, type Vec3 } from '../../../core/math/vec3.ts';
import type { Spread } from '../../../scene/geodesic/spread.ts';
import { lastOf, perObject } from '../../../stage/picture/memo.ts';
import { type Piece, piecesOf } from '../showing.ts';

const CIRCLE_SIDES = 160;
const [COSINES, SINES] = [Math.cos, Math.sin].map((of) =>
  Float64Array.from(range(CIRCLE_SIDES), (k) => of((TAU * k) / CIRCLE_SIDES)),
);
/** A side this short has no direction to cut along. */
const SHORTEST_SIDE = 1e-9;

/** A polygon's corners as x, y, and 1 if the side from there is of the circle. They are reused, as a frame cuts a thousand. */
let [ring, spare]: number[][] = [[], []];

/** Makes `ring` the disc about a piece's image, or just the sector of it that holds the piece, and gives its length. */
function startDisc({ corners, centre, near }: Piece, radius: number): number {
  let [low, high, base] = [Infinity, -Infinity, 0];
  for (let k = 0; k < corners.length; k++) {
    const bearing = (Math.atan2(corners[k][1] - centre[1], corners[k][0] - centre[0]) * CIRCLE_SIDES) / TAU;
    if (k === 0) base = bearing;
    const turn = bearing - CIRCLE_SIDES * Math.round((bearing - base) / CIRCLE_SIDES);
    low = Math.min(low, turn - 0.1);
    high = Math.max(high, turn + 0.1);
  }
  const isSector = near > 1000 * SHORTEST_SIDE && high - low < CIRCLE_SIDES / 3;
  const last = isSector ? Math.ceil(high) : CIRCLE_SIDES - 1;
  let end = 0;
  for (let side = isSector ? Math.floor(low) : 0; side <= last; side++) {
    ring[end++] = centre[0] + radius * COSINES[modulo(side, CIRCLE_SIDES)];
    ring[end++] = centre[1] + radius * SINES[modulo(side, CIRCLE_SIDES)];
    ring[end++] = isSector && side === last ? 0 : 1;
  }
  if (!isSector) return end;
  ring[end++] = centre[0];
  ring[end++] = centre[1];
  ring[end++] = 0;
  return end;
}

/** Keeps the part of `ring` to the left of a line, and gives its new length. */
function cutRing(end: number, from: Vec2, to: Vec2): number {
  const [whole, kept] = [ring, spare];
  const dx = to[0] - from[0],
    dy = to[1] - from[1];
  let size = 0;
  for (let at = 0; at < end; at += 3) {
    const next = at + 3 < end ? at + 3 : 0;
    const own = dx * (whole[at + 1] - from[1]) - dy * (whole[at] - from[0]);
    const other = dx * (whole[next + 1] - from[1]) - dy * (whole[next] - from[0]);
    if (own >= 0) for (let k = 0; k < 3; k++) kept[size++] = whole[at + k];
    if (own >= 0 === other >= 0) continue;
    for (let k = 0; k < 2; k++)
      kept[size++] = whole[at + k] + ((whole[next + k] - whole[at + k]) * own) / (own - other);
    kept[size++] = own >= 0 ? 0 : whole[at + 2];
  }
  ring = kept;
  spare = whole;
  return size;
}

/** The part of a piece within some distance of the source. `front` numbers its sides that are at that distance. */
interface Part {
  index: number;
  area: Vec2[];
  front: number[];
}

function partWithin(pieces: readonly Piece[], index: number, radius: number): Part {
  const { corners } = pieces[index];
  let end = startDisc(pieces[index], radius);
  for (let k = 0; k < corners.length; k++) {
    const next = corners[(k + 1) % corners.length];
    if (distance2(corners[k], next) > SHORTEST_SIDE) end = cutRing(end, corners[k], next);
  }
  const part: Part = { index, area: new Array<Vec2>(end / 3), front: [] };
  for (let k = 0; k < end / 3; k++) {
    part.area[k] = [ring[3 * k], ring[3 * k + 1]];
    if (ring[3 * k + 2] === 1) part.front.push(k);
  }
  return part;
}

const reachesOf = perObject((spread: Spread) => ({
  nears: Float64Array.from(piecesOf(spread), ({ near }) => near),
  fars: Float64Array.from(piecesOf(spread), ({ far }) => far),
}));

function partsAt(spread: Spread, radius: number): Part[] {
  const pieces = piecesOf(spread);
  const { nears, fars } = reachesOf(spread);
  const parts: Part[] = [];
  for (let index = 0; index < pieces.length; index++)
    if (nears[index] < radius && radius < fars[index]) parts.push(partWithin(pieces, index, radius));
  return parts;
}

/** The pieces that the wavefront is crossing. Both pictures ask for them. */
export const crossedParts = lastOf(partsAt);

const CONTOURS = 10;
/** Past this many slices, contours would take longer than a drag can wait. */
const MOST_CONTOURED = 3000;

export const contourRadii = (spread: Spread): number[] =>
  range(piecesOf(spread).length > MOST_CONTOURED ? 0 : CONTOURS).map(
    (k) => ((k + 0.7) * spread.layout.farthest.distance) / CONTOURS,
  );

/** For each contour, the pieces that it crosses. */
export const contoursOf = perObject((spread: Spread): Part[][] =>
  contourRadii(spread).map((radius) => partsAt(spread, radius)),
);

/** The fronts of some parts, whose areas are drawn as `polygons`. */
export function frontsOf(parts: readonly Part[], polygons: readonly Vec3[][]): Vec3[][] {
  const sides: Vec3[][] = [];
  polygons.forEach((polygon, part) => {
    for (const k of parts[part].front) sides.push([polygon[k], polygon[(k + 1) % polygon.length]]);
  });
  return sides;
}
