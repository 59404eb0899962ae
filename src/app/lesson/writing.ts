import { type Lesson, LESSON_VERSION, parseLesson, type Slide } from '../../scene/lesson.ts';
import { onKeptElsewhere } from '../state/lesson-sources.ts';
import { keepLesson } from '../state/lessons.ts';
import { shelve, unshelve } from '../worker/shelf.ts';

export const EMPTY: Lesson = { version: LESSON_VERSION, title: '', slides: [] };

export const UNSTORED = 'This browser would not store the lesson. Save it as a file before you leave.';

const CLEARED = 'cleared-lessons';
const MOST_CLEARED = 5;

/** The lesson being written before each change, with a run of typing in one field as one. It outlasts the editor. */
export const earlier: { lesson: Lesson; field?: string }[] = [];
onKeptElsewhere(() => (earlier.length = 0));

/** Replaces the lesson being written, in a way that can be undone. Returns whether the browser stored it. */
export function changeOwn(before: Lesson, after: Lesson, field?: string): Promise<boolean> {
  if (!field || earlier.at(-1)?.field !== field) earlier.push({ lesson: before, field });
  return keepLesson('own', after);
}

/** A copy has no built-in address, and shares no scene with another slide. */
export const copyOf = ({ id, scene, ...slide }: Slide): Slide => ({ ...slide, scene: { ...scene } });

/** The last few lessons that "Start afresh" cleared away, the newest first. */
export async function clearedLessons(): Promise<Lesson[]> {
  const stored = await unshelve(CLEARED);
  return Array.isArray(stored) ? stored.map(parseLesson) : [];
}

export const shelveCleared = (lessons: readonly Lesson[]): Promise<boolean> =>
  shelve(CLEARED, lessons.filter(({ slides }) => slides.length > 0).slice(0, MOST_CLEARED));
