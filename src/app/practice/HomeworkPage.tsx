import { type ReactElement, use, useReducer, useState } from 'react';
import { writeHandIn } from '../../scene/practice/hand-in.ts';
import { codeOf, type Homework, MAX_NAME, tasksOf } from '../../scene/practice/homework.ts';
import { download } from '../export/download.ts';
import { LABS } from '../labs.ts';
import { setState } from '../state/store.ts';
import { linkToHomework } from './addresses.ts';
import { loadCatalogue } from './catalogue.ts';
import { useHomework } from './opening.ts';
import { NoExamination } from './parts.tsx';
import './practice.css';
import { eraseProgress, keepStudent, type Progress, progressOf, studentOf } from './progress.ts';

const fileNameOf = (...parts: string[]): string =>
  `${parts.map((part) => (part.match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).join('-').slice(0, 40)).join('-')}.json`;

function statusOf(progress?: Progress): string {
  if (!progress) return 'not begun';
  return progress.isFinished ? 'finished' : 'begun';
}

function Sheet({ homework }: { homework: Homework }): ReactElement {
  const kinds = Object.fromEntries(use(loadCatalogue()));
  const [student, setStudent] = useState(() => studentOf(homework));
  const [saved, setSaved] = useState('');
  const [, refresh] = useReducer((count: number) => count + 1, 0);
  const tasks = tasksOf(homework, student);
  const progress = tasks.map(progressOf);
  const isNamed = student.trim() !== '';
  const rename = (name: string): void => {
    keepStudent(homework, name);
    setStudent(name);
    setSaved('');
  };
  const handIn = (): void => {
    const name = fileNameOf(homework.title || 'homework', student);
    // It is read afresh, since exercises may have been done in other tabs.
    const work = tasks.flatMap((task) => progressOf(task)?.work ?? []);
    download(name, writeHandIn(student, homework, work));
    setSaved(`Saved as ${name}. Nothing has been sent: give that file to your lecturer.`);
  };
  const erase = (): void => {
    if (!confirm('Erase your name and your answers to this homework from this browser?')) return;
    tasks.forEach(eraseProgress);
    // Undo would lead back into the exercise, with its answers.
    setState({ past: [], future: [] });
    rename('');
    refresh();
  };
  return (
    <div className="coursework narrow">
      {homework.title && <h2>{homework.title}</h2>}
      <p className="lead">
        Each exercise is worth 1. In a tracing, your first choice at each move counts; a construction may be checked as
        often as you like. Hints are free, but are listed. What a model answer shows you scores nothing.
      </p>
      <label className="line">
        Your name
        <input
          value={student}
          maxLength={MAX_NAME}
          autoComplete="name"
          onChange={({ target }) => rename(target.value)}
        />
      </label>
      {homework.varied && (
        <p className="note">
          Your exercises depend on your name, so type it first. Another spelling gives other exercises; the earlier
          spelling brings your answers back.
        </p>
      )}
      {(isNamed || !homework.varied) && (
        <ol aria-label="Exercises">
          {tasks.map(({ lab, kind }, k) => (
            <li key={k}>
              <span className="line">
                <a href={linkToHomework(homework, k)}>
                  {LABS[lab].title}: {kinds[lab][kind].title}
                </a>
                <small>{statusOf(progress[k])}</small>
              </span>
            </li>
          ))}
        </ol>
      )}
      <div className="buttons actions">
        <button className="primary" disabled={!isNamed} onClick={handIn}>
          Save the file to hand in
        </button>
        <button onClick={erase}>Erase my answers</button>
      </div>
      <p role="status">
        {saved ||
          `${progress.filter((each) => each?.isFinished).length} of ${tasks.length} finished. ${isNamed ? 'The file holds your name, the seeds and your answers.' : 'Type your name to hand in.'}`}
      </p>
      <NoExamination />
    </div>
  );
}

export default function HomeworkPage(): ReactElement | undefined {
  const homework = useHomework((state) => state.homework);
  return homework && <Sheet key={codeOf(homework)} homework={homework} />;
}
