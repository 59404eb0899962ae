import type { ExerciseKinds } from '../../scene/practice/exercise.ts';
import { loadKinds } from '../../scene/practice/kinds.ts';
import type { LabName } from '../../scene/schemas.ts';
import { LABS } from '../labs.ts';

let catalogue: Promise<[LabName, ExerciseKinds][]> | undefined;

/** Every lab's kinds. It is one promise, for React to wait on. */
export const loadCatalogue = (): Promise<[LabName, ExerciseKinds][]> =>
  (catalogue ??= Promise.all((Object.keys(LABS) as LabName[]).map(async (lab) => [lab, await loadKinds(lab)])));
