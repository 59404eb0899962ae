import { sum } from '../math/lists.ts';
import { turn2, type Vec2 } from '../math/vec2.ts';
import { areaVector, type Bounds, boundsOf, cross, dot, subtract, unit, type Vec3 } from '../math/vec3.ts';
import { boxesMeet, indexOf } from './box-index.ts';
import { distanceToSide, type Face, isSegment, trianglesOfFace } from './faces.ts';
import { shadowOf } from './hairs.ts';
import { hasManyCorners, shapeIndexOf, type ShapeSearch } from './shape-index.ts';

/** A triangle of a face, or a segment, whose normal is zero. */
export interface Scrap extends Bounds {
  face: Face;
  corners: Vec3[];
  normal: Vec3;
}

/** Where a line along z goes through a scrap. */
export interface Piercing {
  scrap: Scrap;
  z: number;
}

export function isNearScrap({ corners, normal }: Scrap, point: Vec3, reach: number): boolean {
  if (Math.abs(dot(normal, subtract(point, corners[0]))) > reach) return false;
  const next = (k: number): Vec3 => corners[(k + 1) % corners.length];
  return (
    corners.every((from, k) => dot(normal, cross(subtract(next(k), from), subtract(point, from))) > 0) ||
    corners.some((from, k) => distanceToSide(point, from, next(k)) <= reach)
  );
}

/** The upright wall, or line, that stands on some columns and is as tall as a box. */
export const wallOn = (columns: readonly Vec2[], { min, max }: Bounds): Vec3[] => [
  ...columns.map(([x, y]): Vec3 => [x, y, min[2]]),
  ...columns.map(([x, y]): Vec3 => [x, y, max[2]]).reverse(),
];

function searchOf(scraps: readonly Scrap[], isIntricate: boolean): ShapeSearch<Scrap> {
  if (isIntricate) return shapeIndexOf(scraps, ({ corners }) => corners);
  const search = indexOf(scraps);
  return (shape, reach) => search(boundsOf(shape), reach);
}

/** One object's faces as they are, unshrunk, for questions about points. */
export class Body {
  readonly scraps: Scrap[];
  readonly isSolid: boolean;
  /** Whether it has a face of many corners. */
  readonly isIntricate: boolean;
  readonly bounds: Bounds;
  private readonly search: ShapeSearch<Scrap>;

  constructor(faces: readonly Face[]) {
    this.scraps = faces.flatMap((face) =>
      (isSegment(face) ? face.rings : trianglesOfFace(face)).map((corners) => {
        const { min, max } = boundsOf(corners);
        return { face, corners, normal: unit(areaVector(corners)), min, max };
      }),
    );
    this.isSolid = faces.some(({ isSolid }) => isSolid);
    this.isIntricate = faces.some(hasManyCorners);
    this.bounds = boundsOf(faces.flatMap(({ rings }) => rings[0]));
    this.search = searchOf(this.scraps, this.isIntricate);
  }

  /** The scraps that may come within `reach` of the hull of some points. */
  near(shape: readonly Vec3[], reach: number): Scrap[] {
    const box = boundsOf(shape);
    return this.search(shape, reach).filter((scrap) => boxesMeet(scrap, box, reach));
  }

  isNear(point: Vec3, reach: number): boolean {
    return this.near([point], reach).some((scrap) => isNearScrap(scrap, point, reach));
  }

  /** The column must be in general position: on no side's shadow. */
  piercings(column: Vec2): Piercing[] {
    return this.search(wallOn([column], this.bounds), 0).flatMap((scrap) => {
      if (scrap.corners.length < 3) return [];
      const [a, b, c] = scrap.corners;
      const u = turn2(column, shadowOf(b), shadowOf(c));
      const v = turn2(column, shadowOf(c), shadowOf(a));
      const w = turn2(column, shadowOf(a), shadowOf(b));
      return u * v > 0 && v * w > 0 ? [{ scrap, z: (u * a[2] + v * b[2] + w * c[2]) / (u + v + w) }] : [];
    });
  }

  /** Whether a point lies inside a solid, and more than `depth` from its surface. */
  holds(point: Vec3, depth: number): boolean {
    // A step shorter than the depth changes nothing, and takes the ray off the planes of a regular scene.
    const piercings = this.piercings([point[0] + depth / Math.E, point[1] + depth / Math.PI]);
    const windingOf = (way: number): number =>
      sum(piercings.map(({ scrap, z }) => (way * (z - point[2]) > 0 ? Math.sign(scrap.normal[2]) : 0)));
    // One ray alone might get out through the hairline gap that a dropped sliver leaves.
    return windingOf(1) !== 0 && windingOf(-1) !== 0 && !this.isNear(point, depth);
  }
}
