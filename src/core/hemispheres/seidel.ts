import { Direction, Y_AXIS, Z_AXIS } from '../math/direction.ts';
import type { Listener } from '../math/listener.ts';
import { seededRandom, shuffled } from '../math/random.ts';
import { range } from '../math/lists.ts';
import type { Vec3 } from '../math/vec3.ts';
import { clipCircle, middleOfArc, spreadAbout } from './circle-part.ts';

export type ProgramStep =
  | { kind: 'program'; plane: 1 | -1; optimum: Vec3 }
  /** One more hemisphere. Without an optimum the program is infeasible. */
  | { kind: 'constraint'; plane: 1 | -1; point: number; violated: boolean; optimum?: Vec3 };

/** Orders points of the plane z = ±1, those at infinity too, by x and then by y. */
const isBetter = (a: Direction, b: Direction): boolean =>
  (Math.atan2(Math.abs(a.z), 0 - a.x) - Math.atan2(Math.abs(b.z), 0 - b.x) || a.y - b.y) < 0;

/**
 * Seidel's method, in expected linear time: minimise x over the plane z = `plane`, where each hemisphere is
 * a half-plane. The line at infinity is included, or a solution on the equator would be in neither plane.
 */
function solveProgram(
  poles: readonly Direction[],
  plane: 1 | -1,
  listen?: Listener<ProgramStep>,
): Direction | undefined {
  const seen = [plane > 0 ? Z_AXIS : Z_AXIS.opposite()];
  let optimum: Direction | undefined = Y_AXIS.opposite();
  listen?.({ kind: 'program', plane, optimum: optimum.vector });
  for (const point of shuffled(range(poles.length), seededRandom(poles.length))) {
    const pole = poles[point];
    const violated: boolean = pole.side(optimum) < 0;
    if (violated) {
      const part = clipCircle(pole, seen);
      const antipode: Direction = optimum.opposite();
      if (part.kind === 'arc') optimum = isBetter(part.to, part.from) ? part.to : part.from;
      else if (part.kind === 'great-circle') optimum = Y_AXIS.opposite();
      else if (part.kind !== 'empty') optimum = part.at;
      else optimum = seen.every((each) => each.side(antipode) >= 0) ? antipode : undefined;
    }
    seen.push(pole);
    listen?.({ kind: 'constraint', plane, point, violated, optimum: optimum?.vector });
    if (!optimum) break;
  }
  return optimum;
}

export type Feasibility =
  | { kind: 'infeasible' }
  /** The hemispheres meet only on the great circle about `axis`. */
  | { kind: 'flat'; axis: Direction }
  /** The poles are hemispherical: `inside` finds a point strictly in every hemisphere, and `corner` is a corner of their hull. */
  | { kind: 'open'; inside: () => Direction; corner: Direction };

/** The middle of the feasible chord on the great circle about `axis`, which must have one. */
function chordMiddle(axis: Direction, poles: readonly Direction[]): Direction {
  const chord = clipCircle(axis, poles);
  if (chord.kind !== 'arc') throw new RangeError('The circle misses the feasible region.');
  return middleOfArc(axis, chord);
}

/** Ha's two linear programs, and what the hemispheres that are tight at the solution tell. Exact. */
export function feasibility(poles: readonly Direction[], listen?: Listener<ProgramStep>): Feasibility {
  let solution = solveProgram(poles, 1, listen) ?? solveProgram(poles, -1, listen);
  if (!solution) return { kind: 'infeasible' };
  const tightAt = (point: Direction): Direction[] => poles.filter((pole) => pole.side(point) === 0);
  if (tightAt(solution).length === 0) {
    const chord = clipCircle(solution.perpendicular(), poles);
    if (chord.kind === 'arc') solution = chord.from;
  }
  const spread = spreadAbout(solution, tightAt(solution));
  if ('opposed' in spread) return { kind: 'flat', axis: spread.opposed };
  const { first, last } = spread;
  const tip = solution;
  const inside = (): Direction => {
    const inward = tip.turn(first, last) === 0 ? first : Direction.amid([tip.cross(first), last.cross(tip)]);
    const axis = tip.cross(inward);
    return chordMiddle(chordMiddle(axis, poles).cross(axis), poles);
  };
  return { kind: 'open', inside, corner: first };
}
