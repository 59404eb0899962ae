import { Fragment, type ReactElement, use } from 'react';
import { shown } from '../../formats/json.ts';
import { loadCourse, subjectOfLesson } from '../course/course.ts';
import { type Reference, referenceNamed, REFERENCES } from '../course/references.ts';
import { addressOfSlide, linkToSlide } from '../links.ts';
import { Citation } from './Citation.tsx';
import { bringIntoView, usePageAddress } from './use-page-address.ts';
import { WayBack } from './WayBack.tsx';

/** Each lesson that cites the work, at the first slide that does. */
function CitedIn({ id }: Reference): ReactElement | null {
  const uses = use(loadCourse()).lessons.flatMap(({ name, lesson }) => {
    const index = lesson.slides.findIndex(({ cites }) => cites?.includes(id));
    return index < 0 ? [] : [{ name, href: linkToSlide(name, addressOfSlide(name, lesson, index)) }];
  });
  if (uses.length === 0) return null;
  return (
    <p className="note">
      Cited in{' '}
      {uses.map(({ name, href }, k) => (
        <Fragment key={name}>
          {k > 0 && ', '}
          <a href={href}>{subjectOfLesson(name)}</a>
        </Fragment>
      ))}
    </p>
  );
}

const GROUPS = {
  'The five papers': REFERENCES.filter(({ isImplemented }) => isImplemented),
  'Other works': REFERENCES.filter(({ isImplemented }) => !isImplemented),
};

export default function References(): ReactElement {
  const { id: sought } = usePageAddress('references');
  return (
    <>
      <WayBack />
      <p className="lead">
        The sources of <a href="#/gallery">the course</a>. A journal or a year is missing where it could not be
        confirmed. See also the <a href="#/glossary">glossary</a>.
      </p>
      {sought && !referenceNamed(sought) && <p role="alert">There is no reference {shown(sought)}.</p>}
      {Object.entries(GROUPS).map(([title, references]) => (
        <section key={title}>
          <h2>{title}</h2>
          <div className="entries prose">
            {references.map((each) => (
              <div
                key={each.id}
                {...(each.id === sought && { ref: bringIntoView, tabIndex: -1, 'aria-current': true })}
              >
                <Citation {...each} />
                <CitedIn {...each} />
              </div>
            ))}
          </div>
        </section>
      ))}
    </>
  );
}
