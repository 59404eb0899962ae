import { fileOf, placesOf } from '../../scene/places.ts';
import type { VoronoiScene } from '../../scene/voronoi/schema.ts';
import type { VoronoiResult } from '../../scene/voronoi/solver.ts';
import { lessonLayer } from '../../stage/lab/diagrams.ts';
import type { Lab } from '../../stage/lab/lab.ts';
import { prepareGlobe } from '../../stage/picture/globe.ts';
import { Controls } from './Controls.tsx';
import { PROOFS } from './diagrams/index.ts';
import { firstQuery, PRESETS } from './presets.ts';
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
    lessonLayer('plain', 'Plain, as on the slide'),
    ...Object.keys(PROOFS).map((id) => lessonLayer(id, `Figure: ${id.replace('-', ' ')}`)),
  ],
  dials: { selected: 0, rival: 1, locate: 0 },
  Controls,
  show,
  teaching,
  shapeOf: (scene) => scene.normalsOf ?? fileOf(scene, scene.sites),
  prepare: ({ globe, sites }) => prepareGlobe(globe, sites),
  withModel({ version, lab: name, queries, globe }, shape) {
    if (!('points' in shape)) return { version, lab: name, queries, normalsOf: shape };
    const sites = { sites: shape.points, ...placesOf(shape) };
    // A query that was no place on this globe could well be out of sight.
    const isAstray = queries.length === 1 && shape.globe && shape.globe !== globe;
    return { version, lab: name, queries: isAstray ? [firstQuery(sites)] : queries, ...sites };
  },
};
