import { InputError } from '../../core/math/input-error.ts';
import type { Vec2 } from '../../core/math/vec2.ts';
import type { Vec3 } from '../../core/math/vec3.ts';
import type { Workspace } from '../solver.ts';

export interface GeodesicAnswer {
  paths: { length: number; points: Vec3[]; direction: Vec3; others?: Vec3[][] }[];
  /** With `lengthsOnly`, which leaves `paths` empty. */
  lengths?: number[];
  ridges?: [Vec3, Vec3][];
  unfolding?: Vec2[];
  farthest?: { point: Vec3; distance: number };
  sliceCount: number;
  nodeCount?: number;
}

/** Over a mesh itself. A target that no path reaches has no length and no points. */
export interface MeshAnswer {
  paths: { length: number | null; points: Vec3[]; source: number | null; bends: Vec3[]; alongEdges: number | null }[];
  lengths?: (number | null)[];
  windowCount: number;
}

/** Over all targets. More would fill the heap. */
const MOST_PATH_POINTS = 4_000_000;

export function routesTo<Target, Route>(
  targets: readonly Target[],
  routeTo: (target: Target) => Route,
  pointsIn: (route: Route) => number,
  workspace: Workspace,
): Route[] {
  let pointCount = 0;
  return targets.map((target, k) => {
    workspace.progress(k / targets.length);
    const route = routeTo(target);
    pointCount += pointsIn(route);
    if (pointCount > MOST_PATH_POINTS)
      throw new InputError(
        `The paths have more than ${MOST_PATH_POINTS.toLocaleString('en')} points in all. Ask for fewer targets at a time.`,
      );
    return route;
  });
}
