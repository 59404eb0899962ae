import type { Precision } from '../core/math/precision.ts';
import { COPLANAR, FLOAT32, ROUNDING } from '../core/math/tolerances.ts';
import { add, areaVector, boundsOf, distance, dot, maxNorm, subtract, unit } from '../core/math/vec3.ts';
import { type Mesh, pointsOf } from '../core/polyhedron/mesh.ts';

/**
 * A tessellation's vertices are computed in doubles, so their spelling tells nothing, but they are only as good as
 * the file's curves and surfaces agree. That is measured by how far the flat faces' vertices lie from their planes.
 * Worse than float32 counts as so many digits. The chords across curved faces are no part of it.
 */
export function precisionOfFaces(mesh: Mesh, cadFaces: readonly number[]): Precision {
  const points = pointsOf(mesh);
  const { min, max } = boundsOf(points);
  let error = ROUNDING * Math.max(maxNorm(min), maxNorm(max));
  cadFaces.forEach((first, face) => {
    const end = face + 1 < cadFaces.length ? 3 * cadFaces[face + 1] : undefined;
    const corners = Array.from(mesh.triangles.subarray(3 * first, end), (vertex) => points[vertex]);
    let area = areaVector(corners.slice(0, 3));
    for (let k = 3; k < corners.length; k += 3) area = add(area, areaVector(corners.slice(k, k + 3)));
    const normal = unit(area);
    const bend = corners.reduce((most, each) => Math.max(most, Math.abs(dot(subtract(each, corners[0]), normal))), 0);
    const box = boundsOf(corners);
    if (maxNorm(area) > 0 && bend <= COPLANAR * distance(box.min, box.max)) error = Math.max(error, bend);
  });
  const share = error / distance(min, max);
  return share > FLOAT32
    ? { kind: 'digits', count: Math.max(0, Math.round(-Math.log10(share))), error }
    : { kind: 'full', error };
}
