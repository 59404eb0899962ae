import { argmax, cyclicPairs } from '../math/lists.ts';
import { area2, distance2, lerp2, type Vec2 } from '../math/vec2.ts';
import { addScaled, cross, dot, tangentBasis, unit, type Vec3 } from '../math/vec3.ts';
import { type Face, isSegment } from './faces.ts';

/** Coordinates in which the objects move along +z. */
export interface Viewpoint {
  east: Vec3;
  north: Vec3;
  up: Vec3;
}

/** The axes are set askew, so that the edges of a regular scene are not parallel to the sweep. */
export function viewpointOf(direction: Vec3): Viewpoint {
  const up = unit(direction);
  const [u, v] = tangentBasis(up);
  const east = unit(addScaled(u, v, 1 / (Math.PI + Math.E)));
  return { east, north: cross(up, east), up };
}

export const seenFrom = ({ east, north, up }: Viewpoint, point: Vec3): Vec3 => [
  dot(point, east),
  dot(point, north),
  dot(point, up),
];

/**
 * A face as it bears on the order: its projection, shrunk by the contact distance so that objects which only
 * touch do not overlap, and its height. A segment, or a sheet seen edge on, becomes a hair-thin strip.
 */
export interface Plate {
  /** What the order is found for: an object or, for painting, a face. */
  owner: number;
  face: number;
  /** The outline anticlockwise, then the holes. */
  rings: Vec2[][];
  /** Its height is base + slopeX · x + slopeY · y. */
  base: number;
  slopeX: number;
  slopeY: number;
  /** 1 for the top of a solid, -1 for its underside, 0 for a sheet or a segment. */
  facing: number;
  /** How far the contact distance moves it in height. */
  play: number;
}

export const heightAt = (plate: Plate, x: number, y: number): number =>
  plate.base + plate.slopeX * x + plate.slopeY * y;

/**
 * Whether `upper` is in the way of `lower`, being `gap` above it somewhere. A solid's faces have been moved
 * into it, so touching solids have a gap; sheets need a real one.
 */
export const isInTheWay = (upper: Plate, lower: Plate, gap: number): boolean =>
  upper.owner !== lower.owner && !(upper.facing > 0 && lower.facing < 0) && gap > (upper.play + lower.play) / 4;

/** Moves every side to its left. Corners that are straight, or sides that are short, to within that are dropped first. */
function inset(ring: readonly Vec2[], by: number): Vec2[] {
  const kept: Vec2[] = [];
  for (let k = 0; k < ring.length; k++) {
    const before = kept.length > 0 ? kept[kept.length - 1] : ring[ring.length - 1];
    const after = k + 1 < ring.length ? ring[k + 1] : (kept[0] ?? ring[0]);
    const dx = after[0] - before[0];
    const dy = after[1] - before[1];
    const offLine = (ring[k][0] - before[0]) * dy - (ring[k][1] - before[1]) * dx;
    if (offLine * offLine > ((by * by) / 16) * (dx * dx + dy * dy)) kept.push(ring[k]);
  }
  return kept.map((corner, k) => {
    const before = kept[k === 0 ? kept.length - 1 : k - 1];
    const after = kept[(k + 1) % kept.length];
    const lengthIn = distance2(before, corner);
    const lengthOut = distance2(corner, after);
    // The sum of the two sides' unit directions.
    const x = (corner[0] - before[0]) / lengthIn + (after[0] - corner[0]) / lengthOut;
    const y = (corner[1] - before[1]) / lengthIn + (after[1] - corner[1]) / lengthOut;
    const reach = (2 * by) / (x * x + y * y);
    return [corner[0] - y * reach, corner[1] + x * reach];
  });
}

type Shape = Pick<Plate, 'rings' | 'base' | 'slopeX' | 'slopeY'>;

/** A segment that is parallel to the direction becomes a tiny square. */
function strip(from: Vec3, to: Vec3, margin: number): Shape {
  const [a, b]: Vec2[] = [
    [from[0], from[1]],
    [to[0], to[1]],
  ];
  const span = distance2(a, b);
  const width = margin / 5;
  if (span < 4 * margin) {
    const [x, y] = lerp2(a, b, 0.5);
    return {
      rings: [
        [
          [x + width, y],
          [x, y + width],
          [x - width, y],
          [x, y - width],
        ],
      ],
      base: (from[2] + to[2]) / 2,
      slopeX: 0,
      slopeY: 0,
    };
  }
  const [ux, uy] = [(b[0] - a[0]) / span, (b[1] - a[1]) / span];
  const [start, end] = [lerp2(a, b, margin / span), lerp2(b, a, margin / span)];
  const aside = ([x, y]: Vec2, side: number): Vec2 => [x - side * width * uy, y + side * width * ux];
  const rise = (to[2] - from[2]) / span;
  return {
    rings: [[aside(start, -1), aside(end, -1), aside(end, 1), aside(start, 1)]],
    base: from[2] - rise * (ux * a[0] + uy * a[1]),
    slopeX: rise * ux,
    slopeY: rise * uy,
  };
}

const perimeterOf = (ring: readonly Vec2[]): number =>
  ring.reduce((total, corner, k) => total + distance2(corner, ring[(k + 1) % ring.length]), 0);

/** Each owner is shrunk by a different amount, so that no two outlines coincide. */
const marginOf = (owner: number, contact: number): number => contact * (1 + ((owner * 0.6180339887498949) % 1));

export function platesOf(
  faces: readonly Face[],
  viewpoint: Viewpoint,
  contact: number,
  ownerOf: (face: number) => number = (face) => faces[face].object,
): Plate[] {
  const { east, north, up } = viewpoint;
  const plates: Plate[] = [];
  faces.forEach((face, index) => {
    const owner = ownerOf(index);
    const margin = marginOf(owner, contact);
    const addStrip = (from: Vec3, to: Vec3): void => {
      const shape = strip(seenFrom(viewpoint, from), seenFrom(viewpoint, to), margin);
      plates.push({
        owner,
        face: index,
        rings: shape.rings,
        base: shape.base,
        slopeX: shape.slopeX,
        slopeY: shape.slopeY,
        facing: 0,
        play: contact * Math.hypot(1, shape.slopeX, shape.slopeY),
      });
    };
    if (isSegment(face)) return addStrip(face.rings[0][0], face.rings[0][1]);

    const rise = dot(face.normal, up);
    const flat = face.rings.map((ring) =>
      (rise < 0 ? ring.toReversed() : ring).map((point): Vec2 => [dot(point, east), dot(point, north)]),
    );
    const rings = area2(flat[0]) > 2 * margin * perimeterOf(flat[0]) ? flat.map((ring) => inset(ring, margin)) : [[]];
    if (rings[0].length > 2) {
      const facing = face.isSolid ? Math.sign(rise) : 0;
      const play = contact / Math.abs(rise);
      const base = dot(face.normal, face.rings[0][0]) / rise - facing * play;
      plates.push({
        owner,
        face: index,
        rings: rings.filter((ring) => ring.length > 2),
        base,
        slopeX: -dot(face.normal, east) / rise,
        slopeY: -dot(face.normal, north) / rise,
        facing,
        play,
      });
    } else if (!face.isSolid) {
      const sides = cyclicPairs(face.rings[0]);
      const spans = cyclicPairs(face.rings[0].map((point): Vec2 => [dot(point, east), dot(point, north)])).map(
        ([a, b]) => distance2(a, b),
      );
      const longest = argmax(spans.length, (k) => spans[k]);
      sides.forEach(([from, to], k) => (spans[k] >= 4 * margin || k === longest) && addStrip(from, to));
    }
  });
  return plates;
}
