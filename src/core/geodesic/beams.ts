import { CLOSE_PAIR, ROUNDING } from '../math/tolerances.ts';
import { distance2, type Vec2 } from '../math/vec2.ts';
import { imageAt, type Images, isSource } from './images.ts';

// An image's beam is the fan of its straight lines that really cross all the faces of its Trav. Behind a nearly
// flat vertex, the images that pass it on either side are so close that rounding would place their bisector.
// Their beams still meet where the ridge is, so such a close pair is parted by its beams.

/** A line of a face's plane. A point's height over it is `a·x + b·y + c`. */
export type Line = readonly [a: number, b: number, c: number];

export const heightOver = ([a, b, c]: Line, x: number, y: number): number => a * x + b * y + c;

/** No close pair is farther apart than this. */
export const closeRange = ({ surface }: Images): number => CLOSE_PAIR * surface.size;

/** Whether two images of one face are so near, and their beams overlap so little, that the beams part them best. */
export function areClose(images: Images, first: number, second: number): boolean {
  if (Math.abs(images.x[first] - images.x[second]) > closeRange(images)) return false;
  const gap = distance2(imageAt(images, first), imageAt(images, second));
  if (gap > closeRange(images) || isSource(images, first) || isSource(images, second)) return false;
  const { left, right } = facingSides(images, first, second);
  const turn = 2 * Math.abs(Math.sin((images.turn[first] - images.turn[second]) / 2));
  // Round a needle's tip the turn is nearly a full one, which only the beams tell from none.
  const overlap = left[0] * right[1] < left[1] * right[0] ? 0 : Math.hypot(left[0] - right[0], left[1] - right[1]);
  const bisectorsDoubt = (ROUNDING * images.surface.size) / gap;
  return Math.max(turn, overlap) <= Math.max(CLOSE_PAIR, bisectorsDoubt);
}

/** The line from an image through a point of its entry. Heights rise towards the entry's end. */
function rayThrough(images: Images, image: number, along: number): Line {
  const { edges } = images.surface;
  const entry = images.entry[image];
  const dx = edges.x[entry] + along * edges.cos[entry] - images.x[image];
  const dy = edges.y[entry] + along * edges.sin[entry] - images.y[image];
  const length = Math.sqrt(dx * dx + dy * dy) || 1;
  return [dy / length, -dx / length, (dx * images.y[image] - dy * images.x[image]) / length];
}

/** The heading of the middle of an image's beam, turned a right angle clockwise. */
function acrossBeam(images: Images, image: number): Vec2 {
  const [from, to] = [images.beamFrom[image], images.beamTo[image]].map((along) => rayThrough(images, image, along));
  return [from[0] + to[0], from[1] + to[1]];
}

/** The sides that two beams turn to each other, of the left beam and of the right one as their images see them. */
function facingSides(images: Images, first: number, second: number): { left: Line; right: Line; isFirstLeft: boolean } {
  const [[a, b], [c, d]] = [acrossBeam(images, first), acrossBeam(images, second)];
  const isFirstLeft = (a * d - b * c || first - second) < 0;
  const [left, right] = isFirstLeft ? [first, second] : [second, first];
  return {
    left: rayThrough(images, left, images.beamTo[left]),
    right: rayThrough(images, right, images.beamFrom[right]),
    isFirstLeft,
  };
}

/** The line midway between the facing sides of a close pair's beams. Heights rise on the side of `own`. */
export function lineBetweenBeams(images: Images, own: number, rival: number): Line {
  const { left, right, isFirstLeft } = facingSides(images, own, rival);
  const half = isFirstLeft ? -0.5 : 0.5;
  return [half * (left[0] + right[0]), half * (left[1] + right[1]), half * (left[2] + right[2])];
}

/**
 * Where one side of an image's beam, which passes `through` along its entry, meets a half-edge by which it leaves
 * the face. The result is on that half-edge, and is measured from its end, as its twin measures.
 */
export function beamSideOn(images: Images, image: number, through: number, exit: number): number {
  const { x, y, cos, sin, length } = images.surface.edges;
  const entry = images.entry[image];
  const dx = x[entry] + through * cos[entry] - images.x[image];
  const dy = y[entry] + through * sin[entry] - images.y[image];
  const atStart = (x[exit] - images.x[image]) * dy - (y[exit] - images.y[image]) * dx;
  const atEnd = atStart + length[exit] * (cos[exit] * dy - sin[exit] * dx);
  if (atEnd >= 0) return 0;
  return atStart <= 0 ? length[exit] : (length[exit] * atEnd) / (atEnd - atStart);
}
