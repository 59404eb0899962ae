import { InputError } from '../../core/math/input-error.ts';
import type { Lesson, Slide } from '../../scene/lesson.ts';
import type { Scene } from '../../scene/schemas.ts';
import type { Subject } from '../../stage/picture/figure.ts';
import { answered, quizFor } from '../lesson/quiz.ts';
import { addressOfSlide } from '../links.ts';
import { mayAutoplay, open, type Opening, report } from './actions.ts';
import { writeAddress } from './address.ts';
import { type Kept, requireLesson, storeLesson } from './lesson-sources.ts';
import { recall, remember } from './storage.ts';
import { getState, isAsking, type Reading, setState, slideOf, type State } from './store.ts';

/** The slides whose questions have been answered since the page was loaded, each with its guess if there was one. */
const answers = new WeakMap<Slide, number | undefined>();

/** For a scene as one's own slide has it, what it has been changed to, until that is kept or discarded. */
export const changedScenes = new WeakMap<Slide['scene'], Scene>();

/** The lesson that is being read has changed. Its slide is left, and coming back shows the new one. */
function followEdit(lesson: Lesson): void {
  if (slideOf(getState())) explore();
  const index = (reading: Reading): number => Math.min(reading.index, lesson.slides.length - 1);
  setState(({ reading }) => ({
    reading: reading && lesson.slides.length > 0 ? { ...reading, lesson, index: index(reading) } : undefined,
  }));
}

/** Returns whether the browser stored it. */
export function keepLesson(source: Kept, lesson: Lesson): Promise<boolean> {
  const { reading } = getState();
  if (reading?.source === source && reading.lesson !== lesson) followEdit(lesson);
  return storeLesson(source, lesson);
}

/** The slide that is on its way, so that quick presses of a clicker all count. */
let awaited: Reading | undefined;

async function showSlide(reading: Reading, address?: Opening['address']): Promise<void> {
  const slide = reading.lesson.slides[reading.index];
  const also = (opened: State): Partial<State> => {
    const quiz = quizFor(slide, opened);
    return {
      reading: { ...reading, exploring: false },
      quiz,
      ...(quiz ? { playing: false } : slide.play && mayAutoplay() && { playing: true, time: 0, step: undefined }),
      ...(quiz && answers.has(slide) && answered(quiz, answers.get(slide))),
    };
  };
  // What was done on one slide cannot be undone on another.
  const { past } = getState();
  const undo = slideOf(getState()) && { past: past.filter((snapshot) => !snapshot.slide), future: [] };
  remember(
    'sessionStorage',
    `slide:${reading.source}`,
    String(reading.index + 1 < reading.lesson.slides.length ? reading.index : 0),
  );
  awaited = reading;
  const scene = changedScenes.get(slide.scene) ?? slide.scene;
  await open(scene, { address, also, undo }).finally(() => awaited === reading && (awaited = undefined));
}

/** The slide is given by its index, or by the end of its address. */
export async function openLesson(
  source: string,
  slide: number | string,
  address?: Opening['address'],
  packed?: string,
): Promise<void> {
  const lesson = await requireLesson(source, packed);
  const index =
    typeof slide === 'number' ? slide : lesson.slides.findIndex((_, k) => addressOfSlide(source, lesson, k) === slide);
  if (!lesson.slides[index])
    throw new InputError(
      `The lesson has ${lesson.slides.length} slides, and no slide ${typeof slide === 'number' ? slide + 1 : slide}.`,
    );
  await showSlide({ source, packed, lesson, index, exploring: false }, address);
}

export function goToSlide(index: number): void {
  const reading = getState().reading;
  if (reading?.lesson.slides[index]) showSlide({ ...reading, index }).catch(report);
}

/** Takes the lab's lesson up where this tab left it, unless that was its end. */
export function startLesson(): void {
  const lab = getState().solved?.scene.lab;
  if (lab) openLesson(lab, Number(recall('sessionStorage', `slide:${lab}`)) || 0).catch(report);
}

export function reveal(guess?: Subject): void {
  const state = getState();
  const slide = slideOf(state);
  if (!slide || !state.quiz || state.quiz.isRevealed) return;
  answers.set(slide, guess?.id);
  setState(answered(state.quiz, guess?.id));
}

export function askAgain(): void {
  const { reading } = getState();
  if (!reading) return;
  answers.delete(reading.lesson.slides[reading.index]);
  goToSlide(reading.index);
}

/** A clicker's press: it starts the lesson, returns to it, reveals an answer or turns the page. */
export function turnSlide(direction: 1 | -1): void {
  const state = getState();
  const reading = awaited ?? state.reading;
  if (!reading) return startLesson();
  if (!awaited && direction > 0 && isAsking(state)) return reveal();
  goToSlide(reading.index + (!awaited && reading.exploring ? 0 : direction));
}

/** Leaves the slide with its scene open, and the controls in the place of its text. */
export function explore(): void {
  const { reading } = getState();
  if (!reading) return;
  setState({ reading: { ...reading, exploring: true }, quiz: undefined, marked: undefined });
  writeAddress('push');
}

export function toggleLesson(): void {
  const { reading } = getState();
  if (!reading) startLesson();
  else if (reading.exploring) goToSlide(reading.index);
  else explore();
}

export function closeLesson(): void {
  remember('sessionStorage', `slide:${getState().reading?.source}`, '0');
  setState({ reading: undefined });
}
