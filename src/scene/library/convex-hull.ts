import type { Points } from '../../core/math/vec3.ts';
import { type ExactHull, exactHull, mergeFaces } from '../../core/polyhedron/hull-faces.ts';
import { ringsOf } from '../../core/polyhedron/outlines.ts';
import { checkPoint, MAX_POINTS } from '../checks.ts';
import { requirePoints } from './arguments.ts';

/** A convex hull, by the indices of the points that it was made from. Of repeated points it uses the first. */
export interface ConvexHull {
  /** Three indices a triangle, anticlockwise seen from outside. A corner may lie inside a flat face or on an edge. */
  readonly triangles: Uint32Array;
  /**
   * Convex polygons, anticlockwise seen from outside: triangles are merged where they are coplanar to within the
   * points' precision, and only true corners are kept. Worked out on first use.
   */
  readonly faces: number[][];
}

function facesOf(hull: ExactHull): number[][] {
  const { outlines, triangles, inputIndices } = mergeFaces(hull);
  return ringsOf(outlines, triangles, inputIndices);
}

/**
 * The convex hull of a list of `[x, y, z]`, or of x, y, z in one typed array. Points that are flat, collinear or all
 * at one place enclose no solid, and throw an `InputError` that says which.
 */
export function convexHull(points: Points): ConvexHull {
  requirePoints('points', points, checkPoint, MAX_POINTS);
  const hull = exactHull(points);
  let faces: number[][] | undefined;
  return {
    triangles: new Uint32Array(hull.triangles.corners),
    get faces(): number[][] {
      return (faces ??= facesOf(hull));
    },
  };
}
