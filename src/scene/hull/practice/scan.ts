import { toDegrees } from '../../../core/math/scalar.ts';
import { cross, dot, reject, subtract, unit, type Vec3 } from '../../../core/math/vec3.ts';
import type { ExerciseKind, Move } from '../../practice/exercise.ts';
import { degreesText, drawInFront, FRONT } from '../../practice/sphere-draws.ts';
import { Workspace } from '../../solver.ts';
import { hullSchema } from '../schema.ts';
import { type HullResult, hullSolver } from '../solver.ts';

const POINTS = 8;
/** In degrees: how far a turn stays from going straight on or straight back. */
const MARGIN = 13;

/** A point comes to the chain, of which the first `kept` points stay. */
export interface Arrival {
  point: number;
  chain: number[];
  kept: number;
}

/** The traced scan, from its fourth point on. The first three always make a left turn. */
export function arrivalsOf({ trace }: HullResult): Arrival[] {
  const arrivals: Arrival[] = [];
  let chain: number[] = [];
  for (const step of trace.steps) {
    if (step.kind !== 'scan') continue;
    const kept = chain.length - step.popped;
    arrivals.push({ point: step.point, chain, kept });
    chain = [...chain.slice(0, kept), step.point];
  }
  return arrivals.slice(3);
}

/** In degrees, and positive to the left: the turn at `b` on the way from `a` to `c`, seen from the direction `eye`. */
function turnSeen(a: Vec3, b: Vec3, c: Vec3, eye: Vec3): number {
  const [coming, going] = [subtract(b, a), subtract(c, b)].map((side) => reject(side, eye));
  return toDegrees(Math.atan2(dot(cross(coming, going), eye), dot(coming, going)));
}

/** The turn at a place of the chain, on the way to the new point. By default it is the true one, on the sphere. */
export function turnAt(points: readonly Vec3[], { point, chain }: Arrival, place: number, eye?: Vec3): number {
  const corner = points[chain[place]];
  return turnSeen(points[chain[place - 1]], corner, points[point], eye ?? corner);
}

/** Each turn that is tested is plain, and goes the same way on the sphere as in its picture. */
function isClear(points: readonly Vec3[], arrival: Arrival): boolean {
  const { chain, kept } = arrival;
  if (kept < 2 || chain.length < 3) return false;
  return [...chain.keys()].slice(kept - 1).every((place) =>
    [undefined, FRONT].every((eye) => {
      const size = turnAt(points, arrival, place, eye) * (place < kept ? 1 : -1);
      return size > MARGIN && size < 180 - MARGIN;
    }),
  );
}

function moveAt(points: readonly Vec3[], arrival: Arrival): Move {
  const { point, chain, kept } = arrival;
  const told = (place: number): string => {
    const turn = turnAt(points, arrival, place);
    return `The way from p${chain[place - 1]} through p${chain[place]} to p${point} turns ${turn > 0 ? 'left' : 'right'} by ${degreesText(Math.abs(turn))}, so p${chain[place]} ${turn > 0 ? 'stays' : 'is dropped'}.`;
  };
  return {
    ask: `p${point} comes next. To which point of the chain is it joined?`,
    kind: 'point',
    choices: chain.map((id) => ({ id, name: `p${id}` })),
    right: chain[kept - 1],
    hint: `Walk along the chain's last arc to p${chain.at(-1)}, and look for p${point}. If it is on your right, go back one arc and look again.`,
    why(choice) {
      const place = chain.indexOf(choice);
      if (place < kept - 1) return `That drops too much. ${told(kept - 1)}`;
      const dropped = place < kept ? chain.slice(kept).map((id) => `p${id}`) : [];
      return dropped.length > 0 ? `Right turns drop ${dropped.reverse().join(', then ')}. ${told(place)}` : told(place);
    },
  };
}

export const scan: ExerciseKind = {
  title: "Graham's scan on the sphere",
  make(random) {
    const drawn = drawInFront(random, POINTS, 54, 21);
    if (!drawn) return undefined;
    const points = drawn.map(unit);
    const scene = hullSchema.parse({ version: 1, lab: 'hull', points: drawn, algorithm: 'Ha' });
    const arrivals = arrivalsOf(hullSolver.analyse(scene, new Workspace(true)));
    const drops = arrivals.map(({ chain, kept }) => chain.length - kept);
    if (!drops.includes(0) || drops.filter(Boolean).length < 2) return undefined;
    const { chain } = arrivals[0];
    if (turnAt(points, { point: chain[2], chain, kept: 2 }, 1, FRONT) > 180 - 2 * MARGIN) return undefined;
    if (!arrivals.every((arrival) => isClear(points, arrival))) return undefined;
    return {
      type: 'trace',
      task: `Ha finds the hull by Graham's scan on the sphere. The points come in anticlockwise order about the pivot p${chain[0]}, and a chain of great arcs grows from it. While the way from the chain's last arc on to the new point turns right, the chain's last point is dropped. Then the new point is joined to the chain's end.`,
      scene,
      moves: arrivals.map((arrival) => moveAt(points, arrival)),
    };
  },
};
