import type { Exercise } from '../../scene/practice/exercise.ts';
import type { Picture } from '../picture/picture.ts';

/** How far a student has come with an exercise. */
export interface Attempt {
  exercise: Exercise;
  /** The index of the move that is being asked for, or has just been answered. */
  move: number;
  /** Once that move is answered, or the construction checked. A construction's has no choice. */
  verdict?: { isRight: boolean; choice?: number };
}

/**
 * For each kind of exercise, its pictures, which do not depend on the playhead. Before a verdict they must not give the
 * answer away; with one they show the reason. A choice is a mark about the move's kind and the choice's id.
 */
export type Practice<Showing> = Record<string, (showing: Showing, attempt: Attempt) => Picture[]>;
