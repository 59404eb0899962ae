import * as z from 'zod';
import { distanceToAny, trailToAny } from '../../core/geodesic/mesh/corridor.ts';
import { locatorOf, type Spot } from '../../core/geodesic/mesh/spots.ts';
import { spreadFrom } from '../../core/geodesic/mesh/wavefront.ts';
import { fromFrame, toFrame } from '../../core/math/frame.ts';
import { InputError } from '../../core/math/input-error.ts';
import { countOf, flatten, isPacked, type Points, unpacked, type Vec3 } from '../../core/math/vec3.ts';
import { meshOfSolid } from '../../core/polyhedron/mesh.ts';
import { checked } from '../../formats/json.ts';
import { checkPoint } from '../checks.ts';
import { terrainOf } from '../geodesic/mesh.ts';
import { MAX_SOURCES } from '../geodesic/schema.ts';
import { hullOfShape, ownPointsOf, type Shape, shape as shapeField } from '../shape.ts';
import { requirePoints } from './arguments.ts';

/** Shortest paths from the nearest of some sources. A point that is asked about is moved to the nearest of the surface. */
export interface ShortestPaths {
  /** For each of the shape's vertices, in its own order. Infinity where no path leads, or no face uses the vertex. */
  readonly distances: Float64Array;
  /** The length of the shortest path to a point, or Infinity if none leads there. */
  distanceTo(point: ArrayLike<number>): number;
  /** That path as x, y, z of each point in turn: the source, each edge crossing, and the end. Empty if there is none. */
  pathTo(point: ArrayLike<number>): Float64Array;
}

/** About 600 MB. A point beyond these costs a narrow wave of its own. */
const KEPT_WINDOWS = 12_000_000;

/**
 * Prepares exact shortest paths over a mesh itself, or over the hull of a shape that has no faces.
 * `sources` are points, as a list or as x, y, z in a typed array. Bad input throws an `InputError`.
 */
export function shortestPaths(shape: Shape, sources: Points): ShortestPaths {
  checked(z.object({ shape: shapeField }), { shape }, 'shape');
  requirePoints('sources', sources, checkPoint, MAX_SOURCES);
  const hull = 'faces' in shape ? undefined : hullOfShape(shape);
  const terrain = terrainOf(shape, hull && meshOfSolid(hull));
  const { frame, welded } = terrain;
  const locate = locatorOf(terrain, true);
  const starts = locate(unpacked(sources).map((source) => toFrame(frame, source)));
  const field = spreadFrom(terrain, starts, { spare: KEPT_WINDOWS });

  const distances = new Float64Array(countOf(ownPointsOf(shape))).fill(Infinity);
  welded.forEach((vertex, k) => {
    if (vertex >= 0) distances[hull?.inputIndices[k] ?? k] = field.distances[vertex] * frame.unit;
  });
  const spotOf = (point: unknown): Spot => {
    const list = isPacked(point) ? Array.from(point as Float64Array) : point;
    const fault = checkPoint(list);
    if (fault) throw new InputError(`The point ${fault}.`);
    return locate([toFrame(frame, list as Vec3)])[0];
  };
  return {
    distances,
    distanceTo: (point) => distanceToAny(field, spotOf(point)) * frame.unit,
    pathTo: (point) => flatten(trailToAny(field, spotOf(point))?.points.map((each) => fromFrame(frame, each)) ?? []),
  };
}
