import { toRadians } from '../../../core/math/scalar.ts';
import { angleBetween, maxNorm, TAU, unit, type Vec3 } from '../../../core/math/vec3.ts';
import { EARTH_RADIUS } from '../../../core/sphere/geographic.ts';
import { polygonArea } from '../../../core/sphere/polygon.ts';
import type { HullScene } from '../../../scene/hull/schema.ts';
import { rough } from '../../../stage/lab/readings.ts';
import { logarithmicScale, quantiles, type Scale } from '../../../stage/picture/field.ts';
import type { Regions } from '../../../stage/picture/figure.ts';
import { outlookOn } from '../../../stage/picture/globe.ts';
import { regions } from '../../../stage/picture/marks.ts';
import { perObject } from '../../../stage/picture/memo.ts';
import type { Legend } from '../../../stage/picture/picture.ts';
import { unitsOf } from '../showing.ts';

const [POINTS_A_TILE, MOST_TILES] = [7, 600];
/** The least ratio of the scale's ends, so that chance does not mottle an even crowd. */
const LEAST_CONTRAST = 16;
const QUARTER = Math.PI / 2;

/** How many tiles lie along an edge of the cube, so that the bulk of the points has a few in each. */
function finenessFor(points: readonly Vec3[]): number {
  const { home } = outlookOn(points);
  const [radius] = quantiles(
    unitsOf(points).map((point) => angleBetween(point, home)),
    [0.9],
  );
  const tiles = Math.min(MOST_TILES, points.length / POINTS_A_TILE);
  return Math.ceil(QUARTER / Math.max(1e-4, Math.sqrt((TAU * (1 - Math.cos(radius))) / tiles)));
}

/** The points counted in the tiles of a cube's faces, which are cut at equal angles. The scale is per steradian. */
export const densityOf = perObject((points: readonly Vec3[]): { tiles: Regions; scale: Scale } => {
  const fineness = finenessFor(points);
  const tiles = new Map<string, { corners: Vec3[]; count: number }>();
  for (const point of unitsOf(points)) {
    const height = maxNorm(point);
    const axis = point.findIndex((part) => Math.abs(part) === height);
    const side = Math.sign(point[axis]);
    const [i, j] = [1, 2].map((next) =>
      Math.min(fineness - 1, Math.floor(fineness * (Math.atan(point[(axis + next) % 3] / height) / QUARTER + 0.5))),
    );
    const corner = (...steps: number[]): Vec3 => {
      const parts = [side, ...steps.map((step) => Math.tan((step / fineness - 0.5) * QUARTER))];
      return unit([parts[(3 - axis) % 3], parts[(4 - axis) % 3], parts[(5 - axis) % 3]]);
    };
    const key = `${axis} ${side} ${i} ${j}`;
    const tile = tiles.get(key) ?? {
      corners: [corner(i, j), corner(i + 1, j), corner(i + 1, j + 1), corner(i, j + 1)],
      count: 0,
    };
    tiles.set(key, tile);
    tile.count++;
  }
  const polygons = [...tiles.values()].map(({ corners }) => corners);
  const densities = [...tiles.values()].map(({ corners, count }) => count / Math.abs(polygonArea(corners)));
  const scale = logarithmicScale(densities, 'high', LEAST_CONTRAST);
  return { tiles: regions(polygons, densities.map(scale.inkOf)), scale };
});

export function densityLegend({ points, globe }: HullScene): Legend {
  const { ramp, ends } = densityOf(points).scale;
  const [name, steradians] =
    globe === 'earth' ? ['10,000 km²', (100 / EARTH_RADIUS) ** 2] : ['square degree', toRadians(1) ** 2];
  const [low, high] = ends.map((density) => rough(density * steradians, 2));
  return { title: `Points per ${name}`, ramp, ends: [`≤ ${low}`, `≥ ${high}`] };
}
