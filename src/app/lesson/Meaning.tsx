import { X } from 'lucide-react';
import { type ReactElement, use, useEffect, useRef } from 'react';
import { loadCourse } from '../course/course.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { Link, RichText } from './RichText.tsx';

/** A word of the glossary, explained beside the slide. */
export function Meaning({ id, onClose }: { id: string; onClose: () => void }): ReactElement {
  const entry = use(loadCourse()).glossary.get(id);
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const opener = document.activeElement;
    ref.current?.focus();
    return () => void (opener instanceof HTMLElement && opener.focus({ preventScroll: true }));
  }, [id]);
  return (
    <div
      ref={ref}
      className="meaning prose"
      role="note"
      aria-label="Meaning"
      tabIndex={-1}
      onKeyDown={(event) => {
        if (event.key !== 'Escape') return;
        event.preventDefault();
        onClose();
      }}
    >
      <IconButton icon={X} title="Close the meaning" onClick={onClose} />
      <strong>{entry?.term ?? id}</strong>
      <RichText text={entry?.meaning ?? 'The glossary has no such word.'} />
      <Link href={entry ? `#/glossary/${id}` : '#/glossary'}>In the glossary</Link>
    </div>
  );
}
