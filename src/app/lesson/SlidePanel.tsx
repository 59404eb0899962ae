import { ChevronLeft, ChevronRight } from 'lucide-react';
import { type ReactElement, Suspense, useMemo, useState } from 'react';
import type { Slide } from '../../scene/lesson.ts';
import { addressOfSlide, linkToSlide } from '../links.ts';
import { askAgain, explore, goToSlide, reveal, turnSlide } from '../state/lessons.ts';
import { isAsking, type Quiz, type Reading, setState, useStore } from '../state/store.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { Changes } from './Changes.tsx';
import { Leads } from './Leads.tsx';
import { Meaning } from './Meaning.tsx';
import { Link, TextSetting } from './RichText.tsx';
import { Cites, SlideText } from './SlideText.tsx';
import { termsOf } from './terms.ts';
import { useFittedText } from './use-fitted-text.ts';

/** The other way to answer, for a keyboard or a screen reader: the choice lights up in the picture. */
function Choices({ choices }: Quiz): ReactElement {
  const marked = useStore((state) => state.marked);
  return (
    <div className="buttons">
      <select
        aria-label="Your answer"
        value={marked?.id ?? ''}
        onChange={({ target }) => setState({ marked: choices[target.selectedIndex - 1]?.about })}
      >
        <option value="">By name…</option>
        {choices.slice(0, 1000).map(({ text, about }) => (
          <option key={text} value={about?.id}>
            {text}
          </option>
        ))}
      </select>
      <button onClick={() => reveal(marked)}>{marked ? 'Check' : 'Reveal'}</button>
    </div>
  );
}

function Words({ lesson, index }: Reading): ReactElement {
  const quiz = useStore((state) => state.quiz);
  // The type is fitted again when its size changes.
  useStore((state) => state.presenting);
  const ref = useFittedText();
  const slide = lesson.slides[index];
  return (
    <div ref={ref} className="words prose" aria-live="polite" tabIndex={0}>
      <h1>{slide.title || lesson.title || `Slide ${index + 1}`}</h1>
      <SlideText slide={slide} quiz={quiz}>
        {quiz?.isRevealed === false ? (
          <Choices {...quiz} />
        ) : (
          <button className="again" onClick={askAgain}>
            Ask again
          </button>
        )}
      </SlideText>
      {slide.question && !quiz && <p className="note">The slide's question does not fit the scene as it is now.</p>}
    </div>
  );
}

function Turning({ lesson: { slides }, index }: Reading): ReactElement {
  const asking = useStore(isAsking);
  return (
    <nav aria-label="Slides">
      <IconButton icon={ChevronLeft} title="Previous slide" disabled={index === 0} onClick={() => turnSlide(-1)} />
      <select aria-label="Slide" value={index} onChange={({ target }) => goToSlide(target.selectedIndex)}>
        {slides.map((slide, k) => (
          <option key={k} value={k}>
            {k + 1} of {slides.length}: {slide.title}
          </option>
        ))}
      </select>
      <IconButton
        icon={ChevronRight}
        title="Next slide"
        disabled={index === slides.length - 1 && !asking}
        onClick={() => turnSlide(1)}
      />
      <button title="Key: Esc" onClick={explore}>
        Explore
      </button>
    </nav>
  );
}

export default function SlidePanel(): ReactElement | null {
  const reading = useStore((state) => state.reading);
  const solved = useStore((state) => state.solved);
  const embedded = useStore((state) => state.embedded);
  const [looked, setLooked] = useState<{ id: string; slide?: Slide }>();
  const slide = reading?.lesson.slides[reading.index];
  const setting = useMemo(
    () => ({ terms: solved && termsOf(solved), isLive: true, define: (id: string) => setLooked({ id, slide }) }),
    [solved, slide],
  );
  if (!reading || !slide) return null;
  const { source, packed, lesson, index } = reading;
  return (
    <section className={embedded ? 'slide embedded' : 'slide'} aria-label="Slide">
      <TextSetting value={setting}>
        <Words {...reading} />
        <Suspense>
          {looked?.slide === slide && <Meaning id={looked.id} onClose={() => setLooked(undefined)} />}
        </Suspense>
      </TextSetting>
      <div className="foot">
        <Cites cites={slide.cites} />
        {embedded ? (
          <p>
            <Link href={linkToSlide(source, addressOfSlide(source, lesson, index), { packed })}>Open in Gauss Lab</Link>
          </p>
        ) : (
          <Leads {...reading} />
        )}
        {source === 'own' && !embedded && <Changes reading={reading} />}
      </div>
      {!embedded && <Turning {...reading} />}
    </section>
  );
}
