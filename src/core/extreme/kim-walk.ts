import type { Listener } from '../math/listener.ts';
import { ascending, modulo } from '../math/scalar.ts';
import { INSTANT, LEVEL, TOUCH } from '../math/tolerances.ts';
import { angleBetween, distance, dot, TAU, type Vec3 } from '../math/vec3.ts';
import { delaunayRing } from '../sphere/voronoi-cells.ts';
import type { ExtremeModel } from './model.ts';
import { type CirclePath, pointOnPath } from './motion.ts';
import { describePiece, listPiece, type MonotonePiece } from './pieces.ts';
import type { Interval } from './sequence.ts';
import { type Cells, type Stay, walkCells, waveOf } from './walk.ts';

/** The time that nH spends in one face's Voronoi region. */
export interface Visit extends Interval {
  face: number;
  /** `in` where the path's circle winds about the face's normal, so that nL never turns back. */
  type: 'in' | 'out';
  pieces: MonotonePiece[];
}

export type KimWalkStep = { at: number } & (
  | { kind: 'region'; face: number; until: number; borders: number }
  | { kind: 'classify'; face: number; type: Visit['type']; pieces: number; tau: number; delta: number }
  | { kind: 'piece'; face: number; first: number; last: number; sense: MonotonePiece['sense'] }
  | { kind: 'advance'; face: number; left: number; vertex: number }
);

/** The rate at which nL turns about the face's normal, up to a positive factor: cos δ − cos τ ⟨nF, nH⟩. */
const turningRate = (path: CirclePath, normal: Vec3, angle: number): number =>
  dot(normal, path.axis) - dot(path.centre, path.axis) * dot(normal, pointOnPath(path, angle));

/** The angles, at most two a lap, at which nL turns back, or jumps because the face is level. */
function turningAngles(path: CirclePath, normal: Vec3, type: Visit['type'], levelSlope: number): number[] {
  const { mean, a, b, swing } = waveOf(path, normal);
  const peak = Math.atan2(b, a);
  if (swing <= levelSlope) return [];
  if (distance(pointOnPath(path, peak), normal) <= levelSlope) return [peak];
  if (type === 'in') return [];
  const cosine = (dot(normal, path.axis) / dot(path.centre, path.axis) - mean) / swing;
  return Math.abs(cosine) < 1 ? [peak - Math.acos(cosine), peak + Math.acos(cosine)] : [];
}

/** The paper's τ and δ. Its test τ ≥ δ holds only for angles measured from the nearer end of the axis. */
function angleFromAxis({ axis }: CirclePath, direction: Vec3): number {
  const angle = angleBetween(direction, axis);
  return Math.min(angle, Math.PI - angle);
}

/**
 * Lemma 6, in O(log m): tell the arc's type, cut it where nL turns back, and find each piece's ends. `onPiece` gets
 * each piece as it is found.
 */
export function visitRegion(
  model: ExtremeModel,
  path: CirclePath,
  { cell: face, from, to }: Stay,
  listen?: Listener<KimWalkStep>,
  onPiece?: (face: number, piece: MonotonePiece) => void,
): Visit {
  const normal = model.solid.normals[face];
  listen?.({ kind: 'region', at: from, face, until: to, borders: delaunayRing(model.voronoi, face).length });

  const tau = angleFromAxis(path, pointOnPath(path, from));
  const delta = angleFromAxis(path, normal);
  const type = tau >= delta - LEVEL ? 'in' : 'out';
  const cuts = turningAngles(path, normal, type, model.solid.levelSlope)
    .map((angle) => from + modulo(angle - from, TAU))
    .filter((angle) => angle > from + INSTANT && angle < to - INSTANT)
    .sort(ascending);
  listen?.({ kind: 'classify', at: from, face, type, pieces: cuts.length + 1, tau, delta });

  const pieces = [from, ...cuts].map((start, k) => {
    const stay = { cell: face, from: start, to: cuts[k] ?? to };
    const rate = turningRate(path, normal, (stay.from + stay.to) / 2);
    const sense = Math.abs(rate) <= TOUCH ? 'still' : rate > 0 ? 'anticlockwise' : 'clockwise';
    const piece = describePiece(model, path, stay, sense, type === 'in');
    listen?.({ kind: 'piece', at: start, face, sense, first: piece.first, last: piece.last });
    onPiece?.(face, piece);
    return piece;
  });
  return { face, from, to, type, pieces };
}

/**
 * Kim's section 4 for at most one lap, from the region of `start`: the regions that nH passes and their pieces.
 * Only if `lists` are there `stays`, the vertices one by one. They are the extreme ones wherever Lemma 1 holds.
 */
export function kimWalk(
  model: ExtremeModel,
  path: CirclePath,
  start: number,
  angle: number,
  lists: boolean,
  listen?: Listener<KimWalkStep>,
): { visits: Visit[]; stays: Stay[] } {
  const regions: Cells = {
    points: model.solid.normals,
    neighboursOf: (site) => delaunayRing(model.voronoi, site),
  };
  const stays: Stay[] = [];
  const list = (face: number, piece: MonotonePiece): void =>
    listPiece(model, path, face, piece).forEach((stay, k, passed) => {
      stays.push(stay);
      if (k > 0) listen?.({ kind: 'advance', at: stay.from, face, left: passed[k - 1].cell, vertex: stay.cell });
    });
  const visits = walkCells(regions, path, start, 0, angle).map((stay) =>
    visitRegion(model, path, stay, listen, lists ? list : undefined),
  );
  return { visits, stays };
}
