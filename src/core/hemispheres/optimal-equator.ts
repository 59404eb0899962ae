import { cyclicPairs } from '../math/lists.ts';
import { seededRandom, shuffled } from '../math/random.ts';
import { ROUNDING } from '../math/tolerances.ts';
import { addScaled, dot, mean, negate, scale, unit, type Vec3 } from '../math/vec3.ts';
import { smallestCap } from './welzl.ts';

export interface Equator {
  pole: Vec3;
  /** The angle to the nearest point, in radians. */
  clearance: number;
}

/** The points must be unit vectors, here and below. */
export const equatorAbout = (pole: Vec3, points: readonly Vec3[]): Equator => ({
  pole,
  clearance: Math.asin(points.reduce((least, point) => Math.min(least, Math.abs(dot(point, pole))), 1)),
});

/** A convex polygon of poles. Each corner has the inward pole of the side that leaves it, unless that is an octant's. */
type Cell = { at: Vec3; wall?: Vec3 }[];

// prettier-ignore
const OCTANTS: Cell[] = cyclicPairs<Vec3>([[1, 0, 0], [0, 1, 0], [-1, 0, 0], [0, -1, 0]])
  .map(([from, to]) => [{ at: from }, { at: to }, { at: [0, 0, 1] }]);

const isCutBy = (cell: Cell, point: Vec3): boolean =>
  cell.some(({ at }) => dot(at, point) > ROUNDING) && cell.some(({ at }) => dot(at, point) < -ROUNDING);

function partWithin(cell: Cell, pole: Vec3): Cell {
  const part: Cell = [];
  for (const [from, to] of cyclicPairs(cell)) {
    const [start, end] = [dot(from.at, pole), dot(to.at, pole)];
    if (start > 0) part.push(from);
    if (start > 0 === end > 0) continue;
    const at = unit(addScaled(scale(from.at, Math.abs(end)), to.at, Math.abs(start)));
    part.push({ at, wall: start > 0 ? pole : from.wall });
  }
  return part;
}

/** No pole in the cell is farther than this from all of its walls. */
function roomIn(cell: Cell): number {
  const walls = cell.map(({ wall }) => wall).filter((wall) => wall !== undefined);
  return Math.PI / 2 - (walls.length > 0 ? smallestCap(walls).radius : 0);
}

/**
 * The equator that is farthest from its nearest point, as in Chen and Woo's footnote to problem P. The points' great
 * circles cut the sphere of poles into O(n²) cells, one for each of their empty double wedges. A cell's best pole is
 * the centre of the smallest cap about the points, each reflected to its side. Every cell is either solved or shown to
 * have too little room. That takes about n² steps for scattered points, and O(n³) at worst.
 *
 * Floating point is enough: some equator clears 1/n radians, so the cells that rounding can spoil never win.
 */
export function optimalEquator(points: readonly Vec3[]): Equator {
  let best = equatorAbout([0, 0, 1], points);
  const search = (cell: Cell, circles: readonly Vec3[]): void => {
    if (roomIn(cell) <= best.clearance + ROUNDING) return;
    const cutting = circles.filter((point) => isCutBy(cell, point));
    const knife = cutting.pop();
    if (knife) {
      for (const side of [knife, negate(knife)]) search(partWithin(cell, side), cutting);
      return;
    }
    const inside = mean(cell.map(({ at }) => at));
    const { centre } = smallestCap(points.map((point) => (dot(point, inside) > 0 ? point : negate(point))));
    const found = equatorAbout(centre, points);
    if (found.clearance > best.clearance) best = found;
  };
  const circles = shuffled(points, seededRandom(points.length));
  for (const octant of OCTANTS) search(octant, circles);
  return best;
}
