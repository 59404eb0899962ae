import type { VisibilityScene } from '../../scene/visibility/schema.ts';
import type { VisibilityResult } from '../../scene/visibility/solver.ts';
import { diagramLayers } from '../../stage/lab/diagrams.ts';
import type { Lab } from '../../stage/lab/lab.ts';
import { Controls } from './Controls.tsx';
import { DIAGRAMS } from './diagrams/index.ts';
import { PRESETS } from './presets.ts';
import { show } from './show.ts';
import { isCount, isReach, NO_SOURCE, type VisibilityShowing } from './showing.ts';
import { teaching } from './teaching.ts';

const isMouldReach = (showing: VisibilityShowing): boolean => isReach(showing) && showing.scene.machine === 'mould';

export const lab: Lab<VisibilityScene, VisibilityResult> = {
  presets: PRESETS,
  layers: [
    { id: 'depth', title: 'Depth of overlap', on: true, when: isCount },
    { id: 'numbers', title: 'Ownership', on: true, when: isCount },
    { id: 'best', title: 'Best regions', on: true, when: isCount },
    { id: 'names', title: 'Surface names', on: true, when: isCount },
    { id: 'reach', title: 'Colour by reach', on: false, when: isCount },
    { id: 'rays', title: 'Ray check', on: true, when: isCount },
    { id: 'circle', title: 'Great circle of d', on: false, when: isCount },
    { id: 'parting', title: 'Parting line', on: true, when: isMouldReach },
    { id: 'slides', title: 'Slides', on: true, when: isMouldReach },
    { id: 'arrows', title: 'Arrows', on: true, when: isReach },
    ...diagramLayers(DIAGRAMS),
  ],
  dials: { selected: 0, normal: 0, tool: 0, fold: 0, exactly: 0, advances: 0 },
  Controls,
  show,
  teaching,
  shapeOf: ({ shape }) => shape,
  withModel: (scene, shape) => ({
    ...scene,
    ...NO_SOURCE,
    shape,
    setup: undefined,
    selection: false,
    minimum: false,
    faceBased: undefined,
    reach: true,
    cover: true,
    // One side of a mill misses half of any part, so a first look is at its mould.
    machine: scene.reach ? scene.machine : 'mould',
  }),
};
