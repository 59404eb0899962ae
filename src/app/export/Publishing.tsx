import { type ReactElement, useState } from 'react';
import { writeJson } from '../../formats/json.ts';
import type { Lesson } from '../../scene/lesson.ts';
import { isLessonName } from '../course/lessons.ts';
import { linkToHandout, linkToSlide, packedForLink } from '../links.ts';
import { type Reading, setState } from '../state/store.ts';
import { CopyableLink } from './Copyable.tsx';
import { download } from './download.ts';
import { pageWith } from './lesson-page.ts';

const nameOf = ({ title }: Lesson): string => title.replace(/[^\p{L}\p{N}]+/gu, '-').slice(0, 80) || 'lesson';

export const saveLesson = (lesson: Lesson): void => download(`${nameOf(lesson)}.json`, `${writeJson(lesson)}\n`);

function linkToLesson(source: string, lesson: Lesson): string | undefined {
  if (isLessonName(source)) return linkToSlide(source);
  const packed = packedForLink(lesson);
  return packed && linkToSlide('sent', undefined, { packed });
}

/** The ways for a whole lesson to go out. */
export function Publishing({ source, packed, lesson }: Pick<Reading, 'source' | 'packed' | 'lesson'>): ReactElement {
  const [hash] = useState(() => linkToLesson(source, lesson));
  const [isSaving, setSaving] = useState(false);
  const [error, setError] = useState<string>();
  const savePage = (): void => {
    setSaving(true);
    setError(undefined);
    pageWith(lesson)
      .then((page) => download(`${nameOf(lesson)}.html`, page))
      .catch((fault: Error) => setError(fault.message))
      .finally(() => setSaving(false));
  };
  return (
    <>
      {hash ? (
        <CopyableLink title="Link to the whole lesson" hash={hash} holds="It opens at the first slide." />
      ) : (
        <p>The whole lesson is too large for a link. Send it as one HTML file.</p>
      )}
      <div className="buttons">
        <button disabled={isSaving} onClick={savePage}>
          The lesson as one HTML file
        </button>
        <a className="button" href={linkToHandout(source, { packed })} onClick={() => setState({ dialog: undefined })}>
          Handout
        </a>
      </div>
      {error && (
        <p className="message error" role="alert">
          {error}
        </p>
      )}
    </>
  );
}
