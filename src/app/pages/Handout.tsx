import { type CSSProperties, type ReactElement, use, useEffect, useState } from 'react';
import type { Lesson, Slide } from '../../scene/lesson.ts';
import { Toggle } from '../../stage/controls/fields.tsx';
import { cssColour, PALETTES } from '../../stage/picture/palette.ts';
import { loadCourse, textsOf, wordsIn } from '../course/course.ts';
import { REFERENCES } from '../course/references.ts';
import { Figures } from '../lesson/Figures.tsx';
import { type Proof, proofOf } from '../lesson/proof.ts';
import { RichText, TextSetting } from '../lesson/RichText.tsx';
import { Cites, SlideText } from '../lesson/SlideText.tsx';
import { useOffstage } from '../lesson/use-offstage.ts';
import { linkToHandout, linkToSlide } from '../links.ts';
import { report } from '../state/actions.ts';
import { requireLesson } from '../state/lesson-sources.ts';
import '../styles/handout.css';
import { Citation } from './Citation.tsx';
import { Syllabus } from './Syllabus.tsx';
import { usePageAddress } from './use-page-address.ts';

/** Paper is light in either theme. */
const INKS: CSSProperties = Object.fromEntries(
  Object.entries(PALETTES.light).map(([ink, rgb]) => [`--${ink}`, cssColour(rgb)]),
);

/** Those of the slides that are ready, in order. One that fails gives its error, and the rest go on. */
function useProofs({ slides }: Lesson, withAnswers: boolean): (Proof | Error)[] {
  const offstage = useOffstage('light');
  const [proofs, setProofs] = useState<(Proof | Error)[]>([]);
  useEffect(() => {
    let isWanted = true;
    const drawAll = async (): Promise<void> => {
      for (const slide of slides) {
        const proof = offstage && (await proofOf(slide, withAnswers, offstage).catch((error: Error) => error));
        if (!proof || !isWanted) return;
        setProofs((ready) => [...ready, proof]);
      }
    };
    setProofs([]);
    void drawAll();
    return () => void (isWanted = false);
  }, [slides, withAnswers, offstage]);
  return proofs;
}

function Sheet({ slide, number, made }: { slide: Slide; number: number; made?: Proof | Error }): ReactElement {
  const proof = made instanceof Error ? undefined : made;
  return (
    <section className="sheet" data-figures={proof?.figures.length}>
      <h3>
        {number}. {slide.title}
      </h3>
      <TextSetting value={{ terms: proof?.terms }}>
        {proof && <Figures {...proof} />}
        <div className="text">
          <SlideText slide={slide} quiz={proof?.quiz}>
            {!proof?.quiz?.isRevealed && <p className="blank">Your answer:</p>}
          </SlideText>
          {made instanceof Error && <p role="alert">The figure could not be drawn: {made.message}</p>}
          <Cites cites={slide.cites} />
        </div>
      </TextSetting>
    </section>
  );
}

/** Links lead nowhere on paper, so the words and the works that the slides refer to follow them. */
function BackMatter({ slides, answers }: Pick<Lesson, 'slides'> & { answers: boolean }): ReactElement {
  const printed = slides.flatMap((slide) => (answers ? textsOf(slide) : [slide.text, slide.question?.ask ?? '']));
  const used = new Set(wordsIn(printed));
  const words = [...use(loadCourse()).glossary.values()].filter(({ id }) => used.has(id));
  const works = REFERENCES.filter(({ id }) => slides.some(({ cites }) => cites?.includes(id)));
  return (
    <div className="back-matter">
      {words.length > 0 && <h3>Glossary</h3>}
      <div className="columns">
        {words.map(({ id, term, meaning }) => (
          <RichText key={id} lead={<strong>{term}. </strong>} text={meaning} />
        ))}
      </div>
      {works.length > 0 && <h3>References</h3>}
      {works.map((work) => (
        <Citation key={work.id} {...work} />
      ))}
    </div>
  );
}

interface Request {
  source: string;
  packed?: string;
  answers: boolean;
}

function Sheets({ lesson, source, packed, answers }: Request & { lesson: Lesson }): ReactElement {
  const proofs = useProofs(lesson, answers);
  const isReady = proofs.length === lesson.slides.length;
  return (
    <>
      <div className="buttons handout-tools">
        <button className="primary" disabled={!isReady} onClick={() => print()}>
          Print
        </button>
        <Toggle
          title="With answers"
          value={answers}
          onChange={(next) => location.replace(linkToHandout(source, { packed, answers: next }))}
        />
        <a href={linkToSlide(source, undefined, { packed })}>Open the lesson</a>
        {!isReady && (
          <span role="status" data-busy>
            Drawing figure {proofs.length + 1} of {lesson.slides.length}…
          </span>
        )}
      </div>
      <article className="handout prose" style={INKS}>
        <h2>{lesson.title || 'A lesson'}</h2>
        <p className="byline">Gauss Lab{answers && ' · with answers'}</p>
        {lesson.slides.map((slide, k) => (
          <Sheet key={k} slide={slide} number={k + 1} made={proofs[k]} />
        ))}
        <BackMatter slides={lesson.slides} answers={answers} />
      </article>
    </>
  );
}

function Loaded(request: Request): ReactElement | undefined {
  const { source, packed } = request;
  const [lesson, setLesson] = useState<Lesson>();
  useEffect(() => void requireLesson(source, packed).then(setLesson, report), [source, packed]);
  return lesson && <Sheets lesson={lesson} {...request} />;
}

export default function Handout(): ReactElement {
  const { id, parameters } = usePageAddress('handout');
  const packed = parameters.get('lesson') ?? undefined;
  if (!id) return <Syllabus />;
  return <Loaded key={`${id} ${packed}`} source={id} packed={packed} answers={parameters.has('answers')} />;
}
