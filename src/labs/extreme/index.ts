import { type Axis, withUp } from '../../core/math/axes.ts';
import { ORIGIN } from '../../core/math/vec3.ts';
import type { ExtremeScene } from '../../scene/extreme/schema.ts';
import type { ExtremeResult } from '../../scene/extreme/solver.ts';
import type { Lab } from '../../stage/lab/lab.ts';
import { Controls } from './Controls.tsx';
import { PRESETS } from './presets.ts';
import { show } from './show.ts';
import { modelMarks } from './showing.ts';
import { teaching } from './teaching.ts';

const standOn = (up: Axis): Pick<ExtremeScene, 'down'> => ({ down: withUp([0, 0, -1], up) });

export const lab: Lab<ExtremeScene, ExtremeResult> = {
  presets: PRESETS,
  layers: [
    { id: 'model', title: 'The model', on: true, when: (showing) => !!modelMarks(showing) },
    { id: 'voronoi', title: 'Voronoi regions', on: true },
    { id: 'fan', title: 'Normal fan', on: false },
    { id: 'dual', title: 'Polar dual', on: false },
    { id: 'hierarchy', title: 'Hierarchy', on: false },
    { id: 'lemma', title: 'Where Lemma 1 fails', on: true },
  ],
  dials: { level: 2 },
  Controls,
  show,
  teaching,
  // A real part is rarely regular, so it starts on the method that is always right.
  withModel: (scene, shape, up = 'z') => ({
    ...scene,
    ...standOn(up),
    shape,
    stretch: [1, 1, 1],
    orientation: ORIGIN,
    method: 'normal-fan',
    view: { layers: { voronoi: false, fan: true, lemma: false } },
  }),
  shapeOf: ({ shape }) => shape,
  standOn,
};
