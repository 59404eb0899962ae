import { addScaled, cross, dot, negate, scale, TAU, unit, type Vec3 } from '../math/vec3.ts';

/** The path of `start` as it turns anticlockwise about `axis`. Unlike two ends, it can be a half circle or more. */
export interface Arc {
  start: Vec3;
  axis: Vec3;
  angle: number;
}

export function pointOnArc({ start, axis, angle }: Arc, share: number): Vec3 {
  const turned = angle * share;
  const planar = addScaled(scale(start, Math.cos(turned)), cross(axis, start), Math.sin(turned));
  return addScaled(planar, axis, dot(axis, start) * (1 - Math.cos(turned)));
}

/** The great arc about `axis` between two points that are at most a half circle apart, up to rounding. */
export function arcAbout(axis: Vec3, start: Vec3, end: Vec3): Arc {
  const angle = Math.atan2(dot(axis, cross(start, end)), dot(start, end));
  return { start, axis, angle: angle < -Math.PI / 2 ? angle + TAU : Math.max(0, angle) };
}

/** Points along an arc, from its start to its end, at most `step` radians of turn apart. */
export function pointsAlong(arc: Arc, step: number): Vec3[] {
  const pieces = Math.max(1, Math.ceil(Math.abs(arc.angle) / step));
  return Array.from({ length: pieces + 1 }, (_, k) => pointOnArc(arc, k / pieces));
}

/**
 * A convex area of any size up to a hemisphere as polygons with short sides: itself if it is small, or else
 * a fan about a point inside it.
 */
export function piecesWithin(boundary: readonly Arc[], inside: Vec3): Vec3[][] {
  const ring = boundary.flatMap((arc) => (arc.angle <= 1 ? [arc.start] : pointsAlong(arc, 1).slice(0, -1)));
  if (ring.every((corner) => dot(corner, inside) > 0.5)) return [ring];
  const hub = unit(ring.reduce((total, corner) => addScaled(total, corner, 1 / ring.length), scale(inside, 0.01)));
  return ring.map((corner, k) => [hub, corner, ring[(k + 1) % ring.length]]);
}

export const oppositeArc = ({ start, axis, angle }: Arc): Arc => ({ start: negate(start), axis, angle });
