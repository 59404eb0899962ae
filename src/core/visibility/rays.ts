import Flatbush from 'flatbush';
import type { Progress } from '../math/listener.ts';
import { range } from '../math/lists.ts';
import { COPLANAR } from '../math/tolerances.ts';
import { addScaled, dot, lerp, mean, pointAt, tangentBasis, type Vec3 } from '../math/vec3.ts';
import { cornersOf } from '../polyhedron/orient.ts';
import type { Part } from './part.ts';

/**
 * Which of the chosen triangles something else hides. `sides` gives for each triangle the ways that a ray may
 * leave it: 1 along `direction`, 2 against it, 3 either, 0 not to test it. Four points a triangle are sampled.
 */
export function hiddenTriangles(
  part: Part,
  direction: Vec3,
  sides: Uint8Array,
  tolerance: number,
  onProgress?: Progress,
): number[] {
  const [u, v] = tangentBasis(direction);
  const project = (point: Vec3): Vec3 => [dot(point, u), dot(point, v), dot(point, direction)];
  const projected = range(sides.length).map((triangle) => cornersOf(part, triangle).map(project));
  const index = new Flatbush(sides.length);
  for (const [a, b, c] of projected) {
    index.add(
      Math.min(a[0], b[0], c[0]),
      Math.min(a[1], b[1], c[1]),
      Math.max(a[0], b[0], c[0]),
      Math.max(a[1], b[1], c[1]),
    );
  }
  index.finish();

  /** The ways, as in `sides`, in which a ray from the point is blocked. */
  const blocked = ([x, y, z]: Vec3): number =>
    index.search(x, y, x, y).reduce((ways, triangle) => {
      const [a, b, c] = projected[triangle];
      const [wa, wb, wc] = [
        [b, c],
        [c, a],
        [a, b],
      ].map(([p, q]) => (p[0] - x) * (q[1] - y) - (p[1] - y) * (q[0] - x));
      if (Math.min(wa, wb, wc) < 0 === Math.max(wa, wb, wc) > 0) return ways;
      return ways | ((wa * a[2] + wb * b[2] + wc * c[2]) / (wa + wb + wc) > z ? 1 : 2);
    }, 0);

  // A ray along an upright wall starts far enough from it to clear all that tolerance and rounding let the wall lean.
  const clearance = (COPLANAR + 2 * tolerance) * part.frame.size + 4 * part.doubt;
  return range(sides.length).filter((triangle) => {
    if (sides[triangle] === 0) return false;
    onProgress?.(triangle / sides.length);
    const corners = cornersOf(part, triangle);
    const centre = mean(corners);
    const normal = pointAt(part.normals, triangle);
    const samples = [centre, ...corners.map((corner) => lerp(centre, corner, 0.6))];
    return samples.some((sample) => (sides[triangle] & ~blocked(project(addScaled(sample, normal, clearance)))) === 0);
  });
}
