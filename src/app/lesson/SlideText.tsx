import { Fragment, type ReactElement, type ReactNode } from 'react';
import type { Slide } from '../../scene/lesson.ts';
import { referenceNamed } from '../course/references.ts';
import type { Quiz } from '../state/store.ts';
import { Formula, Link, PhraseText, RichText } from './RichText.tsx';

function Verdict({ riddle, choices, guess }: Quiz): ReactElement {
  const guessed = guess !== undefined && choices.find(({ about }) => about?.id === guess);
  const isRight = guess !== undefined && riddle.right.includes(guess);
  return (
    <>
      {guessed && (
        <strong className={isRight ? 'right' : 'wrong'}>{isRight ? 'Right. ' : `Not ${guessed.text}. `}</strong>
      )}
      <PhraseText phrase={riddle.because} />{' '}
    </>
  );
}

/** A slide's words, on the stage, in the editor or on paper. The children are the way to answer its question. */
export function SlideText({
  slide: { text, formula, question },
  quiz,
  children,
}: {
  slide: Slide;
  quiz?: Quiz;
  children?: ReactNode;
}): ReactElement {
  return (
    <>
      <RichText text={text} />
      {formula && (
        <p className="formula">
          <Formula tex={formula} />
        </p>
      )}
      {question && quiz && (
        <div className="question">
          <div className="ask">
            <RichText text={question.ask || quiz.ask} />
          </div>
          {quiz.isRevealed && (
            <div data-testid="verdict">
              <RichText lead={<Verdict {...quiz} />} text={question.reveal ?? ''} />
            </div>
          )}
          {children}
        </div>
      )}
    </>
  );
}

/** A work that is not among the references is named as it was typed. */
export function Cites({ cites = [] }: Pick<Slide, 'cites'>): ReactElement | null {
  if (cites.length === 0) return null;
  return (
    <p className="cites">
      {cites.length > 1 ? 'Sources' : 'Source'}:{' '}
      {cites.map((id, k) => {
        const reference = referenceNamed(id);
        return (
          <Fragment key={k}>
            {k > 0 && '; '}
            {reference ? <Link href={`#/references/${id}`}>{reference.short}</Link> : id}
          </Fragment>
        );
      })}
    </p>
  );
}
