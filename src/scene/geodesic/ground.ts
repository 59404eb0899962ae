import { locate, type Surface, surfaceOf, type SurfacePoint } from '../../core/geodesic/surface.ts';
import { type Frame, fromFrame, toFrame } from '../../core/math/frame.ts';
import { InputError } from '../../core/math/input-error.ts';
import { BUMP } from '../../core/math/tolerances.ts';
import { dot, maxNorm, scale, subtract, type Vec3 } from '../../core/math/vec3.ts';
import { convexPolyhedron, type Polyhedron } from '../../core/polyhedron/polyhedron.ts';
import { hullOfShape, pointsOfShape, type Shape } from '../shape.ts';

const MAX_VERTICES = 20_000;
/** From this many sizes away, every point of the model is about equally far in double precision. */
const FAR = 1e6;

/** The solid with truly flat faces, and without the bumps that noise leaves on them. */
export function solidOf(shape: Shape): Polyhedron {
  const pruned = hullOfShape(shape, BUMP);
  if (pruned.vertices.length > MAX_VERTICES) {
    throw new InputError(
      `The hull has ${pruned.vertices.length.toLocaleString('en')} vertices, and this lab's limit is ${MAX_VERTICES.toLocaleString('en')}. Use a coarser shape.`,
    );
  }
  if ('preset' in shape) return pruned;
  const points = pointsOfShape(shape);
  return convexPolyhedron(
    pruned.inputIndices.map((index) => points[index]),
    0,
  );
}

/** A model point in a frame's working coordinates, drawn in if it is very far. */
export function placeIn(frame: Frame, point: Vec3): Vec3 {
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

export const isAbove = ({ charts, nearness }: Surface, face: number, point: Vec3): boolean =>
  dot(charts[face].normal, subtract(point, charts[face].origin)) > nearness;

/** Mount's section 5: a path from outside is straight to a face that it sees, and otherwise runs on the hull of source and solid. */
export function groundOf(own: Polyhedron, ownSurface: Surface, source: Vec3, outside: boolean): Ground {
  const placed = placeIn(own.frame, source);
  const isOutside = outside && ownSurface.faces.some((_, face) => isAbove(ownSurface, face, placed));
  if (!isOutside) return { solid: own, surface: ownSurface, source: locate(ownSurface, placed), isEnlarged: false };
  if (maxNorm(placed) >= FAR / 2)
    throw new InputError("An outside source must be within 100,000 times the solid's size.");
  const solid = convexPolyhedron([...own.vertices.map((vertex) => fromFrame(own.frame, vertex)), source], 0);
  const surface = surfaceOf(solid, false);
  return { solid, surface, source: locate(surface, toFrame(solid.frame, source)), isEnlarged: true };
}
