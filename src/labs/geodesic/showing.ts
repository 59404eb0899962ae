import { faceOfImage, imageAt } from '../../core/geodesic/images.ts';
import type { Slice } from '../../core/geodesic/slices.ts';
import { cyclicPairs, range } from '../../core/math/lists.ts';
import { modulo } from '../../core/math/scalar.ts';
import { clip2, distance2, lerp2, turn2, type Vec2 } from '../../core/math/vec2.ts';
import { TAU } from '../../core/math/vec3.ts';
import type { ConvexResult, PackedSpread } from '../../scene/geodesic/convex.ts';
import type { MeshResult } from '../../scene/geodesic/mesh.ts';
import type { GeodesicScene } from '../../scene/geodesic/schema.ts';
import type { GeodesicResult } from '../../scene/geodesic/solver.ts';
import { type Spread, unpackSpread } from '../../scene/geodesic/spread.ts';
import type { Showing } from '../../stage/lab/lab.ts';
import { type Term, withUnit } from '../../stage/lab/phrase.ts';
import type { Figure } from '../../stage/picture/figure.ts';
import { lastOf, perObject } from '../../stage/picture/memo.ts';
import { modelInHull } from '../../stage/picture/model.ts';
import { hue } from '../../stage/picture/palette.ts';
import { lookOf } from '../../stage/picture/solid.ts';

export type GeodesicShowing = Showing<GeodesicScene, GeodesicResult>;

export type MeshShowing = Showing<GeodesicScene, MeshResult>;

export const isMesh = (showing: GeodesicShowing): showing is MeshShowing => 'terrain' in showing.result;

export const isConvex = (showing: GeodesicShowing): showing is ConvexShowing => !isMesh(showing);

export const SOURCE: Term = { text: 'source', ink: 'accent' };

export const TARGET: Term = { text: 'target', ink: 'second' };

export const PATH_FILE = { title: 'Paths as OBJ', format: 'paths.obj' } as const;

export type ConvexShowing = Showing<GeodesicScene, ConvexResult>;

const unpackedSpreads = perObject<PackedSpread, { spread?: Spread }>(() => ({}));

/** The app always asks for it. It stays the same object while only targets move. */
export const spreadOf = (result: ConvexResult): Spread =>
  (unpackedSpreads(result.spread as PackedSpread).spread ??= unpackSpread(result));

export const SECOND_VIEWS = ['layout', 'strip', 'face', 'tree', 'star'] as const;

export const faceTerm = ({ ground }: Spread, face: number): Term => ({
  text: `F${face}`,
  ink: hue(lookOf(ground.solid).faceHues[face], 'mid'),
  about: { kind: 'face', id: face },
});

/** A slice with what is drawn on it, all in its face's coordinates. */
export interface Piece extends Slice {
  face: number;
  centre: Vec2;
  /** Its least and greatest distance from the source. */
  near: number;
  far: number;
}

function distanceToSide(point: Vec2, a: Vec2, b: Vec2): number {
  const share = ((point[0] - a[0]) * (b[0] - a[0]) + (point[1] - a[1]) * (b[1] - a[1])) / (distance2(a, b) ** 2 || 1);
  return distance2(point, lerp2(a, b, Math.max(0, Math.min(1, share))));
}

/** In order of their images, so that a slice comes after the one it is hinged on. */
export const piecesOf = perObject(({ drawn }: Spread): Piece[] =>
  (drawn?.slices ?? [])
    .toSorted((a, b) => a.image - b.image)
    .map((slice) => {
      const images = drawn?.images as NonNullable<typeof drawn>['images'];
      const centre = imageAt(images, slice.image);
      const near =
        slice.image < images.source.faces.length
          ? 0
          : Math.min(...cyclicPairs(slice.corners).map(([a, b]) => distanceToSide(centre, a, b)));
      return {
        image: slice.image,
        corners: slice.corners,
        across: slice.across,
        face: faceOfImage(images, slice.image),
        centre,
        near,
        far: slice.corners.reduce((most, corner) => Math.max(most, distance2(corner, centre)), 0),
      };
    }),
);

