import { fromFrame } from '../../core/math/frame.ts';
import type { Assembly } from '../../scene/translation/assembly.ts';
import type { Fit } from '../../scene/translation/fitting.ts';
import type { TranslationScene } from '../../scene/translation/schema.ts';
import type { TranslationResult } from '../../scene/translation/solver.ts';
import type { Showing } from '../../stage/lab/lab.ts';
import { listed, measured, type Phrase, say, type Term, triple, withUnit } from '../../stage/lab/phrase.ts';
import { hue } from '../../stage/picture/palette.ts';

export type TranslationShowing = Showing<TranslationScene, TranslationResult>;

export const MODES = ['order', 'graph', 'directions', 'sweep', 'painter'] as const;

export const chosenMode = (dials: TranslationShowing['dials']): (typeof MODES)[number] => MODES[dials.mode] ?? 'order';

/** With more faces to paint than this, a step paints several. */
export const MOST_PAINTING_STEPS = 3000;

/** The painter's dial comes before its order does, and many faces are not painted in the meantime. */
export function modeOf({ dials, result }: TranslationShowing): (typeof MODES)[number] {
  const isEarly = !result.painting && result.assembly.faces.count > MOST_PAINTING_STEPS;
  return chosenMode(dials) === 'painter' && isEarly ? 'graph' : chosenMode(dials);
}

export const objectTerm = ({ names }: Assembly, object: number): Term => ({
  text: names?.[object] ?? String(object),
  ink: hue(object),
  about: { kind: 'object', id: object },
});

export const listedObjects = (assembly: Assembly, objects: readonly number[], most?: number): Phrase =>
  listed(objects, (object) => objectTerm(assembly, object), assembly.names ? 5 : most);

/** How many objects have left at a time of the slide-out, and how far the next one has come. */
export function departures({ order }: TranslationResult, time: number): { gone: number; share: number } {
  const gone = Math.min(order.length, Math.floor(time));
  return { gone, share: gone < order.length ? time - gone : 0 };
}

/** What a clicked object would run into, nearest first. */
export function blockersOf({ detail, pairs }: TranslationResult, object: number): { objects: number[]; gap: number } {
  const hits = detail?.blockings.filter(({ lower }) => lower === object).sort((a, b) => a.gap - b.gap);
  if (hits) return { objects: hits.map(({ upper }) => upper), gap: hits[0]?.gap ?? Infinity };
  const objects = pairs.filter(([, lower]) => lower === object).map(([upper]) => upper);
  return { objects, gap: objects.length > 0 ? 0 : Infinity };
}

export const triedIn = ({ dials, result }: TranslationShowing): number | undefined =>
  dials.tried >= 0 && dials.tried < result.assembly.count ? dials.tried : undefined;

/** A click on an object tries to move it, and any other click puts it back. */
export const tryOnClick = ({ subject }: { subject?: { kind: string; id: number } }): { dials: { tried: number } } => ({
  dials: { tried: subject?.kind === 'object' ? subject.id : -1 },
});

export const depthText = ({ assembly, unit }: TranslationResult, working: number): string =>
  withUnit(Number((working * assembly.frame.unit).toPrecision(3)), unit);

export function describeOverlap(result: TranslationResult, index: number): Phrase {
  const { overlaps, depth: fit } = result.fit as Fit;
  const { objects, depth, at } = overlaps[index];
  return say`${listedObjects(result.assembly, objects)} overlap by about ${depthText(result, depth)} at ${triple(fromFrame(result.assembly.frame, at), measured)}: ${depth > fit ? 'a clash' : 'within the fit'}`;
}
