import { InputError } from '../math/input-error.ts';
import type { Listener } from '../math/listener.ts';
import { INSTANT } from '../math/tolerances.ts';
import { TAU } from '../math/vec3.ts';
import { type DescentStep, extremeVertex } from '../polyhedron/extreme-vertex.ts';
import { kimWalk, type KimWalkStep, type Visit } from './kim-walk.ts';
import { type ExtremeModel, normalFan } from './model.ts';
import { type CirclePath, type Leg, pointOnPath } from './motion.ts';
import { type Interval, type Span, spansOf, tidySpans } from './sequence.ts';
import { type Stay, walkCells } from './walk.ts';

export type Method = 'normal-fan' | 'voronoi';

type LapStep = KimWalkStep | { kind: 'cell'; at: number; vertex: number; until: number; borders: number };

/** `at` and `until` are times. */
export type ExtremeStep =
  | LapStep
  | (DescentStep & { at: number })
  | { kind: 'rotation'; at: number; index: number }
  /** A span copied from the first lap. */
  | { kind: 'repeat'; at: number; lap: number; vertices: number[] }
  | { kind: 'end'; at: number };

export interface Following {
  sequence: Span[];
  /** The Voronoi regions passed. Only Kim's method has any. */
  visits: Visit[];
}

/** The most vertex entries, over all spans, that an answer may hold. */
export const MAX_SEQUENCE = 2_000_000;

/** Walks at most one lap, with results and steps by angle. `start` is a vertex or, for Kim's method, a face. */
function walkLap(
  model: ExtremeModel,
  method: Method,
  path: CirclePath,
  start: number,
  angle: number,
  listen?: Listener<LapStep>,
): Following & { end: number } {
  const fan = normalFan(model.solid);
  const spans = (stays: Stay[]): Span[] => tidySpans(spansOf(fan, path, stays));
  if (method === 'voronoi') {
    const { visits, stays } = kimWalk(model, path, start, angle, listen);
    return { sequence: spans(stays), visits, end: visits[visits.length - 1].face };
  }
  const stays = walkCells(fan, path, start, 0, angle);
  for (const { cell, from, to } of stays) {
    listen?.({ kind: 'cell', at: from, vertex: cell, until: to, borders: fan.neighboursOf(cell).length });
  }
  return { sequence: spans(stays), visits: [], end: stays[stays.length - 1].cell };
}

/**
 * The extreme vertices through a chain of rotations, with every event time in closed form. One point
 * location starts it, and whole laps after a rotation's first are copies.
 */
export function followMotion(
  model: ExtremeModel,
  legs: readonly Leg[],
  method: Method,
  listen?: Listener<ExtremeStep>,
): Following {
  const locator = method === 'voronoi' ? model.regionLocator : model.hierarchy;
  let cell = extremeVertex(locator, pointOnPath(legs[0].path, 0), listen && ((step) => listen({ ...step, at: 0 })));
  const sequence: Span[] = [];
  const visits: Visit[] = [];
  let entries = 0;

  legs.forEach(({ path, angle: turned }, index) => {
    if (index > 0) listen?.({ kind: 'rotation', at: index, index });
    // At rest the path is one point, and any angle serves to cover the leg's time.
    const angle = turned === 0 ? 1 : turned;
    const laps = Math.max(1, Math.ceil((angle - INSTANT) / TAU));
    let walked: Following = { sequence: [], visits: [] };

    for (let lap = 0; lap < laps; lap++) {
      const isLast = lap === laps - 1;
      const reach = isLast ? angle - lap * TAU : TAU;
      const timeOf = (within: number): number =>
        within === reach ? index + (isLast ? 1 : ((lap + 1) * TAU) / angle) : index + (lap * TAU + within) / angle;
      const timed = <Item extends Interval>(item: Item): Item => ({
        ...item,
        from: timeOf(item.from),
        to: timeOf(item.to),
      });
      const relay = (step: LapStep): void =>
        listen?.({ ...step, at: timeOf(step.at), ...('until' in step && { until: timeOf(step.until) }) });

      if (lap === 0 || reach !== TAU) {
        const { end, ...found } = walkLap(model, method, path, cell, reach, listen && relay);
        [walked, cell] = [found, end];
      } else {
        for (const { from, vertices } of walked.sequence) listen?.({ kind: 'repeat', at: timeOf(from), lap, vertices });
      }

      const lapEntries = walked.sequence.reduce((total, span) => total + span.vertices.length, walked.visits.length);
      if (entries + lapEntries * Math.max(1, laps - lap - 1) > MAX_SEQUENCE) {
        throw new InputError(
          `The sequence would hold more than ${MAX_SEQUENCE.toLocaleString('en')} entries by the end of rotations[${index}]. Use fewer turns: every full turn repeats the first.`,
        );
      }
      entries += lapEntries;
      for (const span of walked.sequence) sequence.push(timed(span));
      for (const visit of walked.visits) visits.push({ ...timed(visit), pieces: visit.pieces.map(timed) });
    }
  });
  listen?.({ kind: 'end', at: legs.length });
  return { sequence: tidySpans(sequence), visits };
}
