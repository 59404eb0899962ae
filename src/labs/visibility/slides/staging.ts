import { cyclicPairs } from '../../../core/math/lists.ts';
import { add, cross, ORIGIN, type Vec3 } from '../../../core/math/vec3.ts';
import type { View } from '../../../scene/fields.ts';
import type { Slide } from '../../../scene/lesson.ts';
import type { VisibilityScene } from '../../../scene/visibility/schema.ts';
import { FIRST_VIEW, SECOND_VIEW } from '../../../stage/lab/diagrams.ts';
import { sceneMaker } from '../../../stage/lab/presets.ts';
import type { DIAGRAMS } from '../diagrams/index.ts';
import { PRESETS } from '../presets.ts';

export const scene = sceneMaker<'visibility'>(PRESETS);

interface Options
  extends
    Partial<Pick<VisibilityScene, 'surfaces' | 'machine' | 'setup' | 'selection' | 'tessellation'>>,
    Pick<View, 'time' | 'dials'> {
  /** Whether the diagram has two pictures. */
  pair?: boolean;
}

/** What a slide needs to show one diagram of a preset, and nothing else. */
export const diagram = (
  layer: keyof typeof DIAGRAMS,
  preset: string,
  { pair, time, dials, ...fields }: Options = {},
): Pick<Slide, 'views' | 'bare' | 'scene'> => ({
  views: pair ? [FIRST_VIEW, SECOND_VIEW] : [FIRST_VIEW],
  bare: true,
  scene: scene(
    preset,
    { layers: { [layer]: true }, dials, time },
    fields.surfaces ? { ...fields, random: undefined } : fields,
  ),
});

/** The normals whose map has these corners, which go anticlockwise on the plane y = −10, seen from outside. */
export const mapWith = (...corners: [x: number, z: number][]): Vec3[] =>
  cyclicPairs(corners.map(([x, z]): Vec3 => [x, -10, z])).map(([from, to]) =>
    // Adding zero clears the sign of −0, which a file would not keep.
    add(cross(from, to), ORIGIN),
  );
