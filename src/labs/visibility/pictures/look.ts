import { toRadians } from '../../../core/math/scalar.ts';
import { mean, negate, pointAt, scale, type Vec3 } from '../../../core/math/vec3.ts';
import { isRotary, type Machine } from '../../../core/visibility/machines.ts';
import type { Part } from '../../../core/visibility/part.ts';
import { aheadPerObject } from '../../../stage/picture/ahead.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { arrow, curl, label, lines } from '../../../stage/picture/marks.ts';
import { perObject } from '../../../stage/picture/memo.ts';
import { creasesOf, mapPoints } from '../../../stage/picture/model.ts';
import { fitting, fitTo } from '../../../stage/picture/solid.ts';
import { packedPaths, type Paths } from '../../../stage/picture/strands.ts';

/** Edges that bend by more than this are drawn. */
const CREASE = toRadians(18);
export const ARROW_TIP = 1.1;
/** How far a mould's half, or a cutter, moves. */
export const OPENING = 0.85;

const plainLookOf = aheadPerObject('look', (part: Part) => {
  const { fit, ...ball } = fitting(part.positions);
  const placed = mapPoints(part.positions, fit);
  const polygons = packedPaths(placed, part.triangles, 3);
  return { ball, placed, polygons, creases: creasesOf(part, placed, CREASE) };
});

export const lookOfPart = perObject((part: Part) => {
  const look = plainLookOf(part);
  return { ...look, fit: fitTo(look.ball) };
});

export function cornersOfTriangles({ triangles }: Part, chosen: ArrayLike<number>): Uint32Array {
  const picks = new Uint32Array(3 * chosen.length);
  for (let k = 0; k < chosen.length; k++)
    for (let side = 0; side < 3; side++) picks[3 * k + side] = triangles[3 * chosen[k] + side];
  return picks;
}

export const pathsOfTriangles = (part: Part, chosen: ArrayLike<number>): Paths =>
  packedPaths(lookOfPart(part).placed, cornersOfTriangles(part, chosen), 3);

export function centreOfTriangle(part: Part, triangle: number): Vec3 {
  const { placed } = lookOfPart(part);
  return mean([0, 1, 2].map((side) => pointAt(placed, part.triangles[3 * triangle + side])));
}

/** How far the part reaches along a direction. */
export function topOf(part: Part, [x, y, z]: Vec3): number {
  const { placed: xyz } = lookOfPart(part);
  let top = -Infinity;
  for (let at = 0; at < xyz.length; at += 3) top = Math.max(top, xyz[at] * x + xyz[at + 1] * y + xyz[at + 2] * z);
  return top;
}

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
