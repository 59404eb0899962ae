import { type ReactElement, use } from 'react';
import { shown } from '../../formats/json.ts';
import { type Entry, loadCourse, subjectOfLesson } from '../course/course.ts';
import { RichText } from '../lesson/RichText.tsx';
import { addressOfSlide, linkToSlide } from '../links.ts';
import { bringIntoView, usePageAddress } from './use-page-address.ts';
import { WayBack } from './WayBack.tsx';

function FirstUse({ from, firstUse }: Entry): ReactElement {
  if (!firstUse)
    return (
      <p className="note">
        From the lesson <a href={linkToSlide(from)}>{subjectOfLesson(from)}</a>
      </p>
    );
  const { name, lesson, index } = firstUse;
  return (
    <p className="note">
      First used in{' '}
      <a href={linkToSlide(name, addressOfSlide(name, lesson, index))}>
        {subjectOfLesson(name)}, slide {index + 1}: {lesson.slides[index].title}
      </a>
    </p>
  );
}

export default function Glossary(): ReactElement {
  const { glossary } = use(loadCourse());
  const { id: sought } = usePageAddress('glossary');
  return (
    <>
      <WayBack />
      <p className="lead">
        The words that <a href="#/gallery">the course</a> defines. See also its <a href="#/references">references</a>.
      </p>
      {sought && !glossary.has(sought) && <p role="alert">The glossary has no word {shown(sought)}.</p>}
      <dl className="entries glossary prose">
        {[...glossary.values()].map((entry) => (
          <div key={entry.id} {...(entry.id === sought && { ref: bringIntoView, tabIndex: -1, 'aria-current': true })}>
            <dt>{entry.term}</dt>
            <dd>
              <RichText text={entry.meaning} />
              <FirstUse {...entry} />
            </dd>
          </div>
        ))}
      </dl>
    </>
  );
}
