import { linkToHomework } from '../app/practice/addresses.ts';
import { keepProgress, keepStudent } from '../app/practice/progress.ts';
import { writeHandIn } from '../scene/practice/hand-in.ts';
import { tasksOf } from '../scene/practice/homework.ts';
import { everyKind, exerciseFor, marksOf, rightAnswerTo, windowStoring, wrongAnswerTo } from './practice.ts';

function helpedAnswerTo(exercise) {
  const { choices } = rightAnswerTo(exercise);
  if (!choices) return { hints: [0], model: true };
  return { hints: [1], choices: choices.with(0, null).with(1, wrongAnswerTo(exercise).choices[1]) };
}

async function lineFor(student, homework, answers) {
  const stored = {};
  globalThis.window = windowStoring(stored);
  keepStudent(homework, student);
  const work = [];
  for (const [k, task] of tasksOf(homework, student).entries()) {
    work.push({ ...task, ...answers[k % answers.length](await exerciseFor(task)) });
    keepProgress({ work: work[k], isFinished: true });
  }
  const handIn = JSON.parse(writeHandIn(student, homework, work));
  const [marks] = await marksOf(handIn);
  if (marks.fault) throw new Error(marks.fault);
  return `${JSON.stringify({ link: linkToHomework(homework), stored, handIn, marks })}\n`;
}

/** Two homeworks of every kind: each with its link, its progress in a browser, its handed-in file and its marks. */
export async function practiceFixture() {
  const kinds = await everyKind();
  const setsOf = (count) => kinds.map(({ lab, kind }) => ({ lab, kind, count }));
  const common = { title: 'Every kind', seed: 1, varied: false, sets: setsOf(2) };
  const varied = { title: 'Übung 2', seed: 2, varied: true, sets: setsOf(1) };
  return (
    (await lineFor('Student 1', common, [rightAnswerTo, helpedAnswerTo])) +
    (await lineFor('Étudiant 2', varied, [rightAnswerTo]))
  );
}
