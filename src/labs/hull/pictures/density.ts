import { toRadians } from '../../../core/math/scalar.ts';
import { angleBetween, TAU, unit, type Vec3 } from '../../../core/math/vec3.ts';
import { EARTH_RADIUS } from '../../../core/sphere/geographic.ts';
import { polygonArea } from '../../../core/sphere/polygon.ts';
import { rough } from '../../../stage/lab/readings.ts';
import { ahead } from '../../../stage/picture/ahead.ts';
import { inksOn, logarithmicScale, quantiles, sampleOf, type Scale } from '../../../stage/picture/field.ts';
import type { Regions } from '../../../stage/picture/figure.ts';
import { outlookOn } from '../../../stage/picture/globe.ts';
import { regions } from '../../../stage/picture/marks.ts';
import type { Legend } from '../../../stage/picture/picture.ts';
import { flatUnitsOf, type HullShowing } from '../showing.ts';

const [POINTS_A_TILE, MOST_TILES] = [7, 600];
/** The least ratio of the scale's ends, so that chance does not mottle an even crowd. */
const LEAST_CONTRAST = 16;
const QUARTER = Math.PI / 2;

/** How many tiles lie along an edge of the cube, so that the bulk of the points has a few in each. */
function finenessFor(points: readonly Vec3[]): number {
  const { home } = outlookOn(points);
  const [radius] = quantiles(
    sampleOf(points).map((point) => angleBetween(unit(point), home)),
    [0.9],
  );
  const tiles = Math.min(MOST_TILES, points.length / POINTS_A_TILE);
  return Math.ceil(QUARTER / Math.max(1e-4, Math.sqrt((TAU * (1 - Math.cos(radius))) / tiles)));
}

/** How many unit vectors each tile holds. Its key is made of the cube's face and its two places on that. */
function countsByTile(xyz: Float64Array, fineness: number): Map<number, { count: number }> {
  const tiles = new Map<number, { count: number }>();
  for (let at = 0; at < xyz.length; at += 3) {
    let axis = 0;
    for (let other = 1; other < 3; other++) if (Math.abs(xyz[at + other]) > Math.abs(xyz[at + axis])) axis = other;
    let key = 2 * axis + (xyz[at + axis] < 0 ? 1 : 0);
    for (let next = 1; next < 3; next++) {
      const angle = Math.atan(xyz[at + ((axis + next) % 3)] / Math.abs(xyz[at + axis]));
      key = key * fineness + Math.min(fineness - 1, Math.floor(fineness * (angle / QUARTER + 0.5)));
    }
    const tile = tiles.get(key);
    if (tile) tile.count++;
    else tiles.set(key, { count: 1 });
  }
  return tiles;
}

function cornersOfTile(key: number, fineness: number): Vec3[] {
  const [face, i, j] = [Math.floor(key / fineness ** 2), Math.floor(key / fineness) % fineness, key % fineness];
  const [axis, side] = [face >> 1, face % 2 ? -1 : 1];
  const corner = (...steps: number[]): Vec3 => {
    const parts = [side, ...steps.map((step) => Math.tan((step / fineness - 0.5) * QUARTER))];
    return unit([parts[(3 - axis) % 3], parts[(4 - axis) % 3], parts[(5 - axis) % 3]]);
  };
  return [corner(i, j), corner(i + 1, j), corner(i + 1, j + 1), corner(i, j + 1)];
}

/** The points counted in the tiles of a cube's faces, which are cut at equal angles. The scale is per steradian. */
export const densityOf = ({ scene: { points }, result }: HullShowing): { tiles: Regions; scale: Scale } =>
  ahead('density', result, [], () => {
    const fineness = finenessFor(points);
    const tiles = [...countsByTile(flatUnitsOf(points), fineness)];
    const polygons = tiles.map(([key]) => cornersOfTile(key, fineness));
    const densities = tiles.map(([, { count }], k) => count / Math.abs(polygonArea(polygons[k])));
    const scale = logarithmicScale(densities, 'high', LEAST_CONTRAST);
    return { tiles: regions(polygons, inksOn(scale, densities)), scale };
  });

export function densityLegend(showing: HullShowing): Legend {
  const { globe } = showing.scene;
  const { ramp, ends } = densityOf(showing).scale;
  const [name, steradians] =
    globe === 'earth' ? ['10,000 km²', (100 / EARTH_RADIUS) ** 2] : ['square degree', toRadians(1) ** 2];
  const [low, high] = ends.map((density) => rough(density * steradians, 2));
  return { title: `Points per ${name}`, ramp, ends: [`≤ ${low}`, `≥ ${high}`] };
}
