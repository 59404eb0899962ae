import { unpacked } from '../../core/math/vec3.ts';
import { cellOf, hullCellOf } from '../../core/sphere/voronoi-cells.ts';
import type { VoronoiDiagram } from '../../core/sphere/voronoi.ts';
import { JsonList } from '../json-pieces.ts';

const POINTS_A_BATCH = 512;

/** Gives the JSON of each point of a flat array, as a slice of a long text: many short ones would burden the collector. */
function pointTexts(xyz: Float64Array): (point: number) => string {
  const batches: string[] = [];
  const bounds = new Int32Array((2 * xyz.length) / 3);
  for (let first = 0; 3 * first < xyz.length; first += POINTS_A_BATCH) {
    const points = unpacked(xyz.subarray(3 * first, 3 * (first + POINTS_A_BATCH)));
    const text = JSON.stringify(points);
    batches.push(text);
    for (let point = first, end = 0; point < first + points.length; point++) {
      bounds[2 * point] = end + 1;
      bounds[2 * point + 1] = end = text.indexOf(']', end) + 1;
    }
  }
  return (point) => batches[Math.floor(point / POINTS_A_BATCH)].slice(bounds[2 * point], bounds[2 * point + 1]);
}

/** The answer's cells. Writing numbers takes most of the time, so a vertex is written once for its three cells. */
export function cellsAsJson(diagram: VoronoiDiagram): JsonList {
  const count = diagram.sites.length / 3;
  if (diagram.kind === 'lunes') return new JsonList(count, (site) => JSON.stringify(cellOf(diagram, site)));
  const textOf = pointTexts(diagram.vertices);
  return new JsonList(count, (site) => {
    const { area, neighbours, vertices } = hullCellOf(diagram, site, textOf);
    return `{"area":${JSON.stringify(area)},"neighbours":${JSON.stringify(neighbours)},"vertices":[${vertices.join()}]}`;
  });
}
