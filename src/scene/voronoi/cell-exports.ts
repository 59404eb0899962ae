import { range } from '../../core/math/lists.ts';
import { clamp } from '../../core/math/scalar.ts';
import { MAP_DECIMALS, MAP_STRAY } from '../../core/math/tolerances.ts';
import { distance, pointAt } from '../../core/math/vec3.ts';
import { coordinatesOf, EARTH_RADIUS } from '../../core/sphere/geographic.ts';
import { bordersOf, cellArea, hasCell } from '../../core/sphere/voronoi-cells.ts';
import type { VoronoiDiagram } from '../../core/sphere/voronoi.ts';
import { mapPolygons, type Position, WHOLE_MAP } from '../../formats/map-polygons.ts';
import { writeGeoJson } from '../../formats/write-geojson.ts';
import type { Row } from '../../formats/write.ts';
import type { VoronoiScene } from './schema.ts';
import type { VoronoiAnswer } from './solver.ts';

/** Every row of one scene has the same columns. */
function cellRow({ names, globe, sites }: VoronoiScene, site: number, area: number): Row {
  const row = { site, ...(names && { name: names[site] }), area };
  if (!globe || !sites) return row;
  const [latitude, longitude] = coordinatesOf(sites[site]);
  const written = (degrees: number): number => Number(degrees.toFixed(MAP_DECIMALS));
  return globe === 'earth'
    ? { ...row, area_km2: area * EARTH_RADIUS ** 2, latitude: written(latitude), longitude: written(longitude) }
    : { ...row, ra: written(longitude < 0 ? longitude + 360 : longitude), dec: written(latitude) };
}

export function cellTable({ cells }: VoronoiAnswer, scene: VoronoiScene): [columns: string[], rows: Row[]] {
  const rows = cells.map(({ area, neighbours }, site) => ({ ...cellRow(scene, site, area), neighbours }));
  return [Object.keys(rows[0]), rows];
}

function polygonsOf(diagram: VoronoiDiagram, site: number): Position[][] {
  if (!hasCell(diagram, site)) return [];
  const sides = bordersOf(diagram, site).map((border) => {
    const gap = distance(pointAt(diagram.sites, site), pointAt(diagram.sites, border.neighbour));
    return { ...border, stray: clamp(MAP_STRAY.share * gap, MAP_STRAY.least, MAP_STRAY.most) };
  });
  return sides.length === 0 ? WHOLE_MAP : mapPolygons(sides);
}

/** A feature for each site, in order. */
export const cellsAsGeoJson = (diagram: VoronoiDiagram, scene: VoronoiScene): string =>
  writeGeoJson(
    range(diagram.sites.length / 3).map((site) => ({
      polygons: polygonsOf(diagram, site),
      properties: cellRow(scene, site, cellArea(diagram, site)),
    })),
  );
