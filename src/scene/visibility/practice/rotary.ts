import { range } from '../../../core/math/lists.ts';
import { type Random, shuffled } from '../../../core/math/random.ts';
import { toRadians } from '../../../core/math/scalar.ts';
import { addScaled, angleBetween, dot, negate, reject, unit, type Vec3 } from '../../../core/math/vec3.ts';
import { pointOnArc } from '../../../core/sphere/arc.ts';
import { between, oneOf, pointToPlaces } from '../../practice/chance.ts';
import type { Construction, ExerciseKind } from '../../practice/exercise.ts';
import { degreesApart, drawInCap, offCentre } from '../../practice/sphere-draws.ts';
import type { VisibilityScene } from '../schema.ts';
import {
  type DrawnMap,
  IN_VIEW,
  type MapsScene,
  randomMap,
  reachedFrom,
  sceneOf,
  solve,
  surfaceName,
  surfaceNames,
} from './maps.ts';

const MAP_COUNT = 7;
/** In degrees: the maps' size, and how far apart and how far from the middle of the view their centres are. */
const RADIUS = 10;
const APART = 22;
const IN_SIGHT = 60;
const LEAST_CLEARANCE = toRadians(2.5);
/** An axis nearer to the rim of the globe is awkward to drag. */
const FARTHEST_AXIS = toRadians(72);

/** Four maps stagger along one great circle, and the others lie anywhere. */
function drawMaps(random: Random): DrawnMap[] {
  const axis = unit(offCentre(IN_VIEW, between(random, 54, 69), random()));
  const start = unit(reject(IN_VIEW, axis));
  const centres = [-0.78, -0.26, 0.26, 0.78].map((angle) =>
    unit(
      addScaled(
        pointOnArc({ start, axis, angle: angle + between(random, -0.06, 0.06) }, 1),
        axis,
        between(random, -0.1, 0.1),
      ),
    ),
  );
  for (let tries = 0; tries < 40 && centres.length < MAP_COUNT; tries++) {
    const centre = drawInCap(random, IN_VIEW, IN_SIGHT);
    if (centres.every((other) => degreesApart(centre, other) > APART)) centres.push(centre);
  }
  return shuffled(centres, random).map((centre) => randomMap(random, centre, RADIUS, oneOf([3, 4, 5], random)));
}

const inFront = (axis: Vec3): Vec3 => (dot(axis, IN_VIEW) < 0 ? negate(axis) : axis);

export const rotary: ExerciseKind = {
  title: 'Set a rotary axis',
  make(random): Construction | undefined {
    const maps = drawMaps(random);
    if (maps.length < MAP_COUNT) return undefined;
    const start = offCentre(IN_VIEW, 45, random());
    const scene: MapsScene = { ...sceneOf(maps), machine: '4-axis', setup: { direction: start } };
    const { best, setup } = solve(scene);
    const [{ direction, surfaces, clearance }] = best.solutions;
    const axis = inFront(direction);
    if (clearance < LEAST_CLEARANCE || angleBetween(axis, IN_VIEW) > FARTHEST_AXIS) return undefined;
    if ((setup?.approaches.filter(Boolean).length ?? 0) > surfaces.length - 2) return undefined;
    return {
      type: 'construct',
      task: `Each polygon is a visibility map: the directions from which one surface is seen whole. A 4-axis mill turns the part about an axis, so its tool can take any direction on the great circle at right angles to that axis. It reaches the surfaces whose maps that circle meets. Drag the axis until it reaches ${surfaces.length} of the ${MAP_COUNT}, which is the most that it can.`,
      scene,
      free: ['setup'],
      hints: [
        'Look for maps that lie in a row. Turn the globe until the row is in the middle, where a great circle looks straight.',
        'The axis is a quarter turn from every point of its circle. Moving it towards a map pushes the circle away on that side.',
        `One best circle meets ${surfaces.slice(0, 2).map(surfaceName).join(' and ')}.`,
      ],
      judge(given) {
        const { setup: chosen } = given as VisibilityScene;
        if (!chosen) return { holds: false, why: 'There is no axis.' };
        const reached = reachedFrom(scene, chosen.direction);
        const missed = range(MAP_COUNT).filter((surface) => !reached.includes(surface));
        const holds = reached.length >= surfaces.length;
        const found = `The circle meets ${reached.length} of the ${MAP_COUNT} maps${missed.length > 0 ? `, and misses ${surfaceNames(missed)}` : ''}.`;
        return { holds, why: `${found} ${holds ? 'No great circle meets more.' : `It can meet ${surfaces.length}.`}` };
      },
      model: { setup: { direction: pointToPlaces(axis, 3) } },
    };
  },
};
