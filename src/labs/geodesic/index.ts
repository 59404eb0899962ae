import { range } from '../../core/math/lists.ts';
import { COPLANAR } from '../../core/math/tolerances.ts';
import { areaVector, boundsOf, countOf, distance, dot, subtract, unit } from '../../core/math/vec3.ts';
import { isClosed, pointsOf, weld, withoutCollapsed } from '../../core/polyhedron/mesh.ts';
import { cornersOf } from '../../core/polyhedron/orient.ts';
import type { GeodesicScene } from '../../scene/geodesic/schema.ts';
import type { GeodesicResult } from '../../scene/geodesic/solver.ts';
import { meshOfShape, type MeshShape } from '../../scene/shape.ts';
import type { Lab } from '../../stage/lab/lab.ts';
import { Controls } from './Controls.tsx';
import { LESSON_LAYERS } from './diagrams/index.ts';
import { PRESETS, withShape } from './presets.ts';
import { show } from './show.ts';
import { isConvex, isMesh, modelMarks } from './showing.ts';
import { teaching } from './teaching.ts';

/** A larger mesh opens as itself, which is right for a convex one too. */
const MOST_TESTED = 3000;

function isSmallAndConvex(shape: MeshShape): boolean {
  if (countOf(shape.faces) > MOST_TESTED) return false;
  const mesh = withoutCollapsed(weld(meshOfShape(shape)));
  const points = pointsOf(mesh);
  const { min, max } = boundsOf(points);
  const slack = COPLANAR * distance(min, max);
  const supports = (triangle: number): boolean => {
    const corners = cornersOf(mesh, triangle);
    const normal = unit(areaVector(corners));
    const heights = points.map((point) => dot(subtract(point, corners[0]), normal));
    return heights.some((height) => height > slack) !== heights.some((height) => height < -slack);
  };
  return isClosed(mesh) && range(mesh.triangles.length / 3).every(supports);
}

export const lab: Lab<GeodesicScene, GeodesicResult> = {
  presets: PRESETS,
  layers: [
    { id: 'model', title: 'The model', on: true, when: (showing) => isConvex(showing) && !!modelMarks(showing) },
    { id: 'ridges', title: 'Ridges', on: true },
    { id: 'contours', title: 'Contours', on: true },
    { id: 'farthest', title: 'Farthest point', on: false, when: isConvex },
    { id: 'fans', title: 'Bends, shadows', on: true, when: isMesh },
    { id: 'edges', title: 'Edge route', on: true, when: isMesh },
    { id: 'triangles', title: 'Triangles', on: false, when: isMesh },
    ...LESSON_LAYERS,
  ],
  dials: { view: 0, unfold: 1, face: 0 },
  Controls,
  show,
  teaching,
  withModel: (scene, shape, up) => ({
    ...scene,
    ...withShape(shape, up),
    surface: 'faces' in shape && !isSmallAndConvex(shape) ? 'mesh' : 'hull',
  }),
  shapeOf: ({ shape }) => shape,
};
