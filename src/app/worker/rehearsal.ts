import type { Scene } from '../../scene/schemas.ts';
import type { Result } from '../../scene/solver.ts';
import type { Showing } from '../../stage/lab/lab.ts';
import type { Show } from '../../stage/lab/show.ts';
import { framingAt } from '../../stage/picture/lens.ts';
import { collectPrebuilt, type Prebuilt } from './prebuilt.ts';

const SHOWS = import.meta.glob<{ show: (showing: Showing<Scene, Result>) => Show }>('../../labs/*/show.ts');

/** Draws a result's pictures for nobody, as the page will first show them, and gives what was built ahead. */
export async function rehearse(showing: Showing<Scene, Result>): Promise<Prebuilt[]> {
  try {
    const { show } = await SHOWS[`../../labs/${showing.scene.lab}/show.ts`]();
    const { pictures, timeline, narrate } = show(showing);
    const { kind, duration, stepTimes } = timeline;
    const playhead =
      kind === 'motion' ? { time: 0, step: 0 } : { time: duration, step: Math.max(0, stepTimes.length - 1) };
    narrate(playhead);
    for (const picture of pictures) {
      framingAt(picture, playhead);
      picture.legend?.(playhead);
      picture.draw(playhead);
    }
  } catch (error) {
    // The result stands all the same. The page draws it by itself, and reports the fault if it meets it too.
    console.error(error);
  }
  return collectPrebuilt(showing.result);
}
