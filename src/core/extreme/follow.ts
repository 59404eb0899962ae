import { InputError } from '../math/input-error.ts';
import type { Listener } from '../math/listener.ts';
import { INSTANT } from '../math/tolerances.ts';
import { TAU } from '../math/vec3.ts';
import { type DescentStep, extremeVertex } from '../polyhedron/extreme-vertex.ts';
import type { Hierarchy } from '../polyhedron/hierarchy.ts';
import { kimWalk, type KimWalkStep, type Visit } from './kim-walk.ts';
import { type ExtremeModel, type FanModel, normalFan, regionLocatorOf } from './model.ts';
import { type CirclePath, type Leg, pointOnPath } from './motion.ts';
import { type Interval, type Span, spansOf, tidySpans } from './sequence.ts';
import { walkCells } from './walk.ts';

export type Method = 'normal-fan' | 'voronoi';

/** `compact` is Kim's method with no vertices listed: it has visits, and no sequence. */
export type Walk = Method | 'compact';

type LapStep = KimWalkStep | { kind: 'cell'; at: number; vertex: number; until: number; borders: number };

/** `at` and `until` are times. */
export type ExtremeStep =
  | LapStep
  | (DescentStep & { at: number })
  | { kind: 'rotation'; at: number; index: number }
  /** A span copied from the first lap. */
  | { kind: 'repeat'; at: number; lap: number; vertices: number[] }
  | { kind: 'contact'; at: number }
  | { kind: 'end'; at: number };

export interface Following {
  sequence: Span[];
  /** The Voronoi regions passed. Only Kim's method has any. */
  visits: Visit[];
}

/** The most vertex entries, over all spans, that an answer may hold. */
export const MAX_SEQUENCE = 2_000_000;

/** One way to follow a motion. Its cells are vertices or, for Kim's method, faces. */
interface Walker {
  /** Finds the first cell. */
  locator: Hierarchy;
  /** Walks at most one lap, with results and steps by angle. */
  walkLap: (path: CirclePath, start: number, angle: number, listen?: Listener<LapStep>) => Following & { end: number };
}

const fanWalker = (model: FanModel): Walker => ({
  locator: model.hierarchy,
  walkLap(path, start, angle, listen) {
    const fan = normalFan(model);
    const stays = walkCells(fan, path, start, 0, angle);
    for (const { cell, from, to } of stays) {
      listen?.({ kind: 'cell', at: from, vertex: cell, until: to, borders: fan.neighboursOf(cell).length });
    }
    return { sequence: tidySpans(spansOf(fan, path, stays)), visits: [], end: stays[stays.length - 1].cell };
  },
});

const kimWalker = (model: ExtremeModel, lists: boolean): Walker => ({
  locator: regionLocatorOf(model),
  walkLap(path, start, angle, listen) {
    const { visits, stays } = kimWalk(model, path, start, angle, lists, listen);
    return { sequence: tidySpans(spansOf(normalFan(model), path, stays)), visits, end: visits[visits.length - 1].face };
  },
});

/** At most one full turn of a rotation. */
interface Lap {
  number: number;
  /** The angle that it covers, and how many laps come after it. */
  reach: number;
  left: number;
  timeOf: (angle: number) => number;
}

/** The laps of rotation number `index`. */
function* lapsOf(leg: Leg, index: number): Generator<Lap> {
  // At rest the path is one point, and any angle serves to cover the leg's time.
  const angle = leg.angle === 0 ? 1 : leg.angle;
  const count = Math.max(1, Math.ceil((angle - INSTANT) / TAU));
  for (let number = 0; number < count; number++) {
    const left = count - number - 1;
    const reach = left === 0 ? angle - number * TAU : TAU;
    const end = index + (left === 0 ? 1 : ((number + 1) * TAU) / angle);
    yield {
      number,
      reach,
      left,
      timeOf: (within) => (within === reach ? end : index + (number * TAU + within) / angle),
    };
  }
}

const timed = <Item extends Interval>(item: Item, { timeOf }: Lap): Item => ({
  ...item,
  from: timeOf(item.from),
  to: timeOf(item.to),
});

const timedStep = (step: LapStep, { timeOf }: Lap): LapStep => ({
  ...step,
  at: timeOf(step.at),
  ...('until' in step && { until: timeOf(step.until) }),
});

/** The entries with one more lap. Throws as soon as its copies are sure to make too many. */
function entriesWith(entries: number, { sequence, visits }: Following, lap: Lap, index: number): number {
  const added = sequence.reduce((total, span) => total + span.vertices.length, visits.length);
  if (entries + added * Math.max(1, lap.left) > MAX_SEQUENCE) {
    throw new InputError(
      `The sequence would hold more than ${MAX_SEQUENCE.toLocaleString('en')} entries by the end of rotations[${index}]. Use fewer turns: every full turn repeats the first.`,
    );
  }
  return entries + added;
}

/**
 * The extreme vertices through a chain of rotations, with every event time in closed form. One point
 * location starts it, and whole laps after a rotation's first are copies.
 */
function follow({ locator, walkLap }: Walker, legs: readonly Leg[], listen?: Listener<ExtremeStep>): Following {
  let cell = extremeVertex(locator, pointOnPath(legs[0].path, 0), listen && ((step) => listen({ ...step, at: 0 })));
  const sequence: Span[] = [];
  const visits: Visit[] = [];
  let entries = 0;

  legs.forEach((leg, index) => {
    if (index > 0) listen?.({ kind: 'rotation', at: index, index });
    let walked: Following = { sequence: [], visits: [] };
    for (const lap of lapsOf(leg, index)) {
      if (lap.number === 0 || lap.reach !== TAU) {
        const relay = listen && ((step: LapStep) => listen(timedStep(step, lap)));
        const { end, ...found } = walkLap(leg.path, cell, lap.reach, relay);
        [walked, cell] = [found, end];
      } else {
        for (const { from, vertices } of walked.sequence)
          listen?.({ kind: 'repeat', at: lap.timeOf(from), lap: lap.number, vertices });
      }
      entries = entriesWith(entries, walked, lap, index);
      for (const span of walked.sequence) sequence.push(timed(span, lap));
      for (const visit of walked.visits)
        visits.push({ ...timed(visit, lap), pieces: visit.pieces.map((piece) => timed(piece, lap)) });
    }
  });
  listen?.({ kind: 'end', at: legs.length });
  return { sequence: tidySpans(sequence), visits };
}

export const followMotion = (
  model: ExtremeModel,
  legs: readonly Leg[],
  method: Walk,
  listen?: Listener<ExtremeStep>,
): Following =>
  follow(method === 'normal-fan' ? fanWalker(model) : kimWalker(model, method === 'voronoi'), legs, listen);

/** `followMotion` by the normal fan, which needs no Voronoi diagram. */
export const followFan = (model: FanModel, legs: readonly Leg[]): Span[] => follow(fanWalker(model), legs).sequence;
