import type { ExerciseKinds } from '../../practice/exercise.ts';

export const EXERCISES: ExerciseKinds = {};
