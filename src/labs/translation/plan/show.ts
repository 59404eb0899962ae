import { range } from '../../../core/math/lists.ts';
import { clamp } from '../../../core/math/scalar.ts';
import type { ShownPlan } from '../../../scene/translation/fitting.ts';
import { count } from '../../../stage/lab/phrase.ts';
import type { Show } from '../../../stage/lab/show.ts';
import type { TimelineSpan } from '../../../stage/lab/timeline.ts';
import { objectTerm, type TranslationShowing } from '../showing.ts';
import { describe, narrate, pseudocodeFor, reportOf } from './narration.ts';
import { assemblyPicture, explodedPicture } from './pictures.ts';
import { momentIn } from './stages.ts';

export function planShow(showing: TranslationShowing, plan: ShownPlan): Show {
  const { assembly } = showing.result;
  const { moves, locked } = plan;
  const duration = 2 * moves.length;
  const spans = [...moves, ...moves.toReversed()].map(({ objects }, k): TimelineSpan => {
    const term = objectTerm(assembly, objects[0]);
    return {
      from: k,
      to: k + 1,
      ...term,
      text: objects.length > 1 ? `${term.text} + ${objects.length - 1}` : term.text,
    };
  });
  return {
    pictures: [assemblyPicture(showing, plan), ...(moves.length > 0 ? [explodedPicture(showing, plan)] : [])],
    timeline: {
      kind: 'motion',
      duration,
      seconds: clamp(1.2 * duration, 3, 120),
      stepTimes: range(duration + 1),
      tracks: [{ title: 'Moves', spans }],
      clock: ({ time }) => (momentIn(plan, time).isReturning && moves.length > 0 ? 'together' : 'apart'),
    },
    pseudocode: pseudocodeFor(plan),
    method: plan.isComplete ? 'Wilson and Latombe' : 'a search of directions',
    facts: [
      ['Parts', count(assembly.count)],
      ['Moves', count(moves.length)],
      ['Locked', locked.length > 0 ? count(locked.flat().length) : 'none'],
      ['Directions', plan.isComplete ? 'all' : 'searched'],
    ],
    narrate: ({ time }) => narrate(showing, plan, time),
    describe: (subject) => describe(showing, plan, subject),
    report: () => reportOf(showing, plan),
  };
}
