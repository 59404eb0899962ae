import { dotAt, putAreaVector } from '../math/packed-vectors.ts';
import type { Frame } from '../math/frame.ts';
import { range } from '../math/lists.ts';
import { CONTACT, RESOLVED } from '../math/tolerances.ts';
import {
  addScaled,
  angleBetween,
  boundsOf,
  cross,
  distance,
  dot,
  gather,
  length,
  maxNorm,
  mean,
  pointAt,
  reject,
  subtract,
  type Vec3,
} from '../math/vec3.ts';
import { type FaceTable } from './face-table.ts';
import { type Face, isSegment, segmentFace } from './faces.ts';
import { directTest } from './overlaps.ts';
import type { Plate } from './plates.ts';
import type { Relation } from './relation.ts';

/** Whether it is the input's rounding that has set the contact distance. */
export const isCoarse = (contact: number, { size }: Frame): boolean => size > 0 && contact > CONTACT * size;

/** A direction with fewer decimals or digits than this was typed, and means what it says. */
const FEWEST_PLACES = 3;

/**
 * How far rounding the direction may shift one object's shadow against another's. Three numbers do not show how
 * they were written, so they count as rounded like the points if they have no more places than those.
 */
export function driftOf(direction: Vec3, { precision, size }: Frame): number {
  if (!('count' in precision) || precision.count < FEWEST_PLACES) return 0;
  const { kind, count } = precision;
  const fits = (places: number): boolean =>
    direction.every((part) => Number(kind === 'digits' ? part.toPrecision(places) : part.toFixed(places)) === part);
  if (count > 100 || !fits(count) || fits(FEWEST_PLACES - 1)) return 0;
  const step = 10 ** (kind === 'digits' ? Math.floor(Math.log10(maxNorm(direction))) + 1 - count : -count);
  return (((Math.sqrt(3) / 2) * step) / length(direction)) * size;
}

/** About how thick a solid is, how wide a sheet, or how long a segment, whose faces are a stretch of the table. */
export function breadthOf(
  { points, corners, firstCorner, firstRing, normals, isSolid }: FaceTable,
  from: number,
  to: number,
): number {
  if (from === to) return Infinity;
  const { min, max } = boundsOf(
    gather(points, corners.subarray(firstCorner[firstRing[from]], firstCorner[firstRing[to]])),
  );
  const vector = new Float64Array(3);
  let [area, volume] = [0, 0];
  for (let face = from; face < to; face++) {
    let own = 0;
    for (let ring = firstRing[face]; ring < firstRing[face + 1]; ring++) {
      putAreaVector(vector, 0, points, corners, firstCorner[ring], firstCorner[ring + 1]);
      own += dotAt(vector, 0, normals, face) / 2;
    }
    area += own;
    volume +=
      (own * dot(pointAt(normals, face), subtract(pointAt(points, corners[firstCorner[firstRing[face]]]), min))) / 3;
  }
  if (isSolid[from]) return (4 * Math.abs(volume)) / area;
  return area > 0 ? (2 * area) / distance(min, max) : distance(min, max);
}

/** The objects that are too small or thin to keep their shape when shrunk by the contact distance. */
export const blurredObjects = (breadths: readonly number[], contact: number): number[] =>
  range(breadths.length).filter((object) => breadths[object] < RESOLVED * contact);

/** A corner is a needle if shrinking draws it back by more than this many contact distances. */
const NEEDLE = 4;

/** Segments that stand in for the sharp corners of a sheet's shadow, which shrinking cuts off. */
export function needlesOf(face: Face, up: Vec3, contact: number): Face[] {
  if (face.isSolid || isSegment(face)) return [];
  return face.rings[0].flatMap((tip, k, ring) => {
    const sides = [ring[(k + 1) % ring.length], ring[(k + ring.length - 1) % ring.length]].map((end) =>
      subtract(end, tip),
    );
    const shadows = sides.map((side) => reject(side, up));
    const retreat = contact / Math.sin(angleBetween(shadows[0], shadows[1]) / 2);
    const isConvex = dot(cross(sides[0], sides[1]), face.normal) > 0;
    // Its root is well clear of both sides, so that a segment along one of them is not taken to run along it.
    const reach = 3 * retreat;
    if (!isConvex || retreat <= NEEDLE * contact || shadows.some((shadow) => length(shadow) < retreat)) return [];
    const ends = sides.map((side, which) => addScaled(tip, side, Math.min(1, reach / length(shadows[which]))));
    return [segmentFace(face.object, [tip, mean(ends)])];
  });
}

/** Each costs a search of the relation, so only so many pairs are followed up. */
const MOST_FOLLOWED = 100;

/** Pairs that a finer contact distance relates and that do not follow from `relation`, which was found on `plates`. */
export function doubtfulPairs(relation: Relation, plates: readonly Plate[], finer: Relation): [number, number][] {
  const isOver = directTest(plates, relation.count);
  let followed = 0;
  return finer
    .pairs()
    .filter(([upper, lower]) => !relation.has(upper, lower) && !isOver(upper, lower))
    .filter(([upper, lower]) => ++followed > MOST_FOLLOWED || !relation.implies(upper, lower));
}
