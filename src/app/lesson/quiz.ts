import type { Slide } from '../../scene/lesson.ts';
import { playheadOf, type Quiz, type State } from '../state/store.ts';

/** The slide's question about the scene in this state, unless it does not fit. */
export function quizFor({ question, views }: Pick<Slide, 'question' | 'views'>, state: State): Quiz | undefined {
  const { solved, layers, dials, up } = state;
  if (!question || !solved || !Object.hasOwn(solved.lab.teaching.riddles, question.riddle)) return undefined;
  const { riddles, things } = solved.lab.teaching;
  const showing = { scene: solved.scene, result: solved.result, layers, dials, up };
  const riddle = riddles[question.riddle].pose(showing, playheadOf(state));
  if (!riddle) return undefined;
  // The first picture is the one to answer in.
  const pictures = riddle.pictures.filter(({ id }, k) => k === 0 || !views?.length || views.includes(id));
  return {
    riddle: { ...riddle, pictures },
    ask: riddles[question.riddle].ask,
    choices: things(showing).filter(({ about }) => about?.kind === riddle.kind),
    isRevealed: false,
  };
}

/** What changes when the answer is shown. */
export function answered(quiz: Quiz, guess?: number): Partial<State> {
  const { kind, right, revealAt } = quiz.riddle;
  return {
    quiz: { ...quiz, isRevealed: true, guess },
    hovered: undefined,
    marked: { kind, id: guess !== undefined && right.includes(guess) ? guess : right[0] },
    ...(revealAt !== undefined && { time: revealAt, step: undefined }),
  };
}
