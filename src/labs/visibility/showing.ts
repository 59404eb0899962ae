import { range } from '../../core/math/lists.ts';
import type { PartitionStep } from '../../core/visibility/partition.ts';
import type { Placing } from '../../core/visibility/reach/cover.ts';
import type { Setup } from '../../core/visibility/setup.ts';
import type { Trace } from '../../scene/solver.ts';
import type { Best, CountResult } from '../../scene/visibility/count.ts';
import type { VisibilityScene } from '../../scene/visibility/schema.ts';
import type { ReachResult, VisibilityResult } from '../../scene/visibility/solver.ts';
import { rounded, snapped } from '../../stage/handling/point-editing.ts';
import type { Showing } from '../../stage/lab/lab.ts';
import type { Term } from '../../stage/lab/phrase.ts';
import type { Handle } from '../../stage/picture/figure.ts';
import { lastOf, perObject } from '../../stage/picture/memo.ts';
import { hue } from '../../stage/picture/palette.ts';

export type VisibilityShowing = Showing<VisibilityScene, VisibilityResult>;

export type ReachShowing = Showing<VisibilityScene, ReachResult>;

export const isReach = (showing: VisibilityShowing): showing is ReachShowing => 'reach' in showing.result;

export const isCount = (showing: VisibilityShowing): showing is CountShowing => !isReach(showing);

export type CountShowing = Showing<VisibilityScene, CountResult>;

/** The app always asks for one. */
export const setupOf = ({ setup }: CountResult): Setup => setup as Setup;

export const reachedBy = perObject(({ approaches }: Setup): number[] =>
  range(approaches.length).filter((surface) => approaches[surface]),
);

export const surfaceTerm = (surface: number, sign: number = 1): Term => ({
  text: `${sign < 0 ? '−' : ''}S${surface}`,
  ink: hue(surface),
  about: { kind: 'surface', id: surface },
});

const stepsOf = lastOf(({ trace }: Best, withAdvances: boolean): Trace<PartitionStep> => {
  const steps = withAdvances ? trace.steps : trace.steps.filter(({ kind }) => kind === 'pair');
  return { steps, total: steps.length + trace.total - trace.steps.length };
});

export const traceOf = ({ result, dials }: CountShowing): Trace<PartitionStep> =>
  stepsOf(result.best, dials.advances === 1);

export const pairOf = (step: PartitionStep): [own: number, other: number] =>
  step.kind === 'pair' ? [step.own, step.other] : step.pair;

export const directionHandle = (name: string, { direction, middle }: Placing, radius: number): Handle => ({
  kind: 'handle',
  name,
  at: [radius * direction[0], radius * direction[1], radius * direction[2]],
  ink: 'accent',
  track: { radius },
  move: (to) => ({ setup: { direction: snapped(to), middle: middle && rounded(middle) } }),
});

export const NO_SOURCE = { surfaces: undefined, shape: undefined, part: undefined, random: undefined };
