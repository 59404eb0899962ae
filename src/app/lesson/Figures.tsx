import type { ReactElement } from 'react';
import type { Proof } from './proof.ts';
import { PhraseText } from './RichText.tsx';

export const Figures = ({ figures, sentence }: Proof): ReactElement => (
  <div className="figures">
    {figures.map(({ title, url }, k) => (
      <figure key={k}>
        <img src={url} alt={title} />
        <figcaption aria-hidden>{title}</figcaption>
      </figure>
    ))}
    {figures.length === 0 && <p>The figures need WebGL 2, which this browser does not offer.</p>}
    {sentence.length > 0 && (
      <p>
        <PhraseText phrase={sentence} />
      </p>
    )}
  </div>
);
