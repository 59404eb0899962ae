import { fitToUnitBox, toFrame } from '../core/math/frame.ts';
import { type Precision, precisionOf } from '../core/math/precision.ts';
import { aboveAt } from '../core/math/predicates.ts';
import { FLAT } from '../core/math/tolerances.ts';
import { areaVector, type Bounds, boundsOf, flatten, length, type Vec3 } from '../core/math/vec3.ts';
import { bodiesOf } from '../core/polyhedron/bodies.ts';
import { isClosed, pointsOf, weld, withoutCollapsed } from '../core/polyhedron/mesh.ts';
import { quickhull } from '../core/polyhedron/quickhull.ts';
import { spanningSimplex } from '../core/polyhedron/simplex.ts';
import type { Model, Unit } from './model.ts';

export interface Inspection {
  bounds: Bounds;
  area: number;
  hullVolume: number;
  triangles: number;
  closed: boolean;
  bodies: number;
  precision: Precision;
  unit?: Unit;
  /** Their names. */
  parts?: string[];
  warnings?: string[];
}

function hullVolume(points: readonly Vec3[], precision: Precision): number {
  const frame = fitToUnitBox(points, precision);
  const xyz = flatten(points.map((point) => toFrame(frame, point)));
  const simplex = spanningSimplex(xyz);
  if ((simplex.extents[2] ?? 0) <= Math.max(frame.noise, FLAT * frame.size)) return 0;
  const { corners } = quickhull(xyz, simplex.corners);
  let volume = 0;
  for (let k = 0; k < corners.length; k += 3)
    volume -= aboveAt(xyz, corners[k], corners[k + 1], corners[k + 2], corners[0]);
  return (volume / 6) * frame.unit ** 3;
}

export function inspect(model: Model): Inspection {
  const used = model.triangles.length > 0 ? weld(model) : model;
  const points = pointsOf(used);
  const precision = model.precision ?? precisionOf(points);
  const mesh = withoutCollapsed(used);
  const { triangles } = mesh;
  let area = 0;
  for (let k = 0; k < triangles.length; k += 3) {
    area += length(areaVector([points[triangles[k]], points[triangles[k + 1]], points[triangles[k + 2]]])) / 2;
  }
  return {
    bounds: boundsOf(points),
    area,
    hullVolume: hullVolume(points, precision),
    triangles: model.triangles.length / 3,
    closed: isClosed(mesh),
    bodies: bodiesOf(model).length,
    precision,
    ...(model.unit && { unit: model.unit }),
    ...(model.parts && { parts: model.parts.map(({ name }) => name) }),
    ...(model.warnings.length > 0 && { warnings: model.warnings }),
  };
}
