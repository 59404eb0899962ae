import { freeFieldsOf, judgementOf, sceneOf, type Work } from '../../scene/practice/work.ts';
import { edit, report } from '../state/actions.ts';
import { getState, setState, watch } from '../state/store.ts';
import { countFinished, keepProgress } from './progress.ts';
import type { Sitting } from './sitting.ts';

const change = (changes: Partial<Sitting>): void =>
  setState(({ practice }) => ({ practice: practice && { ...practice, ...changes } }));

let hasWarned = false;

/** Finished work stays as it was, whatever is tried on the exercise afterwards. */
function record(changes: Partial<Work>, isFinished: boolean = false): void {
  const { practice } = getState();
  if (!practice || practice.isFinished) return;
  const progress = { work: { ...practice.work, ...changes }, isFinished };
  change(progress);
  if (isFinished) countFinished(practice.task);
  if (keepProgress(progress) || hasWarned) return;
  hasWarned = true;
  report('This browser will not store your answers. They last until the page is closed or reloaded.');
}

/** Answers the move that is being asked for. Null asks for the model answer. */
export function choose(choice: number | null): void {
  const { practice } = getState();
  if (practice?.exercise.type !== 'trace') return;
  const { exercise, move, work } = practice;
  const { choices = [] } = work;
  if (move !== choices.length) return;
  if (choice !== null && !exercise.moves[move].choices.some(({ id }) => id === choice)) return;
  setState({ hovered: undefined });
  record({ choices: [...choices, choice] }, move + 1 === exercise.moves.length);
}

export function goToMove(move: number): void {
  setState({ hovered: undefined });
  change({ move });
}

export function takeHint(hint: number): void {
  record({ hints: [...(getState().practice?.work.hints ?? []), hint] });
}

export function checkConstruction(isModel: boolean = false): void {
  const { practice, scene } = getState();
  if (practice?.exercise.type !== 'construct' || !scene) return;
  const fields = freeFieldsOf(practice.exercise, scene);
  try {
    const judgement = judgementOf(practice.exercise, fields);
    change({ check: { ...judgement, scene, isModel } });
    if (judgement.holds) record({ fields }, true);
  } catch (error) {
    report(error);
  }
}

/** Puts the free fields as they were at the start, or as the model answer has them. Both can be undone. */
export function setConstruction(to: 'start' | 'model'): void {
  const { exercise } = getState().practice ?? {};
  if (exercise?.type !== 'construct') return;
  if (to === 'model') record({ model: true }, true);
  edit(freeFieldsOf(exercise, sceneOf(exercise, to === 'model' ? exercise.model : {})));
  if (to === 'model') checkConstruction(true);
}

// A construction is kept whenever it is let go. Only what was solved is kept, so that it can be opened again.
watch(
  ({ solved, held }) => [solved, held],
  ({ practice, solved, held }) => {
    if (practice?.exercise.type !== 'construct' || !solved || held) return;
    const { exercise, work } = practice;
    const [fields, start] = [solved.scene, sceneOf(exercise)].map((scene) => freeFieldsOf(exercise, scene));
    const isUntouched = JSON.stringify(fields) === JSON.stringify(start);
    if (!isUntouched || work.fields) record({ fields: isUntouched ? undefined : fields });
  },
);
