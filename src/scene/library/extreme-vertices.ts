import * as z from 'zod';
import { followFan } from '../../core/extreme/follow.ts';
import { prepareFan } from '../../core/extreme/model.ts';
import { planLegs } from '../../core/extreme/motion.ts';
import type { Span } from '../../core/extreme/sequence.ts';
import type { Vec3 } from '../../core/math/vec3.ts';
import { extremeLocator } from '../../core/polyhedron/extreme-finder.ts';
import { checked } from '../../formats/json.ts';
import { motionFields, rotationsOf, withOnePath } from '../extreme/motion.ts';
import { hullOfShape, type Shape, shape as shapeField } from '../shape.ts';
import { requireDirection } from './arguments.ts';

/** How a solid turns, by the fields of an extreme scene. A turn is a vector along its axis, as long as its angle. */
export interface Motion {
  /** The direction in the world along which vertices are extreme. By default `[0, 0, -1]`. */
  down?: Vec3;
  /** The turn that gives the first pose. By default none. */
  orientation?: Vec3;
  /** Turns about the world's axes, one after another. Each lasts one unit of time. */
  rotations?: readonly Vec3[];
  /** In place of `rotations`: a smooth curve through more poses, as a chain of `samples` turns, by default 24. */
  curve?: { poses: readonly Vec3[]; samples?: number };
}

/** A solid's hull, prepared for queries. Vertices are given by their indices in the shape. */
export interface ExtremeVertices {
  /** A vertex of the hull that is farthest along a direction, in O(log n). Of tied vertices it gives one. */
  along(direction: Vec3): number;
  /** The extreme vertices throughout a motion, as in the extreme lab's answer. A tie of one instant has a span too. */
  sequence(motion: Motion): Span[];
}

const shapeArgument = z.object({ shape: shapeField });
const motionArgument = withOnePath(z.strictObject(motionFields));

/** Prepares the hull of a shape, which may be packed. One that encloses no solid throws an `InputError`. */
export function extremeVertices(shape: Shape): ExtremeVertices {
  const model = prepareFan(hullOfShape(checked(shapeArgument, { shape }, 'shape').shape));
  const { inputIndices } = model.solid;
  const locate = extremeLocator(model.hierarchy);
  return {
    along(direction) {
      requireDirection(direction);
      return inputIndices[locate(direction)];
    },
    sequence(given) {
      const motion = checked(motionArgument, given, 'The motion');
      const spans = followFan(model, planLegs(motion.down, motion.orientation, rotationsOf(motion)));
      return spans.map(({ from, to, vertices }) => ({ from, to, vertices: vertices.map((own) => inputIndices[own]) }));
    },
  };
}
