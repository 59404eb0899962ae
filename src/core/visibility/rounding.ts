import type { Progress } from '../math/listener.ts';
import { sum } from '../math/lists.ts';
import { MOST_DOUBT, NEAR_DOUBT, SLIGHT_UNDERCUT } from '../math/tolerances.ts';
import { angleBetween, negate } from '../math/vec3.ts';
import { bestSetups, isRotary, type Solution, tiltOf, type Tooling } from './machines.ts';
import { type GaussMap, type VisibilityMap, visibilityMap } from './maps.ts';
import { approachTo, cellsOf } from './rotary.ts';

interface Problem {
  gaussMaps: readonly GaussMap[];
  maps: readonly VisibilityMap[];
  weights: readonly number[];
  tooling: Tooling;
}

/** Whether a set-up would reach its surfaces with nothing forgiven for rounding. */
function standsUnaided({ gaussMaps, tooling }: Problem, { direction, middle, surfaces, opposite }: Solution): boolean {
  const below = new Set(opposite);
  return surfaces.every((surface) => {
    const { normals, tolerance = 0, doubts } = gaussMaps[surface];
    if (!doubts?.some(Boolean)) return true;
    if (isRotary(tooling.machine)) {
      const cells = cellsOf(visibilityMap({ normals, tolerance }, tooling.cutter));
      return approachTo(cells, direction, middle ?? direction, { tilt: tiltOf(tooling), turn: tooling.turn });
    }
    const from = below.has(surface) ? negate(direction) : direction;
    return normals.every((normal) => angleBetween(normal, from) <= tooling.cutter + tolerance);
  });
}

/**
 * Whether the best weight hangs on what is put down to rounding. Upright walls in a rounded file need some of that
 * and gain nothing from more. So it hangs if it needs more than a slight undercut forgiven, or if a little more
 * forgiveness would raise it: the part then has real undercuts of about the size of its rounding.
 */
export function hangsOnRounding(problem: Problem, best: Solution, onProgress?: Progress): boolean {
  if (standsUnaided(problem, best)) return false;
  const { gaussMaps, maps, weights, tooling } = problem;
  const weigh = ({ surfaces }: Solution): number => sum(surfaces.map((surface) => weights[surface]));
  const changesWith = (forgiven: (doubt: number) => number): boolean => {
    const others = gaussMaps.map((each, k) =>
      each.doubts?.some((doubt) => forgiven(doubt) !== doubt)
        ? visibilityMap({ ...each, doubts: each.doubts.map(forgiven) }, tooling.cutter)
        : maps[k],
    );
    if (others.every((map, k) => map === maps[k])) return false;
    return weigh(bestSetups(others, weights, tooling, { onProgress, ties: 'first' }).solutions[0]) !== weigh(best);
  };
  return (
    changesWith((doubt) => Math.min(doubt, SLIGHT_UNDERCUT / 2)) ||
    (best.surfaces.length < maps.length && changesWith((doubt) => Math.min(NEAR_DOUBT * doubt, MOST_DOUBT)))
  );
}
