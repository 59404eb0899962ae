// The directions in which one convex piece hits another: the cone over their Minkowski difference.
import { distinct } from '../../math/lines.ts';
import type { Progress } from '../../math/listener.ts';
import { sum } from '../../math/lists.ts';
import { fromRotationVector, rotate } from '../../math/rotation.ts';
import { ON_PLANE } from '../../math/tolerances.ts';
import { addScaled, cross, dot, length, negate, scale, unit, type Vec3 } from '../../math/vec3.ts';
import { polygonArea, splitPolygon } from '../../sphere/polygon.ts';
import type { ConvexPiece } from './convex-pieces.ts';
import { clipPolytope, cubeOf, type Plane } from './polytope.ts';

/** The directions strictly inside the hemispheres about the poles. With none, it is all directions. */
export interface BlockedRegion {
  mover: number;
  other: number;
  poles: Vec3[];
  area: number;
}

const ASKEW = fromRotationVector([0.31, 0.17, 0.23]);

/** The sphere in eight triangles, whose sides lie along nothing in a regular scene. */
export const OCTANTS: Vec3[][] = [1, -1].flatMap((x) =>
  [1, -1].flatMap((y) =>
    [1, -1].map((z) => {
      const corners: Vec3[] = [
        [x, 0, 0],
        [0, y, 0],
        [0, 0, z],
      ];
      return (x * y * z > 0 ? corners : corners.reverse()).map((corner) => rotate(ASKEW, corner));
    }),
  ),
);

const reachAlong = ({ corners }: ConvexPiece, axis: Vec3): number =>
  corners.reduce((most, corner) => Math.max(most, dot(corner, axis)), -Infinity);

/** The sides of the set of moves that put the two more than `fit` into each other. */
function differenceOf(mover: ConvexPiece, other: ConvexPiece, fit: number): Plane[] {
  const crossed = mover.edges.flatMap((a) => other.edges.map((b) => cross(a, b))).filter((axis) => length(axis) > 1e-7);
  const all = [...mover.normals, ...other.normals, ...crossed.map(unit)];
  const axes = all.length > 60 ? all : distinct(all, (axis) => axis, 1e-9);
  const planes = [...axes, ...axes.map(negate)].map((normal) => ({
    normal,
    offset: reachAlong(other, normal) + reachAlong(mover, negate(normal)) - fit,
  }));
  return planes.reduce((rest, plane) => clipPolytope(rest, plane, 100 * ON_PLANE), cubeOf(16));
}

/** Undefined if no move makes them overlap by more than `fit`. */
export function blockedBetween(
  mover: ConvexPiece,
  other: ConvexPiece,
  fit: number,
): Pick<BlockedRegion, 'poles' | 'area'> | undefined {
  const sides = differenceOf(mover, other, fit);
  if (sides.length < 4) return undefined;
  const [near, far] = [sides.filter(({ offset }) => offset <= 0), sides.filter(({ offset }) => offset > 0)];
  // A ray must come in by every near side before it leaves by any far one.
  const all = near
    .flatMap((entry) =>
      far.map((exit) => unit(addScaled(scale(entry.normal, -exit.offset), exit.normal, entry.offset))),
    )
    .filter((pole) => length(pole) > 0);
  const polygons = OCTANTS.map((octant) =>
    all.reduce((rest, pole) => (rest.length < 3 ? rest : splitPolygon(rest, pole).inside), octant),
  ).filter((polygon) => polygon.length > 2);
  const corners = polygons.flat();
  const poles = all.filter((pole) => corners.filter((corner) => dot(corner, pole) < 1e-9).length > 1);
  return polygons.length === 0 ? undefined : { poles, area: sum(polygons.map(polygonArea)) };
}

export const holdsDirection = ({ poles }: BlockedRegion, direction: Vec3): boolean =>
  poles.every((pole) => dot(pole, direction) > 0);

/** For each ordered pair of objects, as `mover * count + other`, its regions, the largest first. */
export function blockedRegions(
  pieces: readonly (readonly ConvexPiece[])[],
  fit: number,
  onProgress?: Progress,
): BlockedRegion[][] {
  const count = pieces.length;
  const regions: BlockedRegion[][] = Array.from({ length: count * count }, () => []);
  pieces.forEach((own, mover) => {
    onProgress?.(mover / count);
    for (let other = 0; other < mover; other++) {
      const found = own
        .flatMap((a) => pieces[other].flatMap((b) => blockedBetween(a, b, fit) ?? []))
        .sort((a, b) => b.area - a.area);
      regions[mover * count + other] = found.map((region) => ({ ...region, mover, other }));
      regions[other * count + mover] = found.map(({ poles, area }) => ({
        poles: poles.map(negate),
        area,
        mover: other,
        other: mover,
      }));
    }
  });
  return regions;
}
