import { addScaled, lerp, ORIGIN, type Vec3 } from '../../../core/math/vec3.ts';
import type { Assembly } from '../../../scene/translation/assembly.ts';
import type { ShownPlan } from '../../../scene/translation/fitting.ts';
import { lastOf } from '../../../stage/picture/memo.ts';
import { lookOfAssembly } from '../pictures/look.ts';

/** The timeline takes the assembly apart, one move in each unit of time, and then puts it together again. */
export function momentIn({ moves }: ShownPlan, time: number): { move: number; share: number; isReturning: boolean } {
  const isReturning = time >= moves.length;
  const done = Math.max(0, isReturning ? 2 * moves.length - time : time);
  const move = Math.max(0, isReturning ? Math.ceil(done) - 1 : Math.floor(done));
  return { move, share: done - move, isReturning };
}

/** Where each object is, in the picture's units, before each move and after the last. */
export const stagesOf = lastOf((assembly: Assembly, moves: ShownPlan['moves'], travels: number[]): Vec3[][] => {
  const stages: Vec3[][] = [Array.from({ length: assembly.count }, () => ORIGIN)];
  moves.forEach(({ objects, direction }, k) => {
    const offsets = [...stages[k]];
    for (const object of objects)
      offsets[object] = addScaled(offsets[object], direction, travels[k] / lookOfAssembly(assembly).radius);
    stages.push(offsets);
  });
  return stages;
});

export function offsetsAt(assembly: Assembly, plan: ShownPlan, time: number): Vec3[] {
  const stages = stagesOf(assembly, plan.moves, plan.travels);
  const { move, share } = momentIn(plan, time);
  if (share === 0) return stages[move];
  const eased = share * share * (3 - 2 * share);
  return stages[move].map((offset, object) => lerp(offset, stages[move + 1][object], eased));
}
