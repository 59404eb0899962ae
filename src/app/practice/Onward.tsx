import type { ReactElement, Ref } from 'react';
import { linkToExercise, linkToHomework } from './addresses.ts';
import { unfinishedFrom } from './progress.ts';
import type { Sitting } from './sitting.ts';

function wayOn({ task, assignment }: Sitting): [title: string, link: string] {
  if (!assignment)
    return ['Another', linkToExercise({ ...task, seed: unfinishedFrom({ ...task, seed: (task.seed + 1) >>> 0 }) })];
  const { homework, index, count } = assignment;
  return index + 1 < count
    ? ['Next exercise', linkToHomework(homework, index + 1)]
    : ['Review and hand in', linkToHomework(homework)];
}

/** Leads to another exercise of the kind, or on through the homework. */
export function Onward({ sitting, ref }: { sitting: Sitting; ref?: Ref<HTMLButtonElement> }): ReactElement {
  const [title, link] = wayOn(sitting);
  return (
    <button ref={ref} className={sitting.isFinished ? 'primary' : undefined} onClick={() => (location.hash = link)}>
      {title}
    </button>
  );
}
