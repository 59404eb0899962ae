import { haHull } from '../../hemispheres/ha-hull.ts';
import { shapeOf } from '../../hemispheres/region.ts';
import { Direction } from '../../math/direction.ts';
import { bothWays, distinct, LineTally, SAME_LINE } from '../../math/lines.ts';
import type { Progress } from '../../math/listener.ts';
import { range } from '../../math/lists.ts';
import { add, dot, length, lerp, mean, negate, ORIGIN, subtract, unit, type Vec3 } from '../../math/vec3.ts';
import type { Contacts } from './contacts.ts';
import type { Solid } from './solids.ts';
import type { Hits } from './sweeps.ts';

export interface Move {
  objects: number[];
  /** The rest of their group. */
  from: number[];
  direction: Vec3;
}

export interface Plan {
  moves: Move[];
  locked: number[][];
  /** Whether every direction was considered. */
  isComplete: boolean;
}

export interface Planning {
  solids: readonly Solid[];
  touches: Contacts['touches'];
  hits: Hits;
  /** A direction for each way to split a group, if they can all be listed. */
  waysToSplit?: (group: readonly number[]) => Vec3[] | undefined;
  onProgress?: Progress;
}

const COMMON_AXES = 6;
const GROUP_AXES = 24;
const MOST_POLES = 32;
/** A part up to this many times the size of the smallest that can go is preferred, if it keeps to the last direction. */
const ALIKE = 1.3;

const middleOf = ({ min, max }: Solid): Vec3 => lerp(min, max, 0.5);

function commonAxes(solids: readonly Solid[], group: readonly number[], count: number): Vec3[] {
  const tally = new LineTally();
  for (const object of group)
    solids[object].axes.forEach((axis, rank) => tally.add(axis, solids[object].size / (1 + rank)));
  return bothWays(tally.heaviest(count));
}

/** The middle and the corners of the directions that push no touching face into its neighbour. */
function awayFrom(normals: readonly Vec3[]): Vec3[] {
  if (normals.length === 0) return [];
  const poles = distinct(normals, (normal) => normal, SAME_LINE, true).slice(0, MOST_POLES);
  const { pole, intersection } = haHull(poles.map((normal) => Direction.of(negate(normal))));
  return [...(pole ? [pole.vector] : []), ...shapeOf(intersection).vertices.slice(0, 8)];
}

/** Splits an assembly, and each half again, by straight moves: single parts before subassemblies, small before large. */
export function planOf({ solids, touches, hits, waysToSplit, onProgress }: Planning): Plan {
  const plan: Plan = { moves: [], locked: [], isComplete: !!waysToSplit };
  const common = commonAxes(solids, range(solids.length), COMMON_AXES);
  const ownAxes = solids.map(({ axes }) => bothWays(axes));
  const lastDirection = (): Vec3 => plan.moves.at(-1)?.direction ?? ORIGIN;
  const isAsBefore = (direction: Vec3): boolean => dot(direction, lastDirection()) > 1 - 1e-9;

  /** The directions to try for a part, in the order that a person would. It is worked out again only as neighbours leave. */
  const tried = new Map<number, { neighbours: number; away: Vec3; ways: Vec3[] }>();
  const waysFor = (object: number, group: ReadonlySet<number>, centre: Vec3): Vec3[] => {
    const neighbours = [...touches[object]].filter(([other]) => group.has(other));
    if (tried.get(object)?.neighbours !== neighbours.length) {
      const normals = neighbours.flatMap(([, each]) => each);
      const ways = distinct([...ownAxes[object], ...common, ...awayFrom(normals)], (way) => way, 1e-6, true);
      const pushes = distinct(normals, (normal) => normal, SAME_LINE, true).reduce(add, ORIGIN);
      tried.set(object, {
        neighbours: neighbours.length,
        away: length(pushes) > 0.5 ? unit(negate(pushes)) : ORIGIN,
        ways,
      });
    }
    const { away, ways } = tried.get(object) as { away: Vec3; ways: Vec3[] };
    const outward = unit(subtract(middleOf(solids[object]), centre));
    const merits = new Map(
      ways.map((way, k) => [
        way,
        dot(way, away) + 0.3 * dot(way, outward) + (isAsBefore(way) ? 0.4 : 0) - 0.06 * (k >> 1),
      ]),
    );
    return ways.toSorted((a, b) => (merits.get(b) as number) - (merits.get(a) as number));
  };

  const singleMove = (group: readonly number[], more: readonly Vec3[] = []): Omit<Move, 'from'> | undefined => {
    const members = new Set(group);
    const centre = mean(group.map((object) => middleOf(solids[object])));
    let smallest: Omit<Move, 'from'> | undefined;
    for (const object of group.toSorted((a, b) => solids[a].size - solids[b].size)) {
      if (smallest && solids[object].size > ALIKE * solids[smallest.objects[0]].size) break;
      // What it touches is most likely in its way.
      const others = [
        ...[...touches[object].keys()].filter((other) => members.has(other)),
        ...group.filter((other) => other !== object),
      ];
      const direction = [...waysFor(object, members, centre), ...more].find(
        (way) => !others.some((other) => hits(object, other, way)),
      );
      if (direction && (isAsBefore(direction) || plan.moves.length === 0)) return { objects: [object], direction };
      if (direction) smallest ??= { objects: [object], direction };
    }
    return smallest;
  };

  /** The fewest objects that can leave together along one of the directions. */
  const groupMove = (group: readonly number[], ways: readonly Vec3[]): Omit<Move, 'from'> | undefined => {
    let best: Omit<Move, 'from'> | undefined;
    for (const direction of ways) {
      const tooMany = new Set<number>();
      for (const start of group) {
        const together = new Set([start]);
        const limit = best?.objects.length ?? group.length;
        let isTooMany = false;
        for (const mover of together) {
          for (const other of group) if (!together.has(other) && hits(mover, other, direction)) together.add(other);
          isTooMany = together.size >= limit || tooMany.has(mover);
          if (isTooMany) break;
        }
        if (isTooMany) tooMany.add(start);
        else best = { objects: group.filter((object) => together.has(object)), direction };
      }
      if (best?.objects.length === 2) break;
    }
    return best;
  };

  const groups = [range(solids.length)];
  for (let group = groups.pop(); group; group = groups.pop()) {
    if (group.length < 2) continue;
    onProgress?.(plan.moves.length / solids.length);
    let move = singleMove(group);
    if (!move) {
      const exact = waysToSplit?.(group);
      plan.isComplete &&= !!exact;
      move =
        (exact?.length ? singleMove(group, exact) : undefined) ??
        groupMove(group, [...commonAxes(solids, group, GROUP_AXES), ...(exact ?? [])]);
    }
    if (!move) {
      plan.locked.push(group);
      continue;
    }
    const moved = new Set(move.objects);
    const from = group.filter((object) => !moved.has(object));
    plan.moves.push({ ...move, from });
    groups.push(from, move.objects);
    for (const object of moved) tried.delete(object);
  }
  plan.locked.sort((a, b) => a[0] - b[0]);
  return plan;
}
