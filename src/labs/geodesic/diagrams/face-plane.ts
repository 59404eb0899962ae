import { isSource } from '../../../core/geodesic/images.ts';
import { polygonOfFace, toChart, toSpace, unfolding } from '../../../core/geodesic/surface.ts';
import { moveBy, STILL, thenMove, type Vec2 } from '../../../core/math/vec2.ts';
import { cross, dot, length, unit, type Vec3 } from '../../../core/math/vec3.ts';
import type { Spread } from '../../../scene/geodesic/spread.ts';
import { type ConvexShowing, type Piece, piecesOf, spreadOf } from '../showing.ts';

/** The plane of the first target's face. Points are in the face's coordinates until they are drawn. */
export interface FacePlane {
  spread: Spread;
  face: number;
  outline: Vec2[];
  target: Vec2;
  /** In the order in which their images arrived. */
  pieces: Piece[];
  /** Where a point is drawn, with the face upright as on the solid. */
  drawn: (point: Vec2) => Vec3;
  /** The faces that were unfolded to make a piece's image, from this face's neighbour back to the source. */
  stripOf: (piece: Piece) => Vec2[][];
}

export function facePlaneOf({ result }: ConvexShowing): FacePlane | undefined {
  const spread = spreadOf(result);
  const { surface } = spread.ground;
  const images = spread.drawn?.images;
  const face = result.routes.at(0)?.slicePaths.at(0)?.face;
  if (!images || face === undefined) return undefined;
  const { normal, u } = surface.charts[face];
  const level = cross([0, 0, 1], normal);
  const east = length(level) > 0.1 ? unit(level) : u;
  const north = cross(normal, east);
  return {
    spread,
    face,
    outline: polygonOfFace(surface, face),
    target: toChart(surface, face, result.routes[0].target),
    pieces: piecesOf(spread).filter((piece) => piece.face === face),
    drawn(point) {
      const at = toSpace(surface, face, point);
      return [dot(at, east), dot(at, north), 0];
    },
    stripOf(piece) {
      const strip: Vec2[][] = [];
      for (let image = piece.image, motion = STILL; !isSource(images, image); image = images.parent[image]) {
        const edge = surface.twins[images.entry[image]];
        motion = thenMove(unfolding(surface, edge), motion);
        strip.push(polygonOfFace(surface, surface.faceOf[edge]).map((corner) => moveBy(motion, corner)));
      }
      return strip;
    },
  };
}