const CIRCLE_SIDES = 160;
const UNIT_CIRCLE = range(CIRCLE_SIDES).map((k): Vec2 => [
  Math.cos((TAU * k) / CIRCLE_SIDES),
  Math.sin((TAU * k) / CIRCLE_SIDES),
]);

/** The disc about a piece's image, as a polygon, or just the sector of it that holds the piece. */
function discOver({ corners, centre: [x, y], near }: Piece, radius: number): Vec2[] {
  const onCircle = (side: number): Vec2 => {
    const [cos, sin] = UNIT_CIRCLE[modulo(side, CIRCLE_SIDES)];
    return [x + radius * cos, y + radius * sin];
  };
  const bearings = corners.map((corner) => (Math.atan2(corner[1] - y, corner[0] - x) * CIRCLE_SIDES) / TAU);
  const turns = bearings.map((each) => each - CIRCLE_SIDES * Math.round((each - bearings[0]) / CIRCLE_SIDES));
  const first = Math.floor(Math.min(...turns) - 0.1);
  const sides = Math.ceil(Math.max(...turns) + 0.1) - first;
  if (near < 1e-6 || sides > CIRCLE_SIDES / 3) return range(CIRCLE_SIDES).map(onCircle);
  const sector = range(sides + 1).map((k) => onCircle(first + k));
  sector.push([x, y]);
  return sector;
}

/** The part within `radius` of the source of a piece that the wavefront is crossing, and the wavefront across it. */
function reachedPart(piece: Piece, radius: number): { area: Vec2[]; front: Vec2[][] } {
  const sides = cyclicPairs(piece.corners);
  let area = discOver(piece, radius);
  for (const [a, b] of sides) if (distance2(a, b) > 1e-9) area = clip2(area, (point) => turn2(a, b, point));
  const isOnSide = (point: Vec2): boolean => sides.some((side) => distanceToSide(point, side[0], side[1]) < 1e-9);
  return { area, front: cyclicPairs(area).filter((side) => !isOnSide(lerp2(side[0], side[1], 0.5))) };
}

const CONTOURS = 10;
/** Past this many slices, contours would take longer than a drag can wait. */
const MOST_CONTOURED = 3000;

export const contourRadii = (spread: Spread): number[] =>
  range(piecesOf(spread).length > MOST_CONTOURED ? 0 : CONTOURS).map(
    (k) => ((k + 0.7) * spread.layout.farthest.distance) / CONTOURS,
  );

/** For each piece, its contour lines with their numbers. */
export const contoursOf = perObject((spread: Spread): { contour: number; paths: Vec2[][] }[][] => {
  const radii = contourRadii(spread);
  return piecesOf(spread).map((piece) =>
    radii.flatMap((radius, contour) =>
      piece.near < radius && radius < piece.far ? [{ contour, paths: reachedPart(piece, radius).front }] : [],
    ),
  );
});

/** The pieces that the wavefront is crossing, by their indices. */
export const crossedParts = lastOf((spread: Spread, radius: number) => {
  const pieces = piecesOf(spread);
  const parts: { index: number; area: Vec2[]; front: Vec2[][] }[] = [];
  for (let index = 0; index < pieces.length; index++) {
    if (radius <= pieces[index].near || radius >= pieces[index].far) continue;
    const { area, front } = reachedPart(pieces[index], radius);
    parts.push({ index, area, front });
  }
  return parts;
});

export const inUnits = (result: ConvexResult, length: number): string =>
  withUnit(length * result.solid.frame.unit, result.unit);

/** The user's mesh, where it differs from the hull that the paths run over. */
export const modelMarks = ({ scene, result }: ConvexShowing): Figure | undefined =>
  result.isEnlarged ? undefined : modelInHull(scene.shape, result.own);
