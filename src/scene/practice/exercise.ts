import type { Random } from '../../core/math/random.ts';
import type { Scene, SceneInput } from '../schemas.ts';

/** One move of an algorithm, for the student to make. All its text is plain. */
export interface Move {
  ask: string;
  /** The kind of subject to click in the picture. */
  kind: string;
  choices: { id: number; name: string }[];
  /** The id of the one choice that the algorithm makes. */
  right: number;
  /** Helps without telling. */
  hint: string;
  /** Why this choice is right or wrong, with the scene's own figures. */
  why(choice: number): string;
}

/** Be the algorithm. The moves come from the solver's own trace of the scene. */
export interface Tracing {
  type: 'trace';
  task: string;
  scene: SceneInput;
  moves: Move[];
}

export interface Judgement {
  holds: boolean;
  /** What holds, or what is still missing, with the scene's own figures. */
  why: string;
}

/** Drag until something holds. It does not hold at the start. */
export interface Construction {
  type: 'construct';
  task: string;
  scene: SceneInput;
  /** The fields of the scene that the student may change. Only these are handed in. */
  free: string[];
  /** From the gentlest on. */
  hints: string[];
  /** Runs the solver. The free fields can be anything that the scene's schema takes, so it checks the task's rules too. */
  judge(scene: Scene): Judgement;
  /** Values of the free fields that solve it. */
  model: object;
}

export type Exercise = Tracing | Construction;

export interface ExerciseKind {
  title: string;
  /**
   * Gives nothing for a draw that is hard to read or has a near-tie, and is then called again. Handed-in work is marked
   * from its seed, so what a released kind makes of a seed must never change.
   */
  make(random: Random): Exercise | undefined;
}

/** A lab's kinds, by the names that they have in addresses and handed-in files. */
export type ExerciseKinds = Record<string, ExerciseKind>;
