import { type Lesson, LESSON_VERSION, type Slide } from '../../scene/lesson.ts';
import { highlight } from '../../stage/drawing/highlight.ts';
import { stillOf } from '../../stage/drawing/print/still.ts';
import type { Phrase, Term } from '../../stage/lab/phrase.ts';
import type { Show } from '../../stage/lab/show.ts';
import { flattenFigure } from '../../stage/picture/figure.ts';
import { framingAt, homeCamera, Lens } from '../../stage/picture/lens.ts';
import type { Picture } from '../../stage/picture/picture.ts';
import { contextOfSize } from '../export/canvas.ts';
import { isAsking, playheadOf, type Quiz, showOf, type State } from '../state/store.ts';
import type { Offstage, SolvedState } from './offstage.ts';
import { answered, quizFor } from './quiz.ts';
import { termsOf } from './terms.ts';

/** What a slide's pictures depend on. */
export type Staging = Pick<Slide, 'scene' | 'views' | 'focus' | 'play' | 'bare' | 'question'>;

/** A slide as it stands still, for paper and for the editor. */
export interface Proof {
  /** Its scene as it opens, before any views are chosen. */
  opened: SolvedState;
  terms: Map<string, Term>;
  quiz?: Quiz;
  sentence: Phrase;
  /** None without WebGL. */
  figures: { title: string; url: string }[];
}

/** In pixels. It is printed 6 to 8 cm wide. */
const SIDE = 720;
/** Labels and lines are larger than on a screen, to be legible at that size. */
const EMPHASIS = 1.6;

function figureOf(picture: Picture, state: State, offstage: Offstage): Proof['figures'][number] {
  const playhead = playheadOf(state);
  const camera = state.cameras[picture.id] ?? homeCamera(picture);
  const lens = new Lens(camera, framingAt(picture, playhead), SIDE, SIDE, EMPHASIS);
  const figure = picture.draw(playhead);
  const still = stillOf(figure, lens, picture.legend?.(playhead));
  const drawn = [...still.drawn, ...highlight(flattenFigure(figure), state.marked)];
  const context = contextOfSize(SIDE, SIDE);
  offstage.rasteriser.paint('', { ...still, drawn }, context, 0, 0);
  return { title: picture.title, url: context.canvas.toDataURL() };
}

function stateOfSlide(staging: Staging, opened: State, withAnswer: boolean): State {
  const lesson: Lesson = { version: LESSON_VERSION, title: '', slides: [{ title: '', text: '', ...staging }] };
  const reading = { source: '', lesson, index: 0, exploring: false };
  const quiz = quizFor(staging, opened);
  // A construction that would play is shown finished.
  const hasPlayed = !quiz && staging.play && showOf(opened)?.timeline.kind === 'construction';
  return {
    ...opened,
    reading,
    quiz,
    ...(hasPlayed && { time: Infinity, step: undefined }),
    ...(quiz && withAnswer && answered(quiz)),
  };
}

/** Without the answer, the figures are those that stand while the question does. */
export function proofOf(staging: Staging, withAnswer: boolean, offstage: Offstage): Promise<Proof | undefined> {
  return offstage.visit(staging.scene, (opened) => {
    const state = stateOfSlide(staging, opened, withAnswer);
    const show = showOf(state) as Show;
    return {
      opened,
      terms: termsOf(opened.solved),
      quiz: state.quiz,
      sentence: staging.bare || isAsking(state) ? [] : show.narrate(playheadOf(state)).sentence,
      figures: offstage.canDraw ? show.pictures.map((picture) => figureOf(picture, state, offstage)) : [],
    };
  });
}
