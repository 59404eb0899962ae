import type { MeshResult } from '../../../scene/geodesic/mesh.ts';
import { count } from '../../../stage/lab/phrase.ts';
import type { Show } from '../../../stage/lab/show.ts';
import { joinRuns, type Timeline, type TimelineSpan } from '../../../stage/lab/timeline.ts';
import { hue } from '../../../stage/picture/palette.ts';
import { type MeshShowing, PATH_FILE } from '../showing.ts';
import { lengthText, waveOf } from './look.ts';
import { modelPicture } from './model.ts';
import { describe, narrate, PSEUDOCODE } from './narration.ts';
import { stripPicture } from './strip.ts';

function timelineOf(result: MeshResult): Timeline {
  const { relief, trace } = waveOf(result);
  const duration = relief.farthest;
  const times = trace.steps.map(({ distance }) => Math.min(distance, duration));
  const spans = trace.steps.map(({ kind }, k): TimelineSpan => ({
    from: times[k],
    to: times[k + 1] ?? (trace.total > times.length ? times[k] : duration),
    ...(kind === 'vertex' ? { text: 'saddle', ink: 'active' } : { ink: hue(0, 'tint') }),
  }));
  return {
    kind: 'construction',
    duration,
    seconds: 9,
    stepTimes: [0, ...times, duration],
    totalSteps: trace.total + 2,
    tracks: [{ title: 'Distance', spans: joinRuns(spans.filter(({ from, to }) => to > from)) }],
    clock: ({ time }) => `d = ${lengthText(result, time)}`,
  };
}

export function meshShow(showing: MeshShowing): Show {
  const { result } = showing;
  const route = result.routes.at(0);
  const lengthOf = (way?: { length: number }): string =>
    way ? lengthText(result, way.length) : route ? 'no path' : 'no target';
  return {
    pictures: [modelPicture(showing), stripPicture(showing)],
    timeline: timelineOf(result),
    pseudocode: PSEUDOCODE,
    method: 'Mitchell, Mount, Papadimitriou',
    facts: [
      ['Length', lengthOf(route?.trail)],
      ['Along edges', lengthOf(route?.alongEdges)],
      ['Windows', count(result.windowCount)],
    ],
    narrate: (playhead) => narrate(showing, playhead),
    describe: (subject) => describe(showing, subject),
    files: [
      PATH_FILE,
      { title: 'Distances as CSV', format: 'distances.csv' },
      { title: 'Distances as PLY', format: 'distances.ply' },
    ],
  };
}
