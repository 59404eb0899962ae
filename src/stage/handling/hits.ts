import { argmax } from '../../core/math/lists.ts';
import type { NumberArray } from '../../core/math/packed-list.ts';
import { addScaled, dot, length, pointAt, scale, tangentBasis, unit, type Vec3 } from '../../core/math/vec3.ts';
import type { Ray } from '../picture/figure.ts';
import { cornerAt, firstCorner, type Strands, strandsOfMesh, strandsOfPaths } from '../picture/strands.ts';

/** Where the ray meets a sphere about the origin, on the near side; undefined if it misses. */
export function hitSphere({ origin, direction }: Ray, radius: number = 1): Vec3 | undefined {
  const squared = radius * radius - dot(origin, origin);
  return squared < 0 ? undefined : addScaled(origin, direction, -Math.sqrt(squared));
}

/** Like `hitSphere`, but past the rim the point goes on round to the other side, so one drag reaches anywhere. */
export function dragOverSphere({ origin, direction }: Ray, radius: number, startsBehind: boolean): Vec3 {
  const reach = length(origin);
  const isPastRim = reach > radius;
  const folded = isPastRim ? Math.max(0, 2 * radius - reach) : reach;
  const depth = Math.sqrt(radius * radius - folded * folded);
  return addScaled(scale(unit(origin), folded), direction, isPastRim === startsBehind ? -depth : depth);
}

let scratch = new Float64Array(0);

/** Each point's place beside the ray, in two directions, and along it. The next call overwrites it. */
export function seenAlong({ origin, direction }: Ray, xyz: NumberArray): Float64Array {
  if (scratch.length < xyz.length) scratch = new Float64Array(xyz.length);
  const seen = scratch.subarray(0, xyz.length);
  const [[ux, uy, uz], [vx, vy, vz]] = tangentBasis(direction);
  const [[ox, oy, oz], [wx, wy, wz]] = [origin, direction];
  for (let at = 0; at < seen.length; at += 3) {
    const x = xyz[at] - ox;
    const y = xyz[at + 1] - oy;
    const z = xyz[at + 2] - oz;
    seen[at] = ux * x + uy * y + uz * z;
    seen[at + 1] = vx * x + vy * y + vz * z;
    seen[at + 2] = wx * x + wy * y + wz * z;
  }
  return seen;
}

export interface Hit {
  item: number;
  along: number;
}

/** The nearest of some flat convex polygons along the ray, met from either side. */
export function hitStrands(
  ray: Ray,
  strands: Strands,
  seen: Float64Array = seenAlong(ray, strands.xyz),
): Hit | undefined {
  let nearest: Hit | undefined;
  for (let item = 0; item < strands.count; item++) {
    const first = firstCorner(strands, item);
    const a = cornerAt(strands, first);
    for (let k = first + 2, end = firstCorner(strands, item + 1); k < end; k++) {
      const b = cornerAt(strands, k - 1);
      const c = cornerAt(strands, k);
      const u = seen[b] * seen[c + 1] - seen[b + 1] * seen[c];
      const v = seen[c] * seen[a + 1] - seen[c + 1] * seen[a];
      const w = seen[a] * seen[b + 1] - seen[a + 1] * seen[b];
      if (u * v < 0 || v * w < 0 || w * u < 0 || u + v + w === 0) continue;
      const along = (u * seen[a + 2] + v * seen[b + 2] + w * seen[c + 2]) / (u + v + w);
      if (!nearest || along < nearest.along) nearest = { item, along };
    }
  }
  return nearest;
}

export const hitNearest = (ray: Ray, polygons: readonly (readonly Vec3[])[]): Hit | undefined =>
  hitStrands(ray, strandsOfPaths(polygons));

/** The nearest point of a mesh along the ray. Where the ray misses, the vertex that it passes most nearly. */
export function hitMesh(ray: Ray, positions: Float32Array, triangles: Uint32Array): Vec3 {
  const seen = seenAlong(ray, positions);
  const hit = hitStrands(ray, strandsOfMesh(positions, triangles), seen);
  if (hit) return addScaled(ray.origin, ray.direction, hit.along);
  return pointAt(
    positions,
    argmax(positions.length / 3, (k) => -(seen[3 * k] ** 2) - seen[3 * k + 1] ** 2),
  );
}
