import type { VisibilityScene } from '../../scene/visibility/schema.ts';
import type { VisibilityResult } from '../../scene/visibility/solver.ts';
import type { Lab } from '../../stage/lab/lab.ts';
import { Controls } from './Controls.tsx';
import { PRESETS } from './presets.ts';
import { show } from './show.ts';
import { NO_SOURCE } from './showing.ts';
import { teaching } from './teaching.ts';

export const lab: Lab<VisibilityScene, VisibilityResult> = {
  presets: PRESETS,
  layers: [
    { id: 'depth', title: 'Depth of overlap', on: true },
    { id: 'numbers', title: 'Ownership', on: true },
    { id: 'best', title: 'Best regions', on: true },
    { id: 'names', title: 'Surface names', on: true },
    { id: 'reach', title: 'Colour by reach', on: false },
    { id: 'rays', title: 'Ray check', on: true },
    { id: 'circle', title: 'Great circle of d', on: false },
  ],
  dials: { selected: 0, normal: 0, tool: 0, fold: 0, advances: 0 },
  Controls,
  show,
  teaching,
  shapeOf: ({ shape }) => shape,
  withModel: (scene, shape) => ({ ...scene, ...NO_SOURCE, shape, setup: undefined, selection: false, minimum: false }),
};
