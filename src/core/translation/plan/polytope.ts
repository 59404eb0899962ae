import {
  addScaled,
  cross,
  dot,
  lerp,
  maxNorm,
  mean,
  negate,
  scale,
  subtract,
  tangentBasis,
  type Vec3,
} from '../../math/vec3.ts';

/** The half-space where dot(normal, x) is at most the offset. */
export interface Plane {
  normal: Vec3;
  offset: number;
}

/** A convex solid, as its sides. */
export type Polytope = (Plane & { corners: Vec3[] })[];

export const opposite = ({ normal, offset }: Plane): Plane => ({ normal: negate(normal), offset: -offset });

export const heightOver = ({ normal, offset }: Plane, point: Vec3): number => dot(normal, point) - offset;

export function cubeOf(half: number): Polytope {
  const axes: Vec3[] = [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ];
  return [...axes, ...axes.map(negate)].map((normal, k) => {
    const u = axes[(k + 1) % 3];
    const at = (i: number, j: number): Vec3 => scale(addScaled(addScaled(normal, u, i), cross(normal, u), j), half);
    return { normal, offset: half, corners: [at(-1, -1), at(1, -1), at(1, 1), at(-1, 1)] };
  });
}

/** What of a convex polygon is behind a plane. Its points within `slack` of the plane are added to `rim`. */
export function clipPolygon(corners: readonly Vec3[], plane: Plane, slack: number, rim?: Vec3[]): Vec3[] {
  const heights = corners.map((corner) => heightOver(plane, corner));
  const kept: Vec3[] = [];
  corners.forEach((corner, k) => {
    const next = (k + 1) % corners.length;
    if (heights[k] <= slack) kept.push(corner);
    if (Math.abs(heights[k]) <= slack) rim?.push(corner);
    if (Math.min(heights[k], heights[next]) >= -slack || Math.max(heights[k], heights[next]) <= slack) return;
    kept.push(lerp(corner, corners[next], heights[k] / (heights[k] - heights[next])));
    rim?.push(kept[kept.length - 1]);
  });
  return heights.some((height) => height < -slack) ? kept : [];
}

/** What of a polytope is behind a plane. It is empty if nothing is behind it by more than `slack`. */
export function clipPolytope(polytope: Polytope, plane: Plane, slack: number): Polytope {
  if (polytope.every(({ corners }) => corners.every((corner) => heightOver(plane, corner) <= slack))) return polytope;
  const rim: Vec3[] = [];
  const sides = polytope
    .map((side) => ({ ...side, corners: clipPolygon(side.corners, plane, slack, rim) }))
    .filter(({ corners }) => corners.length > 2);
  if (sides.length === 0) return [];
  const [middle, [u, v]] = [mean(rim), tangentBasis(plane.normal)];
  const round = rim
    .map((point) => ({ point, angle: Math.atan2(dot(subtract(point, middle), v), dot(subtract(point, middle), u)) }))
    .sort((a, b) => a.angle - b.angle)
    .map(({ point }) => point);
  const corners = round.filter((point, k) => maxNorm(subtract(point, round[(k + 1) % round.length])) > slack);
  return corners.length > 2 ? [...sides, { ...plane, corners }] : sides;
}
