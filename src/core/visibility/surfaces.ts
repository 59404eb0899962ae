import { sum } from '../math/lists.ts';
import { LEVEL } from '../math/tolerances.ts';
import { ORIGIN, pointAt, type Vec3 } from '../math/vec3.ts';
import { Welder } from '../math/welder.ts';
import type { GaussMap } from './maps.ts';
import type { Part } from './part.ts';

/** A normal that many triangles share is as sure as the surest of them. */
export function gaussMapOf(part: Part, triangles: readonly number[], tolerance: number): GaussMap {
  const welder = new Welder(ORIGIN, LEVEL, triangles.length);
  const normals: Vec3[] = [];
  const doubts: number[] = [];
  for (const triangle of triangles) {
    const normal = pointAt(part.normals, triangle);
    const number = welder.numberOf(...normal);
    normals[number] ??= normal;
    doubts[number] = Math.min(doubts[number] ?? Infinity, part.doubts[triangle]);
  }
  return tolerance > 0 ? { normals, tolerance, doubts } : { normals };
}

/** In the part's own units. */
export const areaOf = (part: Part, triangles: readonly number[]): number =>
  sum(triangles.map((triangle) => part.areas[triangle])) * part.frame.unit ** 2;

/** Areas become whole billionths of their total, so that the partition's sums are exact. */
export function weightsByArea(areas: readonly number[]): number[] {
  const total = sum(areas);
  return areas.map((area) => Math.max(1, Math.round((1e9 * area) / total)));
}
