import { clamp } from '../math/scalar.ts';
import { distance2, lerp2, type Vec2 } from '../math/vec2.ts';
import { cross, length, subtract, type Vec3 } from '../math/vec3.ts';

/** A segment in a viewpoint's coordinates. One that points along the direction has both ends at its middle. */
export interface Hair {
  from: Vec3;
  to: Vec3;
  contact: number;
}

export const shadowOf = (point: Vec3): Vec2 => [point[0], point[1]];

export const spanOf = ({ from, to }: Hair): number => Math.sqrt((to[0] - from[0]) ** 2 + (to[1] - from[1]) ** 2);

/** How far along a hair's shadow a point lies, from 0 to 1. */
export function shareAlong({ from, to }: Hair, point: Vec2): number {
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  return ((point[0] - from[0]) * dx + (point[1] - from[1]) * dy) / (dx * dx + dy * dy) || 0;
}

export const heightOver = (hair: Hair, column: Vec2): number =>
  hair.from[2] + shareAlong(hair, column) * (hair.to[2] - hair.from[2]);

/** How far the contact distance moves a hair in height. */
export const playOf = (hair: Hair): number =>
  hair.contact * Math.hypot(1, (hair.to[2] - hair.from[2]) / spanOf(hair) || 0);

/** How far a point's shadow lies to the left of a hair's. */
const offsetFrom = (hair: Hair, point: Vec3): number =>
  ((hair.to[0] - hair.from[0]) * (point[1] - hair.from[1]) - (hair.to[1] - hair.from[1]) * (point[0] - hair.from[0])) /
  spanOf(hair);

export function straddles(hair: Hair, one: Vec3, other: Vec3): boolean {
  const first = offsetFrom(hair, one);
  const second = offsetFrom(hair, other);
  return Math.min(first, second) < -hair.contact && Math.max(first, second) > hair.contact;
}

/**
 * Where two shadows meet away from their ends: the point where they cross, or the two ends of the stretch that
 * they share. Nothing if one only ends on the other, at however small an angle.
 */
export function meetingOf(long: Hair, short: Hair): Vec2[] {
  const span = spanOf(long);
  if (span < spanOf(short)) return meetingOf(short, long);
  const { contact } = long;
  const p = shadowOf(short.from);
  const q = shadowOf(short.to);
  if (span === 0) return distance2(shadowOf(long.from), p) <= contact ? [p, q] : [];
  const offP = offsetFrom(long, short.from);
  const offQ = offsetFrom(long, short.to);
  if (Math.max(Math.abs(offP), Math.abs(offQ)) > contact) {
    const crosses = straddles(long, short.from, short.to) && straddles(short, long.from, long.to);
    return crosses ? [lerp2(p, q, offP / (offP - offQ))] : [];
  }
  const shares = [shareAlong(long, p), shareAlong(long, q)];
  const isShared = Math.max(...shares) * span > contact && (1 - Math.min(...shares)) * span > contact;
  return isShared ? shares.map((share) => lerp2(shadowOf(long.from), shadowOf(long.to), clamp(share, 0, 1))) : [];
}

/** Whether one hair passes over another. Two that cross must be more than the contact distance apart in space. */
export function passesOver(upper: Hair, lower: Hair): boolean {
  if (Math.max(upper.from[2], upper.to[2]) <= Math.min(lower.from[2], lower.to[2])) return false;
  const columns = meetingOf(upper, lower);
  const across = cross(subtract(upper.to, upper.from), subtract(lower.to, lower.from));
  const least =
    columns.length === 1 ? (upper.contact * length(across)) / Math.abs(across[2]) : playOf(upper) + playOf(lower);
  return columns.some((column) => heightOver(upper, column) - heightOver(lower, column) > least);
}
