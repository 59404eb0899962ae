import type { HullScene } from '../../scene/hull/schema.ts';
import type { HullResult } from '../../scene/hull/solver.ts';
import type { Lab } from '../../stage/lab/lab.ts';
import { Controls } from './Controls.tsx';
import { PRESETS } from './presets.ts';
import { show } from './show.ts';
import { teaching } from './teaching.ts';

export const lab: Lab<HullScene, HullResult> = {
  presets: PRESETS,
  layers: [
    { id: 'hull', title: 'Hull', on: true },
    { id: 'intersection', title: 'Intersection', on: true },
    { id: 'circles', title: 'Great circles', on: false },
    { id: 'fixed', title: 'The plane z = 1', on: false },
  ],
  dials: { selected: 0, spread: 55 },
  Controls,
  show,
  teaching,
  shapeOf: () => undefined,
  withModel: (scene, shape) => ({
    ...scene,
    points: 'points' in shape ? shape.points : shape.vertices.filter((vertex) => vertex.some(Boolean)),
  }),
};
