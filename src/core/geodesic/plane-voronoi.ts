import { argmax, range } from '../math/lists.ts';
import type { Tally } from '../math/tally.ts';
import { distance2, type Vec2 } from '../math/vec2.ts';
import { flatten, type Vec3 } from '../math/vec3.ts';
import { extremeVertex } from '../polyhedron/extreme-vertex.ts';
import { firstSpokes, headOf, spokesFrom } from '../polyhedron/half-edges.ts';
import { buildHierarchy, type Hierarchy } from '../polyhedron/hierarchy.ts';
import { quickhull } from '../polyhedron/quickhull.ts';
import { spanningSimplex } from '../polyhedron/simplex.ts';

export interface PlaneVoronoi {
  /** The sites whose cells may border on this one's. Undefined for a site that rounding has left no cell. */
  rivalsOf(site: number): number[] | undefined;
  /** In O(log n), for a point within `reach` of the origin. */
  nearest(point: Vec2, tally?: Tally): number;
}

/** Up to this many sites, comparing them all is quicker than any structure. */
const FEW = 12;

/** The Voronoi diagram of sites within `reach` of the origin, as the hull of their lifts onto a paraboloid. */
export function planeVoronoi(sites: readonly Vec2[], reach: number): PlaneVoronoi {
  if (sites.length <= FEW) {
    return {
      rivalsOf: (site) => range(sites.length).filter((other) => other !== site),
      nearest: (point, tally) => {
        if (tally) tally.steps += sites.length;
        return argmax(sites.length, (site) => -distance2(sites[site], point));
      },
    };
  }
  // Four far sites keep the hull solid when the real ones are on a line or a circle.
  const far: Vec2[] = [
    [5, 0],
    [0, 6],
    [-5, 0],
    [0, -5],
  ];
  const lift = ([x, y]: Vec2): Vec3 => [x, y, x * x + y * y];
  const xyz = flatten([...sites.map(([x, y]) => lift([x / reach, y / reach])), ...far.map(lift)]);
  const hull = quickhull(xyz, spanningSimplex(xyz).corners);
  const spokes = firstSpokes(hull, sites.length + far.length);
  let hierarchy: Hierarchy | undefined;
  return {
    rivalsOf: (site) =>
      spokes[site] < 0
        ? undefined
        : spokesFrom(hull, spokes[site])
            .map((spoke) => headOf(hull, spoke))
            .filter((other) => other < sites.length),
    nearest: ([x, y], tally) =>
      extremeVertex(
        (hierarchy ??= buildHierarchy(xyz, hull)),
        [(2 * x) / reach, (2 * y) / reach, -1],
        tally && (({ candidates }) => (tally.steps += 1 + candidates.length)),
      ),
  };
}

/** The nearest site and all within `slack` of it. */
export function nearestSites(diagram: PlaneVoronoi, sites: readonly Vec2[], point: Vec2, slack: number): number[] {
  if (sites.length === 0) return [];
  const found = new Set([diagram.nearest(point)]);
  const limit = distance2(sites[[...found][0]], point) + slack;
  for (const site of found)
    for (const rival of diagram.rivalsOf(site) ?? []) if (distance2(sites[rival], point) <= limit) found.add(rival);
  return [...found];
}

export const reachOf = (points: readonly Vec2[]): number =>
  points.reduce((most, point) => Math.max(most, Math.hypot(point[0], point[1])), 0);
