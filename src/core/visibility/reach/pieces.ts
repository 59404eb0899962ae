import { area2, type Vec2 } from '../../math/vec2.ts';
import type { Vec3 } from '../../math/vec3.ts';
import type { Mesh } from '../../polyhedron/mesh.ts';
import type { Part } from '../part.ts';

/** A convex piece of a triangle. Its corner (s, t) is s of the way to the second vertex and t to the third. */
export interface Piece {
  triangle: number;
  corners: readonly Vec2[];
}

export const WHOLE: readonly Vec2[] = [
  [0, 0],
  [1, 0],
  [0, 1],
];

export const isWhole = ({ corners }: Piece): boolean => corners.length === 3 && area2(corners) === 0.5;

export const areaOfPiece = ({ areas }: Part, { triangle, corners }: Piece): number =>
  2 * areas[triangle] * area2(corners);

export const areaOfPieces = (part: Part, pieces: readonly Piece[]): number =>
  pieces.reduce((total, piece) => total + areaOfPiece(part, piece), 0);

export function pointIn({ positions, triangles }: Mesh, triangle: number, [s, t]: Vec2): Vec3 {
  const [a, b, c] = [3 * triangles[3 * triangle], 3 * triangles[3 * triangle + 1], 3 * triangles[3 * triangle + 2]];
  const part = (k: number): number => (1 - s - t) * positions[a + k] + s * positions[b + k] + t * positions[c + k];
  return [part(0), part(1), part(2)];
}

export const polygonOf = (mesh: Mesh, { triangle, corners }: Piece): Vec3[] =>
  corners.map((corner) => pointIn(mesh, triangle, corner));

/** The cosine between a triangle's normal and a unit direction, which is the sine of its draft. */
export const facingOf = ({ normals }: Part, triangle: number, direction: Vec3): number =>
  normals[3 * triangle] * direction[0] +
  normals[3 * triangle + 1] * direction[1] +
  normals[3 * triangle + 2] * direction[2];
