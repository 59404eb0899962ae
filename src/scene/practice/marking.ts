import { InputError } from '../../core/math/input-error.ts';
import { readJson } from '../../formats/json.ts';
import { writeCsv } from '../../formats/write.ts';
import type { Exercise } from './exercise.ts';
import { type HandIn, parseHandIn } from './hand-in.ts';
import { codeOf, tasksOf } from './homework.ts';
import { exerciseOf, kindNamed, loadKinds } from './kinds.ts';
import { type Mark, markOf, nameOfTask, type Task } from './work.ts';

/** Far more than the longest homework needs. */
const MAX_BYTES = 4 * 2 ** 20;

export const MARK_COLUMNS = [
  'file',
  'student',
  'homework',
  'code',
  'set',
  'done',
  'score',
  'percent',
  'hints',
  'model answers',
  'exercises',
  'fault',
] as const;

/** One file's marks, or its fault. */
export type MarkRow = Partial<Record<(typeof MARK_COLUMNS)[number], string | number>>;

export interface PileFile {
  name: string;
  read(): Uint8Array | Promise<Uint8Array>;
}

const rounded = (value: number, digits: number): number => Number(value.toFixed(digits));

type Marked = { task: Task; mark?: Mark };

function summaryOf({ task, mark }: Marked): string {
  const outcome = mark ? `${mark.right} of ${mark.of}${mark.isDone ? '' : ' (unfinished)'}` : 'not done';
  return `${task.lab}/${task.kind} ${outcome}`;
}

/** Each exercise is worth 1, which a tracing shares among its moves. */
function totalsOf(marked: Marked[]): MarkRow {
  const total = (part: (mark: Mark) => number): number =>
    marked.reduce((sum, { mark }) => sum + (mark ? part(mark) : 0), 0);
  const score = total(({ right, of }) => right / of);
  return {
    set: marked.length,
    done: total(({ isDone }) => Number(isDone)),
    score: rounded(score, 2),
    percent: rounded((100 * score) / marked.length, 1),
    hints: total(({ hints }) => hints),
    'model answers': total(({ models }) => models),
    exercises: marked.map(summaryOf).join('; '),
  };
}

/** `made` keeps the exercises that the files of a pile share. */
async function markTasks({ student, homework, work }: HandIn, made: Map<string, Exercise>): Promise<Marked[]> {
  const answers = new Map(work.map((each) => [nameOfTask(each), each]));
  const marked: Marked[] = [];
  for (const task of tasksOf(homework, student)) {
    const name = nameOfTask(task);
    const [kind, answer] = [kindNamed(await loadKinds(task.lab), task), answers.get(name)];
    try {
      const exercise = answer && (made.get(name) ?? exerciseOf(kind, task.seed));
      if (exercise && !homework.varied) made.set(name, exercise);
      marked.push({ task, mark: answer && exercise && markOf(exercise, answer) });
    } catch (error) {
      throw new InputError(`The exercise ${name}: ${(error as Error).message}`);
    }
  }
  return marked;
}

/** Makes each file's exercises again from their seeds, and marks its answers. A fault is a row like any other. */
export async function* markPile(files: Iterable<PileFile>): AsyncGenerator<MarkRow> {
  const made = new Map<string, Exercise>();
  for (const file of files) {
    const row: MarkRow = { file: file.name };
    try {
      const bytes = await file.read();
      if (bytes.length > MAX_BYTES)
        throw new InputError(`This is not handed-in work: it has more than ${MAX_BYTES / 2 ** 20} MB.`);
      const warnings: string[] = [];
      const handIn = parseHandIn(readJson(bytes, warnings));
      // A guess at the encoding could credit the work to a misspelt name.
      if (warnings.length > 0)
        throw new InputError('The file was saved again in an encoding other than UTF-8. Ask for the original.');
      Object.assign(row, { student: handIn.student, homework: handIn.homework.title, code: codeOf(handIn.homework) });
      Object.assign(row, totalsOf(await markTasks(handIn, made)));
    } catch (error) {
      row.fault = (error as Error).message;
    }
    yield row;
  }
}

/** A spreadsheet would make a number or a date of "007" or "3/4". The apostrophe is the one that formulas get too. */
const asText = (value: MarkRow['student']): MarkRow['student'] =>
  typeof value === 'string' && /^[\s.]*\d[\d\s.,:/%e+-]*$/i.test(value) ? `'${value}` : value;

/** It has a byte-order mark where it needs one: without that, spreadsheets misread names beyond ASCII. */
export function marksAsCsv(rows: readonly MarkRow[]): string {
  const csv = writeCsv(
    MARK_COLUMNS,
    rows.map((row) => ({ ...row, student: asText(row.student), homework: asText(row.homework) })),
  );
  return /\P{ASCII}/u.test(csv) ? `\uFEFF${csv}` : csv;
}
