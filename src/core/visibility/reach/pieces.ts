import { range } from '../../math/lists.ts';
import type { Vec2 } from '../../math/vec2.ts';
import type { Vec3 } from '../../math/vec3.ts';
import type { Mesh } from '../../polyhedron/mesh.ts';
import type { Part } from '../part.ts';

/** Convex pieces of triangles. A corner (s, t) is s of the way to the triangle's second vertex and t to the third. */
export interface Pieces {
  count: number;
  triangles: Int32Array;
  /** Where each one's numbers begin in `corners`, and then their end. A whole triangle has none. */
  starts: Int32Array;
  corners: Float64Array;
}

export const WHOLE: readonly Vec2[] = [
  [0, 0],
  [1, 0],
  [0, 1],
];

function enlarged<Numbers extends Int32Array | Float64Array>(numbers: Numbers, larger: Numbers): Numbers {
  larger.set(numbers);
  return larger;
}

/** Pieces as they are being gathered. */
export class PieceList {
  private count = 0;
  private triangles: Int32Array;
  private starts: Int32Array;
  private corners = new Float64Array(8);

  constructor(room: number = 8) {
    this.triangles = new Int32Array(room);
    this.starts = new Int32Array(room + 1);
  }

  /** Its corners are the numbers from `from` up to `to`. */
  add(triangle: number, corners: ArrayLike<number>, from: number, to: number): void {
    if (this.count === this.triangles.length) {
      this.triangles = enlarged(this.triangles, new Int32Array(2 * this.count + 64));
      this.starts = enlarged(this.starts, new Int32Array(2 * this.count + 65));
    }
    let end = this.starts[this.count];
    if (end + to - from > this.corners.length)
      this.corners = enlarged(this.corners, new Float64Array(2 * (end + to - from) + 256));
    for (let k = from; k < to; k++) this.corners[end++] = corners[k];
    this.triangles[this.count] = triangle;
    this.starts[++this.count] = end;
  }

  take({ triangles, starts, corners }: Pieces, piece: number): void {
    this.add(triangles[piece], corners, starts[piece], starts[piece + 1]);
  }

  finish(): Pieces {
    const { count, triangles, starts, corners } = this;
    return {
      count,
      triangles: triangles.slice(0, count),
      starts: starts.slice(0, count + 1),
      corners: corners.slice(0, starts[count]),
    };
  }
}

export const noPieces = (): Pieces => new PieceList(0).finish();

/** Those of several lists, in turn, that lie in the triangles that are wanted. */
export function gatherPieces(lists: readonly Pieces[], isWanted?: (triangle: number) => boolean): Pieces {
  const filled = lists.filter(({ count }) => count > 0);
  if (!isWanted && filled.length === 1) return filled[0];
  const gathered = new PieceList(lists.reduce((total, { count }) => total + count, 0));
  for (const pieces of filled)
    for (let k = 0; k < pieces.count; k++) if (!isWanted || isWanted(pieces.triangles[k])) gathered.take(pieces, k);
  return gathered.finish();
}

export const isWhole = ({ starts }: Pieces, piece: number): boolean => starts[piece] === starts[piece + 1];

export function cornersOfPiece(pieces: Pieces, piece: number): readonly Vec2[] {
  const { corners, starts } = pieces;
  if (isWhole(pieces, piece)) return WHOLE;
  return range((starts[piece + 1] - starts[piece]) / 2).map((k) => [
    corners[starts[piece] + 2 * k],
    corners[starts[piece] + 2 * k + 1],
  ]);
}

export function areaOfPiece({ areas }: Part, { triangles, starts, corners }: Pieces, piece: number): number {
  const first = starts[piece];
  let twice = first === starts[piece + 1] ? 1 : 0;
  for (let k = first + 4; k < starts[piece + 1]; k += 2)
    twice +=
      (corners[k - 2] - corners[first]) * (corners[k + 1] - corners[first + 1]) -
      (corners[k - 1] - corners[first + 1]) * (corners[k] - corners[first]);
  return areas[triangles[piece]] * twice;
}

export function areaOfPieces(part: Part, pieces: Pieces): number {
  let total = 0;
  for (let k = 0; k < pieces.count; k++) total += areaOfPiece(part, pieces, k);
  return total;
}

export function pointIn({ positions, triangles }: Mesh, triangle: number, corner: Vec2): Vec3 {
  const a = 3 * triangles[3 * triangle],
    b = 3 * triangles[3 * triangle + 1],
    c = 3 * triangles[3 * triangle + 2];
  const s = corner[0],
    t = corner[1];
  const part = (k: number): number => (1 - s - t) * positions[a + k] + s * positions[b + k] + t * positions[c + k];
  return [part(0), part(1), part(2)];
}

export const polygonOf = (mesh: Mesh, pieces: Pieces, piece: number): Vec3[] =>
  cornersOfPiece(pieces, piece).map((corner) => pointIn(mesh, pieces.triangles[piece], corner));

/** The cosine between a triangle's normal and a unit direction, which is the sine of its draft. */
export const facingOf = ({ normals }: Part, triangle: number, direction: Vec3): number =>
  normals[3 * triangle] * direction[0] +
  normals[3 * triangle + 1] * direction[1] +
  normals[3 * triangle + 2] * direction[2];
