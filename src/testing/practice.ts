import { exerciseOf, loadKinds } from '../scene/practice/kinds.ts';
import { markPile } from '../scene/practice/marking.ts';
import { freeFieldsOf, sceneOf } from '../scene/practice/work.ts';
import { SCHEMAS } from '../scene/schemas.ts';

/** Every kind of every lab, as `{lab, kind, title}`. */
export async function everyKind() {
  const labs = await Promise.all(Object.keys(SCHEMAS).map(async (lab) => [lab, await loadKinds(lab)]));
  return labs.flatMap(([lab, kinds]) => Object.entries(kinds).map(([kind, { title }]) => ({ lab, kind, title })));
}

export const exerciseFor = async ({ lab, kind, seed }) => exerciseOf((await loadKinds(lab))[kind], seed);

export const wrongChoiceOf = ({ choices, right }) => choices.find(({ id }) => id !== right);

export const rightAnswerTo = (exercise) =>
  exercise.type === 'trace'
    ? { choices: exercise.moves.map(({ right }) => right) }
    : { fields: freeFieldsOf(exercise, sceneOf(exercise, exercise.model)) };

export const wrongAnswerTo = (exercise) =>
  exercise.type === 'trace'
    ? { choices: exercise.moves.map((move) => wrongChoiceOf(move).id) }
    : { fields: freeFieldsOf(exercise, sceneOf(exercise)) };

/** The rows for files that are given as bytes, text or JSON. */
export async function marksOf(...contents) {
  const files = contents.map((content, k) => ({
    name: `${k}.json`,
    read: () =>
      Buffer.from(typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content)),
  }));
  const rows = [];
  for await (const row of markPile(files)) rows.push(row);
  return rows;
}

/** A `window` whose local storage is this object. */
export const windowStoring = (stored) => ({
  localStorage: { getItem: (key) => stored[key] ?? null, setItem: (key, value) => void (stored[key] = value) },
});
