import type { Listener } from '../math/listener.ts';
import { ascending, modulo } from '../math/scalar.ts';
import { INSTANT, LEVEL, TOUCH } from '../math/tolerances.ts';
import { angleBetween, distance, dot, TAU, type Vec3 } from '../math/vec3.ts';
import { delaunayRing } from '../sphere/voronoi-cells.ts';
import { type ExtremeModel, extremeOfFace } from './model.ts';
import { type CirclePath, pointOnPath } from './motion.ts';
import type { Interval } from './sequence.ts';
import { type Cells, type Stay, walkCells, waveOf } from './walk.ts';

/** Kim's 4-tuple: while nL turns one way, the extreme vertex moves that way from `first` to `last`. */
export interface MonotonePiece extends Interval {
  first: number;
  last: number;
  sense: 'anticlockwise' | 'clockwise' | 'still';
}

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
  | { kind: 'piece'; face: number; edge: number; first: number; last: number; sense: MonotonePiece['sense'] }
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

/** Follows the extreme vertex round a face while nL turns one way, and adds its stays to the list. */
function walkPiece(
  model: ExtremeModel,
  path: CirclePath,
  { cell: face, from, to }: Stay,
  boundary: Cells,
  stays: Stay[],
  listen?: Listener<KimWalkStep>,
): MonotonePiece {
  const ring = model.solid.faces[face];
  const { edge, corner } = extremeOfFace(model, face, pointOnPath(path, from + INSTANT));
  const passed = walkCells(boundary, path, corner, from, to).map((stay) => ({ ...stay, cell: ring[stay.cell] }));
  const rate = turningRate(path, model.solid.normals[face], (from + to) / 2);
  const sense = Math.abs(rate) <= TOUCH ? 'still' : rate > 0 ? 'anticlockwise' : 'clockwise';
  const ends = { first: passed[0].cell, last: passed[passed.length - 1].cell };
  listen?.({ kind: 'piece', at: from, face, edge, sense, ...ends });
  passed.forEach((stay, index) => {
    stays.push(stay);
    if (index > 0) listen?.({ kind: 'advance', at: stay.from, face, left: passed[index - 1].cell, vertex: stay.cell });
  });
  return { from, to, sense, ...ends };
}

/** A face's corners as cells, each bordering on the two beside it. */
function boundaryOf({ solid: { vertices, faces } }: ExtremeModel, face: number): Cells {
  const ring = faces[face];
  return {
    points: ring.map((vertex) => vertices[vertex]),
    neighboursOf: (k) => [(k + 1) % ring.length, (k + ring.length - 1) % ring.length],
  };
}

/** Lemmas 5 and 6: tell the arc's type, cut it where nL turns back, and walk each piece. */
function visitRegion(
  model: ExtremeModel,
  path: CirclePath,
  { cell: face, from, to }: Stay,
  listen?: Listener<KimWalkStep>,
): { visit: Visit; stays: Stay[] } {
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

  const boundary = boundaryOf(model, face);
  const stays: Stay[] = [];
  const pieces = [from, ...cuts].map((start, k) =>
    walkPiece(model, path, { cell: face, from: start, to: cuts[k] ?? to }, boundary, stays, listen),
  );
  return { visit: { face, from, to, type, pieces }, stays };
}

/**
 * Kim's section 4 for at most one lap, from the region of `face`: the regions that nH passes and, inside
 * each, the vertices of that face. They are the extreme ones wherever Lemma 1 holds.
 */
export function kimWalk(
  model: ExtremeModel,
  path: CirclePath,
  face: number,
  angle: number,
  listen?: Listener<KimWalkStep>,
): { visits: Visit[]; stays: Stay[] } {
  const regions: Cells = {
    points: model.solid.normals,
    neighboursOf: (site) => delaunayRing(model.voronoi, site),
  };
  const parts = walkCells(regions, path, face, 0, angle).map((stay) => visitRegion(model, path, stay, listen));
  return { visits: parts.map((part) => part.visit), stays: parts.flatMap((part) => part.stays) };
}
