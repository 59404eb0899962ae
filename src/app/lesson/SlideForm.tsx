import { type ReactElement, useEffect, useState } from 'react';
import { MAX_TEXT, type Slide } from '../../scene/lesson.ts';
import { Menu, Toggle } from '../../stage/controls/fields.tsx';
import { type AnyLab, loadLab } from '../labs.ts';

export function TextField({
  title,
  value = '',
  rows,
  onChange,
}: {
  title: string;
  value?: string;
  rows?: number;
  onChange: (text: string) => void;
}): ReactElement {
  const Field = rows ? 'textarea' : 'input';
  return (
    <label className="row">
      <span>{title}</span>
      <Field
        aria-label={title}
        value={value}
        rows={rows}
        maxLength={MAX_TEXT}
        onChange={({ target }) => onChange(target.value)}
      />
    </label>
  );
}

export function SlideForm({
  slide,
  onChange,
}: {
  slide: Slide;
  onChange: (changes: Partial<Slide>) => void;
}): ReactElement {
  const [teaching, setTeaching] = useState<AnyLab['teaching']>();
  const { question, scene } = slide;
  useEffect(() => void loadLab(scene.lab).then((lab) => setTeaching(lab.teaching)), [scene.lab]);
  const riddles = Object.fromEntries(Object.entries(teaching?.riddles ?? {}).map(([name, { ask }]) => [name, ask]));
  return (
    <div className="slide-form">
      <TextField title="Title" value={slide.title} onChange={(title) => onChange({ title })} />
      <TextField title="Text" value={slide.text} rows={4} onChange={(text) => onChange({ text })} />
      <p className="note">
        $x^2$ is a formula. A name in brackets lights up what it names: any label in the picture, or{' '}
        {Object.keys(teaching?.words ?? {})
          .map((word) => `[${word}]`)
          .join(', ')}
        . [Other words](name) does the same.
      </p>
      <TextField title="Formula" value={slide.formula} onChange={(formula) => onChange({ formula })} />
      <Menu
        title="Question"
        value={question?.riddle ?? ''}
        options={{ '': 'None', ...riddles }}
        onChange={(riddle) => onChange({ question: riddle ? { reveal: question?.reveal, riddle } : undefined })}
      />
      {question && (
        <>
          <TextField
            title="Asked as"
            value={question.ask ?? riddles[question.riddle]}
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
      <Toggle title="Play when the slide opens" value={!!slide.play} onChange={(play) => onChange({ play })} />
    </div>
  );
}
