import { range } from '../../core/math/lists.ts';
import { clamp } from '../../core/math/scalar.ts';
import type { Trace } from '../../scene/solver.ts';
import type { Subject } from '../picture/figure.ts';
import type { Ink } from '../picture/palette.ts';
import type { Playhead } from '../picture/picture.ts';
import type { Plot } from './plot.ts';

export interface TimelineSpan {
  from: number;
  to: number;
  ink: Ink;
  text?: string;
  about?: Subject;
}

export interface Timeline {
  duration: number;
  /** When each step happens, ascending. */
  stepTimes: readonly number[];
  /** How many steps ran, if that is more than were kept. */
  totalSteps?: number;
  /** How long one playing takes at normal speed. */
  seconds: number;
  /** A motion plays in a loop from the start; a construction opens finished and plays once. */
  kind: 'motion' | 'construction';
  tracks: { title: string; spans: readonly TimelineSpan[] }[];
  plot?: Plot;
  /** The playhead as a short reading. By default, the step's number. */
  clock?: (playhead: Playhead) => string;
}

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
