import { InputError } from '../../core/math/input-error.ts';
import { shown } from '../../formats/json.ts';
import { type Lesson, parseLesson, type Slide } from '../../scene/lesson.ts';
import type { Subject } from '../../stage/picture/figure.ts';
import { isLessonName, LESSONS } from '../course/lessons.ts';
import { addressOfSlide } from '../links.ts';
import { mayAutoplay, open, type Opening, report } from './actions.ts';
import { writeAddress } from './address.ts';
import { recall, remember, shelve, unshelve } from './storage.ts';
import { getState, isAsking, playheadOf, type Quiz, type Reading, setState, slideOf, type State } from './store.ts';

/** The lesson being written and the last one opened from a file are kept apart, so that opening one loses nothing. */
export type Kept = 'own' | 'opened';

/** Those that the browser would not store. */
const unsaved = new Map<string, Lesson>();

const otherTabs = new BroadcastChannel('gauss-lab:lesson');

/** Calls back when another tab has changed the lesson being written, and returns the way to stop. */
export function onKeptElsewhere(listener: () => void): () => void {
  otherTabs.addEventListener('message', listener);
  return () => otherTabs.removeEventListener('message', listener);
}

/** The lesson that is being read has changed. Its slide is left, and coming back shows the new one. */
function followEdit(lesson: Lesson): void {
  if (slideOf(getState())) explore();
  const index = (reading: Reading): number => Math.min(reading.index, lesson.slides.length - 1);
  setState(({ reading }) => ({
    reading: reading && lesson.slides.length > 0 ? { ...reading, lesson, index: index(reading) } : undefined,
  }));
}

export async function keepLesson(source: Kept, lesson: Lesson): Promise<boolean> {
  unsaved.set(source, lesson);
  if (getState().reading?.source === source) followEdit(lesson);
  const isStored = await shelve(`lesson:${source}`, lesson);
  if (isStored && source === 'own') otherTabs.postMessage(source);
  if (isStored && unsaved.get(source) === lesson) unsaved.delete(source);
  return isStored;
}

export async function lessonNamed(source: string): Promise<Lesson | undefined> {
  if (isLessonName(source)) return (await LESSONS[source]()).LESSON;
  const stored = unsaved.get(source) ?? (await unshelve(`lesson:${source}`));
  return stored ? parseLesson(stored) : undefined;
}

function quizFor({ question }: Slide, state: State): Quiz | undefined {
  const { solved, layers, dials, up } = state;
  if (!question || !solved || !Object.hasOwn(solved.lab.teaching.riddles, question.riddle)) return undefined;
  const { teaching } = solved.lab;
  const showing = { scene: solved.scene, result: solved.result, layers, dials, up };
  const riddle = teaching.riddles[question.riddle].pose(showing, playheadOf(state));
  return (
    riddle && {
      riddle,
      choices: teaching.things(showing).filter(({ about }) => about?.kind === riddle.kind),
      isRevealed: false,
    }
  );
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
  await open(slide.scene, { address, also, undo }).finally(() => awaited === reading && (awaited = undefined));
}

/** The slide is given by its index, or by the end of its address. */
export async function openLesson(source: string, slide: number | string, address?: Opening['address']): Promise<void> {
  const lesson = await lessonNamed(source);
  if (!lesson)
    throw new InputError(
      `This browser has no lesson ${shown(source)}. If it was sent to you, ask for its file and drop that on the page.`,
    );
  const index =
    typeof slide === 'number' ? slide : lesson.slides.findIndex((_, k) => addressOfSlide(source, lesson, k) === slide);
  if (!lesson.slides[index])
    throw new InputError(
      `The lesson has ${lesson.slides.length} slides, and no slide ${typeof slide === 'number' ? slide + 1 : slide}.`,
    );
  await showSlide({ source, lesson, index, exploring: false }, address);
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
  if (!state.quiz || state.quiz.isRevealed) return;
  const { kind, right, revealAt } = state.quiz.riddle;
  setState({
    quiz: { ...state.quiz, isRevealed: true, guess: guess?.id },
    hovered: undefined,
    marked: { kind, id: guess && right.includes(guess.id) ? guess.id : right[0] },
    ...(revealAt !== undefined && { time: revealAt, step: undefined }),
  });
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
