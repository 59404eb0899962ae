import type { ExtremeScene } from '../../scene/extreme/schema.ts';
import type { ExtremeResult } from '../../scene/extreme/solver.ts';
import type { Lab } from '../../stage/lab/lab.ts';
import { Controls } from './Controls.tsx';
import { PRESETS } from './presets.ts';
import { show } from './show.ts';
import { teaching } from './teaching.ts';

export const lab: Lab<ExtremeScene, ExtremeResult> = {
  presets: PRESETS,
  layers: [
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
  withModel: (scene, shape) => ({ ...scene, shape, stretch: [1, 1, 1], method: 'normal-fan' }),
};
