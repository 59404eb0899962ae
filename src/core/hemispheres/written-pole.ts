import { Direction } from '../math/direction.ts';
import { dot, type Vec3 } from '../math/vec3.ts';
import { innerPoint, type Region } from './region.ts';
import { smallestCap } from './welzl.ts';

/** Whether the vector, exactly as written, is strictly inside every hemisphere of a region with area. */
export function isPole(vector: Vec3, { poles }: Region): boolean {
  if (!vector.some(Boolean)) return false;
  const direction = Direction.of(vector);
  return poles.every((corner) => corner.side(direction) > 0);
}

/**
 * A pole in doubles, given an exact one and the intersection of the hemispheres: the one with most room to spare
 * that is still a pole as written. If none is found, it is the unit vector nearest to the middle of the intersection.
 */
export function writtenPole(found: Direction, intersection: Region): { pole: Vec3; seesAll: boolean } {
  const corners = intersection.poles.map((corner) => corner.vector);
  const room = (pole: Vec3): number => corners.reduce((least, corner) => Math.min(least, dot(pole, corner)), Infinity);
  const pole = [found.vector, smallestCap(corners).centre]
    .sort((a, b) => room(b) - room(a))
    .find((candidate) => isPole(candidate, intersection));
  if (pole) return { pole, seesAll: true };
  // Of a region narrower than the spacing of doubles, other lengths of its middle may still round into it.
  let first: Vec3 | undefined;
  for (const rounding of innerPoint(intersection).roundings()) {
    if (isPole(rounding, intersection)) return { pole: rounding, seesAll: true };
    first ??= rounding;
  }
  return { pole: first ?? found.vector, seesAll: false };
}
