import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Slide } from '../../scene/lesson.ts';
import { explore, goToSlide, reveal, turnSlide } from '../state/lessons.ts';
import { type Quiz, setState, useStore } from '../state/store.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { Formula, PhraseText, RichText } from './RichText.tsx';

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

function Verdict({ riddle, choices, guess }: Quiz): ReactElement {
  const guessed = choices.find(({ about }) => about?.id === guess);
  const isRight = guess !== undefined && riddle.right.includes(guess);
  return (
    <>
      {guessed && (
        <strong className={isRight ? 'right' : 'wrong'}>{isRight ? 'Right. ' : `Not ${guessed.text}. `}</strong>
      )}
      <PhraseText phrase={riddle.because} />
    </>
  );
}

function Question({ question }: Required<Pick<Slide, 'question'>>): ReactElement {
  const quiz = useStore((state) => state.quiz);
  const usual = useStore((state) => state.solved?.lab.teaching.riddles[question.riddle]?.ask);
  if (!quiz) return <p className="note">The slide's question does not fit the scene as it is now.</p>;
  return (
    <div className="question">
      <p className="ask">
        <RichText text={question.ask || (usual ?? '')} />
      </p>
      {quiz.isRevealed ? (
        <p data-testid="verdict">
          <Verdict {...quiz} /> <RichText text={question.reveal ?? ''} />
        </p>
      ) : (
        <Choices {...quiz} />
      )}
    </div>
  );
}

export default function SlidePanel(): ReactElement | null {
  const reading = useStore((state) => state.reading);
  const isAsking = useStore(({ quiz }) => quiz?.isRevealed === false);
  if (!reading) return null;
  const { lesson, index } = reading;
  const { title, text, formula, question } = lesson.slides[index];
  return (
    <section className="slide" aria-label="Slide">
      <div className="words" aria-live="polite" tabIndex={0}>
        <h1>{title || lesson.title || `Slide ${index + 1}`}</h1>
        <p>
          <RichText text={text} />
        </p>
        {formula && <Formula tex={formula} display />}
        {question && <Question question={question} />}
      </div>
      <nav aria-label="Slides">
        <IconButton icon={ChevronLeft} title="Previous slide" disabled={index === 0} onClick={() => turnSlide(-1)} />
        <select aria-label="Slide" value={index} onChange={({ target }) => goToSlide(target.selectedIndex)}>
          {lesson.slides.map((slide, k) => (
            <option key={k} value={k}>
              {k + 1} of {lesson.slides.length}: {slide.title}
            </option>
          ))}
        </select>
        <IconButton
          icon={ChevronRight}
          title="Next slide"
          disabled={index === lesson.slides.length - 1 && !isAsking}
          onClick={() => turnSlide(1)}
        />
        <button title="Key: Esc" onClick={explore}>
          Explore
        </button>
      </nav>
    </section>
  );
}
