import { argmax, cyclicPairs } from '../math/lists.ts';
import { area2, type Vec2 } from '../math/vec2.ts';
import { addScaled, cross, dot, lerp, tangentBasis, unit, type Vec3 } from '../math/vec3.ts';
import { type Face, isSegment, slabOf, trianglesOfFace } from './faces.ts';
import { type Hair, passesOver, playOf, spanOf } from './hairs.ts';
import { inset, isNarrow } from './inset.ts';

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
  /** What a strip stands for. */
  hair?: Hair;
}

export const heightAt = (plate: Plate, x: number, y: number): number =>
  plate.base + plate.slopeX * x + plate.slopeY * y;

/** A solid's top over another's underside says nothing new, and is wrong for two that are sunk into each other. */
export const canBlock = (upper: Plate, lower: Plate): boolean =>
  upper.owner !== lower.owner && !(upper.facing > 0 && lower.facing < 0);

/**
 * Whether `upper` is beyond doubt in the way of `lower`, being `gap` above it at a point of both. Two strips may
 * overlap by their width alone, so their hairs decide.
 */
export const isInTheWay = (upper: Plate, lower: Plate, gap: number): boolean =>
  canBlock(upper, lower) &&
  (upper.hair && lower.hair ? passesOver(upper.hair, lower.hair) : gap > upper.play + lower.play);

/** Whether two plates touch at a point where they are `gap` apart, and face so that `upper` may be the one on top. */
export const restsOn = (upper: Plate, lower: Plate, gap: number): boolean =>
  Math.abs(gap) <= upper.play + lower.play && upper.facing <= 0 && lower.facing >= 0 && upper.owner !== lower.owner;

/** Each owner is shrunk by a different amount, so that no two outlines coincide. */
const marginOf = (owner: number, contact: number): number => contact * (1 + ((owner * 0.6180339887498949) % 1) / 2);

/** The hair between two points, which shrinks to its middle if its shadow is only a few contact distances long. */
export function hairBetween(from: Vec3, to: Vec3, contact: number): Hair {
  const hair = { from, to, contact };
  if (spanOf(hair) >= 4 * contact) return hair;
  const middle = lerp(from, to, 0.5);
  return { from: middle, to: middle, contact };
}

/** Wide enough that two along one line overlap however they were rounded, and too narrow to reach a face that it only touches. */
function stripOf(hair: Hair, owner: number, face: number): Plate {
  const margin = marginOf(owner, hair.contact);
  const width = margin / 4;
  const { from, to } = hair;
  const span = spanOf(hair);
  const ux = span > 0 ? (to[0] - from[0]) / span : Math.SQRT1_2;
  const uy = span > 0 ? (to[1] - from[1]) / span : Math.SQRT1_2;
  const rise = span > 0 ? (to[2] - from[2]) / span : 0;
  // A hair with no span becomes a tiny square.
  const trim = span > 0 ? margin : -width;
  const corner = (ahead: number, aside: number): Vec2 => [
    from[0] + ahead * ux - aside * uy,
    from[1] + ahead * uy + aside * ux,
  ];
  return {
    owner,
    face,
    rings: [[corner(trim, -width), corner(span - trim, -width), corner(span - trim, width), corner(trim, width)]],
    base: from[2] - rise * (ux * from[0] + uy * from[1]),
    slopeX: rise * ux,
    slopeY: rise * uy,
    facing: 0,
    play: playOf(hair),
    hair,
  };
}

/** A segment's hair, or those of a face's sides that do not point along the direction. There is at least one. */
function hairsOf(face: Face, viewpoint: Viewpoint, contact: number): Hair[] {
  const corners = face.rings[0].map((corner) => seenFrom(viewpoint, corner));
  if (isSegment(face)) return [hairBetween(corners[0], corners[1], contact)];
  const sides = cyclicPairs(corners).map(([from, to]) => ({ from, to, contact }));
  const longest = argmax(sides.length, (k) => spanOf(sides[k]));
  return sides
    .map(({ from, to }) => hairBetween(from, to, contact))
    .filter((hair, k) => k === longest || spanOf(hair) > 0);
}

/** What is left of a face's projection when it is shrunk: one polygon, or else its triangles, or nothing. */
function shrunkShadows(face: Face, { east, north, up }: Viewpoint, margin: number): Vec2[][][] {
  const isUnder = dot(face.normal, up) < 0;
  const project = (ring: readonly Vec3[]): Vec2[] =>
    (isUnder ? ring.toReversed() : ring).map((point): Vec2 => [dot(point, east), dot(point, north)]);
  const rings = face.rings.map(project);
  const whole = isNarrow(rings[0], margin) ? undefined : inset(rings, margin);
  if (whole) return [whole];
  const isTriangle = rings.length === 1 && rings[0].length === 3;
  if (isTriangle || area2(rings[0]) <= margin * margin) return [];
  return trianglesOfFace(face)
    .map(project)
    .flatMap((triangle) => (isNarrow(triangle, margin) ? [] : [inset([triangle], margin) ?? []]))
    .filter((shadow) => shadow.length > 0);
}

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
    const shadows = isSegment(face) ? [] : shrunkShadows(face, viewpoint, marginOf(owner, contact));
    if (shadows.length === 0) {
      if (!face.isSolid) for (const hair of hairsOf(face, viewpoint, contact)) plates.push(stripOf(hair, owner, index));
      return;
    }
    const rise = dot(face.normal, up);
    const { offset, warp } = slabOf(face);
    for (const rings of shadows) {
      plates.push({
        owner,
        face: index,
        rings,
        base: offset / rise,
        slopeX: -dot(face.normal, east) / rise,
        slopeY: -dot(face.normal, north) / rise,
        facing: face.isSolid ? Math.sign(rise) : 0,
        play: (contact + warp) / Math.abs(rise),
        hair: undefined,
      });
    }
  });
  return plates;
}
