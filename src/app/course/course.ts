import type { Definition, Lesson, Slide } from '../../scene/lesson.ts';
import { lastOf } from '../../stage/picture/memo.ts';
import { LABS } from '../labs.ts';
import { definedAt, linksIn } from '../lesson/markup.ts';
import { type LessonName, LESSONS } from './lessons.ts';

export const LESSON_NAMES = Object.keys(LESSONS) as LessonName[];

export const subjectOfLesson = (name: LessonName): string => (name === 'sphere' ? 'The sphere' : LABS[name].title);

export interface Entry extends Definition {
  /** The lesson that defines it. */
  from: LessonName;
  /** The first slide of the course that links to it. */
  firstUse?: { name: LessonName; lesson: Lesson; index: number };
}

export interface Course {
  lessons: { name: LessonName; lesson: Lesson }[];
  /** By id, in the alphabetical order of the terms. */
  glossary: Map<string, Entry>;
}

export const textsOf = ({ text, question }: Slide): string[] => [text, question?.ask ?? '', question?.reveal ?? ''];

/** The ids of the glossary's words that these texts link to. */
export const wordsIn = (texts: readonly string[]): string[] =>
  texts.flatMap(linksIn).flatMap((href) => definedAt(href) ?? []);

export const loadCourse = lastOf(async (): Promise<Course> => {
  const loaded = await Promise.all(LESSON_NAMES.map(async (name) => ({ name, ...(await LESSONS[name]()) })));
  const lessons = loaded.map(({ name, LESSON }) => ({ name, lesson: LESSON }));
  const entries = loaded
    .flatMap(({ name, GLOSSARY }) => GLOSSARY.map((definition): Entry => ({ ...definition, from: name })))
    .filter(({ id }, k, all) => all.findIndex((other) => other.id === id) === k)
    .sort((a, b) => a.term.localeCompare(b.term, 'en'));
  const glossary = new Map(entries.map((entry) => [entry.id, entry]));
  for (const { name, lesson } of lessons)
    for (const [index, slide] of lesson.slides.entries())
      for (const entry of wordsIn(textsOf(slide)).flatMap((id) => glossary.get(id) ?? []))
        entry.firstUse ??= { name, lesson, index };
  return { lessons, glossary };
});
