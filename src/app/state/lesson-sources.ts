import { InputError } from '../../core/math/input-error.ts';
import { shown } from '../../formats/json.ts';
import { type Lesson, parseLesson } from '../../scene/lesson.ts';
import { lastOf } from '../../stage/picture/memo.ts';
import { isLessonName, LESSONS } from '../course/lessons.ts';
import { lessonIn } from '../links.ts';
import { shelve, unshelve } from '../worker/shelf.ts';

/** The lesson being written and the last one opened from a file are kept apart, so that opening one loses nothing. */
export type Kept = 'own' | 'opened';

/** The name of the `meta` element that holds a packed lesson in a copy of the app. */
export const LESSON_META = 'gauss-lab-lesson';

export const packedInPage = (): string | undefined =>
  document.querySelector<HTMLMetaElement>(`meta[name=${LESSON_META}]`)?.content;

/** A lesson stays the same object until it changes, and so outlasts a browser that would not store it. */
const known = new Map<string, Lesson>();
const unpacked = lastOf(lessonIn);

const otherTabs = new BroadcastChannel('gauss-lab:lesson');

/** Calls back when another tab has changed the lesson being written, and returns the way to stop. */
export function onKeptElsewhere(listener: () => void): () => void {
  otherTabs.addEventListener('message', listener);
  return () => otherTabs.removeEventListener('message', listener);
}

onKeptElsewhere(() => known.delete('own'));

export async function storeLesson(source: Kept, lesson: Lesson): Promise<boolean> {
  known.set(source, lesson);
  const isStored = await shelve(`lesson:${source}`, lesson);
  if (isStored && source === 'own') otherTabs.postMessage(source);
  return isStored;
}

/** A built-in lesson, a kept one, the one `sent` packed in the address, or the one in this `file`. */
export async function lessonNamed(source: string, packed?: string): Promise<Lesson | undefined> {
  if (isLessonName(source)) return (await LESSONS[source]()).LESSON;
  if (source === 'sent') return unpacked(packed ?? '');
  const inPage = source === 'file' && packedInPage();
  if (inPage) return unpacked(inPage);
  const stored = !known.has(source) && (await unshelve(`lesson:${source}`));
  if (stored && !known.has(source)) known.set(source, parseLesson(stored));
  return known.get(source);
}

export async function requireLesson(source: string, packed?: string): Promise<Lesson> {
  const lesson = await lessonNamed(source, packed);
  if (lesson) return lesson;
  throw new InputError(
    `This browser has no lesson ${shown(source)}. If it was sent to you, ask for the link that Share gives, or for its file.`,
  );
}
