import { X } from 'lucide-react';
import { type ReactElement, useEffect, useMemo, useState } from 'react';
import type { Slide } from '../../scene/lesson.ts';
import { Menu, Toggle } from '../../stage/controls/fields.tsx';
import { referenceNamed, REFERENCES } from '../course/references.ts';
import { showOf, useStore } from '../state/store.ts';
import { Figures } from './Figures.tsx';
import { piecesOf } from './markup.ts';
import { type Proof, proofOf } from './proof.ts';
import { quizFor } from './quiz.ts';
import { TextSetting } from './RichText.tsx';
import { Cites, SlideText } from './SlideText.tsx';
import { TextField } from './TextField.tsx';
import { useOffstage } from './use-offstage.ts';

interface FormProps {
  slide: Slide;
  onChange: (changes: Partial<Slide>) => void;
}

/** How many of a crowd of things a menu offers. */
const MOST_OFFERED = 500;
/** As many as a lesson file takes. */
const MOST_PICKED = 100;

const orNone = (names: string[]): string[] | undefined => (names.length > 0 ? names : undefined);

/** The last proof stays until the next is ready, and typing makes no new one. */
function useProof(
  { scene, views, focus, play, bare, question }: Slide,
  withAnswer: boolean,
): Proof | Error | undefined {
  const offstage = useOffstage(useStore((state) => state.theme));
  const [proof, setProof] = useState<Proof | Error>();
  const riddle = question?.riddle;
  useEffect(() => {
    const staging = { scene, views, focus, play, bare, question: riddle ? { riddle } : undefined };
    if (offstage) proofOf(staging, withAnswer, offstage).then((made) => made && setProof(made), setProof);
  }, [scene, views, focus, play, bare, riddle, withAnswer, offstage]);
  return proof;
}

/** Some names, picked one by one from a menu. */
function Picks({
  title,
  value = [],
  options,
  titleOf = String,
  onChange,
}: {
  title: string;
  value?: string[];
  options: string[];
  titleOf?: (name: string) => string;
  onChange: (names?: string[]) => void;
}): ReactElement {
  const rest = value.length < MOST_PICKED ? options.filter((name) => !value.includes(name)) : [];
  return (
    <div className="row">
      <span>{title}</span>
      <div className="buttons picks">
        {value.map((name, k) => (
          <button
            key={k}
            aria-label={`${title}: remove ${titleOf(name)}`}
            onClick={() => onChange(orNone(value.toSpliced(k, 1)))}
          >
            {titleOf(name)} <X aria-hidden />
          </button>
        ))}
        <select aria-label={title} value="" onChange={({ target }) => onChange([...value, target.value])}>
          <option value="">Add…</option>
          {rest.slice(0, MOST_OFFERED).map((name) => (
            <option key={name} value={name}>
              {titleOf(name)}
            </option>
          ))}
        </select>
      </div>
    </div>
  );
}

function QuestionFields({ slide: { question }, onChange, opened }: FormProps & Pick<Proof, 'opened'>): ReactElement {
  const { riddles } = opened.solved.lab.teaching;
  const fitting = useMemo(
    () => Object.keys(riddles).filter((riddle) => quizFor({ question: { riddle } }, opened)),
    [riddles, opened],
  );
  const wording = (riddle: string): string => (Object.hasOwn(riddles, riddle) ? riddles[riddle].ask : riddle);
  const options = [...Object.keys(riddles), ...(question ? [question.riddle] : [])].map((riddle) => [
    riddle,
    `${fitting.includes(riddle) ? '' : '(Does not fit) '}${wording(riddle)}`,
  ]);
  return (
    <>
      <Menu
        title="Question"
        value={question?.riddle ?? ''}
        options={{ '': 'None', ...Object.fromEntries(options) }}
        onChange={(riddle: string) => onChange({ question: riddle ? { reveal: question?.reveal, riddle } : undefined })}
      />
      {question && !fitting.includes(question.riddle) && (
        <p className="misfit" role="alert">
          This question does not fit the slide's scene, so it will not be asked. Choose another, or give the slide
          another scene.
        </p>
      )}
      {question && (
        <>
          <TextField
            title="Asked as"
            value={question.ask ?? wording(question.riddle)}
            onChange={(ask) => onChange({ question: { ...question, ask } })}
          />
          <TextField
            title="Afterwards"
            value={question.reveal}
            rows={2}
            onChange={(reveal) => onChange({ question: { ...question, reveal } })}
          />
        </>
      )}
    </>
  );
}

