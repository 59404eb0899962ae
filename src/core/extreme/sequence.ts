import { countLeading, sameItems } from '../math/lists.ts';
import type { CirclePath } from './motion.ts';
import { type Fan, levelAt, levelThroughout, type Stay } from './walk.ts';

export interface Interval {
  from: number;
  to: number;
}

/** The vertices, ascending, that are extreme throughout an interval. A tie of one instant has `from` equal to `to`. */
export interface Span extends Interval {
  vertices: number[];
}

/** Each stay with the vertices that tie during it and at its two ends. */
export function spansOf(fan: Fan, path: CirclePath, stays: readonly Stay[]): Span[] {
  const spans: Span[] = [];
  for (const { cell, from, to } of stays) {
    // The same vertices tie at an instant, whichever of them is asked.
    const last = spans.at(-1);
    if (last?.to !== from || !last.vertices.includes(cell))
      spans.push({ from, to: from, vertices: levelAt(fan, path, cell, from) });
    spans.push(
      { from, to, vertices: levelThroughout(fan, path, cell) },
      { from: to, to, vertices: levelAt(fan, path, cell, to) },
    );
  }
  return spans;
}

/** Joins equal neighbours, and drops an instant that is only one vertex handing over to the next. */
export function tidySpans(spans: readonly Span[]): Span[] {
  const result: Span[] = [];
  let instant: Span | undefined;
  const settleInstant = (after: readonly number[]): void => {
    const before = result.at(-1)?.vertices ?? [];
    const implied = Math.max(
      before.length,
      after.length,
      before.length > 0 && after.length > 0 && before[0] !== after[0] ? 2 : 1,
    );
    if (instant && instant.vertices.length > implied) result.push(instant);
    instant = undefined;
  };
  for (const span of spans) {
    if (span.from === span.to) {
      if (!instant || span.vertices.length > instant.vertices.length) instant = span;
      continue;
    }
    settleInstant(span.vertices);
    const last = result.at(-1);
    if (last && sameItems(last.vertices, span.vertices)) last.to = span.to;
    else result.push({ ...span });
  }
  settleInstant([]);
  return result;
}

/** The index of the interval that holds `time`. Where they meet it is an instant, if any, or else the later. */
export function indexAt(intervals: readonly Interval[], time: number): number {
  const index = Math.max(0, countLeading(intervals.length, (k) => intervals[k].from <= time) - 1);
  return intervals[index - 1]?.from === time ? index - 1 : index;
}

/** A time when Kim's method names vertices of which none is extreme. */
export interface Mistake extends Interval {
  named: number[];
  extreme: number[];
}

/** Overlaps shorter than `shortest` are only the two walks' rounding of one event. */
export function mistakesOf(named: readonly Span[], right: readonly Span[], shortest: number): Mistake[] {
  const mistakes: Mistake[] = [];
  for (let i = 0, j = 0; i < named.length && j < right.length;) {
    const from = Math.max(named[i].from, right[j].from);
    const to = Math.min(named[i].to, right[j].to);
    const extreme = right[j].vertices;
    if (to - from > shortest && !extreme.includes(named[i].vertices[0])) {
      mistakes.push({ from, to, named: named[i].vertices, extreme });
    }
    if (named[i].to <= right[j].to) i++;
    else j++;
  }
  return mistakes;
}
