import { create } from 'zustand';
import { InputError } from '../../core/math/input-error.ts';
import type { Exercise } from '../../scene/practice/exercise.ts';
import { type Homework, tasksOf } from '../../scene/practice/homework.ts';
import { exerciseOf, kindNamed, loadKinds } from '../../scene/practice/kinds.ts';
import { checkFit, judgementOf, sceneOf, type Task } from '../../scene/practice/work.ts';
import { homesOf, report, showPage, solveAndShow } from '../state/actions.ts';
import { getState, type Practising, setState, showOf, type State, withStep } from '../state/store.ts';
import { homeworkAt, linkToExercise, linkToHomework, type Wish, wishAt } from './addresses.ts';
import { choose } from './answering.ts';
import { loadDraw } from './pictures.ts';
import {
  eraseProgress,
  keepPlace,
  lastKindOf,
  lastSeedOf,
  type Progress,
  progressOf,
  studentOf,
  unfinishedFrom,
} from './progress.ts';
import { showOfSitting } from './show.ts';
import type { Assignment } from './sitting.ts';

/** The homework whose page is open. */
export const useHomework = create<{ homework?: Homework }>(() => ({}));

/** Stored work that does not fit its exercise is damaged, and the exercise starts afresh. */
function resumed(task: Task, exercise: Exercise): Progress {
  const fresh = { work: task, isFinished: false };
  const { work, isFinished } = progressOf(task) ?? fresh;
  try {
    checkFit(exercise, work);
    return { work, isFinished };
  } catch {
    return fresh;
  }
}

async function openExercise(task: Task, hash: string, assignment?: Assignment): Promise<void> {
  const [kinds, draw] = await Promise.all([loadKinds(task.lab), loadDraw(task)]);
  if (location.hash !== hash) return;
  const exercise = exerciseOf(kindNamed(kinds, task), task.seed);
  const { work, isFinished } = resumed(task, exercise);
  const isConstruction = exercise.type === 'construct';
  const fields = isConstruction && work.model ? exercise.model : work.fields;
  const scene = sceneOf(exercise, fields);
  const also = (opened: State): Partial<State> => {
    const practice: Practising = {
      task,
      kinds,
      exercise,
      draw,
      assignment,
      work,
      isFinished,
      move: isConstruction ? 0 : Math.min(work.choices?.length ?? 0, exercise.moves.length - 1),
      check:
        isConstruction && isFinished && opened.scene
          ? { ...judgementOf(exercise, fields), scene: opened.scene, isModel: work.model }
          : undefined,
      address: assignment ? linkToHomework(assignment.homework, assignment.index) : linkToExercise(task),
      free: isConstruction ? exercise.free : [],
      outside: getState().practice?.outside ?? withStep(getState()),
      show: showOfSitting,
      choose,
    };
    // A tracing's pictures may turn to each move. Those of a construction must hold still under a drag.
    const homes = isConstruction ? homesOf(showOf({ ...opened, practice })) : {};
    return { practice, reading: undefined, playing: false, time: 0, cameras: { ...homes, ...scene.view?.cameras } };
  };
  await solveAndShow(scene, { address: 'replace', undo: { past: [], future: [] }, also });
  if (!assignment) keepPlace(task);
}

/** A seed alone means the same exercise to everyone. Without one, practice goes on where it was left. */
async function taskFor({ lab, kind, seed }: Wish): Promise<Task> {
  const names = Object.keys(await loadKinds(lab));
  const chosen = kind ?? (seed === undefined ? names.find((name) => name === lastKindOf(lab)) : undefined) ?? names[0];
  return {
    lab,
    kind: chosen,
    seed: seed ?? unfinishedFrom({ lab, kind: chosen, seed: lastSeedOf({ lab, kind: chosen }) }),
  };
}

async function openHomework(hash: string): Promise<void> {
  const { homework, index } = homeworkAt(hash);
  await Promise.all(homework.sets.map(async (set) => kindNamed(await loadKinds(set.lab), set)));
  if (location.hash !== hash) return;
  const student = studentOf(homework);
  if (index === undefined || (homework.varied && !student.trim())) {
    useHomework.setState({ homework });
    return showPage('homework');
  }
  const tasks = tasksOf(homework, student);
  if (!tasks[index]) throw new InputError(`The homework has no exercise ${index + 1}. Its last is ${tasks.length}.`);
  await openExercise(tasks[index], hash, { homework, index, count: tasks.length });
}

/** Opens `#/practice/LAB` or `#/homework`, unless the address has moved on by then. */
export async function openPractice(hash: string): Promise<void> {
  setState({ embedded: false });
  await (hash.startsWith('#/homework') ? openHomework(hash) : openExercise(await taskFor(wishAt(hash)), hash));
}

export function startAgain(task: Task): void {
  eraseProgress(task);
  openExercise(task, location.hash).catch(report);
}
