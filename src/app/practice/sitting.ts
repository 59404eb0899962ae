import type { Exercise, ExerciseKinds, Judgement } from '../../scene/practice/exercise.ts';
import type { Homework } from '../../scene/practice/homework.ts';
import type { Task, Work } from '../../scene/practice/work.ts';
import type { Scene } from '../../scene/schemas.ts';
import type { Result } from '../../scene/solver.ts';
import type { Showing } from '../../stage/lab/lab.ts';
import type { Practice } from '../../stage/lab/practice.ts';

export type Draw = Practice<Showing<Scene, Result>>[string];

/** Where an exercise stands in a homework. */
export interface Assignment {
  homework: Homework;
  index: number;
  count: number;
}

/** The exercise that is open. */
export interface Sitting {
  task: Task;
  kinds: ExerciseKinds;
  exercise: Exercise;
  draw: Draw;
  assignment?: Assignment;
  work: Work;
  isFinished: boolean;
  /** Of a tracing: the move that is shown. It has its verdict if the work has a choice for it. */
  move: number;
  /** Of a construction: the last check, which stands for as long as its scene does. */
  check?: Judgement & { scene: Scene; isModel?: boolean };
}
