import { range } from '../math/lists.ts';
import { areaVector, dot, unit, type Vec3 } from '../math/vec3.ts';
import { triangulatePolygon } from '../polyhedron/mesh.ts';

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

export function polygonFace(object: number, [outline, ...holes]: readonly (readonly Vec3[])[]): Face {
  const normal = unit(areaVector(outline));
  return {
    object,
    normal,
    isSolid: false,
    rings: [[...outline], ...holes.map((hole) => (dot(areaVector(hole), normal) > 0 ? hole.toReversed() : [...hole]))],
  };
}

export function trianglesOfFace({ rings }: Face): Vec3[][] {
  if (rings[0].length < 3) return [];
  const corners = rings.flat();
  const indices = triangulatePolygon(rings[0], rings.slice(1));
  return range(indices.length / 3).map((k) => indices.slice(3 * k, 3 * k + 3).map((index) => corners[index]));
}
