import { argmax, range } from '../../../core/math/lists.ts';
import type { Random } from '../../../core/math/random.ts';
import { cross, distance, dot, negate, subtract, tangentBasis, TAU, unit, type Vec3 } from '../../../core/math/vec3.ts';
import { between } from '../../practice/chance.ts';
import type { ExerciseKind, Move } from '../../practice/exercise.ts';
import { toThousandths } from '../../practice/sphere-draws.ts';
import { Workspace } from '../../solver.ts';
import { hullSchema } from '../schema.ts';
import { type HullResult, hullSolver } from '../solver.ts';

const MOVES = 5;
/** In the plane, where a hull is about 1 across: the least distance between corners, and from a head to the other line. */
const [CORNERS_APART, MARGIN] = [0.15, 0.06];
/** Of the angle between the two edges. */
const LEAST_SINE = 0.2;

export const SIDE_NAMES = ['upper', 'lower'] as const;

export interface Runner {
  tail: number;
  head: number;
  /** How far its head is to the left of the other edge's line, which is that hull's inner side. */
  inset: number;
  aims: boolean;
}

/** Everything comes in pairs: the upper hull's, and then the lower's. */
export interface Chase {
  /** The points' central projections, in the xy-plane. */
  images: Vec3[];
  hulls: number[][];
  rounds: { edges: Runner[]; sine: number; mover: number }[];
}

/** The traced advance of S1's two edges, in the plane of its projection. */
export function chaseOf({ trace: { steps } }: HullResult, points: readonly Vec3[]): Chase {
  const [up] = steps.flatMap((step) => (step.kind === 'project' ? [step.up] : []));
  const [east, north] = tangentBasis(up);
  const imageOf = (point: Vec3): Vec3 => [dot(point, east) / dot(point, up), dot(point, north) / dot(point, up), 0];
  const images = points.map(imageOf);
  const indexOf = (end: Vec3): number => argmax(images.length, (k) => -distance(images[k], imageOf(end)));
  const rounds = steps.flatMap((step) => {
    if (step.kind !== 'advance') return [];
    const ends = [step.own, step.other].map((edge) => edge.map(indexOf));
    const headings = ends.map(([tail, head]) => unit(subtract(images[head], images[tail])));
    const edges = ends.map(([tail, head], side): Runner => {
      const other = headings[1 - side];
      const inset = cross(other, subtract(images[head], images[ends[1 - side][0]]))[2];
      return { tail, head, inset, aims: inset * cross(other, headings[side])[2] < 0 };
    });
    return [{ edges, sine: cross(headings[0], headings[1])[2], mover: step.moves === 'own' ? 0 : 1 }];
  });
  return { images, hulls: steps.flatMap((step) => (step.kind === 'side-hull' ? [step.corners] : [])), rounds };
}

/** Four or five points of the plane z = 1, round a circle about (x, y). */
function drawPolygon(random: Random, x: number, y: number): Vec3[] {
  const [count, start, radius] = [random() < 0.5 ? 4 : 5, random(), between(random, 0.5, 0.65)];
  return range(count).map((k) => {
    const angle = TAU * (start + (k + 0.5 * random()) / count);
    return toThousandths(unit([x + radius * Math.cos(angle), y + radius * Math.sin(angle), 1]));
  });
}

function moveAt({ edges, mover }: Chase['rounds'][number]): Move {
  const name = SIDE_NAMES[mover];
  const reason =
    edges[0].aims === edges[1].aims
      ? `${edges[0].aims ? 'Both edges aim' : 'Neither edge aims'} at the other's line. The ${name} edge's head, p${edges[mover].head}, is outside the other's line, so the ${name} edge advances.`
      : `Only the ${name} edge aims at the other's line, so it advances. The ${SIDE_NAMES[1 - mover]} edge's head is moving away from the ${name} edge's line.`;
  return {
    ask: 'Which of the two edges advances?',
    kind: 'edge',
    choices: edges.map(({ tail, head }, id) => ({ id, name: `${SIDE_NAMES[id]}, p${tail} to p${head}` })),
    right: mover,
    hint: "Carry each arrow on beyond its head. Does it run into the other's dashed line, or has it left that line behind?",
    why: () => reason,
  };
}

export const advance: ExerciseKind = {
  title: 'Which edge advances?',
  make(random) {
    const [bearing, shift] = [TAU * random(), between(random, 0.15, 0.3)];
    const [x, y] = [shift * Math.cos(bearing), shift * Math.sin(bearing)];
    const points = [...drawPolygon(random, x, y), ...drawPolygon(random, -x, -y).map(negate)];
    const scene = hullSchema.parse({ version: 1, lab: 'hull', points, algorithm: 'S1' });
    const chase = chaseOf(hullSolver.analyse(scene, new Workspace(true)), points);
    const rounds = chase.rounds.slice(0, MOVES);
    const isCrowded = chase.images.some((a, k) => chase.images.slice(0, k).some((b) => distance(a, b) < CORNERS_APART));
    const isClear = rounds.every(
      ({ edges, sine }) => Math.abs(sine) > LEAST_SINE && edges.every(({ inset }) => Math.abs(inset) > MARGIN),
    );
    const movers = new Set(rounds.map(({ mover }) => mover));
    const rules = new Set(rounds.map(({ edges }) => edges[0].aims === edges[1].aims));
    if (rounds.length < MOVES || isCrowded || !isClear || movers.size < 2 || rules.size < 2) return undefined;
    return {
      type: 'trace',
      task: "Points fit in an open hemisphere unless two hulls meet: those of the central projections of the points above and below the equator. To find where they cross, one edge of each goes round anticlockwise. An edge aims at a line if it would meet it when carried on beyond its head. If just one edge aims at the other's line, that edge advances. If both do or neither does, the edge advances whose head is outside the other's line, on the side away from that line's hull.",
      scene,
      moves: rounds.map(moveAt),
    };
  },
};
