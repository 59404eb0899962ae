// The topological sort, on a heap of sticks that has one order only.
import { range } from '../../../core/math/lists.ts';
import { type Random, shuffled } from '../../../core/math/random.ts';
import { clamp } from '../../../core/math/scalar.ts';
import { distance2 } from '../../../core/math/vec2.ts';
import { add, addScaled, distance, dot, lerp, subtract, TAU, unit, type Vec3 } from '../../../core/math/vec3.ts';
import { between, pointToPlaces } from '../../practice/chance.ts';
import type { ExerciseKind, Move, Tracing } from '../../practice/exercise.ts';
import type { TranslationResult } from '../solver.ts';
import { objectName, solve } from './scenes.ts';
import { crossingOf, sceneOfSticks, shadowOf, type Stick } from './sticks.ts';

const STICK_COUNT = 6;
/** The sticks are about 9 long. Seen from above, no end is this near to another stick, nor a crossing to another. */
const ROOM = 0.9;
/** In height, where they cross. */
const GAP = 0.6;
/** The cosine of the least angle at which they cross. */
const SHALLOWEST = 0.85;

const flat = ([x, y]: Vec3): Vec3 => [x, y, 0];
const headingOf = ([from, to]: Stick): Vec3 => unit(flat(subtract(to, from)));

function isClearOf(point: Vec3, stick: Stick): boolean {
  const [from, to] = stick.map(flat);
  const share = clamp(dot(subtract(flat(point), from), headingOf(stick)) / distance(from, to), 0, 1);
  return distance(flat(point), lerp(from, to, share)) > ROOM;
}

const isDistinct = (stick: Stick, other: Stick): boolean =>
  stick.every((end) => isClearOf(end, other)) &&
  other.every((end) => isClearOf(end, stick)) &&
  (!crossingOf(stick, other) || Math.abs(dot(headingOf(stick), headingOf(other))) < SHALLOWEST);

function fitsAmong(stick: Stick, heap: readonly Stick[]): boolean {
  if (!heap.every((other) => isDistinct(stick, other))) return false;
  const spots = heap.flatMap((other) => crossingOf(stick, other)?.points.slice(0, 1).map(shadowOf) ?? []);
  return spots.every((spot, k) => spots.slice(0, k).every((other) => distance2(spot, other) > ROOM));
}

/** Each stick is dropped across the one before it, at a slope of its own. */
function drawHeap(random: Random): Stick[] {
  const heap: Stick[] = [];
  for (let tries = 0; tries < 200 && heap.length < STICK_COUNT; tries++) {
    const turn = TAU * random();
    const middle: Vec3 = [between(random, -2.6, 2.6), between(random, -2.6, 2.6), 0];
    const way: Vec3 = [Math.cos(turn), Math.sin(turn), between(random, 0.1, 0.5)];
    const stick = [-1, 1].map((side) => pointToPlaces(addScaled(middle, way, side * between(random, 4, 5)), 1));
    if (heap.length > 0 && !(crossingOf(stick, heap[heap.length - 1]) && fitsAmong(stick, heap))) continue;
    const lifts = heap.map((other) => GAP - (crossingOf(stick, other)?.gap ?? Infinity));
    const lift = heap.length > 0 ? Math.max(...lifts) : 0;
    heap.push(stick.map((end) => pointToPlaces(add(end, [0, 0, lift]), 1)));
  }
  return heap;
}

/** The sticks still there at a move that are in the way of this one. */
export const blockersAt = ({ detail, order: all }: TranslationResult, move: number, stick: number): number[] =>
  all.slice(move).filter((other) => detail?.blockings.some(({ upper, lower }) => upper === other && lower === stick));

function moveOf(result: TranslationResult, move: number): Move {
  const right = result.order[move];
  const free = `No stick that is left lies over ${objectName(right)}, so it can leave.`;
  return {
    ask: move === 0 ? 'Which stick can leave first?' : 'Which stick can leave next?',
    kind: 'object',
    choices: range(STICK_COUNT)
      .filter((id) => result.order.indexOf(id) >= move)
      .map((id) => ({ id, name: objectName(id) })),
    right,
    hint: 'Start at any stick. If another lies over it at a crossing, go to that one, and repeat. Height alone does not decide.',
    why(choice) {
      if (choice === right) return free;
      const blockers = blockersAt(result, move, choice).map(objectName).sort();
      return `On its way up, ${objectName(choice)} would hit ${new Intl.ListFormat('en-GB').format(blockers)}. ${free}`;
    },
  };
}

export const order: ExerciseKind = {
  title: 'Take a heap apart',
  make(random): Tracing | undefined {
    const heap = drawHeap(random);
    const heights = heap.map(([from, to]) => (from[2] + to[2]) / 2);
    const isByHeight = heights.every((height, k) => k === 0 || height > heights[k - 1]);
    if (heap.length < STICK_COUNT || isByHeight) return undefined;
    const scene = sceneOfSticks(shuffled(heap, random));
    const result = solve(scene);
    const isOnlyOrder = result.order.every((stick, k) => k === 0 || blockersAt(result, k - 1, stick).length > 0);
    if (result.cycle || !isOnlyOrder) return undefined;
    return {
      type: 'trace',
      task: 'The sticks must leave one at a time, straight up along d, without turning or touching another. One stick is in the way of another if it lies over it where they cross, as seen from above. At each step, take the stick that has none in its way.',
      scene,
      moves: range(STICK_COUNT - 1).map((move) => moveOf(result, move)),
    };
  },
};
