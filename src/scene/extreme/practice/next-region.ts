import { sameItems } from '../../../core/math/lists.ts';
import { randomDirection } from '../../../core/math/random.ts';
import { toDegrees, toRadians } from '../../../core/math/scalar.ts';
import { scale, type Vec3 } from '../../../core/math/vec3.ts';
import type { SolidName } from '../../../core/polyhedron/solids.ts';
import { between, oneOf } from '../../practice/chance.ts';
import type { ExerciseKind, Move } from '../../practice/exercise.ts';
import { degreesApart, degreesText, offCentre, toThousandths } from '../../practice/sphere-draws.ts';
import { Workspace } from '../../solver.ts';
import { type ExtremeScene, extremeSchema } from '../schema.ts';
import { extremeSolver } from '../solver.ts';
import { type Handover, handoversOf } from './handovers.ts';

/** Lemma 1 holds on all of them, and their normals are well apart. */
const SOLIDS: SolidName[] = ['icosahedron', 'dodecahedron', 'truncated-octahedron', 'cuboctahedron'];
const MOVES = 4;
/** In degrees: a circle that is misjudged by this much still passes the same regions. */
const LEEWAY = 4;
/** In degrees from the axis: the normals that can be chosen, and those far enough from the rim to be on the route. */
const [IN_SIGHT, ON_ROUTE] = [87, 72];
const LEAST_WAIT = toRadians(12);

function moveAt({ cell, next, waitFor }: Handover, inSight: readonly number[]): Move {
  const wait = (face: number): string => degreesText(toDegrees(waitFor(face)));
  return {
    ask: `nH is in the region of F${cell}. Which region will it enter next?`,
    kind: 'face',
    choices: inSight.filter((face) => face !== cell).map((id) => ({ id, name: `F${id}` })),
    right: next,
    hint: 'nH does not go straight on. Put the point of a pair of compasses on the axis, and the pencil on nH.',
    why(choice) {
      if (choice === next)
        return `After ${wait(next)} of turning, nH is as near to F${next} as to F${cell}. No other normal draws level sooner.`;
      return waitFor(choice) === Infinity
        ? `All round its circle, nH is nearer to F${cell} than to F${choice}. It crosses the border with F${next} after ${wait(next)}.`
        : `nH needs ${wait(choice)} of turning to be as near to F${choice} as to F${cell}. It crosses the border with F${next} after only ${wait(next)}.`;
    },
  };
}

export const nextRegion: ExerciseKind = {
  title: 'Which region is entered next?',
  make(random) {
    const shape = { preset: oneOf(SOLIDS, random) };
    const axis = randomDirection(random);
    const rotations = [toThousandths(scale(axis, random() < 0.5 ? 6 : -6))];
    const [radius, bearing] = [between(random, 36, 52), random()];
    const workspace = new Workspace(true);
    const walkAt = (degrees: number): { scene: ExtremeScene; normals: Vec3[]; handovers: Handover[] } => {
      const down = offCentre(axis, degrees, bearing);
      const scene = extremeSchema.parse({ version: 1, lab: 'extreme', shape, down, rotations, method: 'voronoi' });
      const result = extremeSolver.analyse(scene, workspace);
      const { normals } = result.model.solid;
      return { scene, normals, handovers: handoversOf(result, normals).slice(0, MOVES) };
    };

    const { scene, normals, handovers } = walkAt(radius);
    const inSight = [...normals.keys()].filter((face) => degreesApart(normals[face], axis) < IN_SIGHT);
    const isReadable = ({ cell, next, waitFor }: Handover): boolean =>
      [cell, next].every((face) => degreesApart(normals[face], axis) < ON_ROUTE) && waitFor(next) > LEAST_WAIT;
    if (handovers.length < MOVES || !handovers.every(isReadable)) return undefined;
    const route = (walk: Handover[]): number[] => walk.flatMap(({ cell, next }) => [cell, next]);
    if (![-LEEWAY, LEEWAY].every((error) => sameItems(route(walkAt(radius + error).handovers), route(handovers))))
      return undefined;
    return {
      type: 'trace',
      task: "Each dot is the outward normal of a face, and its Voronoi region holds the directions that are nearer to it than to any other normal. As the solid turns, the downward direction nH runs round a circle about the axis, at a fixed distance from it. Kim's method follows nH from region to region. Do the same.",
      scene,
      moves: handovers.map((handover) => moveAt(handover, inSight)),
    };
  },
};
