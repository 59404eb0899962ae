import { range } from '../../core/math/lists.ts';
import { clip2, type Vec2 } from '../../core/math/vec2.ts';
import { addScaled, scale, unit, type Vec3 } from '../../core/math/vec3.ts';
import type { SphereField } from '../../core/sphere/geodesic-grid.ts';
import type { Regions } from './figure.ts';
import { regions } from './marks.ts';
import { perObject } from './memo.ts';
import { heat } from './palette.ts';

const BANDS = 8;

const TRIANGLE: Vec2[] = [
  [0, 0],
  [1, 0],
  [0, 1],
];

/** A field on the sphere as bands of even steps, from its least value to its greatest. */
export const shadedField = perObject(
  ({ points, values, triangles }: SphereField): { bands: Regions; least: number; most: number } => {
    const [least, most] = [Math.min(...values), Math.max(...values)];
    const levels = values.map((value) => (BANDS * (value - least)) / (most - least || 1));
    const pieces = triangles.flatMap(([a, b, c]) => {
      const levelAt = ([s, t]: Vec2): number => (1 - s - t) * levels[a] + s * levels[b] + t * levels[c];
      const place = ([s, t]: Vec2): Vec3 =>
        unit(addScaled(addScaled(scale(points[a], 1 - s - t), points[b], s), points[c], t));
      const own = [a, b, c].map((corner) => Math.min(BANDS - 1, Math.floor(levels[corner])));
      const [low, high] = [Math.min(...own), Math.max(...own)];
      return range(high - low + 1).map((step) => {
        const above = step === 0 ? TRIANGLE : clip2(TRIANGLE, (corner) => levelAt(corner) - low - step);
        const band = low + step === high ? above : clip2(above, (corner) => low + step + 1 - levelAt(corner));
        return { polygon: band.map(place), ink: heat((low + step) / (BANDS - 1)) };
      });
    });
    return {
      bands: regions(
        pieces.map(({ polygon }) => polygon),
        pieces.map(({ ink }) => ink),
      ),
      least,
      most,
    };
  },
);
