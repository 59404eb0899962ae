import { copyAt, dotAt, lengthAt } from '../../math/packed-vectors.ts';
import { clamp } from '../../math/scalar.ts';
import { addScaled, dot, flatten, mean, pointAt, putAt, subtract, unit, type Vec3 } from '../../math/vec3.ts';
import { triangleOf } from '../../polyhedron/half-edges.ts';
import { cornersOf } from '../../polyhedron/orient.ts';
import type { Solid } from './solids.ts';

/** A corner retreats by at most this many times the depth, however sharp it is. */
const FARTHEST_RETREAT = 12;
const ROUNDS = 40;

const nearest = new Float64Array(3);
const step = new Float64Array(3);

/**
 * About the shortest step that goes one unit behind each of the planes whose normals are the first `count` of a flat
 * array, if there is a short one.
 */
function retreatFrom(normals: Float64Array, count: number): Vec3 | undefined {
  if (count === 0) return [0, 0, 0];
  // Gilbert's steps towards the point of the normals' hull that is nearest to the origin.
  for (let axis = 0; axis < 3; axis++) {
    let total = 0;
    for (let k = 0; k < count; k++) total += normals[3 * k + axis];
    nearest[axis] = total * (1 / count);
  }
  let least: number;
  for (let round = 0; ; round++) {
    let worst = 0;
    least = Infinity;
    for (let k = 0; k < count; k++) {
      const height = dotAt(normals, k, nearest, 0);
      if (height >= least) continue;
      least = height;
      worst = k;
    }
    if (round === ROUNDS || least > 0.98 * dotAt(nearest, 0, nearest, 0)) break;
    for (let axis = 0; axis < 3; axis++) step[axis] = normals[3 * worst + axis] - nearest[axis];
    const share = clamp(-dotAt(nearest, 0, step, 0) / dotAt(step, 0, step, 0) || 0, 0, 1);
    for (let axis = 0; axis < 3; axis++) nearest[axis] += step[axis] * share;
  }
  if (!(least * FARTHEST_RETREAT > lengthAt(nearest, 0))) return undefined;
  return [nearest[0] * (-1 / least), nearest[1] * (-1 / least), nearest[2] * (-1 / least)];
}

/** Where no one step serves, as on a chessboard, each triangle retreats from the planes that it lies behind. */
function retreatAlone(solid: Solid, triangle: number, at: Vec3, around: readonly number[]): Vec3 {
  const inward = unit(subtract(mean(cornersOf(solid, triangle)), at));
  const normal = pointAt(solid.normals, triangle);
  const behind = around.flatMap((other) => {
    const plane = pointAt(solid.normals, other);
    return other === triangle || (dot(plane, inward) < -1e-3 && dot(plane, normal) > -0.99) ? [plane] : [];
  });
  return retreatFrom(flatten(behind), behind.length) ?? subtract(inward, normal);
}

/** The corners of a solid's triangles, three by three, with its surface moved inward by `depth`. A sheet stays. */
export function erodedCorners(solid: Solid, depth: number): Float64Array {
  const { positions, triangles, normals, isClosed } = solid;
  const first = new Int32Array(positions.length / 3).fill(-1);
  const next = new Int32Array(triangles.length);
  for (let corner = triangles.length - 1; corner >= 0; corner--) {
    next[corner] = first[triangles[corner]];
    first[triangles[corner]] = corner;
  }
  const corners = new Float64Array(3 * triangles.length);
  const planes = new Float64Array(normals.length);
  for (let vertex = 0; vertex < first.length; vertex++) {
    const around: number[] = [];
    for (let corner = first[vertex]; isClosed && corner >= 0; corner = next[corner]) {
      const triangle = triangleOf(corner);
      if (dotAt(normals, triangle, normals, triangle) > 0) copyAt(normals, triangle, planes, around.push(triangle) - 1);
    }
    const at = pointAt(positions, vertex);
    const common = retreatFrom(planes, around.length);
    for (let corner = first[vertex]; corner >= 0; corner = next[corner])
      putAt(corners, corner, addScaled(at, common ?? retreatAlone(solid, triangleOf(corner), at, around), depth));
  }
  return corners;
}
