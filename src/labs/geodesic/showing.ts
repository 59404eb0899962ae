import { faceOfImage, imageAt } from '../../core/geodesic/images.ts';
import type { Slice } from '../../core/geodesic/slices.ts';
import { cyclicPairs, range } from '../../core/math/lists.ts';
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
        ...slice,
        face: faceOfImage(images, slice.image),
        centre,
        near,
        far: Math.max(...slice.corners.map((corner) => distance2(corner, centre))),
      };
    }),
);

const CIRCLE_SIDES = 160;
const UNIT_CIRCLE = range(CIRCLE_SIDES).map((k): Vec2 => [
  Math.cos((TAU * k) / CIRCLE_SIDES),
  Math.sin((TAU * k) / CIRCLE_SIDES),
]);

/** The part of a piece within `radius` of the source, and the wavefront across it. */
export function reachedPart({ corners, centre, near, far }: Piece, radius: number): { area: Vec2[]; front: Vec2[][] } {
  if (radius >= far) return { area: corners, front: [] };
  if (radius <= near) return { area: [], front: [] };
  const sides = cyclicPairs(corners);
  const disc = UNIT_CIRCLE.map(([x, y]): Vec2 => [centre[0] + radius * x, centre[1] + radius * y]);
  const area = sides.reduce(
    (rest, [a, b]) => (distance2(a, b) > 1e-9 ? clip2(rest, (point) => turn2(a, b, point)) : rest),
    disc,
  );
  const isOnSide = (point: Vec2): boolean => sides.some(([a, b]) => distanceToSide(point, a, b) < 1e-9);
  return { area, front: cyclicPairs(area).filter(([a, b]) => !isOnSide(lerp2(a, b, 0.5))) };
}

const CONTOURS = 10;
/** Past this many slices, contours would take longer than a drag can wait. */
const MOST_CONTOURED = 3000;

/** For each piece, its contour lines with their distances. */
export const contoursOf = perObject((spread: Spread): { radius: number; paths: Vec2[][] }[][] => {
  const pieces = piecesOf(spread);
  const radii = range(pieces.length > MOST_CONTOURED ? 0 : CONTOURS).map(
    (k) => ((k + 0.7) * spread.layout.farthest.distance) / CONTOURS,
  );
  return pieces.map((piece) =>
    radii
      .filter((radius) => piece.near < radius && radius < piece.far)
      .map((radius) => ({ radius, paths: reachedPart(piece, radius).front })),
  );
});

export const reachedParts = lastOf((spread: Spread, radius: number) =>
  piecesOf(spread).map((piece) => reachedPart(piece, radius)),
);

export const inUnits = (result: ConvexResult, length: number): string =>
  withUnit(length * result.solid.frame.unit, result.unit);

/** The user's mesh, where it differs from the hull that the paths run over. */
export const modelMarks = ({ scene, result }: ConvexShowing): Figure | undefined =>
  result.isEnlarged ? undefined : modelInHull(scene.shape, result.own);
