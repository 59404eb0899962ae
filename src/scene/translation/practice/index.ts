import type { ExerciseKinds } from '../../practice/exercise.ts';
import { lock } from './lock.ts';
import { order } from './order.ts';
import { sweep } from './sweep.ts';

export const EXERCISES: ExerciseKinds = { order, sweep, lock };
