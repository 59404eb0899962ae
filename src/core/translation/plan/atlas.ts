import { argmax, cyclicPairs, range, sum } from '../../math/lists.ts';
import {
  addScaled,
  angleBetween,
  cross,
  distance,
  dot,
  mean,
  tangentBasis,
  TAU,
  unit,
  type Vec3,
} from '../../math/vec3.ts';
import { arcCrossing, polygonArea } from '../../sphere/polygon.ts';
import type { BlockedRegion } from './blocked-regions.ts';
import { type Cell, hasCycle } from './cells.ts';
import type { ExactSphere } from './exact-sphere.ts';

type Side = [Vec3, Vec3];

/** The directions that have an order, and each arrow of the blocking graph with the directions that have it. */
export interface ExactAtlas {
  share: number;
  free: Vec3[][];
  locked: Vec3[][];
  /** What is free but has no area. */
  arcs: Side[];
  points: Vec3[];
  arrows: { upper: number; lower: number; polygons: Vec3[][]; border: Side[] }[];
}

/** A cell narrower than this, in radians, is drawn as an arc or a point. */
const THIN = 4e-3;

export const orderShareOf = (cells: readonly Cell[]): number =>
  sum(cells.filter(({ isHopeless }) => !isHopeless).map(({ polygon }) => polygonArea(polygon))) / (2 * TAU);

/** The parts of an arc that no region covers, once it is moved a hair towards `outward`. */
function uncovered([from, to]: Side, outward: Vec3, regions: readonly BlockedRegion[]): Side[] {
  const [a, b] = [from, to].map((end) => addScaled(end, outward, THIN / 4));
  let spans = [[0, 1]];
  for (const { poles } of regions) {
    let [low, high] = [0, 1];
    for (const pole of poles) {
      const [first, last] = [dot(pole, a), dot(pole, b)];
      if (first <= 0 && last <= 0) high = -1;
      else if (first <= 0) low = Math.max(low, first / (first - last));
      else if (last <= 0) high = Math.min(high, first / (first - last));
    }
    if (low < high)
      spans = spans
        .flatMap(([start, end]) => [
          [start, Math.min(end, low)],
          [Math.max(start, high), end],
        ])
        .filter(([start, end]) => end - start > 1e-6);
    if (spans.length === 0) break;
  }
  const at = (share: number): Vec3 => arcCrossing(from, share, to, share - 1);
  return spans.map(([start, end]) => [at(start), at(end)]);
}

export function atlasOf(sphere: ExactSphere, cells: readonly Cell[]): ExactAtlas {
  const polygonsOf = (isHopeless: boolean): Vec3[][] =>
    cells.filter((cell) => cell.isHopeless === isHopeless).map(({ polygon }) => polygon);
  const isLocked = (direction: Vec3): boolean => hasCycle(sphere.graphAlong(direction));
  const atlas: ExactAtlas = {
    share: orderShareOf(cells),
    free: [],
    locked: polygonsOf(true),
    arcs: [],
    points: [],
    arrows: [],
  };
  for (const polygon of polygonsOf(false)) {
    const farthestFrom = (point: Vec3): Vec3 => polygon[argmax(polygon.length, (k) => distance(polygon[k], point))];
    const from = farthestFrom(polygon[0]);
    const to = farthestFrom(from);
    const [middle, span] = [unit(mean(polygon)), angleBetween(from, to)];
    const [u, v] = span > THIN ? [unit(cross(from, to)), middle] : tangentBasis(middle);
    const around = (span > THIN ? [0, Math.PI] : range(8).map((k) => (TAU * (k + 0.3)) / 8)).map((angle) =>
      addScaled(addScaled(middle, u, THIN * Math.cos(angle)), v, THIN * Math.sin(angle)),
    );
    if (polygonArea(polygon) > (THIN * span) / 2 || !around.every(isLocked)) atlas.free.push(polygon);
    else if (span > THIN) atlas.arcs.push([from, to]);
    else if (atlas.points.every((point) => distance(point, middle) > THIN)) atlas.points.push(middle);
  }
  const isOnArc = (point: Vec3): boolean =>
    atlas.arcs.some(
      ([from, to]) => angleBetween(from, point) + angleBetween(point, to) < angleBetween(from, to) + THIN,
    );
  atlas.points = atlas.points.filter((point) => !isOnArc(point));
  for (const [lower, upper] of range(sphere.count).flatMap((a) => range(sphere.count).map((b) => [a, b]))) {
    const regions = sphere.regions[lower * sphere.count + upper];
    if (regions.length === 0) continue;
    const polygons = sphere.blockedPolygons(lower, upper).filter((polygon) => polygonArea(polygon) > 1e-5);
    const sides = polygons.flatMap((polygon) => cyclicPairs(polygon)).filter(([from, to]) => distance(from, to) > THIN);
    atlas.arrows.push({
      upper,
      lower,
      polygons,
      border: sides.flatMap((side) => uncovered(side, unit(cross(side[1], side[0])), regions)),
    });
  }
  return atlas;
}
