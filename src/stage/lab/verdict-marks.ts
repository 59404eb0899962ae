import type { Vec3 } from '../../core/math/vec3.ts';
import type { Move } from '../../scene/practice/exercise.ts';
import type { Figure } from '../picture/figure.ts';
import { dots } from '../picture/marks.ts';
import type { Attempt } from './practice.ts';

export interface Marked {
  id: number;
  ink: 'right' | 'wrong';
}

export const moveOf = ({ exercise, move }: Attempt): Move | undefined =>
  exercise.type === 'trace' ? exercise.moves[move] : undefined;

/** What a verdict on a move points out: the student's choice if it was wrong, and then the right one. */
export function markedChoices(attempt: Attempt): Marked[] {
  const right = moveOf(attempt)?.right;
  if (!attempt.verdict || right === undefined) return [];
  const { choice = right } = attempt.verdict;
  return [...(choice === right ? [] : [{ id: choice, ink: 'wrong' } as const]), { id: right, ink: 'right' }];
}

export const verdictRings = (attempt: Attempt, points: readonly Vec3[]): Figure =>
  markedChoices(attempt).map(({ id, ink }) => dots([points[id]], ink, 34, { symbol: 'ring', ghost: 0.6 }));
