import { argmax } from '../../math/lists.ts';
import { clamp } from '../../math/scalar.ts';
import { addScaled, dot, lerp, mean, pointAt, putAt, scale, subtract, unit, type Vec3 } from '../../math/vec3.ts';
import { triangleOf } from '../../polyhedron/half-edges.ts';
import { cornersOf } from '../../polyhedron/orient.ts';
import type { Solid } from './solids.ts';

/** A corner retreats by at most this many times the depth, however sharp it is. */
const FARTHEST_RETREAT = 12;
const ROUNDS = 40;

/** About the shortest step that goes one unit behind each of the planes with these normals, if there is a short one. */
export function retreatFrom(normals: readonly Vec3[]): Vec3 | undefined {
  if (normals.length === 0) return [0, 0, 0];
  // Gilbert's steps towards the point of the normals' hull that is nearest to the origin.
  let nearest = mean(normals);
  let least: number;
  for (let round = 0; ; round++) {
    const middle = nearest;
    const worst = normals[argmax(normals.length, (k) => -dot(normals[k], middle))];
    least = dot(worst, middle);
    if (round === ROUNDS || least > 0.98 * dot(middle, middle)) break;
    const step = subtract(worst, middle);
    nearest = lerp(middle, worst, clamp(-dot(middle, step) / dot(step, step) || 0, 0, 1));
  }
  return least * FARTHEST_RETREAT > Math.sqrt(dot(nearest, nearest)) ? scale(nearest, -1 / least) : undefined;
}

/** The corners of a solid's triangles, three by three, with its surface moved inward by `depth`. A sheet stays. */
export function erodedCorners(solid: Solid, depth: number): Float64Array {
  const { positions, triangles, normals } = solid;
  const around: number[][] = Array.from({ length: positions.length / 3 }, () => []);
  triangles.forEach((vertex, corner) => around[vertex].push(corner));
  const corners = new Float64Array(3 * triangles.length);
  around.forEach((own, vertex) => {
    const at = pointAt(positions, vertex);
    const planes = solid.isClosed
      ? own.map((corner) => normals[triangleOf(corner)]).filter((normal) => normal.some(Boolean))
      : [];
    const common = retreatFrom(planes);
    for (const corner of own) {
      // Where no one step serves, as on a chessboard, each triangle retreats from the planes that it lies behind.
      const retreatAlone = (): Vec3 => {
        const inward = subtract(mean(cornersOf(solid, triangleOf(corner))), at);
        const normal = normals[triangleOf(corner)];
        const behind = planes.filter(
          (plane) => plane === normal || (dot(plane, unit(inward)) < -1e-3 && dot(plane, normal) > -0.99),
        );
        return retreatFrom(behind) ?? subtract(unit(inward), normal);
      };
      putAt(corners, corner, addScaled(at, common ?? retreatAlone(), depth));
    }
  });
  return corners;
}
