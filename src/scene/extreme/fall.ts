import type { Fall } from '../../core/extreme/fall.ts';
import { type Frame, toFrame } from '../../core/math/frame.ts';
import { InputError } from '../../core/math/input-error.ts';
import { maxNorm, type Vec3 } from '../../core/math/vec3.ts';
import type { ExtremeScene } from './schema.ts';

/** In working units. Farther off, rounding would blur a contact by more than a millionth of the solid. */
const FARTHEST = 1e8;

/** The model's length of one working unit. A stretched solid is built from its hull's working coordinates. */
export const lengthUnitOf = (hull: Frame, solid: Frame): number => hull.unit * (solid === hull ? 1 : solid.unit);

/** The scene's fall in the solid's working coordinates. The pivot is a point of the shape, and is stretched with it. */
export function workingFall({ fall, stretch }: ExtremeScene, hull: Frame, solid: Frame): Fall | undefined {
  if (!fall) return undefined;
  const [x, y, z] = toFrame(hull, fall.pivot ?? hull.centre);
  const pivot: Vec3 = solid === hull ? [x, y, z] : toFrame(solid, [x * stretch[0], y * stretch[1], z * stretch[2]]);
  const unit = lengthUnitOf(hull, solid);
  const [height, speed] = [fall.height / unit, fall.speed / unit];
  for (const [name, size] of Object.entries({ pivot: maxNorm(pivot), height, speed })) {
    if (!(Math.abs(size) <= FARTHEST))
      throw new InputError(`fall.${name} is too large for a solid of this size: rounding would hide the contact.`);
  }
  return { pivot, height, speed };
}
