import type { ExerciseKinds } from '../../practice/exercise.ts';
import { events } from './events.ts';
import { query } from './query.ts';
import { tie } from './tie.ts';

export const EXERCISES: ExerciseKinds = { events, query, tie };
