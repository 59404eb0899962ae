import type { Span } from '../../core/extreme/sequence.ts';
import { sum } from '../../core/math/lists.ts';
import { clamp } from '../../core/math/scalar.ts';
import { count, fixed, percent } from '../../stage/lab/phrase.ts';
import type { Show } from '../../stage/lab/show.ts';
import { joinRuns, type Timeline, type TimelineSpan } from '../../stage/lab/timeline.ts';
import { proofPictures } from './diagrams/index.ts';
import { frameTestIn } from './fall/falling.ts';
import { gapPlot } from './fall/gap-plot.ts';
import { describe, narrate, pseudocodeFor } from './narration.ts';
import { circlePicture } from './pictures/circle.ts';
import { solidPicture } from './pictures/solid.ts';
import { spherePicture } from './pictures/sphere.ts';
import { type ExtremeShowing, faceTerm, failedAreas, measuresOf, modelMarks, vertexTerm } from './showing.ts';

const SECONDS_PER_RADIAN = 3;

/** The motion stops at a contact, and so do its tracks. */
const until = (spans: readonly TimelineSpan[], stop: number): TimelineSpan[] =>
  spans.filter(({ from }) => from <= stop).map((span) => ({ ...span, to: Math.min(span.to, stop) }));

/** Kim's 4-tuples, each in its face's colour. */
function pieceSpans({
  result: {
    model: { solid },
    visits,
  },
}: ExtremeShowing): TimelineSpan[] {
  return visits.flatMap(({ face, pieces }) =>
    pieces.map(({ from, to, first, last, sense, edges }) => {
      const [start, end] = [first, last].map((vertex) => vertexTerm(solid, vertex).text);
      return { from, to, ...faceTerm(solid, face), text: edges === 0 ? start : `${start} to ${end}, ${sense}` };
    }),
  );
}

function askedFacts(showing: ExtremeShowing): Show['facts'] {
  const { fall, contact, visits } = showing.result;
  const test = frameTestIn(showing);
  const facts: Show['facts'] = [];
  if (showing.layers.pieces) facts.push(['Pieces', count(sum(visits.map(({ pieces }) => pieces.length)))]);
  if (fall) facts.push(['Contact', contact ? `t = ${fixed(contact.time)}` : 'none']);
  if (test) facts.push(['By frames', test.hit === undefined ? 'none' : `t = ${fixed(test.hit / test.rate)}`]);
  return facts;
}

function timelineOf(showing: ExtremeShowing): Timeline {
  const {
    model: { solid },
    legs,
    visits,
    truth,
    mistakes,
    trace,
    contact,
  } = showing.result;
  const spanOf = ({ from, to, vertices }: Span): TimelineSpan => {
    const text =
      vertices.length > 4
        ? `${count(vertices.length)} vertices`
        : vertices.map((vertex) => vertexTerm(solid, vertex).text).join(' ');
    return { from, to, ...vertexTerm(solid, vertices[0]), text };
  };
  const tracks: Timeline['tracks'] = [
    showing.layers.pieces
      ? { title: 'Piece', spans: pieceSpans(showing) }
      : {
          title: 'Region',
          spans: joinRuns(visits.map(({ from, to, face }) => ({ from, to, ...faceTerm(solid, face) }))),
        },
    { title: 'Vertex', spans: truth.map(spanOf) },
  ];
  if (showing.layers.plain) tracks.shift();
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
    tracks: contact ? tracks.map(({ title, spans }) => ({ title, spans: until(spans, contact.time) })) : tracks,
    plot: gapPlot(showing),
    clock: ({ time }) => `t = ${fixed(time)}`,
  };
}

export function show(showing: ExtremeShowing): Show {
  const { result } = showing;
  const { solid } = result.model;
  // Built ahead for the controls, the layers and the tooltips.
  measuresOf(solid);
  modelMarks(showing);
  if (showing.layers.lemma) failedAreas(result.failure);
  return {
    pictures: [solidPicture(showing), spherePicture(showing), circlePicture(showing), ...proofPictures(showing)],
    timeline: timelineOf(showing),
    pseudocode: pseudocodeFor(showing),
    facts: [
      ['Vertices', count(solid.vertices.length)],
      ['Faces', count(solid.faces.length)],
      ['Spans', count(result.truth.filter(({ from, to }) => to > from).length)],
      ['Lemma 1 fails on', percent(result.failure.share)],
      ...askedFacts(showing),
    ],
    narrate: (playhead) => narrate(showing, playhead),
    describe: (subject, playhead) => describe(showing, subject, playhead),
  };
}
