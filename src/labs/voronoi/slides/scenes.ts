import { sceneMaker } from '../../../stage/lab/presets.ts';
import { PRESETS } from '../presets.ts';

export const scene = sceneMaker<'voronoi'>(PRESETS);
