import { type MonotonePiece, verticesOfPiece } from '../../../core/extreme/pieces.ts';
import type { Polyhedron } from '../../../core/polyhedron/polyhedron.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { dots, label, lines } from '../../../stage/picture/marks.ts';
import { lastOf } from '../../../stage/picture/memo.ts';
import { lookOf } from '../../../stage/picture/solid.ts';
import { vertexTerm } from '../showing.ts';

/** The current monotone piece: its two ends, and the stretch of the face's boundary that they stand for. */
export const pieceMarks = lastOf((solid: Polyhedron, face: number, piece: MonotonePiece): Figure => {
  const { points } = lookOf(solid);
  const chain = verticesOfPiece(solid.faces[face], piece).map((vertex) => points[vertex]);
  const ends = [piece.first, piece.last];
  return [
    chain.length > 1 && lines([chain], 'active', 7, { ghost: 0.7 }),
    dots(
      ends.map((vertex) => points[vertex]),
      'ink',
      20,
      { symbol: 'diamond', ghost: 0.8, about: { kind: 'vertex', ids: ends } },
    ),
    ...ends.map((vertex, k) => label(points[vertex], `${k === 0 ? 'from' : 'to'} ${vertexTerm(solid, vertex).text}`)),
  ];
});
