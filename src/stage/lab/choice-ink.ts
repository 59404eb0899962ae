import type { Tracing } from '../../scene/practice/exercise.ts';
import type { Ink } from '../picture/palette.ts';
import type { Attempt } from './practice.ts';

/** After a verdict, the colour of the right choice and of a wrong one that was made. The others have none. */
export function choiceInk({ exercise, move, verdict }: Attempt, choice: number): Ink | undefined {
  if (!verdict) return undefined;
  if (choice === (exercise as Tracing).moves[move].right) return 'right';
  return choice === verdict.choice ? 'wrong' : undefined;
}
