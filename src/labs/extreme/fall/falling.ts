import { type Fall, gapAt } from '../../../core/extreme/fall.ts';
import { clamp } from '../../../core/math/scalar.ts';
import { lookOf } from '../../../stage/picture/solid.ts';
import type { ExtremeShowing } from '../showing.ts';

/** How far H is below the middle of a solid that does not fall, in the solid's radii. */
export const GROUND_DEPTH = 1.15;

export const MOST_FRAMES = 240;

/** The scene's fall or, if only the gap is asked for, the solid turning where it is drawn. */
export function fallIn({ result, layers }: ExtremeShowing): Fall | undefined {
  if (result.fall || !layers.gap) return result.fall;
  const { centre, radius } = lookOf(result.model.solid);
  return { pivot: centre, height: GROUND_DEPTH * radius, speed: 0 };
}

/** The sampled test that the sequence replaces. Frame k is at time k / `rate`. */
export interface FrameTest {
  rate: number;
  /** The first frame that is not before the contact. */
  due: number;
  /** The first frame that finds the solid at or below H. */
  hit?: number;
}

export function frameTestIn({ result, layers, dials }: ExtremeShowing): FrameTest | undefined {
  const { model, legs, truth, fall, contact } = result;
  if (!fall || !layers.frames) return undefined;
  const rate = clamp(Math.round(dials.frames), 1, MOST_FRAMES);
  const due = Math.ceil((contact?.time ?? Infinity) * rate);
  for (let frame = due; frame <= legs.length * rate; frame++) {
    if (frame / rate === contact?.time || gapAt(model, legs, truth, fall, frame / rate) <= 0)
      return { rate, due, hit: frame };
  }
  return { rate, due };
}
