import { modulo } from '../math/scalar.ts';
import { INSTANT } from '../math/tolerances.ts';
import { type ExtremeModel, extremeOfFace } from './model.ts';
import { type CirclePath, pointOnPath } from './motion.ts';
import type { Interval } from './sequence.ts';
import { type Cells, nextRival, type Stay, walkCells } from './walk.ts';

export type Sense = 'anticlockwise' | 'clockwise' | 'still';

/** Kim's 4-tuple: while nL turns one way, the extreme vertex moves that way round the face from `first` to `last`. */
export interface MonotonePiece extends Interval {
  first: number;
  last: number;
  sense: Sense;
  /** The position of `first` in the face. */
  corner: number;
  /** How many edges it passes. Where the ends are one vertex, this tells a whole round from none. */
  edges: number;
}

interface Boundary extends Cells {
  cornerOf: (vertex: number) => number;
}

/** A face's vertices as cells, each bordering on the two beside it. Only those reached from `start` are looked at. */
function boundaryFrom({ solid }: ExtremeModel, face: number, start: number): Boundary {
  const ring = solid.faces[face];
  const corners = new Map([[ring[start], start]]);
  const cornerOf = (vertex: number): number => corners.get(vertex) ?? start;
  const neighboursOf = (vertex: number): number[] =>
    [1, -1].map((step) => {
      const corner = modulo(cornerOf(vertex) + step, ring.length);
      corners.set(ring[corner], corner);
      return ring[corner];
    });
  return { points: solid.vertices, neighboursOf, cornerOf };
}

/** The position of the face's extreme vertex just after `angle`: a binary search, whose ties are settled as a walk would. */
function cornerAfter(model: ExtremeModel, path: CirclePath, face: number, angle: number): number {
  const { corner } = extremeOfFace(model, face, pointOnPath(path, angle + INSTANT));
  const boundary = boundaryFrom(model, face, corner);
  return boundary.cornerOf(walkCells(boundary, path, model.solid.faces[face][corner], angle, angle)[0].cell);
}

/** Lemma 5, in O(log m): the piece's two ends, with no look at the vertices between them. `winds` on an in-type arc. */
export function describePiece(
  model: ExtremeModel,
  path: CirclePath,
  { cell: face, from, to }: Stay,
  sense: Sense,
  winds: boolean,
): MonotonePiece {
  const ring = model.solid.faces[face];
  const corner = cornerAfter(model, path, face, from);
  const first = ring[corner];
  const leavesAt = from + INSTANT + nextRival(boundaryFrom(model, face, corner), path, first, from + INSTANT).wait;
  if (sense === 'still' || leavesAt >= to - INSTANT) return { from, to, first, last: first, sense, corner, edges: 0 };
  const end = cornerAfter(model, path, face, to - 2 * INSTANT);
  const edges = modulo(sense === 'clockwise' ? corner - end : end - corner, ring.length);
  return { from, to, first, last: ring[end], sense, corner, edges: edges === 0 && winds ? ring.length : edges };
}

/** Every vertex of a piece, with the angles between which it is extreme. O(1) each. */
export const listPiece = (
  model: ExtremeModel,
  path: CirclePath,
  face: number,
  { from, to, first, corner }: MonotonePiece,
): Stay[] => walkCells(boundaryFrom(model, face, corner), path, first, from, to);

/** The vertices of a piece of the face `ring`, in order. */
export const verticesOfPiece = (ring: readonly number[], { corner, edges, sense }: MonotonePiece): number[] =>
  Array.from({ length: edges + 1 }, (_, k) => ring[modulo(corner + (sense === 'clockwise' ? -k : k), ring.length)]);
