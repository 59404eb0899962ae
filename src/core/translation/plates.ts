import { argmax, cyclicPairs } from '../math/lists.ts';
import type { Vec2 } from '../math/vec2.ts';
import { addScaled, cross, dot, lerp, tangentBasis, unit, type Vec3 } from '../math/vec3.ts';
import { faceAt, type FaceTable, fitSlab } from './face-table.ts';
import { type Face, isSegment, trianglesOfFace } from './faces.ts';
import { type Hair, passesOver, playOf, spanOf } from './hairs.ts';
import { addRing, areaOfRing, emptyRims, inset, isNarrow, type Rims, ringsBetween } from './inset.ts';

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
  /** Its corners are those from `from` up to `to` in a table that the plates share. */
  rims: Rims;
  from: number;
  to: number;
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

/** The outline anticlockwise, then the holes. */
export const ringsOf = ({ rims, from, to }: Plate): Vec2[][] => ringsBetween(rims, from, to);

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
function stripOf(rims: Rims, hair: Hair, owner: number, face: number): Plate {
  const margin = marginOf(owner, hair.contact);
  const width = margin / 4;
  const { from, to } = hair;
  const span = spanOf(hair);
  const ux = span > 0 ? (to[0] - from[0]) / span : Math.SQRT1_2;
  const uy = span > 0 ? (to[1] - from[1]) / span : Math.SQRT1_2;
  const rise = span > 0 ? (to[2] - from[2]) / span : 0;
  // A hair with no span becomes a tiny square.
  const trim = span > 0 ? margin : -width;
  const first = addRing(rims, 4);
  for (let k = 0; k < 4; k++) {
    const ahead = k === 0 || k === 3 ? trim : span - trim;
    const aside = k < 2 ? -width : width;
    rims.xs[first + k] = from[0] + ahead * ux - aside * uy;
    rims.ys[first + k] = from[1] + ahead * uy + aside * ux;
  }
  return {
    owner,
    face,
    rims,
    from: first,
    to: rims.count,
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

/** Projects faces one after another, and shrinks their shadows. */
class Projector {
  readonly plates: Plate[] = [];
  private readonly rims: Rims;
  /** x and y of each point of the table. */
  private readonly shadows: Float64Array;
  private readonly slab = { offset: NaN, warp: NaN };

  constructor(
    private readonly faces: FaceTable,
    private readonly viewpoint: Viewpoint,
    private readonly contact: number,
  ) {
    const { points } = faces;
    this.rims = emptyRims(faces.corners.length);
    const shadows = (this.shadows = new Float64Array((2 * points.length) / 3));
    [viewpoint.east, viewpoint.north].forEach(([x, y, z], axis) => {
      for (let k = 0, at = axis; k < points.length; k += 3, at += 2)
        shadows[at] = points[k] * x + points[k + 1] * y + points[k + 2] * z;
    });
  }

  add(face: number): void {
    const { faces, plates, viewpoint, contact } = this;
    const ring = faces.firstRing[face];
    const known = plates.length;
    if (faces.firstCorner[ring + 1] - faces.firstCorner[ring] > 2) this.addShrunk(face);
    if (plates.length > known || faces.isSolid[face]) return;
    for (const hair of hairsOf(faceAt(faces, face), viewpoint, contact))
      plates.push(stripOf(this.rims, hair, faces.objectOf[face], face));
  }

  /** What is left of a face's projection when it is shrunk: one polygon, or else its triangles, or nothing. */
  private addShrunk(face: number): void {
    const { faces, rims } = this;
    const margin = marginOf(faces.objectOf[face], this.contact);
    const isUnder = this.normalAlong(face, this.viewpoint.up) < 0;
    const first = rims.count;
    this.project(face, isUnder);
    if (!isNarrow(rims, first, margin) && inset(rims, first, margin)) return this.addPlate(face, first);
    rims.count = first;
    this.project(face, isUnder);
    const isSpent = rims.count - first === 3 || areaOfRing(rims, first) <= margin * margin;
    rims.count = first;
    if (!isSpent)
      for (const triangle of trianglesOfFace(faceAt(faces, face)))
        this.addTriangle(face, isUnder ? triangle.reverse() : triangle, margin);
  }

  private addTriangle(face: number, corners: readonly Vec3[], margin: number): void {
    const { rims, viewpoint } = this;
    const first = addRing(rims, 3);
    corners.forEach((corner, k) => {
      rims.xs[first + k] = dot(corner, viewpoint.east);
      rims.ys[first + k] = dot(corner, viewpoint.north);
    });
    if (!isNarrow(rims, first, margin) && inset(rims, first, margin)) this.addPlate(face, first);
    else rims.count = first;
  }

  private project(face: number, isUnder: boolean): void {
    const { rims, shadows } = this;
    const { corners, firstCorner, firstRing } = this.faces;
    for (let ring = firstRing[face]; ring < firstRing[face + 1]; ring++) {
      const size = firstCorner[ring + 1] - firstCorner[ring];
      const first = addRing(rims, size);
      for (let k = 0; k < size; k++) {
        const point = corners[firstCorner[ring] + (isUnder ? size - 1 - k : k)];
        rims.xs[first + k] = shadows[2 * point];
        rims.ys[first + k] = shadows[2 * point + 1];
      }
    }
  }

  private normalAlong(face: number, axis: Vec3): number {
    const { normals } = this.faces;
    return normals[3 * face] * axis[0] + normals[3 * face + 1] * axis[1] + normals[3 * face + 2] * axis[2];
  }

  private addPlate(face: number, from: number): void {
    const { faces, rims, slab, viewpoint } = this;
    const rise = this.normalAlong(face, viewpoint.up);
    fitSlab(faces, face, slab);
    this.plates.push({
      owner: faces.objectOf[face],
      face,
      rims,
      from,
      to: rims.count,
      base: slab.offset / rise,
      slopeX: -this.normalAlong(face, viewpoint.east) / rise,
      slopeY: -this.normalAlong(face, viewpoint.north) / rise,
      facing: faces.isSolid[face] === 0 || rise === 0 ? 0 : rise > 0 ? 1 : -1,
      play: (this.contact + slab.warp) / Math.abs(rise),
      hair: undefined,
    });
  }
}

export function platesOf(faces: FaceTable, viewpoint: Viewpoint, contact: number): Plate[] {
  const projector = new Projector(faces, viewpoint, contact);
  for (let face = 0; face < faces.count; face++) projector.add(face);
  return projector.plates;
}
