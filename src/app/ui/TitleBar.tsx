import { GraduationCap, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { LABS } from '../labs.ts';
import { closeLesson, toggleLesson } from '../state/lessons.ts';
import { useStore } from '../state/store.ts';
import { IconButton } from './IconButton.tsx';

/** Leads from an embedded lab to the whole app, with the scene as it is when the link is followed. */
function WayOut(): ReactElement {
  const whole = (): string => location.hash.replace('&embed', '');
  return (
    <a href={whole()} target="_blank" onClick={({ currentTarget }) => (currentTarget.href = whole())}>
      Open in Gauss Lab
    </a>
  );
}

export function TitleBar(): ReactElement {
  const name = useStore((state) => state.solved?.scene.lab);
  const embedded = useStore((state) => state.embedded);
  const left = useStore((state) => state.reading?.index);
  return (
    <div className="title-bar">
      <h1>{name ? LABS[name].question : 'Gauss Lab'}</h1>
      {!embedded && name && (
        <a className="aside" href={`#/practice/${name}`}>
          Practice
        </a>
      )}
      {embedded ? (
        <WayOut />
      ) : (
        <button className="labelled" title="Key: L" onClick={toggleLesson}>
          <GraduationCap aria-hidden />
          {left === undefined ? 'Lesson' : `Back to slide ${left + 1}`}
        </button>
      )}
      {left !== undefined && <IconButton icon={X} title="Close the lesson" onClick={closeLesson} />}
    </div>
  );
}
