import type { VoronoiScene } from '../../scene/voronoi/schema.ts';
import type { VoronoiResult } from '../../scene/voronoi/solver.ts';
import type { Lab } from '../../stage/lab/lab.ts';
import { Controls } from './Controls.tsx';
import { PRESETS } from './presets.ts';
import { show } from './show.ts';
import { teaching } from './teaching.ts';

export const lab: Lab<VoronoiScene, VoronoiResult> = {
  presets: PRESETS,
  layers: [
    { id: 'cells', title: 'Cells', on: true },
    { id: 'delaunay', title: 'Delaunay arcs', on: false },
    { id: 'hull', title: 'Hull', on: false },
    { id: 'circles', title: 'Empty circles', on: false },
    { id: 'pair', title: 'Separator and dominance', on: false },
  ],
  dials: { selected: 0, rival: 1, locate: 0 },
  Controls,
  show,
  teaching,
  shapeOf: ({ normalsOf }) => normalsOf,
  withModel: ({ version, lab: name, queries }, shape) => ({
    version,
    lab: name,
    queries,
    ...('points' in shape ? { sites: shape.points } : { normalsOf: shape }),
  }),
};
