import { InputError } from '../../core/math/input-error.ts';
import { sum } from '../../core/math/lists.ts';
import { LEVEL } from '../../core/math/tolerances.ts';
import { ORIGIN, pointAt, type Vec3 } from '../../core/math/vec3.ts';
import { Welder } from '../../core/math/welder.ts';
import type { GaussMap } from '../../core/visibility/maps.ts';
import { concaveSurfaces, type Part, pocketSurfaces } from '../../core/visibility/part.ts';
import { MAX_SURFACES, type VisibilityScene } from './schema.ts';

export interface Surfaces {
  gaussMaps: GaussMap[];
  /** Of a part: each surface's triangles, and its area in the part's own units. */
  triangles?: number[][];
  areas?: number[];
}

/** A normal that many triangles share is as sure as the surest of them. */
function gaussMapOf(part: Part, triangles: readonly number[], tolerance: number): GaussMap {
  const welder = new Welder(ORIGIN, LEVEL, triangles.length);
  const normals: Vec3[] = [];
  const slacks: number[] = [];
  for (const triangle of triangles) {
    const normal = pointAt(part.normals, triangle);
    const number = welder.numberOf(...normal);
    normals[number] ??= normal;
    slacks[number] = Math.min(slacks[number] ?? Infinity, Math.max(tolerance, part.doubts[triangle]));
  }
  return tolerance > 0 ? { normals, slacks } : { normals };
}

export function surfacesOfPart(part: Part, grouping: VisibilityScene['grouping'], tolerance: number): Surfaces {
  const triangles = grouping === 'concave' ? concaveSurfaces(part, tolerance) : pocketSurfaces(part);
  if (triangles.length > MAX_SURFACES) {
    throw new InputError(
      `The part has ${triangles.length.toLocaleString('en')} surfaces, and the limit is ${MAX_SURFACES.toLocaleString('en')}. Raise the tolerance, or group by pockets.`,
    );
  }
  return {
    gaussMaps: triangles.map((each) => gaussMapOf(part, each, tolerance)),
    triangles,
    areas: triangles.map((each) => sum(each.map((triangle) => part.areas[triangle])) * part.frame.unit ** 2),
  };
}

/** Areas become whole billionths of their total, so that the partition's sums are exact. */
export function weightsOf({ gaussMaps, areas }: Surfaces, weight: VisibilityScene['weight']): number[] {
  if (weight === 'count' || !areas) return gaussMaps.map(() => 1);
  const total = sum(areas);
  return areas.map((area) => Math.max(1, Math.round((1e9 * area) / total)));
}

export function partNotices({ closed, turned, areas }: Part): string[] {
  return [
    ...(closed ? [] : ['The mesh is open. Surfaces stop at its gaps, and its outside is inferred from its winding.']),
    ...(turned === 0
      ? []
      : [
          turned === areas.length
            ? 'The mesh was inside out, and has been turned.'
            : `${turned} triangles were wound the wrong way, and have been turned.`,
        ]),
  ];
}
