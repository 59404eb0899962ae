import { argmax, cyclicPairs } from '../math/lists.ts';
import { clamp } from '../math/scalar.ts';
import {
  add,
  areaVector,
  cross,
  distance,
  dot,
  lerp,
  pointAt,
  reject,
  subtract,
  unit,
  type Vec3,
} from '../math/vec3.ts';
import type { Mesh } from './mesh.ts';
import { cornersOf } from './orient.ts';
import type { TriangleTree } from './triangle-tree.ts';

export function nearestInTriangle(corners: readonly Vec3[], point: Vec3): Vec3 {
  const normal = unit(areaVector(corners));
  const sides = cyclicPairs(corners);
  if (sides.every(([a, b]) => dot(cross(subtract(b, a), subtract(point, a)), normal) > 0))
    return add(corners[0], reject(subtract(point, corners[0]), normal));
  return sides
    .map(([a, b]) => lerp(a, b, clamp(dot(subtract(point, a), subtract(b, a)) / distance(a, b) ** 2, 0, 1)))
    .reduce((best, each) => (distance(each, point) < distance(best, point) ? each : best));
}

/** The nearest point of a mesh that has triangles. Without their tree, all are scanned. */
export function nearestOn(
  mesh: Mesh,
  point: Vec3,
  tree?: Pick<TriangleTree, 'search'>,
): { triangle: number; at: Vec3 } {
  const { positions, triangles } = mesh;
  let best = { triangle: 0, at: point };
  let gap = Infinity;
  const box = new Float64Array(6);
  const isNear = (boxes: Float64Array, at: number): boolean => {
    let square = 0;
    for (let k = 0; k < 3; k++) square += Math.max(0, boxes[at + k] - point[k], point[k] - boxes[at + k + 3]) ** 2;
    return square < gap * gap;
  };
  const offer = (triangle: number): void => {
    for (let k = 0; k < 3; k++) {
      const a = positions[3 * triangles[3 * triangle] + k],
        b = positions[3 * triangles[3 * triangle + 1] + k],
        c = positions[3 * triangles[3 * triangle + 2] + k];
      box[k] = Math.min(a, b, c);
      box[k + 3] = Math.max(a, b, c);
    }
    if (gap < Infinity && !isNear(box, 0)) return;
    const at = nearestInTriangle(cornersOf(mesh, triangle), point);
    if (distance(at, point) < gap || gap === Infinity) [best, gap] = [{ triangle, at }, distance(at, point)];
  };
  // The nearest of a few corners from all over gives a bound that spares most triangles.
  const count = triangles.length / 3;
  const stride = Math.ceil(Math.sqrt(count) / 2);
  offer(
    stride * argmax(Math.ceil(count / stride), (k) => -distance(pointAt(positions, triangles[3 * stride * k]), point)),
  );
  if (tree) tree.search(isNear, offer);
  else for (let triangle = 0; triangle < count; triangle++) offer(triangle);
  return best;
}
