import { addScaled, cross, dot, length, scale, subtract, unit, type Vec3 } from '../../core/math/vec3.ts';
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
