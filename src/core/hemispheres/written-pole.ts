import { Direction } from '../math/direction.ts';
import { dot, type Vec3 } from '../math/vec3.ts';
import { innerPoint, type Region } from './region.ts';
import { smallestCap } from './welzl.ts';

/** So many lengths of the exact pole are rounded in turn. They are all within 1e-12 of 1. */
const ROUNDINGS_TRIED = 4096;

/** Whether the vector, exactly as written, is strictly inside every hemisphere of a region with area. */
export function isPole(vector: Vec3, { poles }: Region): boolean {
  if (!vector.some(Boolean)) return false;
  const direction = Direction.of(vector);
  return poles.every((corner) => corner.side(direction) > 0);
}

/** Of a region narrower than the spacing of doubles, some lengths of its middle may still round into it. */
function roundedInto(intersection: Region): { pole: Vec3; seesAll: boolean } {
  const roundingOf = innerPoint(intersection).roundings();
  const corners = [...intersection.poles];
  for (let stretch = 0; stretch < ROUNDINGS_TRIED; stretch++) {
    const direction = Direction.of(roundingOf(stretch));
    const unseen = corners.findIndex((corner) => corner.side(direction) <= 0);
    if (unseen < 0) return { pole: roundingOf(stretch), seesAll: true };
    // A corner that refuses one rounding is likely to refuse the next.
    corners.unshift(...corners.splice(unseen, 1));
  }
  return { pole: roundingOf(0), seesAll: false };
}

/**
 * A pole in doubles, given an exact one and the intersection of the hemispheres: the one with most room to spare
 * that is still a pole as written. If none is found, it is the nearest to the middle of the intersection.
 */
export function writtenPole(found: Direction, intersection: Region): { pole: Vec3; seesAll: boolean } {
  const corners = intersection.poles.map((corner) => corner.vector);
  const room = (pole: Vec3): number => corners.reduce((least, corner) => Math.min(least, dot(pole, corner)), Infinity);
  const pole = [found.vector, smallestCap(corners).centre]
    .sort((a, b) => room(b) - room(a))
    .find((candidate) => isPole(candidate, intersection));
  return pole ? { pole, seesAll: true } : roundedInto(intersection);
}
