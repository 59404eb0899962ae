import { EXACT } from '../../../core/math/precision.ts';
import { randomDirection } from '../../../core/math/random.ts';
import { toDegrees, toRadians } from '../../../core/math/scalar.ts';
import { distance } from '../../../core/math/vec3.ts';
import type { Polyhedron } from '../../../core/polyhedron/polyhedron.ts';
import type { ExerciseKind, Move } from '../../practice/exercise.ts';
import { degreesText, drawApart, toThousandths } from '../../practice/sphere-draws.ts';
import { Workspace } from '../../solver.ts';
import { extremeSchema } from '../schema.ts';
import { extremeSolver } from '../solver.ts';
import { type Handover, handoversOf } from './handovers.ts';

const VERTICES = 9;
const MOVES = 4;
/** The least wait for the next vertex, and its least lead over any other. */
const MARGIN = toRadians(9);

const rivalsOf = ({ vertices }: Polyhedron, { cell }: Handover): number[] =>
  [...vertices.keys()].filter((vertex) => vertex !== cell);

function isClear(solid: Polyhedron, handover: Handover): boolean {
  const { next, waitFor } = handover;
  const trails = (rival: number): boolean => rival === next || waitFor(rival) > waitFor(next) + MARGIN;
  return waitFor(next) > MARGIN && rivalsOf(solid, handover).every(trails);
}

function moveAt(solid: Polyhedron, handover: Handover): Move {
  const { cell, next, waitFor } = handover;
  const wait = (rival: number): string => degreesText(toDegrees(waitFor(rival)));
  return {
    ask: `v${cell} is lowest now. Which vertex will be lowest next?`,
    kind: 'vertex',
    choices: rivalsOf(solid, handover).map((id) => ({ id, name: `v${id}` })),
    right: next,
    hint: `Which side of the solid is coming down? On that side, compare the angles that the edges at v${cell} make with H.`,
    why(choice) {
      if (choice === next) return `The edge from v${cell} to v${next} is the first to come level, after ${wait(next)}.`;
      const apart = solid.neighbours[cell].includes(choice) ? '' : `No edge joins v${choice} to v${cell}. `;
      return `${apart}v${choice} needs ${wait(choice)} of turning to come level with v${cell}, and v${next} only ${wait(next)}.`;
    },
  };
}

export const nextVertex: ExerciseKind = {
  title: 'Which vertex is lowest next?',
  make(random) {
    // The axis is y, and the solid is seen along it.
    const points = drawApart(
      VERTICES,
      () => toThousandths(randomDirection(random)),
      (a, b) => distance(a, b) > 0.7 && distance([a[0], 0, a[2]], [b[0], 0, b[2]]) > 0.4,
    );
    if (!points) return undefined;
    const isClockwise = random() < 0.5;
    const scene = extremeSchema.parse({
      version: 1,
      lab: 'extreme',
      shape: { points, precision: EXACT },
      rotations: [[0, isClockwise ? 6 : -6, 0]],
    });
    const result = extremeSolver.analyse(scene, new Workspace(true));
    const { solid } = result.model;
    const handovers = handoversOf(result, solid.vertices).slice(0, MOVES);
    if (solid.vertices.length < VERTICES || handovers.length < MOVES) return undefined;
    if (!handovers.every((handover) => isClear(solid, handover))) return undefined;
    return {
      type: 'trace',
      task: `A convex solid turns ${isClockwise ? 'clockwise' : 'anticlockwise'} above the plane H, about an axis that points straight at you. Its lowest vertex changes when an edge at that vertex comes level with H: the edge's other end then takes over. Follow the lowest vertex.`,
      scene,
      moves: handovers.map((handover) => moveAt(solid, handover)),
    };
  },
};
