import type { ExerciseKinds } from '../../practice/exercise.ts';
import { border } from './border.ts';
import { deepest } from './deepest.ts';
import { rotary } from './rotary.ts';

export const EXERCISES: ExerciseKinds = { border, deepest, rotary };
