import type { ExerciseKinds } from '../../practice/exercise.ts';
import { lemmaFails } from './lemma-fails.ts';
import { nextRegion } from './next-region.ts';
import { nextVertex } from './next-vertex.ts';

export const EXERCISES: ExerciseKinds = {
  'next-vertex': nextVertex,
  'next-region': nextRegion,
  'lemma-fails': lemmaFails,
};
