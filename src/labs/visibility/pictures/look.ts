import { toRadians } from '../../../core/math/scalar.ts';
import { negate, scale, type Vec3 } from '../../../core/math/vec3.ts';
import { pointsOf } from '../../../core/polyhedron/mesh.ts';
import { isRotary, type Machine } from '../../../core/visibility/machines.ts';
import type { Part } from '../../../core/visibility/part.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { arrow, curl, label, lines } from '../../../stage/picture/marks.ts';
import { perObject } from '../../../stage/picture/memo.ts';
import { lookOfMesh } from '../../../stage/picture/model.ts';
import { fitting } from '../../../stage/picture/solid.ts';

/** Edges that bend by more than this are drawn. */
const CREASE = toRadians(18);
export const ARROW_TIP = 1.1;
/** How far a mould's half, or a cutter, moves. */
export const OPENING = 0.85;

export const lookOfPart = perObject((part: Part) => {
  const raw = pointsOf(part);
  const { fit } = fitting(raw);
  const points = raw.map(fit);
  return { fit, points, ...lookOfMesh(part, points, CREASE) };
});

/** The direction as arrows, or the rotary axis. */
export function pointerMarks(machine: Machine, direction: Vec3): Figure {
  const rotary = isRotary(machine);
  const marks: Figure = rotary
    ? [
        lines([[scale(direction, -ARROW_TIP), scale(direction, ARROW_TIP)]], 'accent', 3),
        ...curl(scale(direction, ARROW_TIP - 0.2), direction, 0.14, 'accent'),
      ]
    : [direction, ...(machine === 'mould' ? [negate(direction)] : [])].flatMap((way) =>
        arrow(scale(way, 0.3), scale(way, ARROW_TIP - 0.06), 'accent', 4, 0.13),
      );
  return [...marks, label(scale(direction, ARROW_TIP), rotary ? 'axis' : 'd', { tone: 'strong' })];
}
