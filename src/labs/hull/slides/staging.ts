import type { HullScene } from '../../../scene/hull/schema.ts';
import type { Slide } from '../../../scene/lesson.ts';
import { FIRST_VIEW, SECOND_VIEW } from '../../../stage/lab/diagrams.ts';
import { sceneMaker } from '../../../stage/lab/presets.ts';
import type { DIAGRAMS } from '../diagrams/index.ts';
import { PRESETS } from '../presets.ts';

const scene = sceneMaker<'hull'>(PRESETS);

interface Options extends Partial<Pick<HullScene, 'points'>> {
  selected?: number;
  /** Whether the diagram has two pictures. */
  pair?: boolean;
}

/** What a slide needs to show one diagram of a preset, and nothing else. */
export const diagram = (
  layer: keyof typeof DIAGRAMS,
  preset: string,
  { selected = 0, pair, ...fields }: Options = {},
): Pick<Slide, 'views' | 'bare' | 'scene'> => ({
  views: pair ? [FIRST_VIEW, SECOND_VIEW] : [FIRST_VIEW],
  bare: true,
  scene: scene(preset, { layers: { [layer]: true }, dials: { selected } }, fields),
});
