import type { ExerciseKinds } from '../../practice/exercise.ts';
import { emptyCircle } from './empty-circle.ts';
import { equidistant } from './equidistant.ts';
import { locate } from './locate.ts';

export const EXERCISES: ExerciseKinds = { locate, 'empty-circle': emptyCircle, equidistant };
