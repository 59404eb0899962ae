import type { Region } from '../hemispheres/region.ts';
import { vectorsOf } from '../math/direction.ts';
import { add, addScaled, angleBetween, dot, ORIGIN, reject, scale, unit, type Vec3 } from '../math/vec3.ts';

/** A cap that holds a region with room to spare. It only ever rules things out, so it need not be exact. */
export interface BoundingCap {
  centre: Vec3;
  radius: number;
  cos: number;
  sin: number;
}

/** Far above the rounding of any angle here. */
const ROOM = 1e-6;

export function boundingCap({ kind, vertices, edges }: Region): BoundingCap {
  const corners = vectorsOf([...vertices, ...edges.map(({ to }) => to)]);
  const centre = unit(corners.reduce(add, ORIGIN));
  const reach = corners.reduce((most, corner) => Math.max(most, angleBetween(corner, centre)), 0) + ROOM;
  // Only a cap smaller than a hemisphere is convex, and so holds what its points span.
  const isSpanned =
    (kind === 'polygon' || kind === 'arc' || kind === 'point') && centre !== ORIGIN && reach < Math.PI / 2;
  const radius = isSpanned ? reach : Math.PI;
  return { centre, radius, cos: Math.cos(radius), sin: Math.sin(radius) };
}

export const areApart = (a: BoundingCap, b: BoundingCap): boolean =>
  a.radius + b.radius < Math.PI && dot(a.centre, b.centre) < a.cos * b.cos - a.sin * b.sin - 1e-12;

/** The pole of an open hemisphere that holds both caps, if there clearly is one. */
export function commonPole(a: BoundingCap, b: BoundingCap): Vec3 | undefined {
  const apart = Math.acos(Math.max(-1, Math.min(1, dot(a.centre, b.centre))));
  if (apart + a.radius + b.radius > Math.PI - 100 * ROOM) return undefined;
  if (apart + b.radius < Math.PI / 2 - 100 * ROOM) return a.centre;
  if (apart + a.radius < Math.PI / 2 - 100 * ROOM) return b.centre;
  if (apart < 1000 * ROOM) return undefined;
  const turn = (apart + b.radius - a.radius) / 2;
  return addScaled(scale(a.centre, Math.cos(turn)), unit(reject(b.centre, a.centre)), Math.sin(turn));
}