function PictureFields({ slide, onChange, opened, terms }: FormProps & Proof): ReactElement {
  const pictures = useMemo(() => showOf(opened)?.pictures ?? [], [opened]);
  const all = pictures.map(({ id }) => id);
  const chosen = slide.views?.filter((id) => all.includes(id)) ?? [];
  const shown = chosen.length > 0 ? chosen : all;
  const toggle = (id: string): void => {
    const views = all.filter((each) => shown.includes(each) !== (each === id));
    if (views.length > 0) onChange({ views: views.length < all.length ? views : undefined });
  };
  return (
    <>
      <div className="row" role="group" aria-label="Views">
        <span>Views</span>
        <div>
          {pictures.map(({ id, title }) => (
            <Toggle key={id} title={title} value={shown.includes(id)} onChange={() => toggle(id)} />
          ))}
        </div>
      </div>
      <Picks
        title="Single out"
        value={slide.focus}
        options={[...terms.keys()]}
        onChange={(focus) => onChange({ focus })}
      />
    </>
  );
}

function Preview({ slide, proof }: { slide: Slide; proof?: Proof }): ReactElement {
  const { text, question, focus = [] } = slide;
  const named = piecesOf([text, question?.ask, question?.reveal].join('\n\n')).flatMap((piece) =>
    typeof piece !== 'string' && 'name' in piece ? [piece.name] : [],
  );
  const unknown = [...new Set([...named, ...focus])].filter((name) => proof && !proof.terms.has(name));
  return (
    <>
      <section className="prose" aria-label="Preview">
        <TextSetting value={{ terms: proof?.terms, define: () => undefined }}>
          {proof && <Figures {...proof} />}
          {slide.title && <h3>{slide.title}</h3>}
          <SlideText slide={slide} quiz={proof?.quiz} />
          <Cites cites={slide.cites} />
        </TextSetting>
      </section>
      {unknown.length > 0 && (
        <p className="note">Nothing in this scene is called {unknown.map((name) => `“${name}”`).join(' or ')}.</p>
      )}
    </>
  );
}

export function SlideForm({ slide, onChange }: FormProps): ReactElement {
  const [withAnswer, setWithAnswer] = useState(false);
  const made = useProof(slide, withAnswer);
  const proof = made instanceof Error ? undefined : made;
  const words = Object.keys(proof?.opened.solved.lab.teaching.words ?? {});
  return (
    <div className="slide-form" data-busy={!made || undefined}>
      <div className="fields">
        <TextField title="Title" value={slide.title} onChange={(title) => onChange({ title })} />
        <TextField title="Text" value={slide.text} rows={7} onChange={(text) => onChange({ text })} />
        <p className="note">
          *Emphasis*, **strong**, $x^2$, $$x^2$$ on its own line, and [a link](https://…) or [a word](#/glossary/ID). A
          blank line starts a paragraph, and lines that start with “- ” or “1. ” make a list. A name in brackets lights
          up what it names: any label in the picture
          {words.map((word) => `, [${word}]`).join('')}. [Other words](name) does the same.
        </p>
        <TextField title="Formula" value={slide.formula} onChange={(formula) => onChange({ formula })} />
        {proof && <QuestionFields slide={slide} onChange={onChange} opened={proof.opened} />}
        {proof && <PictureFields slide={slide} onChange={onChange} {...proof} />}
        <Picks
          title="Sources"
          value={slide.cites}
          options={REFERENCES.map(({ id }) => id)}
          titleOf={(id) => referenceNamed(id)?.short ?? id}
          onChange={(cites) => onChange({ cites })}
        />
        <Toggle title="Play when the slide opens" value={!!slide.play} onChange={(play) => onChange({ play })} />
        <Toggle title="Hide the sentence and the player" value={!!slide.bare} onChange={(bare) => onChange({ bare })} />
      </div>
      <div className="preview">
        {made instanceof Error && (
          <p className="misfit" role="alert">
            The slide's scene cannot be shown: {made.message}
          </p>
        )}
        <Preview slide={slide} proof={proof} />
        {proof?.quiz && <Toggle title="Preview the answer" value={withAnswer} onChange={setWithAnswer} />}
      </div>
    </div>
  );
}
