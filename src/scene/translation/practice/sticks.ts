import { turn2, type Vec2 } from '../../../core/math/vec2.ts';
import { lerp, type Vec3 } from '../../../core/math/vec3.ts';
import type { Piece } from '../schema.ts';
import { sceneOf, type UpwardScene } from './scenes.ts';

/** Its two ends. */
export type Stick = readonly Vec3[];

/** Where two sticks cross as seen from above: how far along the first, the point on each, and the first's lead in height. */
export interface StickCrossing {
  share: number;
  points: [Vec3, Vec3];
  gap: number;
}

export const shadowOf = ([x, y]: Vec3): Vec2 => [x, y];

export const sceneOfSticks = (sticks: readonly Stick[]): UpwardScene => sceneOf(sticks.map((segment) => ({ segment })));

export const sticksIn = (objects: readonly Piece[] = []): Stick[] =>
  objects.flatMap((piece) => ('segment' in piece ? [piece.segment] : []));

function shareTo(stick: Stick, other: Stick): number {
  const [from, to] = stick.map((end) => turn2(shadowOf(other[0]), shadowOf(other[1]), shadowOf(end)));
  return from / (from - to);
}

export function crossingOf(stick: Stick, other: Stick): StickCrossing | undefined {
  const shares = [shareTo(stick, other), shareTo(other, stick)];
  if (!shares.every((share) => share > 0 && share < 1)) return undefined;
  const [own, theirs] = [stick, other].map(([from, to], k) => lerp(from, to, shares[k]));
  return { share: shares[0], points: [own, theirs], gap: own[2] - theirs[2] };
}
