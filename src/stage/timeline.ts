import { range } from '../core/math/lists.ts';
import { clamp } from '../core/math/scalar.ts';
import type { Trace } from '../scene/solver.ts';
import type { Timeline, TimelineSpan } from './lab.ts';
import type { Ink } from './palette.ts';

const SECONDS_PER_STEP = 0.9;
const LONGEST_PLAYING = 60;

/** Makes one span of neighbours that look the same. */
export function joinRuns(spans: readonly TimelineSpan[]): TimelineSpan[] {
  const joined: TimelineSpan[] = [];
  for (const span of spans) {
    const last = joined.at(-1);
    if (last?.to === span.from && last.ink === span.ink && last.text === span.text) last.to = span.to;
    else joined.push({ ...span });
  }
  return joined;
}

/** A run of like steps on a construction's timeline. */
export interface Phase {
  text: string;
  ink: Ink;
}

/** The timeline of a traced construction: one unit of time a step, and then the finished result. */
export function constructionTimeline<Step>({ steps, total }: Trace<Step>, phaseOf: (step: Step) => Phase): Timeline {
  const spans = steps.map((step, k) => ({ from: k, to: k + 1, ...phaseOf(step) }));
  return {
    kind: 'construction',
    duration: steps.length,
    seconds: clamp(SECONDS_PER_STEP * steps.length, 1, LONGEST_PLAYING),
    stepTimes: range(steps.length + 1),
    totalSteps: total + 1,
    tracks: [{ title: 'Steps', spans: joinRuns(spans) }],
  };
}
