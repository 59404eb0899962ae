import type { ReactElement } from 'react';
import { isLabName } from '../../scene/schemas.ts';
import { LESSON_NAMES, subjectOfLesson } from '../course/course.ts';
import { isLessonName } from '../course/lessons.ts';
import { linkToHandout, linkToSlide } from '../links.ts';
import type { Reading } from '../state/store.ts';

/** Where to go from a lesson's two ends. */
export function Leads({ source, packed, lesson, index }: Reading): ReactElement | null {
  if (index === 0 && isLabName(source))
    return (
      <p>
        New here? Begin with <a href={linkToSlide('sphere')}>the sphere of directions</a>.
      </p>
    );
  if (index < lesson.slides.length - 1) return null;
  const next = isLessonName(source) && LESSON_NAMES.at(LESSON_NAMES.indexOf(source) + 1);
  return (
    <div className="buttons">
      {isLabName(source) && (
        <a className="button" href={`#/practice/${source}`}>
          Practice
        </a>
      )}
      <a className="button" href={linkToHandout(source, { packed })}>
        Handout
      </a>
      {next && (
        <a className="button" href={linkToSlide(next)}>
          Next lesson: {subjectOfLesson(next)}
        </a>
      )}
    </div>
  );
}
