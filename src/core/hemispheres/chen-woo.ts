import { Direction, vectorsOf } from '../math/direction.ts';
import type { Listener } from '../math/listener.ts';
import { invert, rotate } from '../math/rotation.ts';
import type { Vec3 } from '../math/vec3.ts';
import { advanceEdges, type AdvanceStep } from './advance-edges.ts';
import { type CirclePart, clipPart, entryInto, exitFrom } from './circle-part.ts';
import { fromLowest, planarHull, type ScanStep } from './graham.ts';
import { type GapStep, initialRotations } from './initial-rotations.ts';
import { contains, type Region, regionOfCorners, regionOfPoles } from './region.ts';
import { feasibility } from './seidel.ts';
import { type ClipStep, flatIntersection, type SphericalHull } from './spherical-hull.ts';

export type ChenWooStep =
  | GapStep
  | ScanStep
  | AdvanceStep
  | ClipStep
  /** With the numbers of points above and below the equator. */
  | { kind: 'project'; up: Vec3; upper: number; lower: number }
  | { kind: 'side-hull'; side: 'upper' | 'lower'; corners: number[] }
  /** The two projected hulls share this point, so it and its antipode are both in the spherical hull. */
  | { kind: 'meet'; witness: Vec3 }
  | { kind: 'separate'; pole: Vec3 }
  | { kind: 'reproject'; up: Vec3 }
  | { kind: 'merged'; corners: number[] }
  /** The hull's edge into corner number `index` gives the intersection's vertex of that number. */
  | { kind: 'dual-vertex'; index: number }
  | { kind: 'antipode'; point: number; corners: number[] }
  | { kind: 'edge-test'; pole: Vec3; edge: number; inside: boolean };

/** A common point of two points, arcs or polygons in the open hemisphere about `up`, in linear time. */
function commonPoint(a: Region, b: Region, up: Direction, listen?: Listener<ChenWooStep>): Direction | undefined {
  if (a.kind === 'polygon' && b.kind === 'polygon') {
    const [crossing] = advanceEdges(a, b, up, 1, listen);
    if (crossing) return (crossing.enters ? entryInto : exitFrom)(a.poles[crossing.edge], crossing.otherPole);
  } else {
    const [thin, other] = a.kind === 'polygon' ? [b, a] : [a, b];
    for (const { pole: axis, from, to } of thin.edges) {
      const part = other.poles.reduce((rest: CirclePart, pole) => clipPart(rest, axis, pole), {
        kind: 'arc',
        from,
        to,
      });
      if (part.kind === 'arc' || part.kind === 'point') return part.kind === 'arc' ? part.from : part.at;
    }
  }
  if (contains(b, a.vertices[0])) return a.vertices[0];
  return contains(a, b.vertices[0]) ? b.vertices[0] : undefined;
}

export type Hemisphericity = { witness: Direction } | { pole: Direction; candidates: number[] };

/**
 * S1. The points lie in an open hemisphere unless the projected hulls of those above and below the equator
 * meet. Only the projection's pole is taken from P, so the points themselves are never rounded. `listenWithin`
 * hears the steps of what it calls: P, the scans and the advancing edges.
 */
export function hemisphericity(
  points: readonly Direction[],
  listen?: Listener<ChenWooStep>,
  listenWithin?: Listener<ChenWooStep>,
): Hemisphericity {
  const up = Direction.of(rotate(invert(initialRotations(vectorsOf(points), listenWithin)), [0, 0, 1]));
  const [upper, lower]: number[][] = [[], []];
  const projected = points.map((point, index) => {
    const side = up.side(point);
    if (side !== 0) (side > 0 ? upper : lower).push(index);
    return side > 0 ? point : point.opposite();
  });
  listen?.({ kind: 'project', up: up.vector, upper: upper.length, lower: lower.length });
  const hulls = (['upper', 'lower'] as const).map((side) => {
    const corners = planarHull(projected, side === 'upper' ? upper : lower, up, listenWithin);
    listen?.({ kind: 'side-hull', side, corners });
    return corners;
  });

  const candidates = hulls.flat();
  let pole = lower.length === 0 ? up : up.opposite();
  if (upper.length > 0 && lower.length > 0) {
    const [a, b] = hulls.map((corners) => regionOfCorners(corners.map((corner) => projected[corner])));
    const witness = commonPoint(a, b, up, listenWithin);
    if (witness) {
      listen?.({ kind: 'meet', witness: witness.vector });
      return { witness };
    }
    // Seidel's linear program stands in for Megiddo's.
    const line = feasibility(candidates.map((corner) => points[corner]));
    if (line.kind !== 'open') throw new RangeError('Disjoint hulls must have a separating line.');
    pole = line.inside();
  }
  listen?.({ kind: 'separate', pole: pole.vector });
  return { pole, candidates };
}

/** S2, after S1: project the two partial hulls again, about the pole, and take the hull of their union. */
export function mergeHulls(
  points: readonly Direction[],
  pole: Direction,
  candidates: readonly number[],
  listen?: Listener<ChenWooStep>,
): number[] {
  listen?.({ kind: 'reproject', up: pole.vector });
  const corners = fromLowest(planarHull(points, candidates, pole, listen));
  listen?.({ kind: 'merged', corners });
  return corners;
}

/** S3, in linear time: a hull stays hemispherical with one more point unless it holds that point's antipode. */
export function staysHemispherical(
  points: readonly Direction[],
  corners: number[],
  point: number,
  listen?: Listener<ChenWooStep>,
): boolean {
  const antipode = points[point].opposite();
  listen?.({ kind: 'antipode', point, corners });
  return regionOfCorners(corners.map((corner) => points[corner])).poles.some((pole, edge) => {
    const inside = pole.side(antipode) >= 0;
    listen?.({ kind: 'edge-test', pole: pole.vector, edge, inside });
    return !inside;
  });
}

/** S1, S2 and S4 in turn, in O(n log n). Each has its own listener. */
export function chenWooHull(
  points: readonly Direction[],
  listeners: Partial<Record<'S1' | 'withinS1' | 'S2' | 'S4', Listener<ChenWooStep>>> = {},
): SphericalHull {
  const found = hemisphericity(points, listeners.S1, listeners.withinS1);
  if ('witness' in found) return flatIntersection(points, found.witness, listeners.S4);
  const corners = mergeHulls(points, found.pole, found.candidates, listeners.S2);
  const intersection = regionOfPoles(corners.map((corner) => points[corner]));
  intersection.vertices.forEach((_, index) => listeners.S4?.({ kind: 'dual-vertex', index }));
  return { pole: found.pole, corners, intersection };
}
