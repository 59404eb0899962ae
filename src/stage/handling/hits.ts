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

/** Measures points beside a ray, in two directions, and along it. */
export class Sight {
  private readonly axes: Float64Array;

  constructor(
    { origin, direction }: Ray,
    private readonly xyz: NumberArray,
  ) {
    this.axes = Float64Array.from(
      [...tangentBasis(direction), direction].flatMap((axis) => [...axis, dot(axis, origin)]),
    );
  }

  /** Of the point whose x is at `at`. */
  x(at: number): number {
    return this.on(0, at);
  }

  y(at: number): number {
    return this.on(4, at);
  }

  along(at: number): number {
    return this.on(8, at);
  }

  /** The items that do not lie wholly more than `margin` to the left or to the right. Few are left of a large mark. */
  near({ count, picks, starts, width }: Strands, margin: number = 0): number[] {
    const { xyz } = this;
    const [ux, uy, uz, level] = this.axes;
    const items: number[] = [];
    for (let item = 0, corner = starts?.[0] ?? 0; item < count; item++) {
      let sides = 0;
      for (const end = starts ? starts[item + 1] : corner + width; corner < end; corner++) {
        const at = 3 * (picks ? picks[corner] : corner);
        const x = ux * xyz[at] + uy * xyz[at + 1] + uz * xyz[at + 2] - level;
        sides |= (x <= margin ? 1 : 0) | (x >= -margin ? 2 : 0);
      }
      if (sides === 3) items.push(item);
    }
    return items;
  }

  private on(axis: number, at: number): number {
    const { axes, xyz } = this;
    return axes[axis] * xyz[at] + axes[axis + 1] * xyz[at + 1] + axes[axis + 2] * xyz[at + 2] - axes[axis + 3];
  }
}

export interface Hit {
  item: number;
  along: number;
}

/** The nearest of some flat convex polygons along the ray, met from either side. */
export function hitStrands(ray: Ray, strands: Strands): Hit | undefined {
  const sight = new Sight(ray, strands.xyz);
  let nearest: Hit | undefined;
  for (const item of sight.near(strands)) {
    const first = firstCorner(strands, item);
    const a = cornerAt(strands, first);
    const ax = sight.x(a);
    for (let k = first + 2, end = firstCorner(strands, item + 1); k < end; k++) {
      const b = cornerAt(strands, k - 1);
      const c = cornerAt(strands, k);
      const bx = sight.x(b);
      const cx = sight.x(c);
      const [ay, by, cy] = [sight.y(a), sight.y(b), sight.y(c)];
      const [u, v, w] = [bx * cy - by * cx, cx * ay - cy * ax, ax * by - ay * bx];
      if (u * v < 0 || v * w < 0 || w * u < 0 || u + v + w === 0) continue;
      const along = (u * sight.along(a) + v * sight.along(b) + w * sight.along(c)) / (u + v + w);
      if (!nearest || along < nearest.along) nearest = { item, along };
    }
  }
  return nearest;
}

export const hitNearest = (ray: Ray, polygons: readonly (readonly Vec3[])[]): Hit | undefined =>
  hitStrands(ray, strandsOfPaths(polygons));

/** The nearest point of a mesh along the ray. Where the ray misses, the vertex that it passes most nearly. */
export function hitMesh(ray: Ray, positions: Float32Array, triangles: Uint32Array): Vec3 {
  const hit = hitStrands(ray, strandsOfMesh(positions, triangles));
  if (hit) return addScaled(ray.origin, ray.direction, hit.along);
  const sight = new Sight(ray, positions);
  return pointAt(
    positions,
    argmax(positions.length / 3, (k) => -(sight.x(3 * k) ** 2) - sight.y(3 * k) ** 2),
  );
}
