import { argmax } from '../math/lists.ts';
import { modulo } from '../math/scalar.ts';
import { ROUNDING } from '../math/tolerances.ts';
import { dot, length, subtract, TAU, type Vec3 } from '../math/vec3.ts';
import { type ExtremeModel, normalFan } from './model.ts';
import { type Leg, legIndexAt, normalAt } from './motion.ts';
import { indexAt, type Span } from './sequence.ts';
import { levelAt } from './walk.ts';

/** The solid turns about `pivot`, which starts `height` above H and nears it at `speed`. All in working coordinates. */
export interface Fall {
  pivot: Vec3;
  height: number;
  speed: number;
}

export interface Contact {
  time: number;
  /** The lowest vertices at that time, ascending. */
  vertices: number[];
  /** How far they are below H. Only a start can be. */
  depth: number;
}

/** How far a point of the solid is above H. */
export const heightAt = ({ pivot, height, speed }: Fall, legs: readonly Leg[], point: Vec3, time: number): number =>
  height - speed * time - dot(subtract(point, pivot), normalAt(legs, time));

/** The gap between solid and H: the lower envelope of the vertices' heights, read off the sequence. */
export const gapAt = (
  { solid }: ExtremeModel,
  legs: readonly Leg[],
  sequence: readonly Span[],
  fall: Fall,
  time: number,
): number => heightAt(fall, legs, solid.vertices[sequence[indexAt(sequence, time)].vertices[0]], time);

/** A point's height during one rotation, at the share s of it: level − speed s − swing cos(angle s − phase). */
interface Curve {
  level: number;
  speed: number;
  swing: number;
  angle: number;
  phase: number;
}

function curveOf({ pivot, height, speed }: Fall, { path, angle }: Leg, index: number, point: Vec3): Curve {
  const arm = subtract(point, pivot);
  const [a, b] = [dot(arm, path.u), dot(arm, path.v)];
  const level = height - speed * index - dot(arm, path.centre);
  return { level, speed, swing: Math.hypot(a, b), angle, phase: Math.atan2(b, a) };
}

const valueOf = ({ level, speed, swing, angle, phase }: Curve, share: number): number =>
  level - speed * share - swing * Math.cos(angle * share - phase);

/** The first local minimum after `from` that is no higher than `slack`, or Infinity. Each is lower than the last by one lap's fall. */
function firstDeepDip(curve: Curve, from: number, slack: number): number {
  const { speed, swing, angle, phase } = curve;
  if (Math.abs(speed) >= swing * angle) return Infinity;
  const first = from + modulo(phase + Math.asin(speed / (swing * angle)) - angle * from, TAU) / angle;
  const spare = valueOf(curve, first) - slack;
  if (spare <= 0) return first;
  const lap = TAU / angle;
  return speed > 0 ? first + lap * Math.ceil(spare / (speed * lap)) : Infinity;
}

/** When the curve first reaches zero between two shares, or Infinity. A dip that ends within `slack` of zero grazes. */
function firstZero(curve: Curve, from: number, to: number, slack: number): number {
  if (valueOf(curve, from) <= slack) return from;
  let [above, below] = [from, Math.min(to, firstDeepDip(curve, from, slack))];
  const lowest = valueOf(curve, below);
  if (below === to && lowest > slack) return Infinity;
  if (lowest >= -slack) return below;
  // All earlier dips stay clear, so the sign changes once. A line meets a cosine in no closed form.
  for (let middle = (above + below) / 2; above < middle && middle < below; middle = (above + below) / 2) {
    if (valueOf(curve, middle) > 0) above = middle;
    else below = middle;
  }
  return below;
}

/**
 * The first touch of solid and H, from the true sequence of extreme vertices. Each vertex of a span costs O(1) for
 * each rotation that the span covers, however many laps that makes. No time is sampled.
 */
export function firstContact(
  model: ExtremeModel,
  legs: readonly Leg[],
  sequence: readonly Span[],
  fall: Fall,
): Contact | undefined {
  const { vertices: points, frame } = model.solid;
  const slack = frame.noise + ROUNDING * (frame.size + length(fall.pivot) + Math.abs(fall.height));
  for (const { from, to, vertices } of sequence) {
    const first = legIndexAt(legs, from);
    for (let index = first; index === first || index < to; index++) {
      const leg = legs[index];
      const curves = vertices.map((vertex) => curveOf(fall, leg, index, points[vertex]));
      const share = curves.reduce(
        (soonest, curve) =>
          Math.min(soonest, firstZero(curve, Math.max(0, from - index), Math.min(1, to - index), slack)),
        Infinity,
      );
      if (share === Infinity) continue;
      const lowest = argmax(curves.length, (k) => -valueOf(curves[k], share));
      const [time, depth] = [index + share, -valueOf(curves[lowest], share)];
      return {
        time,
        vertices: levelAt(normalFan(model), leg.path, vertices[lowest], leg.angle * share),
        depth: time === 0 && depth > slack ? depth : 0,
      };
    }
  }
  return undefined;
}
