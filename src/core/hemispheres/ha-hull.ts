import { Direction, vectorsOf, Z_AXIS } from '../math/direction.ts';
import type { Listener } from '../math/listener.ts';
import { argmax } from '../math/lists.ts';
import { distance, type Vec3 } from '../math/vec3.ts';
import { spreadAbout } from './circle-part.ts';
import { fromLowest, type ScanStep, sphericalScan } from './graham.ts';
import { regionOfPart, regionOfPoles } from './region.ts';
import { feasibility, type ProgramStep } from './seidel.ts';
import { type ClipStep, flatIntersection, type SphericalHull } from './spherical-hull.ts';
import { type CapStep, smallestCap } from './welzl.ts';

export type HaStep = ProgramStep | CapStep | ScanStep | ClipStep | { kind: 'pivot'; point: number; centre: Vec3 };

function isCorner(points: readonly Direction[], candidate: Direction): boolean {
  const others = points.filter((point) => !point.equals(candidate));
  return others.length === 0 || 'first' in spreadAbout(candidate, others);
}

/**
 * Ha's section 3, in O(n log n): two linear programs, the smallest enclosing sphere, and Graham's scan on
 * the sphere. The enclosing sphere is in floating point, so what it proposes is checked exactly.
 */
export function haHull(points: readonly Direction[], listen?: Listener<HaStep>): SphericalHull {
  const found = feasibility(points, listen);
  if (found.kind === 'infeasible') return { corners: [], intersection: regionOfPart({ kind: 'empty' }, Z_AXIS) };
  if (found.kind === 'flat') return flatIntersection(points, found.axis, listen);

  const vectors = vectorsOf(points);
  const { centre } = smallestCap(vectors, listen);
  const farthest = points[argmax(points.length, (k) => distance(vectors[k], centre))];
  const pivot = isCorner(points, farthest) ? farthest : found.corner;
  listen?.({ kind: 'pivot', point: points.indexOf(pivot), centre });
  const corners = fromLowest(sphericalScan(points, pivot, found.inside, listen));
  const poles = corners.map((corner) => points[corner]);
  const proposed = centre.some(Boolean) ? Direction.of(centre) : found.inside();
  const pole = poles.every((corner) => corner.side(proposed) > 0) ? proposed : found.inside();
  return { pole, corners, intersection: regionOfPoles(poles) };
}
