import { range } from '../../../core/math/lists.ts';
import type { Random } from '../../../core/math/random.ts';
import { toRadians } from '../../../core/math/scalar.ts';
import { angleBetween } from '../../../core/math/vec3.ts';
import { between, oneOf, pointToPlaces } from '../../practice/chance.ts';
import type { Construction, ExerciseKind } from '../../practice/exercise.ts';
import { offCentre } from '../../practice/sphere-draws.ts';
import type { VisibilityScene } from '../schema.ts';
import {
  areDistinct,
  type DrawnMap,
  IN_VIEW,
  randomMap,
  reachedFrom,
  sceneOf,
  solve,
  surfaceName,
  surfaceNames,
} from './maps.ts';

const MAP_COUNT = 7;
const CORNER_MARGIN = 0.02;
/** The best region is wide enough to drop d in, and too small to hit by luck. */
const CLEARANCE = { least: toRadians(2.5), most: toRadians(6) };
/** The middle of the crowd would be too good a guess. */
const OFF_CENTRE = 0.25;

function drawMaps(random: Random): DrawnMap[] {
  const maps: DrawnMap[] = [];
  for (let tries = 0; tries < 60 && maps.length < MAP_COUNT; tries++) {
    const centre = offCentre(IN_VIEW, between(random, 14, 34), random());
    const map = randomMap(random, centre, between(random, 21, 30), oneOf([3, 4, 5], random));
    if (maps.every((other) => areDistinct(map, other, CORNER_MARGIN))) maps.push(map);
  }
  return maps;
}

export const deepest: ExerciseKind = {
  title: 'Find the best direction',
  make(random): Construction | undefined {
    const maps = drawMaps(random);
    if (maps.length < MAP_COUNT) return undefined;
    const scene = { ...sceneOf(maps), setup: { direction: offCentre(IN_VIEW, 55, random()) } };
    const { solutions } = solve(scene).best;
    const [{ direction, surfaces, clearance }] = solutions;
    if (solutions.length > 1 || surfaces.length < 4 || surfaces.length > 5) return undefined;
    if (clearance < CLEARANCE.least || clearance > CLEARANCE.most || angleBetween(direction, IN_VIEW) < OFF_CENTRE)
      return undefined;
    if (reachedFrom(scene, scene.setup.direction).length === surfaces.length) return undefined;
    const left = range(MAP_COUNT).filter((surface) => !surfaces.includes(surface));
    return {
      type: 'construct',
      task: 'Each polygon is a visibility map: the directions from which one surface is seen whole. A 3-axis mill works from a single direction d, and reaches the surfaces whose maps hold d. Drag d to where it reaches as many as possible.',
      scene,
      free: ['setup'],
      hints: [
        'Each border that d crosses changes the count by one. Cross only those that lead into a map.',
        `The best direction lies in ${surfaces.length} maps. Its region is convex, and each of its sides faces into the map that it belongs to.`,
        `The best direction is not in ${left.slice(0, 2).map(surfaceName).join(' or ')}.`,
      ],
      judge(given) {
        const { setup } = given as VisibilityScene;
        if (!setup) return { holds: false, why: 'There is no direction d.' };
        const reached = reachedFrom(scene, setup.direction);
        const holds = reached.length === surfaces.length;
        const found =
          reached.length > 0
            ? `d lies in ${reached.length} of the ${MAP_COUNT} maps (${surfaceNames(reached)}).`
            : 'd lies in no map.';
        return { holds, why: `${found} ${holds ? 'No direction lies in more.' : 'Another direction lies in more.'}` };
      },
      model: { setup: { direction: pointToPlaces(direction, 3) } },
    };
  },
};
