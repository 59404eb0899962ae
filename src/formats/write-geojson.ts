import type { Position } from './map-polygons.ts';
import type { Row } from './write.ts';

export interface MapFeature {
  /** Each is one ring, without holes. */
  polygons: Position[][];
  properties: Row;
}

function geometryOf(polygons: Position[][]): object | null {
  if (polygons.length === 0) return null;
  return polygons.length === 1
    ? { type: 'Polygon', coordinates: polygons }
    : { type: 'MultiPolygon', coordinates: polygons.map((ring) => [ring]) };
}

/** One feature to a line. */
export function writeGeoJson(features: readonly MapFeature[]): string {
  const lines = features.map(({ polygons, properties }) =>
    JSON.stringify({ type: 'Feature', properties, geometry: geometryOf(polygons) }),
  );
  return `{"type":"FeatureCollection","features":[\n${lines.join(',\n')}\n]}\n`;
}
