import type { Ground } from '../../core/geodesic/ground.ts';
import type { Images } from '../../core/geodesic/images.ts';
import { type Slice, unpackSlices } from '../../core/geodesic/slices.ts';
import type { ConvexResult, PackedSpread } from './convex.ts';

/** A `PackedSpread` as pictures and exercises read it. */
export interface Spread extends Omit<PackedSpread, 'drawn'> {
  ground: Ground;
  drawn?: { images: Images; slices: Slice[] };
}

/** For a result that was watched. */
export function unpackSpread({ solid, surface, source, isEnlarged, spread }: ConvexResult): Spread {
  const { drawn, ...rest } = spread as PackedSpread;
  return {
    ...rest,
    ground: { solid, surface, source, isEnlarged },
    drawn: drawn && { images: { ...drawn.images, surface, source }, slices: unpackSlices(drawn.slices) },
  };
}
