import { placeAt } from '../core/math/degrees.ts';
import { cyclicPairs, range, sum } from '../core/math/lists.ts';
import { modulo, toRadians } from '../core/math/scalar.ts';
import { AT_POLE, MAP_DECIMALS, MAP_SLIVER } from '../core/math/tolerances.ts';
import { add, distance, unit, type Vec3 } from '../core/math/vec3.ts';
import { type Arc, pointOnArc } from '../core/sphere/arc.ts';
import { coordinatesOf } from '../core/sphere/geographic.ts';
import { arcCrossing } from '../core/sphere/polygon.ts';

export type Position = [longitude: number, latitude: number];

/** `stray` is how far, in radians, the map's straight lines may be from the arc. */
export type Side = Arc & { stray: number };

/** An arc that crosses the equator is S-shaped on the map, so its middle alone would not show that it bends. */
const LONGEST_PIECE = toRadians(2);
/** In degrees, along the map's edges. A spherical tool takes the short way between two positions. */
const LONGEST_CUT = 45;

const isPole = ([x, y]: Vec3): boolean => Math.hypot(x, y) < AT_POLE;
const rounded = (degrees: number): number => Number(degrees.toFixed(MAP_DECIMALS)) + 0;
/** The same longitude, from `least` up to a whole turn more. */
const turnedTo = (longitude: number, least: number): number => least + modulo(longitude - least, 360);

function isStraight(from: Vec3, to: Vec3, middle: Vec3, stray: number): boolean {
  if (distance(from, to) > LONGEST_PIECE) return false;
  if (isPole(from) || isPole(to)) return true;
  const [[latitude, longitude], [endLatitude, endLongitude]] = [from, to].map(coordinatesOf);
  const east = turnedTo(endLongitude - longitude, -180);
  return Math.abs(east) < 90 && distance(middle, placeAt((latitude + endLatitude) / 2, longitude + east / 2)) <= stray;
}

/** Points round the boundary. Halving gives the two cells at an arc the same ones. */
function densified(sides: readonly Side[]): Vec3[] {
  const ring: Vec3[] = [];
  const halve = (from: Vec3, to: Vec3, stray: number, middle: Vec3 = unit(add(from, to))): void => {
    if (isStraight(from, to, middle, stray)) {
      ring.push(from);
      const crossing = from[1] * to[1] < 0 && arcCrossing(from, from[1], to, to[1]);
      if (crossing && crossing[0] < 0) ring.push(crossing);
    } else {
      halve(from, middle, stray);
      halve(middle, to, stray);
    }
  };
  for (const [side, next] of cyclicPairs(sides)) halve(side.start, next.start, side.stray, pointOnArc(side, 0.5));
  return ring;
}

/** The ring on a map that repeats east and west, back to its first point. A corner at a pole becomes a side. */
function unrolled(ring: readonly Vec3[]): Position[] {
  const first = ring.findIndex((point) => !isPole(point));
  if (first < 0) return [];
  const path: Position[] = [];
  let pole = 0;
  for (const point of [...ring.slice(first), ...ring.slice(0, first + 1)]) {
    if (isPole(point)) {
      pole = Math.sign(point[2]);
      continue;
    }
    const [latitude, longitude] = coordinatesOf(point).map(rounded);
    const last = path.at(-1)?.[0] ?? longitude;
    // An anticlockwise ring runs west along the north pole, by up to a half turn, and east along the south pole.
    const next = rounded(turnedTo(longitude, last - 180 - 90 * pole));
    if (pole) path.push([last, 90 * pole], [next, 90 * pole]);
    path.push([next, latitude]);
    pole = 0;
  }
  return path;
}

const shifted = (path: readonly Position[], east: number): Position[] => path.map(([x, y]) => [rounded(x + east), y]);

/** The part of a polygon that is not beyond the map's east (1) or west (−1) edge. */
const clipped = (polygon: readonly Position[], side: number): Position[] =>
  cyclicPairs(polygon).flatMap(([from, to]): Position[] => {
    const [here, there] = [180 - side * from[0], 180 - side * to[0]];
    const cut: Position = [180 * side, rounded(from[1] + ((to[1] - from[1]) * here) / (here - there))];
    return [...(here >= 0 ? [from] : []), ...(here * there < 0 ? [cut] : [])];
  });

function hasBreadth(polygon: readonly Position[]): boolean {
  const sides = cyclicPairs(polygon.map(([x, y]) => [x - polygon[0][0], y - polygon[0][1]]));
  const area = sum(sides.map(([a, b]) => a[0] * b[1] - a[1] * b[0])) / 2;
  return Math.abs(area) > MAP_SLIVER * sum(sides.map(([a, b]) => Math.hypot(b[0] - a[0], b[1] - a[1])));
}

/** Clockwise and closed, with no repeated position and no long side. */
function finished(anticlockwise: readonly Position[]): Position[] {
  const ring = cyclicPairs(anticlockwise.toReversed()).flatMap(([[x, y], [endX, endY]]) => {
    const steps = Math.ceil(Math.max(Math.abs(endX - x), Math.abs(endY - y)) / LONGEST_CUT);
    return range(steps).map((k): Position => [
      rounded(x + ((endX - x) * k) / steps),
      rounded(y + ((endY - y) * k) / steps),
    ]);
  });
  return [...ring, ring[0]];
}

/**
 * A convex area of the sphere, given anticlockwise, as clockwise rings that mean the same to a planar and a spherical
 * tool: cut at the antimeridian and closed along a pole. What is too thin to be written has none.
 */
export function mapPolygons(sides: readonly Side[]): Position[][] {
  const path = unrolled(densified(sides));
  if (path.length === 0) return [];
  const turns = Math.round((path[path.length - 1][0] - path[0][0]) / 360);
  if (turns === 0 && path.every(([x]) => Math.abs(x) <= 180)) return [path].filter(hasBreadth).map(finished);
  const copies = [-2, -1, 0, 1].map((k) => shifted(path, 360 * k * (turns || 1)));
  const round = copies.flat();
  const overPole: Position[] = [...round, [round[round.length - 1][0], 90 * turns], [round[0][0], 90 * turns]];
  return (turns === 0 ? copies : [overPole])
    .map((polygon) => clipped(clipped(polygon, 1), -1))
    .filter(hasBreadth)
    .map(finished);
}

/** In two halves, since one ring round the whole map encloses nothing on a sphere. */
export const WHOLE_MAP: Position[][] = [-180, 0].map((west) =>
  finished([
    [west, -90],
    [west + 180, -90],
    [west + 180, 90],
    [west, 90],
  ]),
);
