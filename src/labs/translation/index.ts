import { withUp } from '../../core/math/axes.ts';
import type { TranslationScene } from '../../scene/translation/schema.ts';
import type { TranslationResult } from '../../scene/translation/solver.ts';
import type { Lab } from '../../stage/lab/lab.ts';
import { Controls } from './Controls.tsx';
import { PRESETS } from './presets.ts';
import { show } from './show.ts';
import { teaching } from './teaching.ts';

export const lab: Lab<TranslationScene, TranslationResult> = {
  presets: PRESETS,
  layers: [
    { id: 'sparse', title: "edom'", on: true },
    { id: 'edom', title: 'edom', on: false },
    { id: 'idom', title: 'idom', on: false },
    { id: 'names', title: 'Names', on: true },
  ],
  dials: { mode: 0, tried: -1 },
  Controls,
  show,
  teaching,
  withModel: (scene, shape, up) => ({
    ...scene,
    objects: undefined,
    random: undefined,
    assembly: shape,
    direction: withUp([0, 0, 1], up),
    extra: 'none',
  }),
  shapeOf: ({ assembly }) => assembly,
};
