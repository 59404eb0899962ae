import { cyclicPairs, range } from '../math/lists.ts';
import { clamp } from '../math/scalar.ts';
import { addScaled, distance, dot, subtract, type Vec3 } from '../math/vec3.ts';
import { triangulatePolygon } from '../polyhedron/mesh.ts';
import { hasManyCorners, shapeIndexOf, type ShapeSearch } from './shape-index.ts';

/** A flat piece of an object. A segment is a face with one ring of two points and no normal. */
export interface Face {
  object: number;
  /** The outline, anticlockwise about the normal, and then any holes, clockwise. */
  rings: Vec3[][];
  normal: Vec3;
  /** Whether it bounds a solid, and so has an inside behind it. */
  isSolid: boolean;
}

export const isSegment = ({ rings }: Face): boolean => rings[0].length === 2;

export const segmentFace = (object: number, ends: readonly Vec3[]): Face => ({
  object,
  rings: [[...ends]],
  normal: [0, 0, 0],
  isSolid: false,
});

export function distanceToSide(point: Vec3, from: Vec3, to: Vec3): number {
  const side = subtract(to, from);
  const share = clamp(dot(subtract(point, from), side) / dot(side, side) || 0, 0, 1);
  return distance(point, addScaled(from, side, share));
}

const sideIndexes = new WeakMap<Face, ShapeSearch<[Vec3, Vec3]>>();

/** A face's sides, less some that are farther than `reach` from a convex shape. */
export function sidesNear(face: Face, shape: readonly Vec3[], reach: number): [Vec3, Vec3][] {
  if (!hasManyCorners(face)) return face.rings.flatMap(cyclicPairs);
  const search = sideIndexes.get(face) ?? shapeIndexOf(face.rings.flatMap(cyclicPairs), (side) => side);
  sideIndexes.set(face, search);
  return search(shape, reach);
}

/** Whether a point is within `reach` of a face's sides, or of a segment's ends. */
export const isNearRim = (face: Face, point: Vec3, reach: number): boolean =>
  sidesNear(face, [point], reach).some(
    ([from, to]) => distanceToSide(point, from, isSegment(face) ? from : to) <= reach,
  );

export function trianglesOfFace({ rings }: Face): Vec3[][] {
  if (rings[0].length < 3) return [];
  const corners = rings.flat();
  const indices = triangulatePolygon(rings[0], rings.slice(1));
  return range(indices.length / 3).map((k) => indices.slice(3 * k, 3 * k + 3).map((index) => corners[index]));
}
