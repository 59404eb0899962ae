import { type ReactElement, use } from 'react';
import { counted } from '../../stage/lab/phrase.ts';
import { loadCourse } from '../course/course.ts';
import { LABS } from '../labs.ts';
import { linkToHandout, linkToSlide } from '../links.ts';
import { packedInPage } from '../state/lesson-sources.ts';

/** The lessons in their order. */
export function Syllabus(): ReactElement {
  return (
    <section>
      {packedInPage() && (
        <p className="lead">
          This copy also holds <a href={linkToSlide('file')}>a lesson of its own</a>.
        </p>
      )}
      <h2>The course</h2>
      <p className="lead">
        For a reader who knows vectors, convex hulls in the plane and Dijkstra's algorithm. It has a{' '}
        <a href="#/glossary">glossary</a> and <a href="#/references">references</a>.
      </p>
      <ol className="syllabus">
        {use(loadCourse()).lessons.map(({ name, lesson }) => (
          <li key={name}>
            <a href={linkToSlide(name)}>{lesson.title}</a>
            <p>{name === 'sphere' ? 'How does a direction become a point of a sphere?' : LABS[name].question}</p>
            <p className="note">
              {counted(lesson.slides.length, 'slide')} ·{' '}
              {name !== 'sphere' && (
                <>
                  <a href={`#/practice/${name}`}>Practice</a> ·{' '}
                </>
              )}
              <a href={linkToHandout(name)}>Handout</a>
            </p>
          </li>
        ))}
      </ol>
    </section>
  );
}
