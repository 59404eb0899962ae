import { InputError } from '../../core/math/input-error.ts';
import type { GaussMap } from '../../core/visibility/maps.ts';
import { concaveSurfaces, type Part, pocketSurfaces } from '../../core/visibility/part.ts';
import { areaOf, gaussMapOf, weightsByArea } from '../../core/visibility/surfaces.ts';
import { MAX_SURFACES, type VisibilityScene } from './schema.ts';

export interface Surfaces {
  gaussMaps: GaussMap[];
  /** Of a part: each surface's triangles, and its area in the part's own units. */
  triangles?: number[][];
  areas?: number[];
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
    areas: triangles.map((each) => areaOf(part, each)),
  };
}

export const weightsOf = ({ gaussMaps, areas }: Surfaces, weight: VisibilityScene['weight']): number[] =>
  weight === 'count' || !areas ? gaussMaps.map(() => 1) : weightsByArea(areas);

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
