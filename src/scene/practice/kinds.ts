import { InputError } from '../../core/math/input-error.ts';
import { seededRandom } from '../../core/math/random.ts';
import { shown } from '../../formats/json.ts';
import type { LabName } from '../schemas.ts';
import type { Exercise, ExerciseKind, ExerciseKinds } from './exercise.ts';

const KINDS: Record<LabName, () => Promise<{ EXERCISES: ExerciseKinds }>> = {
  extreme: () => import('../extreme/practice/index.ts'),
  voronoi: () => import('../voronoi/practice/index.ts'),
  hull: () => import('../hull/practice/index.ts'),
  visibility: () => import('../visibility/practice/index.ts'),
  geodesic: () => import('../geodesic/practice/index.ts'),
  translation: () => import('../translation/practice/index.ts'),
};

const MOST_DRAWS = 2000;

export const loadKinds = async (lab: LabName): Promise<ExerciseKinds> => (await KINDS[lab]()).EXERCISES;

export function kindNamed(kinds: ExerciseKinds, { lab, kind }: { lab: LabName; kind: string }): ExerciseKind {
  if (Object.hasOwn(kinds, kind)) return kinds[kind];
  throw new InputError(
    `The ${lab} lab has no exercise ${shown(kind)}. Its kinds are ${Object.keys(kinds).join(', ')}.`,
  );
}

/** The first draw from this seed that the kind accepts. */
export function exerciseOf(kind: ExerciseKind, seed: number): Exercise {
  const random = seededRandom(seed);
  for (let draw = 0; draw < MOST_DRAWS; draw++) {
    const exercise = kind.make(random);
    if (exercise) return exercise;
  }
  throw new InputError(`The seed ${seed} gives no readable exercise of this kind. Try another.`);
}
