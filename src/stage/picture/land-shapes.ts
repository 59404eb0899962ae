import earcut from 'earcut';
import { feature } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';
import { chenWooHull } from '../../core/hemispheres/chen-woo.ts';
import { placeAt } from '../../core/math/degrees.ts';
import { Direction } from '../../core/math/direction.ts';
import { range } from '../../core/math/lists.ts';
import { dot, mean, pointAt, tangentBasis, unit, type Vec3 } from '../../core/math/vec3.ts';

export interface Land {
  coasts: Vec3[][];
  triangles: Vec3[][];
}

/** Every continent fits in a hemisphere. Its central projection keeps arcs straight, so flat triangles tile it. */
function triangulate(rings: readonly Vec3[][]): Vec3[][] {
  const points = rings.flat();
  const middle = unit(mean(points));
  const pole = points.every((point) => dot(point, middle) > 0.1)
    ? middle
    : (chenWooHull(points.map(Direction.of)).pole as Direction).vector;
  const axes = tangentBasis(unit(pole));
  let start = 0;
  const corners = earcut(
    points.flatMap((point) => axes.map((axis) => dot(point, axis) / dot(point, pole))),
    rings.slice(0, -1).map((ring) => (start += ring.length)),
  );
  return range(corners.length / 3).map((k) => pointAt(corners, k).map((corner) => points[corner]));
}

/** Milliseconds of work between the page's turns. */
const SLICE = 20;

/** Reads one of world-atlas's files of land. */
export async function landOf(json: string): Promise<Land> {
  let turnAt = performance.now() + SLICE;
  const atlas = JSON.parse(json) as Topology<{ land: GeometryCollection }>;
  const polygons = feature(atlas, atlas.objects.land)
    .features.flatMap(({ geometry }) => (geometry.type === 'MultiPolygon' ? geometry.coordinates : []))
    // A ring round the very pole only closes Antarctica for a flat map.
    .map((rings) => rings.filter((ring) => ring.some(([, latitude]) => latitude > -89)));
  const land: Land = { coasts: [], triangles: [] };
  for (const polygon of polygons) {
    if (performance.now() > turnAt) {
      await new Promise((resolve) => setTimeout(resolve));
      turnAt = performance.now() + SLICE;
    }
    const rings = polygon.map((ring) => ring.map(([longitude, latitude]) => placeAt(latitude, longitude)));
    land.coasts.push(...rings);
    for (const triangle of triangulate(rings)) land.triangles.push(triangle);
  }
  return land;
}
