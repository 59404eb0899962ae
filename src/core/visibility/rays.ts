import type { Progress } from '../math/listener.ts';
import { seenAlong } from '../math/packed-vectors.ts';
import { COPLANAR } from '../math/tolerances.ts';
import { boundsOf, tangentBasis, type Vec3 } from '../math/vec3.ts';
import { FlatGrid } from './flat-grid.ts';
import type { Part } from './part.ts';

function gridOf(points: Float64Array, triangles: Uint32Array): FlatGrid {
  const count = triangles.length / 3;
  const grid = new FlatGrid(boundsOf(points), count, 6 * count);
  for (let k = 0; k < count; k++)
    grid.add(k, grid.coverRoughly(points, 3 * triangles[3 * k], 3 * triangles[3 * k + 1], 3 * triangles[3 * k + 2]));
  return grid;
}

/** Whether a ray from a point is blocked in all these ways: 1 towards greater z, 2 towards less, or 3 both. */
function isBlocked(
  grid: FlatGrid,
  points: Float64Array,
  triangles: Uint32Array,
  from: Float64Array,
  ways: number,
): boolean {
  const { entries } = grid;
  const x = from[0],
    y = from[1];
  let open = ways;
  for (let entry = grid.heads[grid.cellAt(x, y)]; entry > 0 && open > 0; entry = entries[entry + 1]) {
    const corner = 3 * entries[entry];
    const a = 3 * triangles[corner],
      b = 3 * triangles[corner + 1],
      c = 3 * triangles[corner + 2];
    const ax = points[a] - x,
      ay = points[a + 1] - y,
      bx = points[b] - x,
      by = points[b + 1] - y,
      cx = points[c] - x,
      cy = points[c + 1] - y;
    const u = bx * cy - by * cx,
      v = cx * ay - cy * ax,
      w = ax * by - ay * bx;
    // Arithmetic in place of branches, which the processor could not predict.
    if ((Number(u < 0) | Number(v < 0) | Number(w < 0)) === (Number(u > 0) | Number(v > 0) | Number(w > 0))) continue;
    // Along the line of a triangle seen edge on, the three are nothing but rounding.
    if (Math.min(ax, bx, cx) > 0 || Math.max(ax, bx, cx) < 0 || Math.min(ay, by, cy) > 0 || Math.max(ay, by, cy) < 0)
      continue;
    open &= (u * points[a + 2] + v * points[b + 2] + w * points[c + 2]) / (u + v + w) > from[2] ? 2 : 1;
  }
  return open === 0;
}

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
  const { triangles } = part;
  const axes = [...tangentBasis(direction), direction];
  const [points, normals] = [seenAlong(part.positions, axes), seenAlong(part.normals, axes)];
  const grid = gridOf(points, triangles);
  // A ray along an upright wall starts far enough from it to clear all that tolerance and rounding let the wall lean.
  const clearance = (COPLANAR + 2 * tolerance) * part.frame.size + 4 * part.doubt;
  const sample = new Float64Array(3);

  /** The triangle's centre for corner -1, and otherwise a point most of the way from there to that corner. */
  const isHiddenAt = (triangle: number, corner: number): boolean => {
    const first = 3 * triangle;
    for (let axis = 0; axis < 3; axis++) {
      const centre =
        (points[3 * triangles[first] + axis] +
          points[3 * triangles[first + 1] + axis] +
          points[3 * triangles[first + 2] + axis]) /
        3;
      const outward = corner < 0 ? 0 : 0.6 * (points[3 * triangles[first + corner] + axis] - centre);
      sample[axis] = centre + outward + normals[first + axis] * clearance;
    }
    return isBlocked(grid, points, triangles, sample, sides[triangle]);
  };
  const hidden: number[] = [];
  for (let triangle = 0; triangle < sides.length; triangle++) {
    if (triangle % 4096 === 0) onProgress?.(triangle / sides.length);
    let corner = sides[triangle] === 0 ? 3 : -1;
    while (corner < 3 && !isHiddenAt(triangle, corner)) corner++;
    if (corner < 3) hidden.push(triangle);
  }
  return hidden;
}
