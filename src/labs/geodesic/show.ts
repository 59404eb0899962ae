import type { ConvexResult } from '../../scene/geodesic/convex.ts';
import { count } from '../../stage/lab/phrase.ts';
import type { Show } from '../../stage/lab/show.ts';
import type { Timeline } from '../../stage/lab/timeline.ts';
import { proofPictures } from './diagrams/index.ts';
import { meshShow } from './mesh/show.ts';
import { describe, narrate, PSEUDOCODE } from './narration.ts';
import { facePicture } from './pictures/face.ts';
import { printout } from './pictures/printout.ts';
import { solidPicture } from './pictures/solid.ts';
import { starPicture } from './pictures/star.ts';
import { treePicture } from './pictures/tree.ts';
import { layoutPicture, stripPicture } from './pictures/unfold.ts';
import { type ConvexShowing, faceTerm, type GeodesicShowing, inUnits, isMesh, PATH_FILE, spreadOf } from './showing.ts';

function timelineOf(result: ConvexResult): Timeline {
  const spread = spreadOf(result);
  const duration = spread.layout.farthest.distance;
  const { steps, total } = spread.trace;
  const times = steps.map(({ distance }) => distance);
  const spans = steps
    .map(({ face }, k) => ({
      from: times[k],
      to: times[k + 1] ?? (total > steps.length ? times[k] : duration),
      ...faceTerm(spread, face),
    }))
    .filter(({ from, to }) => to > from);
  return {
    kind: 'construction',
    duration,
    seconds: 9,
    stepTimes: [0, ...times, duration],
    totalSteps: total + 2,
    tracks: [{ title: 'Distance', spans }],
    clock: ({ time }) => `d = ${inUnits(result, time)}`,
  };
}

const SECOND_PICTURES = [layoutPicture, stripPicture, facePicture, treePicture, starPicture];

function convexShow(showing: ConvexShowing): Show {
  const { result, dials } = showing;
  const spread = spreadOf(result);
  const { compact, routes } = result;
  return {
    pictures: proofPictures(showing) ?? [
      solidPicture(showing),
      (SECOND_PICTURES[dials.view] ?? layoutPicture)(showing),
    ],
    timeline: timelineOf(result),
    pseudocode: PSEUDOCODE,
    facts: [
      ['Length', routes.length > 0 ? inUnits(result, routes[0].paths[0].length) : 'no target'],
      ['Vertices', count(result.own.vertices.length)],
      ['Slices', count(compact?.sliceCount ?? spread.sliceCount)],
      compact
        ? ['Tree nodes', count(compact.nodeCount)]
        : ['Farthest', inUnits(result, spread.layout.farthest.distance)],
    ],
    narrate: (playhead) => narrate(showing, playhead),
    describe: (subject) => describe(showing, subject),
    files: [PATH_FILE],
    printout: { title: 'Net to print and fold', draw: () => printout(spread) },
  };
}

export const show = (showing: GeodesicShowing): Show =>
  isMesh(showing) ? meshShow(showing) : convexShow(showing as ConvexShowing);
