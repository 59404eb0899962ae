import { nextRival } from '../../../core/extreme/walk.ts';
import type { Vec3 } from '../../../core/math/vec3.ts';
import type { ExtremeResult } from '../solver.ts';

/** The walk is in the cell of one vertex or face normal, and will go on to `next`. */
export interface Handover {
  cell: number;
  next: number;
  /** The angles turned when the student is asked, and when the cell is left. */
  asked: number;
  leaves: number;
  /** How much further the solid must turn until this rival draws level. Infinity if it never does. */
  waitFor: (rival: number) => number;
}

/** The share of a stay that has passed when the student is asked. */
const ASKED_AT = 0.25;

/** The traced walk of one rotation, among the solid's vertices or its normals. */
export function handoversOf({ trace, legs: [leg] }: ExtremeResult, points: readonly Vec3[]): Handover[] {
  const stays = trace.steps.flatMap((step) => {
    if (step.kind !== 'cell' && step.kind !== 'region') return [];
    const cell = step.kind === 'cell' ? step.vertex : step.face;
    return [{ cell, from: step.at * leg.angle, to: step.until * leg.angle }];
  });
  return stays.slice(0, -1).map(({ cell, from, to }, k) => {
    const asked = from + ASKED_AT * (to - from);
    return {
      cell,
      next: stays[k + 1].cell,
      asked,
      leaves: to,
      waitFor: (rival) => nextRival({ points, neighboursOf: () => [rival] }, leg.path, cell, asked).wait,
    };
  });
}
