import type { GeodesicScene } from '../../scene/geodesic/schema.ts';
import type { GeodesicResult } from '../../scene/geodesic/solver.ts';
import type { Lab } from '../../stage/lab/lab.ts';
import { Controls } from './Controls.tsx';
import { endsFor, PRESETS } from './presets.ts';
import { show } from './show.ts';
import { modelMarks } from './showing.ts';
import { teaching } from './teaching.ts';

export const lab: Lab<GeodesicScene, GeodesicResult> = {
  presets: PRESETS,
  layers: [
    { id: 'model', title: 'The model', on: true, when: (showing) => !!modelMarks(showing) },
    { id: 'ridges', title: 'Ridges', on: true },
    { id: 'contours', title: 'Contours', on: true },
    { id: 'farthest', title: 'Farthest point', on: false },
  ],
  dials: { view: 0, unfold: 1, face: 0 },
  Controls,
  show,
  teaching,
  withModel: (scene, shape, up) => ({ ...scene, shape, ...endsFor(shape, up), outside: false }),
  shapeOf: ({ shape }) => shape,
};
