import { range } from '../../core/math/lists.ts';
import { clamp } from '../../core/math/scalar.ts';
import { COUNTED_ORIENTATIONS } from '../../scene/translation/assembly.ts';
import { count, percent } from '../../stage/lab/phrase.ts';
import type { Show } from '../../stage/lab/show.ts';
import { constructionTimeline, type Timeline } from '../../stage/lab/timeline.ts';
import { hue } from '../../stage/picture/palette.ts';
import { proofPictures } from './diagrams/index.ts';
import { describe, narrate, pseudocodeFor } from './narration.ts';
import { atlasPicture } from './pictures/atlas.ts';
import { graphPicture } from './pictures/graph.ts';
import { facesPerStep, painterPictures, paintingOrders } from './pictures/painter.ts';
import { projectionPicture, scenePicture } from './pictures/scene.ts';
import { sweepPictures } from './pictures/sweep.ts';
import { planShow } from './plan/show.ts';
import { departures, modeOf, objectTerm, type TranslationShowing } from './showing.ts';

function timelineOf(showing: TranslationShowing): Timeline {
  const { result } = showing;
  const { order, cycle, assembly, trace } = result;
  const mode = modeOf(showing);
  if (mode === 'sweep')
    return constructionTimeline(trace, ({ kind }) =>
      kind === 'crossing' ? { text: 'crossings', ink: hue(1, 'mid') } : { text: 'sweep', ink: hue(0, 'mid') },
    );
  if (mode === 'painter') {
    const [[painted], stride] = [paintingOrders(result), facesPerStep(result)];
    const steps = range(Math.max(0, Math.ceil(painted.length / stride) - 1)).map((step) => painted[step * stride]);
    return constructionTimeline({ steps, total: steps.length }, (face) =>
      objectTerm(assembly, assembly.faces.objectOf[face]),
    );
  }
  const duration = order.length + (cycle ? Math.max(1, Math.round(order.length / 3)) : 0);
  const spans = order.map((object, k) => ({ from: k, to: k + 1, ...objectTerm(assembly, object) }));
  return {
    kind: 'motion',
    duration,
    seconds: clamp(1.3 * duration, 3, 40),
    stepTimes: [...new Set([...range(order.length + 1), duration])],
    tracks: [
      {
        title: 'Order',
        spans: cycle ? [...spans, { from: order.length, to: duration, text: 'locked', ink: 'wrong' }] : spans,
      },
    ],
    clock: ({ time }) => `${count(departures(result, time).gone)} out`,
  };
}

const PICTURES: Record<ReturnType<typeof modeOf>, (showing: TranslationShowing) => Show['pictures']> = {
  order: (showing) => [scenePicture(showing), projectionPicture(showing), graphPicture(showing, true)],
  graph: (showing) => [scenePicture(showing), graphPicture(showing, false)],
  directions: (showing) => [atlasPicture(showing), scenePicture(showing), graphPicture(showing, true)],
  sweep: sweepPictures,
  painter: painterPictures,
};

export function show(showing: TranslationShowing): Show {
  const { result } = showing;
  if (result.plan) return planShow(showing, result.plan);
  const { assembly, detail, pairs, method, atlas } = result;
  const sizes: Show['facts'] = detail
    ? [
        ['edom', count(detail.blockings.length)],
        ['idom', count(detail.blockings.filter(({ isImmediate }) => isImmediate).length)],
      ]
    : [];
  return {
    pictures: proofPictures(showing) ?? PICTURES[modeOf(showing)](showing),
    timeline: timelineOf(showing),
    pseudocode: pseudocodeFor(showing),
    facts: [
      ['c', assembly.c === undefined ? `${COUNTED_ORIENTATIONS}+` : count(assembly.c)],
      ['Path', method],
      ["edom'", count(pairs.length)],
      ...(atlas && 'share' in atlas ? ([['With an order', percent(atlas.share)]] as Show['facts']) : sizes),
    ],
    narrate: (playhead) => narrate(showing, playhead),
    describe: (subject) => describe(showing, subject),
  };
}
