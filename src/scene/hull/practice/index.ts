import type { ExerciseKinds } from '../../practice/exercise.ts';
import { advance } from './advance.ts';
import { noHemisphere } from './no-hemisphere.ts';
import { scan } from './scan.ts';

export const EXERCISES: ExerciseKinds = { scan, advance, 'no-hemisphere': noHemisphere };
