import { sceneMaker } from '../../../stage/lab/presets.ts';
import { PRESETS } from '../presets.ts';

export const scene = sceneMaker<'extreme'>(PRESETS);

/** Layers under which a hue means a vertex, and nothing speaks of regions. */
export const PLAIN = { plain: true, voronoi: false, lemma: false };
