import { InputError } from '../../core/math/input-error.ts';
import { countOf, type Points, type Vec3 } from '../../core/math/vec3.ts';
import type { Locate } from '../../core/polyhedron/extreme-finder.ts';
import { type Cell, cellOf, siteLocator } from '../../core/sphere/voronoi-cells.ts';
import { delaunayOf, type VoronoiDiagram } from '../../core/sphere/voronoi.ts';
import { shown } from '../../formats/json.ts';
import { checkDirection, MAX_SITES } from '../checks.ts';
import { requireDirection, requirePoints } from './arguments.ts';

/** A Voronoi diagram on the unit sphere, by the indices of its sites. */
export interface SphericalVoronoi {
  /**
   * The Delaunay triangles, which are the hull of the sites: three indices each, anticlockwise seen from outside.
   * Empty where all the sites lie on one circle, as any three do.
   */
  readonly triangles: Uint32Array;
  /** The cell of site number `k`, as in the Voronoi lab's answer. The first call finds all the vertices, in O(n). */
  cell(k: number): Cell;
  /** The index of a site at the least angle from a direction, in O(log n). The first call prepares, in O(n). */
  nearest(direction: Vec3): number;
}

/**
 * The Voronoi diagram of one or more directions, of any length but zero: a list of `[x, y, z]`, or x, y, z in one
 * typed array. Of coincident sites the first owns the cell. Bad input throws an `InputError`.
 */
export function sphericalVoronoi(sites: Points): SphericalVoronoi {
  requirePoints('sites', sites, checkDirection, MAX_SITES);
  const count = countOf(sites);
  const { hull, finish } = delaunayOf(sites);
  let diagram: VoronoiDiagram | undefined;
  let locate: Locate | undefined;
  return {
    triangles: new Uint32Array(hull?.corners ?? []),
    cell(k) {
      if (!Number.isInteger(k) || k < 0 || k >= count)
        throw new InputError(`There is no site ${shown(k)}: they run from 0 to ${count - 1}.`);
      return cellOf((diagram ??= finish()), k);
    },
    nearest(direction) {
      requireDirection(direction);
      return (locate ??= siteLocator((diagram ??= finish())).locate)(direction);
    },
  };
}
