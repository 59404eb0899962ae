import { range } from '../../core/math/lists.ts';
import type { Placing } from '../../core/visibility/reach/cover.ts';
import type { Setup } from '../../core/visibility/setup.ts';
import type { CountStep } from '../../core/visibility/steps.ts';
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

const stepsOf = lastOf(({ trace }: Best, withAdvances: boolean): Trace<CountStep> => {
  const steps = withAdvances ? trace.steps : trace.steps.filter(({ kind }) => kind !== 'advance');
  return { steps, total: steps.length + trace.total - trace.steps.length };
});

export const traceOf = ({ result, dials }: CountShowing): Trace<CountStep> =>
  stepsOf(result.best, dials.advances === 1);

/** The patches that a step of a partition works on, the swept one first. */
export function patchesIn(step: CountStep): number[] {
  if (step.kind === 'advance') return step.pair;
  if (step.kind === 'walk') return [step.own];
  return 'own' in step ? [step.own, step.other] : [];
}

export function surfacesIn({ patches }: Best, step: CountStep): number[] {
  if (step.kind === 'avoid') return [step.owner];
  return 'surfaces' in step ? step.surfaces : patchesIn(step).map((patch) => patches[patch].owner);
}

/** A map, or with an M the axes that miss it. */
export function patchTerm({ owner, sign, avoided }: Best['patches'][number]): Term {
  const term = surfaceTerm(owner, sign);
  return avoided ? { ...term, text: term.text.replace('S', 'M') } : term;
}

export const directionHandle = (name: string, { direction, middle }: Placing, radius: number): Handle => ({
  kind: 'handle',
  name,
  at: [radius * direction[0], radius * direction[1], radius * direction[2]],
  ink: 'accent',
  track: { radius },
  move: (to) => ({ setup: { direction: snapped(to), middle: middle && rounded(middle) } }),
});

export const NO_SOURCE = { surfaces: undefined, shape: undefined, part: undefined, random: undefined };
