import { withUp } from '../../core/math/axes.ts';
import { sum } from '../../core/math/lists.ts';
import { addScaled, dot, negate, unit } from '../../core/math/vec3.ts';
import { totalOf } from '../../core/visibility/face-partition.ts';
import { isRotary } from '../../core/visibility/machines.ts';
import type { CountStep } from '../../core/visibility/steps.ts';
import { count, degrees, percent } from '../../stage/lab/phrase.ts';
import type { Show } from '../../stage/lab/show.ts';
import { constructionTimeline, type Phase } from '../../stage/lab/timeline.ts';
import { USUAL_EYE } from '../../stage/picture/lens.ts';
import { diagramsOf } from './diagrams/index.ts';
import { describe, narrate, pseudocodeFor } from './narration.ts';
import { gaussPicture } from './pictures/gauss.ts';
import { partPicture } from './pictures/part.ts';
import { spherePicture } from './pictures/sphere.ts';
import { swapPicture } from './pictures/swap.ts';
import { reachShow } from './reach/show.ts';
import {
  type CountShowing,
  isReach,
  reachedBy,
  setupOf,
  surfacesIn,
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
  if (result.faceBased) {
    const { faces, euler, operations, edgeBased } = result.faceBased;
    return [
      ['Faces', count(faces)],
      ['Euler', count(euler)],
      ['Work by faces', count(totalOf(operations))],
      ['By edges', count(totalOf(edgeBased.operations))],
    ];
  }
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

const ROTARY_PHASES: Partial<Record<CountStep['kind'], Phase>> = {
  avoid: { text: 'Axes that miss', ink: 'muted' },
  axis: { text: 'Axis', ink: 'accent' },
  climb: { text: 'More room', ink: 'accent' },
  travel: { text: 'Travel', ink: 'active' },
};

export function countShow(showing: CountShowing): Show {
  const { scene, result } = showing;
  const { solutions } = result.best;
  const { euler, swaps = [] } = result.faceBased ?? {};
  const trace = traceOf(showing);
  const swap = euler === 2 ? undefined : swaps.at(0);
  const direction = swap?.crossings[0] ?? solutions[0].direction;
  const facing = scene.machine === 'mould' && dot(direction, USUAL_EYE) < 0 ? negate(direction) : direction;
  const home =
    result.part || isRotary(scene.machine)
      ? withUp(USUAL_EYE, showing.up)
      : unit(addScaled(showing.layers.circle ? USUAL_EYE : facing, USUAL_EYE, 0.3));
  return {
    pictures: [
      swap ? swapPicture(showing, swap) : result.part ? partPicture(showing, result.part) : gaussPicture(showing, home),
      spherePicture(showing, home),
      ...diagramsOf(showing),
    ],
    timeline: constructionTimeline(
      trace,
      (step) => ROTARY_PHASES[step.kind] ?? surfaceTerm(surfacesIn(result.best, step)[0]),
    ),
    pseudocode: pseudocodeFor(showing),
    method: isRotary(scene.machine) ? 'a rotary axis' : undefined,
    facts: factsOf(showing),
    narrate: (playhead) => narrate(showing, playhead),
    describe: (subject) => describe(showing, subject),
  };
}

export const show = (showing: VisibilityShowing): Show =>
  isReach(showing) ? reachShow(showing) : countShow(showing as CountShowing);
