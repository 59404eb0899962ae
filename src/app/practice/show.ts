import type { Axis } from '../../core/math/axes.ts';
import type { Exercise, Move } from '../../scene/practice/exercise.ts';
import type { Layers } from '../../stage/lab/lab.ts';
import type { Attempt } from '../../stage/lab/practice.ts';
import { picturesAlone, type Show } from '../../stage/lab/show.ts';
import type { Subject } from '../../stage/picture/figure.ts';
import { lastOf } from '../../stage/picture/memo.ts';
import type { Dials, Picture } from '../../stage/picture/picture.ts';
import type { Solved } from '../lesson/terms.ts';
import type { Draw, Sitting } from './sitting.ts';

const choiceOf = ({ kind, choices }: Move, subject?: Subject): Move['choices'][number] | undefined =>
  subject?.kind === kind ? choices.find(({ id }) => id === subject.id) : undefined;

const asking = (picture: Picture, move: Move): Picture => ({
  ...picture,
  click: (press) => (choiceOf(move, press.subject) ? { guess: press.subject } : picture.click?.(press)),
});

/** The same objects for the same arguments, so that nothing is drawn again for a hint. */
const attemptOf = lastOf((exercise: Exercise, move: number, isRight?: boolean, choice?: number): Attempt => ({
  exercise,
  move,
  verdict: isRight === undefined ? undefined : { isRight, choice },
}));

const build = lastOf(
  (draw: Draw, attempt: Attempt, { scene, result }: Solved, layers: Layers, dials: Dials, up?: Axis) => {
    const pictures = draw({ scene, result, layers, dials, up }, attempt);
    if (attempt.exercise.type === 'construct') return picturesAlone(pictures, () => []);
    const move = attempt.exercise.moves[attempt.move];
    return picturesAlone(attempt.verdict ? pictures : pictures.map((picture) => asking(picture, move)), (subject) => {
      const choice = choiceOf(move, subject);
      return choice ? [choice.name] : [];
    });
  },
);

function attemptIn({ exercise, move, work, check }: Sitting, { scene }: Solved): Attempt {
  if (exercise.type === 'construct')
    return attemptOf(exercise, 0, check?.scene === scene ? check.holds : undefined, undefined);
  const [choice, { right }] = [work.choices?.[move], exercise.moves[move]];
  if (choice === undefined) return attemptOf(exercise, move, undefined, undefined);
  return attemptOf(exercise, move, (choice ?? right) === right, choice ?? right);
}

/** The exercise's own pictures, and nothing of the lab's that could tell the answer. */
export const showOfSitting = (sitting: Sitting, solved: Solved, layers: Layers, dials: Dials, up?: Axis): Show =>
  build(sitting.draw, attemptIn(sitting, solved), solved, layers, dials, up);
