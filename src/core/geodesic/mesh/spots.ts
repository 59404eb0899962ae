import { argmax, cyclicPairs } from '../../math/lists.ts';
import { clamp } from '../../math/scalar.ts';
import { ON_SURFACE } from '../../math/tolerances.ts';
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
} from '../../math/vec3.ts';
import { nextEdge } from '../../polyhedron/half-edges.ts';
import type { Mesh } from '../../polyhedron/mesh.ts';
import { cornersOf } from '../../polyhedron/orient.ts';
import { TriangleTree } from '../../polyhedron/triangle-tree.ts';
import type { Terrain } from './terrain.ts';

/** A point of a triangle, with the vertex that it is at, or -1. */
export interface Spot {
  triangle: number;
  at: Vec3;
  vertex: number;
}

/** The point that is `x` along a half-edge. */
export const pointOnEdge = ({ positions, triangles, shapes }: Terrain, edge: number, x: number): Vec3 =>
  lerp(pointAt(positions, triangles[edge]), pointAt(positions, triangles[nextEdge(edge)]), x / shapes[3 * edge]);

/** A point of a half-edge's triangle, in that half-edge's frame. */
export function inFrameOf({ positions, triangles, shapes }: Terrain, edge: number, at: Vec3): [x: number, y: number] {
  const a = 3 * triangles[edge],
    b = 3 * triangles[nextEdge(edge)];
  const ux = positions[b] - positions[a],
    uy = positions[b + 1] - positions[a + 1],
    uz = positions[b + 2] - positions[a + 2];
  const vx = at[0] - positions[a],
    vy = at[1] - positions[a + 1],
    vz = at[2] - positions[a + 2];
  const across = Math.sqrt((uy * vz - uz * vy) ** 2 + (uz * vx - ux * vz) ** 2 + (ux * vy - uy * vx) ** 2);
  return [(ux * vx + uy * vy + uz * vz) / shapes[3 * edge], across / shapes[3 * edge]];
}

function nearestIn(mesh: Mesh, triangle: number, point: Vec3): Vec3 {
  const corners = cornersOf(mesh, triangle);
  const normal = unit(areaVector(corners));
  const sides = cyclicPairs(corners);
  if (sides.every(([a, b]) => dot(cross(subtract(b, a), subtract(point, a)), normal) > 0))
    return add(corners[0], reject(subtract(point, corners[0]), normal));
  return sides
    .map(([a, b]) => lerp(a, b, clamp(dot(subtract(point, a), subtract(b, a)) / distance(a, b) ** 2, 0, 1)))
    .reduce((best, each) => (distance(each, point) < distance(best, point) ? each : best));
}

/** So many points are placed by a scan. More pay for a tree of boxes. */
const MOST_SCANS = 16;

/** Finds the nearest points of the surface. */
export function locatorOf(terrain: Terrain): (points: readonly Vec3[]) => Spot[] {
  const { positions, triangles, frame } = terrain;
  let tree: TriangleTree | undefined;
  const box = new Float64Array(6);
  const locate = (point: Vec3): Spot => {
    let best = { triangle: 0, at: point };
    let gap = Infinity;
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
      if (!isNear(box, 0)) return;
      const at = nearestIn(terrain, triangle, point);
      if (distance(at, point) < gap || gap === Infinity) [best, gap] = [{ triangle, at }, distance(at, point)];
    };
    // The nearest of a few corners from all over gives a bound that spares most triangles.
    const count = triangles.length / 3;
    const stride = Math.ceil(Math.sqrt(count) / 2);
    offer(
      stride *
        argmax(Math.ceil(count / stride), (k) => -distance(pointAt(positions, triangles[3 * stride * k]), point)),
    );
    if (tree) tree.search(isNear, offer);
    else for (let triangle = 0; triangle < count; triangle++) offer(triangle);
    const isAt = (vertex: number): boolean => distance(pointAt(positions, vertex), best.at) <= ON_SURFACE * frame.size;
    const vertex = pointAt(triangles, best.triangle).find(isAt) ?? -1;
    return { triangle: best.triangle, at: vertex < 0 ? best.at : pointAt(positions, vertex), vertex };
  };
  return (points) => {
    if (points.length > MOST_SCANS) tree ??= new TriangleTree(terrain);
    return points.map(locate);
  };
}
