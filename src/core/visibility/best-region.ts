import { haHull } from '../hemispheres/ha-hull.ts';
import { innerPoint, type RegionShape, shapeOf } from '../hemispheres/region.ts';
import { Direction, vectorsOf } from '../math/direction.ts';
import { angleBetween, negate, unit, type Vec3 } from '../math/vec3.ts';
import { capsShape } from './caps.ts';
import { isSeen, thinShape, type VisibilityMap } from './maps.ts';
import { listOf, type Patches } from './patches.ts';

export interface BestRegion {
  direction: Vec3;
  /** Ascending. Those in `opposite` are seen from the opposite of `direction`. */
  surfaces: number[];
  opposite: number[];
  /** The radius of the largest inscribed circle, in radians. */
  clearance: number;
  shape: RegionShape;
}

/** The region common to one patch of each owner. Its inscribed circle is centred like the smallest cap round the normals. */
export function bestRegionOf(
  maps: readonly VisibilityMap[],
  patches: Patches,
  chosen: readonly number[],
  at: Vec3,
  cutter: number,
): BestRegion {
  const owners = chosen.map((patch) => listOf(patches)[patch]);
  const sets = {
    surfaces: owners.map(({ owner }) => owner),
    opposite: owners.filter(({ sign }) => sign < 0).map(({ owner }) => owner),
  };
  const normals = owners.flatMap(({ owner, sign }) =>
    sign > 0 ? maps[owner].normals : maps[owner].normals.map(negate),
  );
  const slack = owners.reduce((least, { owner }) => Math.min(least, maps[owner].slack), Infinity);
  const poles = 'regions' in patches ? chosen.flatMap((patch) => patches.regions[patch].region.poles) : [];
  const bounding = 'regions' in patches && slack === 0 ? poles : normals.map(Direction.of);
  const { pole, corners, intersection } = haHull(bounding);
  const clearance = pole
    ? cutter - vectorsOf(bounding).reduce((most, normal) => Math.max(most, angleBetween(normal, pole.vector)), 0)
    : 0;

  const isAsGood = (direction: Vec3): boolean =>
    owners.every(({ owner, sign }) => isSeen(maps[owner], sign > 0 ? direction : negate(direction)));

  if ('caps' in patches) {
    const radii = chosen.flatMap((patch) => patches.caps[patch].radii);
    return {
      ...sets,
      direction: pole && isAsGood(pole.vector) ? pole.vector : at,
      clearance: Math.max(0, clearance),
      shape: capsShape({ centres: corners.map((k) => normals[k]), radii: corners.map((k) => radii[k]) }),
    };
  }
  if (slack === 0 || (pole && clearance > slack)) {
    return {
      ...sets,
      direction: (pole ?? innerPoint(intersection)).vector,
      clearance: Math.max(0, clearance),
      shape: shapeOf(intersection),
    };
  }
  const loose = haHull(poles);
  const direction = plainestNear(loose.pole?.vector ?? at, slack, isAsGood);
  return { ...sets, direction, clearance: 0, shape: thinShape([loose.intersection], slack) };
}

/** Within the slack any direction is as good, so one along a coordinate axis or plane is preferred. */
function plainestNear(centre: Vec3, slack: number, isAsGood: (direction: Vec3) => boolean): Vec3 {
  const [x, y, z] = centre.map((part) => (Math.abs(part) < 3 * slack ? 0 : part));
  const plain = unit([x, y, z]);
  return isAsGood(plain) ? plain : centre;
}
