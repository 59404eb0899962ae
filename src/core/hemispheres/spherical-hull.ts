import type { Direction } from '../math/direction.ts';
import type { Listener } from '../math/listener.ts';
import type { Vec3 } from '../math/vec3.ts';
import { clipPart, WHOLE_CIRCLE } from './circle-part.ts';
import { type Region, regionOfPart, type RegionShape, shapeOf } from './region.ts';

/** What both methods find out about a set of directions. */
export interface SphericalHull {
  /** Of an open hemisphere that holds them all, if there is one. */
  pole?: Direction;
  /** Anticlockwise from the lowest index; of repeated points, the first. None unless there is a pole. */
  corners: number[];
  /** Of the closed hemispheres about the points. Where it has area, its poles are the corners. */
  intersection: Region;
}

/** What is left of the great circle about `axis`, at first and after each hemisphere that cuts it. */
export interface ClipStep {
  kind: 'clip';
  axis: Vec3;
  point?: number;
  left: RegionShape;
}

/** The case that Chen and Woo's Theorem 4.2 passes over: closed hemispheres that meet only on one great circle. */
export function flatIntersection(
  points: readonly Direction[],
  axis: Direction,
  listen?: Listener<ClipStep>,
): SphericalHull {
  let part = WHOLE_CIRCLE;
  const report = (point?: number): void =>
    listen?.({ kind: 'clip', axis: axis.vector, point, left: shapeOf(regionOfPart(part, axis)) });
  report();
  points.forEach((pole, point) => {
    const before = part;
    part = clipPart(part, axis, pole);
    if (part !== before) report(point);
  });
  return { corners: [], intersection: regionOfPart(part, axis) };
}
