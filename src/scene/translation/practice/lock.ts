import { cyclicPairs, range, sameItems } from '../../../core/math/lists.ts';
import type { Random } from '../../../core/math/random.ts';
import { lerp, TAU, type Vec3 } from '../../../core/math/vec3.ts';
import { between, pointToPlaces, toPlaces } from '../../practice/chance.ts';
import type { Construction, ExerciseKind, Judgement } from '../../practice/exercise.ts';
import type { Piece, TranslationScene } from '../schema.ts';
import { objectName, solve } from './scenes.ts';
import { crossingOf, sceneOfSticks, type Stick, type StickCrossing, sticksIn } from './sticks.ts';

/** The stick whose ends slide, and how high its posts are. */
export const SLIDING = 2;
export const POST_HEIGHT = 6;
/** In height, where two sticks cross. */
export const LEAST_GAP = 0.3;
const MODEL_GAP = 0.7;

export interface Overpass {
  upper: number;
  lower: number;
  points: [Vec3, Vec3];
  gap: number;
}

/** For three sticks that all cross: which is on top at each crossing. */
export const overpassesOf = (sticks: readonly Stick[]): Overpass[] =>
  cyclicPairs(range(3)).map(([a, b]) => {
    const { gap, points } = crossingOf(sticks[a], sticks[b]) as StickCrossing;
    return { upper: gap > 0 ? a : b, lower: gap > 0 ? b : a, points, gap: Math.abs(gap) };
  });

export const atHeights = (stick: Stick, heights: readonly number[]): Stick =>
  stick.map(([x, y], k) => [x, y, toPlaces(heights[k], 2)]);

/** The sides of a triangle, made longer. The sliding one is level. */
function drawSticks(random: Random): Stick[] {
  const first = TAU * random();
  const corners = range(3).map((k): Vec3 => {
    const turn = first + (TAU * (k + between(random, -0.1, 0.1))) / 3;
    return [2.6 * Math.cos(turn), 2.6 * Math.sin(turn), 0];
  });
  return cyclicPairs(corners).map(([from, to], stick) => {
    const ends = [between(random, -0.45, -0.25), between(random, 1.25, 1.45)].map((share) =>
      pointToPlaces(lerp(from, to, share), 1),
    );
    const heights = range(2).map(() => toPlaces(between(random, 0.5, POST_HEIGHT - 0.5), 1));
    return atHeights(ends, stick === SLIDING ? [heights[0], heights[0]] : heights);
  });
}

function brokenRule(start: readonly Stick[], objects: readonly Piece[] = []): string | undefined {
  const sticks = sticksIn(objects);
  if (objects.length !== 3 || sticks.length !== 3) return 'There must be the same three sticks.';
  if (range(SLIDING).some((k) => !sameItems(sticks[k].flat(), start[k].flat()))) return 'A and B must not move.';
  const isOnPost = ([x, y, z]: Vec3, end: number): boolean =>
    x === start[SLIDING][end][0] && y === start[SLIDING][end][1] && z >= 0 && z <= POST_HEIGHT;
  return sticks[SLIDING].every(isOnPost) ? undefined : 'The ends of C must stay on their posts.';
}

function judged(sticks: readonly Stick[]): Judgement {
  const overpasses = overpassesOf(sticks);
  const tight = overpasses.find(({ gap }) => gap < LEAST_GAP);
  if (tight) {
    const pair = [tight.upper, tight.lower].map(objectName).sort().join(' and ');
    return {
      holds: false,
      why: `${pair} are less than ${LEAST_GAP} apart where they cross, so they run into each other.`,
    };
  }
  const { cycle, order } = solve(sceneOfSticks(sticks));
  const told = overpasses.map(({ upper, lower }) => `${objectName(upper)} is over ${objectName(lower)}`).join(', ');
  return cycle
    ? { holds: true, why: `${told}. That is a cycle: each has another in its way, so none can leave first.` }
    : { holds: false, why: `${told}. They can still leave in the order ${order.map(objectName).join(', ')}.` };
}

export const lock: ExerciseKind = {
  title: 'Lock three sticks',
  make(random): Construction | undefined {
    const sticks = drawSticks(random);
    const overpasses = overpassesOf(sticks);
    if (overpasses.some(({ gap }) => gap < MODEL_GAP)) return undefined;
    const { upper, lower } = overpasses[0];
    const [over, under] = [upper, lower].map((other) => crossingOf(sticks[SLIDING], sticks[other]) as StickCrossing);
    const [high, low] = [over.points[1][2] + MODEL_GAP, under.points[1][2] - MODEL_GAP];
    const heights = [0, 1].map((share) => high + ((low - high) * (share - over.share)) / (under.share - over.share));
    // A level stick must not do, and the answer must leave room on the posts.
    if (high - low < 2 * MODEL_GAP || heights.some((z) => z < 0.3 || z > POST_HEIGHT - 0.3)) return undefined;
    return {
      type: 'construct',
      task: `The sticks are to leave one at a time, straight up along d. One is in the way of another if it lies over it where they cross, as seen from above. A and B are fixed. Slide the ends of C along their posts (it stretches to fit) until no stick can leave first. Where two cross, keep them at least ${LEAST_GAP} apart in height; the posts are ${POST_HEIGHT} high.`,
      scene: sceneOfSticks(sticks),
      free: ['objects'],
      hints: [
        'No stick can leave if each lies under another. See first which of A and B is on top where those two cross.',
        `${objectName(upper)} lies over ${objectName(lower)}. Only C can be in the way of ${objectName(upper)}, and then something must be in the way of C.`,
        `Tilt C, so that it passes over ${objectName(upper)} and under ${objectName(lower)}.`,
      ],
      judge(given) {
        const { objects } = given as TranslationScene;
        const why = brokenRule(sticks, objects);
        return why ? { holds: false, why } : judged(sticksIn(objects));
      },
      model: { objects: sceneOfSticks(sticks.with(SLIDING, atHeights(sticks[SLIDING], heights))).objects },
    };
  },
};
