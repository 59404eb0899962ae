import { withFlatFaces } from '../../core/geodesic/ground.ts';
import { InputError } from '../../core/math/input-error.ts';
import { BUMP } from '../../core/math/tolerances.ts';
import type { Polyhedron } from '../../core/polyhedron/polyhedron.ts';
import { hullOfShape, pointsOfShape, type Shape } from '../shape.ts';

const MAX_VERTICES = 20_000;

/** The solid with truly flat faces, and without the bumps that noise leaves on them. */
export function solidOf(shape: Shape): Polyhedron {
  const pruned = hullOfShape(shape, BUMP);
  if (pruned.vertices.length > MAX_VERTICES) {
    throw new InputError(
      `The hull has ${pruned.vertices.length.toLocaleString('en')} vertices, and this lab's limit is ${MAX_VERTICES.toLocaleString('en')}. Use a coarser shape.`,
    );
  }
  return 'preset' in shape ? pruned : withFlatFaces(pruned, pointsOfShape(shape));
}
