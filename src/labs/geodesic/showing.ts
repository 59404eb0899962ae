import { faceOfImage, imageAt } from '../../core/geodesic/images.ts';
import type { Slice } from '../../core/geodesic/slices.ts';
import { clamp } from '../../core/math/scalar.ts';
import { distance2, type Vec2 } from '../../core/math/vec2.ts';
import type { ConvexResult, PackedSpread } from '../../scene/geodesic/convex.ts';
import type { MeshResult } from '../../scene/geodesic/mesh.ts';
import type { GeodesicScene } from '../../scene/geodesic/schema.ts';
import type { GeodesicResult } from '../../scene/geodesic/solver.ts';
import { type Spread, unpackSpread } from '../../scene/geodesic/spread.ts';
import type { Showing } from '../../stage/lab/lab.ts';
import { type Term, withUnit } from '../../stage/lab/phrase.ts';
import type { Figure } from '../../stage/picture/figure.ts';
import { perObject } from '../../stage/picture/memo.ts';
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

/** From a point outside a polygon. */
function distanceToSides(point: Vec2, corners: readonly Vec2[]): number {
  let least = Infinity;
  for (let k = 0; k < corners.length; k++) {
    const from = corners[k],
      to = corners[(k + 1) % corners.length];
    const x = point[0] - from[0],
      y = point[1] - from[1];
    const dx = to[0] - from[0],
      dy = to[1] - from[1];
    const share = clamp((x * dx + y * dy) / (dx * dx + dy * dy || 1), 0, 1);
    least = Math.min(least, (x - share * dx) ** 2 + (y - share * dy) ** 2);
  }
  return Math.sqrt(least);
}

/** In order of their images, so that a slice comes after the one it is hinged on. */
export const piecesOf = perObject(({ drawn }: Spread): Piece[] =>
  (drawn?.slices ?? [])
    .toSorted((a, b) => a.image - b.image)
    .map((slice) => {
      const images = drawn?.images as NonNullable<typeof drawn>['images'];
      const centre = imageAt(images, slice.image);
      const near = slice.image < images.source.faces.length ? 0 : distanceToSides(centre, slice.corners);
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

export const inUnits = (result: ConvexResult, length: number): string =>
  withUnit(length * result.solid.frame.unit, result.unit);

/** The user's mesh, where it differs from the hull that the paths run over. */
export const modelMarks = ({ scene, result }: ConvexShowing): Figure | undefined =>
  result.isEnlarged ? undefined : modelInHull(scene.shape, result.own);
