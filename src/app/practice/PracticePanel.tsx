import type { MouseEvent, ReactElement } from 'react';
import { nameOfTask } from '../../scene/practice/work.ts';
import { useStore } from '../state/store.ts';
import { linkToExercise, linkToHomework } from './addresses.ts';
import { ConstructionSteps } from './ConstructionSteps.tsx';
import { startAgain } from './opening.ts';
import { bringIntoSight } from './parts.tsx';
import './practice.css';
import type { Assignment, Sitting } from './sitting.ts';
import { TracingSteps } from './TracingSteps.tsx';

function Kinds({ task, kinds, work }: Sitting): ReactElement {
  return (
    <nav aria-label="Exercises">
      <select
        aria-label="Kind of exercise"
        value={task.kind}
        onChange={({ target }) => (location.hash = linkToExercise({ lab: task.lab, kind: target.value }))}
      >
        {Object.entries(kinds).map(([name, { title }], k, all) => (
          <option key={name} value={name}>
            {k + 1} of {all.length}: {title}
          </option>
        ))}
      </select>
      <button disabled={work === task} onClick={() => startAgain(task)}>
        Start again
      </button>
      <a href="#/practice">All practice</a>
      <a href={`#/${task.lab}`}>Back to the lab</a>
    </nav>
  );
}

function InHomework({ homework, index, count }: Assignment): ReactElement {
  return (
    <nav aria-label="Exercises">
      <span>
        Exercise {index + 1} of {count}
      </span>
      <a href={linkToHomework(homework)}>{homework.title || 'Homework'}: list and hand in</a>
    </nav>
  );
}

/** The second click of a double click would fall on whatever the first brought there, and could spend an answer. */
function ignoreSecondClick(event: MouseEvent): void {
  if (event.detail > 1) event.stopPropagation();
}

export default function PracticePanel(): ReactElement | null {
  const sitting = useStore((state) => state.practice);
  if (!sitting) return null;
  const { task, kinds, exercise, assignment } = sitting;
  return (
    <section
      className="practice"
      aria-label="Exercise"
      data-exercise={nameOfTask(task)}
      onClickCapture={ignoreSecondClick}
    >
      <h1 key={nameOfTask(task)} ref={bringIntoSight}>
        {kinds[task.kind].title}
      </h1>
      {exercise.type === 'trace' ? (
        <TracingSteps sitting={sitting} tracing={exercise} />
      ) : (
        <ConstructionSteps sitting={sitting} construction={exercise} />
      )}
      {assignment ? <InHomework {...assignment} /> : <Kinds {...sitting} />}
    </section>
  );
}
