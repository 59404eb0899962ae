import { InputError } from '../../core/math/input-error.ts';
import { concaveSurfaces, type Grouping, pocketSurfaces, sameSurfaces } from '../../core/visibility/grouping.ts';
import type { GaussMap } from '../../core/visibility/maps.ts';
import { asWritten, type Part } from '../../core/visibility/part.ts';
import { areaOf, gaussMapOf, weightsByArea } from '../../core/visibility/surfaces.ts';
import { MAX_SURFACES, type VisibilityScene } from './schema.ts';

export interface Surfaces {
  gaussMaps: readonly GaussMap[];
  /** Of a part: each surface's triangles, and its area in the part's own units. */
  triangles?: readonly number[][];
  areas?: number[];
  /** Whether the rounding of its coordinates may have changed them. */
  isInDoubt?: boolean;
}

/** A tolerance of 0 allows for no rounding either. */
export function surfacesOfPart(part: Part, grouping: VisibilityScene['grouping'], tolerance: number): Surfaces {
  const group = (each: Part): Grouping => (grouping === 'concave' ? concaveSurfaces : pocketSurfaces)(each, tolerance);
  const read = tolerance === 0 && part.doubt > part.frame.noise ? asWritten(part) : part;
  const { surfaces: triangles, isInDoubt } = group(read);
  if (triangles.length > MAX_SURFACES) {
    throw new InputError(
      `The part has ${triangles.length.toLocaleString('en')} surfaces, and the limit is ${MAX_SURFACES.toLocaleString('en')}. Raise the tolerance, or group by pockets.`,
    );
  }
  return {
    gaussMaps: triangles.map((each) => gaussMapOf(read, each, tolerance)),
    triangles,
    areas: triangles.map((each) => areaOf(part, each)),
    isInDoubt: isInDoubt() || (read !== part && !sameSurfaces(triangles, group(part).surfaces)),
  };
}

export const weightsOf = ({ gaussMaps, areas }: Surfaces, weight: VisibilityScene['weight']): number[] =>
  weight === 'count' || !areas ? gaussMaps.map(() => 1) : weightsByArea(areas);
