// Mount's priority queue, seen in the plane of the source's face.
import type { ExtensionStep } from '../../../core/geodesic/extension-step.ts';
import { faceOfImage } from '../../../core/geodesic/images.ts';
import { layoutMotion } from '../../../core/geodesic/slices.ts';
import { locate, polygonOfFace, toChart } from '../../../core/geodesic/surface.ts';
import { argmax, cyclicPairs, range } from '../../../core/math/lists.ts';
import type { Random } from '../../../core/math/random.ts';
import { area2, clip2, distance2, moveBy, turn2, type Vec2 } from '../../../core/math/vec2.ts';
import { distance, type Vec3 } from '../../../core/math/vec3.ts';
import { between, letter, pointToPlaces } from '../../practice/chance.ts';
import type { ExerciseKind, Move, Tracing } from '../../practice/exercise.ts';
import { faceName, lengthText, sceneOf, solve, type Solved, type SolidScene, spotOn } from './solids.ts';

/** An event in the queue. Its points are in the layout, where the source is the origin. */
export interface Waiting {
  id: number;
  ends: Vec2[];
  at: Vec2;
  distance: number;
  into: number;
}

export interface EventRace extends Tracing {
  /** Move k starts with the first k + 2 of these laid flat, and adds the next. */
  unfolded: { face: number; corners: Vec2[] }[];
  /** For each move, nearest first. */
  queues: Waiting[][];
}

const MOVES = 4;
/** The runner-up is farther by this factor at least. */
const LEAD = 1.08;
/** As a share of the solid's size. */
const SHORTEST_INTERVAL = 0.08;
const SLACK = 1e-6;

/** An octahedron with its corners moved. They stay sharp, so faces seldom overlap when they are laid flat. */
function drawScene(random: Random): SolidScene {
  const points = range(6).map((k) => {
    const part = (axis: number): number =>
      axis === k % 3 ? (k < 3 ? 1 : -1) * between(random, 1.6, 3.2) : between(random, -0.7, 0.7);
    return pointToPlaces([part(0), part(1), part(2)], 1);
  });
  return sceneOf(points, spotOn(points.slice(0, 3), random));
}

const overlap = (a: readonly Vec2[], b: readonly Vec2[]): boolean =>
  area2(cyclicPairs(a).reduce((rest, [from, to]) => clip2(rest, (point) => turn2(from, to, point)), b)) > SLACK;

/** The trace gives an event's point and distance. Its image is the one that far away, and its interval the newest there. */
function waitingAfter({ images, ground, trace }: Solved, step: number, ids: string[]): Waiting[] {
  const { surface, source } = ground;
  const intervals = [
    ...cyclicPairs(surface.faces[source.faces[0]].map((vertex) => surface.vertices[vertex])),
    ...trace.steps.slice(0, step + 1).flatMap((each) => each.intervals.map(({ ends }) => ends)),
  ];
  const laidFlat = (image: number, point: Vec3): Vec2 =>
    moveBy(layoutMotion(images, image), toChart(surface, faceOfImage(images, image), point));
  const place = (event: ExtensionStep['queue'][number]): (Omit<Waiting, 'id'> & { key: string })[] => {
    const { faces, kind } = locate(surface, event.at);
    const ends = intervals.findLast(([a, b]) => distance(a, event.at) + distance(event.at, b) - distance(a, b) < 1e-12);
    if (kind !== 'edge' || !ends) return [];
    const owners = range(step + 2).filter((image) => faces.includes(faceOfImage(images, image)));
    const misfit = (image: number): number => Math.abs(Math.hypot(...laidFlat(image, event.at)) - event.distance);
    const image = owners[argmax(owners.length, (k) => -misfit(owners[k]))];
    const into = faces[0] === faceOfImage(images, image) ? faces[1] : faces[0];
    const [at, ...flatEnds] = [event.at, ...ends].map((point) => laidFlat(image, point));
    return [{ key: `${image} ${into}`, ends: flatEnds, at, distance: event.distance, into }];
  };
  const waiting = trace.steps[step].queue.flatMap(place);
  // Letters in the order of the queue would tell the answer.
  ids.push(
    ...waiting
      .map(({ key }) => key)
      .filter((key) => !ids.includes(key))
      .sort(),
  );
  return waiting.map(({ key, ...event }) => ({ ...event, id: ids.indexOf(key) }));
}

function moveOf(solved: Solved, queue: readonly Waiting[], isReached: boolean): Move {
  const [first] = queue;
  const outcome = `The wavefront touches ${letter(first.id)} first, at distance ${lengthText(solved, first.distance)}. So ${faceName(first.into)} is laid flat beyond it${isReached ? ' once more, now by another route' : ''}.`;
  return {
    ask: 'Which interval does the wavefront touch next?',
    kind: 'event',
    choices: queue
      .toSorted((a, b) => a.id - b.id)
      .map(({ id, into }) => ({ id, name: `${letter(id)}, into ${faceName(into)}` })),
    right: first.id,
    hint: 'An interval is touched at its point nearest to the source: the foot of the perpendicular, or else an end. Its middle does not matter. The faint circles help to compare.',
    why(choice) {
      const later = queue.slice(1).find(({ id }) => id === choice);
      return later
        ? `The nearest point of ${letter(choice)} is ${lengthText(solved, later.distance)} away. ${outcome}`
        : outcome;
    },
  };
}

export const events: ExerciseKind = {
  title: 'Spread the wavefront',
  make(random): EventRace | undefined {
    const scene = drawScene(random);
    const solved = solve(scene);
    const { images, ground, trace } = solved;
    const isClear = ({ queue }: ExtensionStep, k: number): boolean =>
      queue.length > 2 &&
      queue[1].distance > LEAD * queue[0].distance &&
      Math.abs(queue[0].distance - trace.steps[k + 1].distance) < SLACK &&
      queue[0].distance > 1.02 * trace.steps[k].distance;
    if (ground.source.kind !== 'face' || !trace.steps.slice(0, MOVES).every(isClear)) return undefined;
    const unfolded = range(MOVES + 2).map((image) => {
      const face = faceOfImage(images, image);
      const corners = polygonOfFace(ground.surface, face).map((corner) => moveBy(layoutMotion(images, image), corner));
      return { face, corners };
    });
    if (unfolded.some((a, k) => unfolded.slice(0, k).some((b) => overlap(a.corners, b.corners)))) return undefined;
    const ids: string[] = [];
    const queues = range(MOVES).map((step) => waitingAfter(solved, step, ids));
    if (queues.some((queue, k) => queue.length < trace.steps[k].queue.length)) return undefined;
    if (queues.flat().some(({ ends }) => distance2(ends[0], ends[1]) < SHORTEST_INTERVAL * ground.surface.size))
      return undefined;
    const isReached = (move: number): boolean =>
      unfolded.slice(0, move + 2).some(({ face }) => face === queues[move][0].into);
    return {
      type: 'trace',
      task: "A wavefront spreads over the solid from the source. The faces that it has entered are laid flat, and there it is a growing circle. Each lettered interval is a stretch of an edge that waits in Mount's queue (the nearest six are shown). The next event is the interval that the circle touches first, and the face beyond it is then laid flat too.",
      scene,
      moves: queues.map((queue, move) => moveOf(solved, queue, isReached(move))),
      unfolded,
      queues,
    };
  },
};
