import { withUp } from '../../core/math/axes.ts';
import type { TranslationScene } from '../../scene/translation/schema.ts';
import type { TranslationResult } from '../../scene/translation/solver.ts';
import type { Lab } from '../../stage/lab/lab.ts';
import { Controls } from './Controls.tsx';
import { LESSON_LAYERS } from './diagrams/index.ts';
import { PRESETS } from './presets.ts';
import { show } from './show.ts';
import type { TranslationShowing } from './showing.ts';
import { teaching } from './teaching.ts';

const isOrder = ({ result }: TranslationShowing): boolean => !result.plan;

export const lab: Lab<TranslationScene, TranslationResult> = {
  presets: PRESETS,
  layers: [
    { id: 'sparse', title: "edom'", on: true, when: isOrder },
    { id: 'edom', title: 'edom', on: false, when: isOrder },
    { id: 'idom', title: 'idom', on: false, when: isOrder },
    { id: 'names', title: 'Names', on: true },
    { id: 'overlaps', title: 'Overlaps', on: true, when: ({ result }) => !!result.fit?.overlaps.length },
    ...LESSON_LAYERS,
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
    plan: true,
    fit: undefined,
    view: { dials: { mode: 0 } },
  }),
  shapeOf: ({ assembly }) => assembly,
};
