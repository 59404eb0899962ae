import { withUp } from '../../core/math/axes.ts';
import { sum } from '../../core/math/lists.ts';
import { addScaled, dot, negate, unit } from '../../core/math/vec3.ts';
import { isRotary } from '../../core/visibility/machines.ts';
import { count, degrees, percent } from '../../stage/lab/phrase.ts';
import type { Show } from '../../stage/lab/show.ts';
import { constructionTimeline } from '../../stage/lab/timeline.ts';
import { USUAL_EYE } from '../../stage/picture/lens.ts';
import { describe, narrate, pseudocodeFor } from './narration.ts';
import { gaussPicture } from './pictures/gauss.ts';
import { partPicture } from './pictures/part.ts';
import { spherePicture } from './pictures/sphere.ts';
import { reachShow } from './reach/show.ts';
import {
  type CountShowing,
  isReach,
  pairOf,
  reachedBy,
  setupOf,
  surfaceTerm,
  traceOf,
  type VisibilityShowing,
} from './showing.ts';

function factsOf({ scene, result, layers }: CountShowing): Show['facts'] {
  const { solutions } = result.best;
  const setup = setupOf(result);
  const reached = reachedBy(setup);
  const { areas } = result.surfaces;
  const above = reached.filter(
    (surface) => dot(setup.approaches[surface] ?? setup.direction, setup.direction) > 0,
  ).length;
  const sides: Show['facts'] = [
    ['Above', count(above)],
    ['Below', count(reached.length - above)],
    ['Crossed', count(result.maps.length - reached.length)],
  ];
  const usual: Show['facts'] = [
    ['Reached', `${count(reached.length)} of ${count(result.maps.length)}`],
    ['Best', count(solutions[0].surfaces.length)],
  ];
  return [
    ...(layers.circle && scene.machine === 'mould' ? sides : usual),
    isRotary(scene.machine) || solutions[0].surfaces.length === 0 ? undefined : ['Regions', count(solutions.length)],
    ['Clearance', degrees(solutions[0].clearance)],
    areas?.length && scene.weight === 'area'
      ? ['Area reached', percent(sum(reached.map((surface) => areas[surface])) / sum(areas))]
      : undefined,
  ].filter((fact): fact is [string, string] => !!fact);
}

export function countShow(showing: CountShowing): Show {
  const { scene, result } = showing;
  const { patches, solutions } = result.best;
  const trace = traceOf(showing);
  const [{ direction }] = solutions;
  const facing = scene.machine === 'mould' && dot(direction, USUAL_EYE) < 0 ? negate(direction) : direction;
  const home =
    result.part || isRotary(scene.machine)
      ? withUp(USUAL_EYE, showing.up)
      : unit(addScaled(showing.layers.circle ? USUAL_EYE : facing, USUAL_EYE, 0.3));
  return {
    pictures: [
      result.part ? partPicture(showing, result.part) : gaussPicture(showing, home),
      spherePicture(showing, home),
    ],
    timeline: constructionTimeline(trace, (step) => surfaceTerm(patches[pairOf(step)[0]].owner)),
    pseudocode: pseudocodeFor(showing),
    facts: factsOf(showing),
    narrate: (playhead) => narrate(showing, playhead),
    describe: (subject) => describe(showing, subject),
  };
}

export const show = (showing: VisibilityShowing): Show =>
  isReach(showing) ? reachShow(showing) : countShow(showing as CountShowing);
