import { type Frame, fromFrame, toFrame } from '../math/frame.ts';
import { InputError } from '../math/input-error.ts';
import { argmax } from '../math/lists.ts';
import { BUMP } from '../math/tolerances.ts';
import { distance, dot, maxNorm, scale, subtract, unit, type Vec3 } from '../math/vec3.ts';
import { withCone } from '../polyhedron/cone.ts';
import { convexPolyhedron, type Polyhedron } from '../polyhedron/polyhedron.ts';
import type { Path } from './paths.ts';
import { endsOf, locate, type Surface, surfaceOf, type SurfacePoint, wholeOf } from './surface.ts';
import type { VicinityFinder } from './vicinity.ts';

/** From this many sizes away, every point of the model is about equally far in double precision. */
const FAR = 1e6;

/** The solid on the same vertices with truly flat faces. `points` are those that it is the hull of. */
export const withFlatFaces = ({ inputIndices, frame, triangles }: Polyhedron, points: readonly Vec3[]): Polyhedron =>
  convexPolyhedron(
    inputIndices.map((index) => points[index]),
    0,
    frame.precision,
    inputIndices.length === points.length ? triangles : undefined,
  );

/** A model point in a frame's working coordinates, drawn in if it is very far. */
function placeIn(frame: Frame, point: Vec3): Vec3 {
  const offset = subtract(point, frame.centre);
  const reach = maxNorm(offset) / frame.unit;
  return reach > FAR ? scale(offset, FAR / maxNorm(offset)) : toFrame(frame, point);
}

/** What the paths run on: the solid, or with a source outside it the hull of both. */
export interface Ground {
  solid: Polyhedron;
  surface: Surface;
  source: SurfacePoint;
  isEnlarged: boolean;
}

/** What the input's rounding may have done, but no more than would show in a length. */
const blurOf = ({ doubt, size }: Frame): number => Math.min(doubt, BUMP * size);

/** The point of the solid that a given one stands for: a vertex if the model's precision cannot tell them apart. */
function meantBy({ frame }: Polyhedron, surface: Surface, point: Vec3, vicinityOf: VicinityFinder): SurfacePoint {
  const vicinity = vicinityOf(point);
  const nearest = locate(surface, point, vicinity);
  if (nearest.kind === 'vertex') return nearest;
  const corners = vicinity.edgesOf(nearest.faces[0]).map((edge) => surface.vertices[endsOf(surface, edge)[0]]);
  const corner = corners.at(argmax(corners.length, (k) => -distance(corners[k], point)));
  return corner && distance(corner, point) <= blurOf(frame) ? locate(surface, corner, vicinityOf(corner)) : nearest;
}

const isAbove = ({ charts, nearness }: Surface, face: number, point: Vec3): boolean =>
  dot(charts[face].normal, subtract(point, charts[face].origin)) > nearness;

/** Mount's section 5: a path from outside is straight to a face that it sees, and otherwise runs on the hull of source and solid. */
export function groundOf(own: Polyhedron, ownSurface: Surface, source: Vec3, outside: boolean): Ground {
  const placed = placeIn(own.frame, source);
  const onSolid = meantBy(own, ownSurface, placed, () => wholeOf(ownSurface));
  const isOutside =
    outside &&
    distance(placed, onSolid.at) > blurOf(own.frame) &&
    ownSurface.faces.some((_, face) => isAbove(ownSurface, face, placed));
  if (!isOutside) return { solid: own, surface: ownSurface, source: onSolid, isEnlarged: false };
  if (maxNorm(placed) >= FAR / 2)
    throw new InputError("An outside source must be within 100,000 times the solid's size.");
  const solid = convexPolyhedron(
    [...own.vertices.map((vertex) => fromFrame(own.frame, vertex)), source],
    0,
    own.frame.precision,
    withCone(own.vertices, own.triangles, placed),
  );
  const surface = surfaceOf(solid, false);
  return { solid, surface, source: locate(surface, toFrame(solid.frame, source)), isEnlarged: true };
}

/** A target, in the ground's coordinates. */
export interface Target {
  at: Vec3;
  /** The same on the solid's own surface. */
  onSolid: SurfacePoint;
  /** The path, where an outside source sees the target. */
  straight?: Path;
}

/** The point of the solid nearest to `given`. That and `source` are model points, and `vicinityOf` is over `ownSurface`. */
export function targetOf(
  own: Polyhedron,
  ownSurface: Surface,
  ground: Ground,
  source: Vec3,
  given: Vec3,
  vicinityOf: VicinityFinder = () => wholeOf(ownSurface),
): Target {
  const onSolid = meantBy(own, ownSurface, placeIn(own.frame, given), vicinityOf);
  if (!ground.isEnlarged) return { at: onSolid.at, onSolid };
  const at = toFrame(ground.solid.frame, fromFrame(own.frame, onSolid.at));
  if (!onSolid.faces.some((face) => isAbove(ownSurface, face, placeIn(own.frame, source)))) return { at, onSolid };
  const { at: from, faces } = ground.source;
  return {
    at,
    onSolid,
    straight: {
      length: distance(from, at),
      points: [from, at],
      direction: unit(subtract(at, from)),
      crossings: [],
      face: faces[0],
      image: [0, 0],
    },
  };
}
