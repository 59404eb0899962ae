import type { ReactElement } from 'react';
import { addressOfSlide, linkToSlide } from '../links.ts';
import { useStore } from '../state/store.ts';

/** Leads to the slide that the reader came from, however far they have browsed since. */
export function WayBack(): ReactElement | null {
  const reading = useStore((state) => state.reading);
  if (!reading) return null;
  const { source, packed, lesson, index } = reading;
  return (
    <a className="button way-back" href={linkToSlide(source, addressOfSlide(source, lesson, index), { packed })}>
      Back to slide {index + 1}
    </a>
  );
}
