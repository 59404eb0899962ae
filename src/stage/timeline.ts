import type { TimelineSpan } from './lab.ts';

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
