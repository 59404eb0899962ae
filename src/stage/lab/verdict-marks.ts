import type { Vec3 } from '../../core/math/vec3.ts';
import type { Tracing } from '../../scene/practice/exercise.ts';
import type { Figure } from '../picture/figure.ts';
import { dots } from '../picture/marks.ts';
import type { Ink } from '../picture/palette.ts';
import { choiceInk } from './choice-ink.ts';
import type { Attempt } from './practice.ts';

/** What a verdict on a move points out: the student's choice if it was wrong, and then the right one. */
export function markedChoices(attempt: Attempt): { id: number; ink: Ink }[] {
  const { right } = (attempt.exercise as Tracing).moves[attempt.move];
  return [...new Set([attempt.verdict?.choice ?? right, right])].flatMap((id) => {
    const ink = choiceInk(attempt, id);
    return ink ? [{ id, ink }] : [];
  });
}

export const verdictRings = (attempt: Attempt, points: readonly Vec3[]): Figure =>
  markedChoices(attempt).map(({ id, ink }) => dots([points[id]], ink, 30, { symbol: 'ring', ghost: 0.6 }));
