import { flatten, isPacked, type Vec3 } from '../../core/math/vec3.ts';
import type { HullScene } from '../../scene/hull/schema.ts';
import type { HullResult } from '../../scene/hull/solver.ts';
import { fileOf, NO_PLACES, placesOf } from '../../scene/places.ts';
import { ownPointsOf, type Shape } from '../../scene/shape.ts';
import { diagramLayers } from '../../stage/lab/diagrams.ts';
import type { Lab } from '../../stage/lab/lab.ts';
import { prepareGlobe } from '../../stage/picture/globe.ts';
import { packedPoints } from '../../stage/picture/strands.ts';
import { Controls } from './Controls.tsx';
import { DIAGRAMS } from './diagrams/index.ts';
import { PRESETS } from './presets.ts';
import { PRIMER_LAYERS } from './primer/pictures.ts';
import { show } from './show.ts';
import { teaching } from './teaching.ts';

/** A mesh's vertices, but for any at the origin. */
function directionsOf(shape: Shape): readonly Vec3[] {
  const own = ownPointsOf(shape);
  const xyz = isPacked(own) ? own : flatten(own);
  const isOff = (at: number): boolean => xyz[at] !== 0 || xyz[at + 1] !== 0 || xyz[at + 2] !== 0;
  let at = 0;
  while (at < xyz.length && isOff(at)) at += 3;
  if (at === xyz.length) return packedPoints(xyz);
  const kept = new Float64Array(xyz.length);
  let length = 0;
  for (at = 0; at < xyz.length; at += 3) if (isOff(at)) for (let k = 0; k < 3; k++) kept[length++] = xyz[at + k];
  return packedPoints(kept.subarray(0, length));
}

export const lab: Lab<HullScene, HullResult> = {
  presets: PRESETS,
  layers: [
    ...PRIMER_LAYERS,
    ...diagramLayers(DIAGRAMS),
    { id: 'hull', title: 'Hull', on: true },
    { id: 'intersection', title: 'Intersection', on: true },
    { id: 'span', title: 'Convexity', on: false, when: ({ result }) => !result.pole },
    { id: 'circles', title: 'Great circles', on: false },
    { id: 'fixed', title: 'The plane z = 1', on: false },
  ],
  dials: { selected: 0, spread: 55 },
  Controls,
  show,
  teaching,
  shapeOf: (scene) => fileOf(scene, scene.points),
  prepare: ({ globe, points }) => prepareGlobe(globe, points),
  withModel: (scene, shape) =>
    'points' in shape
      ? { ...scene, points: shape.points, ...placesOf(shape) }
      : {
          ...scene,
          points: directionsOf(shape),
          ...NO_PLACES,
          source: {
            name: shape.name,
            note: "The points are the mesh's vertices, as directions from its origin.",
          },
        },
};
