import type { Span } from '../../core/extreme/sequence.ts';
import { sum } from '../../core/math/lists.ts';
import { clamp } from '../../core/math/scalar.ts';
import type { ExtremeResult } from '../../scene/extreme/solver.ts';
import { count, fixed, percent } from '../../stage/lab/phrase.ts';
import type { Show } from '../../stage/lab/show.ts';
import { joinRuns, type Timeline, type TimelineSpan } from '../../stage/lab/timeline.ts';
import { describe, narrate, pseudocodeFor } from './narration.ts';
import { circlePicture } from './pictures/circle.ts';
import { solidPicture } from './pictures/solid.ts';
import { spherePicture } from './pictures/sphere.ts';
import { type ExtremeShowing, faceTerm, vertexTerm } from './showing.ts';

const SECONDS_PER_RADIAN = 3;

function timelineOf({ model: { solid }, legs, visits, truth, mistakes, trace }: ExtremeResult): Timeline {
  const spanOf = ({ from, to, vertices }: Span): TimelineSpan => {
    const text =
      vertices.length > 4
        ? `${count(vertices.length)} vertices`
        : vertices.map((vertex) => vertexTerm(solid, vertex).text).join(' ');
    return { from, to, ...vertexTerm(solid, vertices[0]), text };
  };
  const tracks: Timeline['tracks'] = [
    { title: 'Region', spans: joinRuns(visits.map(({ from, to, face }) => ({ from, to, ...faceTerm(solid, face) }))) },
    { title: 'Vertex', spans: truth.map(spanOf) },
  ];
  if (mistakes.length > 0) {
    const spans = mistakes.map(({ from, to, named }): TimelineSpan => ({
      ...spanOf({ from, to, vertices: named }),
      ink: 'wrong',
    }));
    tracks.push({ title: 'Kim errs', spans });
  }
  return {
    kind: 'motion',
    duration: legs.length,
    seconds: clamp(SECONDS_PER_RADIAN * sum(legs.map((leg) => leg.angle)), 4, 600),
    stepTimes: trace.steps.map((step) => step.at),
    totalSteps: trace.total,
    tracks,
    clock: ({ time }) => `t = ${fixed(time)}`,
  };
}

export function show(showing: ExtremeShowing): Show {
  const { result } = showing;
  const { solid } = result.model;
  return {
    pictures: [solidPicture(showing), spherePicture(showing), circlePicture(showing)],
    timeline: timelineOf(result),
    pseudocode: pseudocodeFor(showing),
    facts: [
      ['Vertices', count(solid.vertices.length)],
      ['Faces', count(solid.faces.length)],
      ['Spans', count(result.truth.filter(({ from, to }) => to > from).length)],
      ['Lemma 1 fails on', percent(result.failure.share)],
    ],
    narrate: (playhead) => narrate(showing, playhead),
    describe: (subject, playhead) => describe(showing, subject, playhead),
  };
}
