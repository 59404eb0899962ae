import { argmax } from '../../core/math/lists.ts';
import {
  addScaled,
  cross,
  dot,
  length,
  pointAt,
  scale,
  subtract,
  tangentBasis,
  unit,
  type Vec3,
} from '../../core/math/vec3.ts';
import type { Ray } from '../picture/figure.ts';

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

/** How far along the ray it meets a flat convex polygon, from either side. */
function hitPolygon({ origin, direction }: Ray, polygon: readonly Vec3[]): number | undefined {
  let total = 0;
  let weighted = 0;
  for (let k = 2; k < polygon.length; k++) {
    const [a, b, c] = [subtract(polygon[0], origin), subtract(polygon[k - 1], origin), subtract(polygon[k], origin)];
    const shares = [dot(direction, cross(b, c)), dot(direction, cross(c, a)), dot(direction, cross(a, b))];
    if (Math.min(...shares) < 0 && Math.max(...shares) > 0) continue;
    total = shares[0] + shares[1] + shares[2];
    weighted = shares[0] * dot(a, direction) + shares[1] * dot(b, direction) + shares[2] * dot(c, direction);
    if (total !== 0) break;
  }
  return total === 0 ? undefined : weighted / total;
}

/** The nearest of the polygons along the ray. */
export function hitNearest(
  ray: Ray,
  polygons: readonly (readonly Vec3[])[],
): { item: number; along: number } | undefined {
  let nearest: { item: number; along: number } | undefined;
  polygons.forEach((polygon, item) => {
    const along = hitPolygon(ray, polygon);
    if (along !== undefined && (!nearest || along < nearest.along)) nearest = { item, along };
  });
  return nearest;
}

/** The nearest point of a mesh along the ray. Where the ray misses, the vertex that it passes most nearly. */
export function hitMesh({ origin, direction }: Ray, positions: Float32Array, triangles: Uint32Array): Vec3 {
  const axes = [...tangentBasis(direction), direction];
  const seen = new Float64Array(positions.length);
  axes.forEach((axis, k) => {
    const [x, y, z, level] = [...axis, dot(axis, origin)];
    for (let at = 0; at < seen.length; at += 3)
      seen[at + k] = x * positions[at] + y * positions[at + 1] + z * positions[at + 2] - level;
  });
  let nearest = Infinity;
  for (let k = 0; k < triangles.length; k += 3) {
    const a = 3 * triangles[k],
      b = 3 * triangles[k + 1],
      c = 3 * triangles[k + 2];
    const u = seen[b] * seen[c + 1] - seen[b + 1] * seen[c],
      v = seen[c] * seen[a + 1] - seen[c + 1] * seen[a],
      w = seen[a] * seen[b + 1] - seen[a + 1] * seen[b];
    if (u * v >= 0 && v * w >= 0 && w * u >= 0 && u + v + w !== 0)
      nearest = Math.min(nearest, (u * seen[a + 2] + v * seen[b + 2] + w * seen[c + 2]) / (u + v + w));
  }
  if (nearest < Infinity) return addScaled(origin, direction, nearest);
  return pointAt(
    positions,
    argmax(positions.length / 3, (k) => -(seen[3 * k] ** 2) - seen[3 * k + 1] ** 2),
  );
}
