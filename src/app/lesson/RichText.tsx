import katex from 'katex';
import 'katex/dist/katex.min.css';
import { type CSSProperties, type ReactElement, useLayoutEffect, useRef } from 'react';
import { type Phrase, subjectNamedBy, type Term } from '../../stage/lab/phrase.ts';
import { isSameSubject } from '../../stage/picture/figure.ts';
import { cssInk } from '../../stage/picture/palette.ts';
import { useStore } from '../state/store.ts';
import { hover } from '../state/view-host.ts';
import { piecesOf } from './markup.ts';
import { termsOf } from './terms.ts';

const useTerms = (): Map<string, Term> | undefined => useStore(({ solved }) => solved && termsOf(solved));

function LiveTerm({ term }: { term: Term }): ReactElement {
  const subject = subjectNamedBy(term);
  const isLit = useStore((state) => isSameSubject(subject, state.hovered));
  const [light, dim] = [() => hover(subject), () => hover(undefined)];
  return (
    <span
      className={isLit ? 'term lit' : 'term'}
      style={{ '--term': cssInk(term.ink) } as CSSProperties}
      tabIndex={0}
      onPointerEnter={light}
      onPointerLeave={dim}
      onFocus={light}
      onBlur={dim}
    >
      {term.text}
    </span>
  );
}

export const PhraseText = ({ phrase }: { phrase: Phrase }): ReactElement => (
  <>{phrase.map((part, k) => (typeof part === 'string' ? part : <LiveTerm key={k} term={part} />))}</>
);

/** TeX, in which `\term{NAME}{x}` makes x a term. No command can make a link or load a picture. */
export function Formula({ tex, display }: { tex: string; display?: boolean }): ReactElement {
  const ref = useRef<HTMLSpanElement>(null);
  const terms = useTerms();
  useLayoutEffect(() => {
    if (!ref.current) return;
    katex.render(tex, ref.current, {
      throwOnError: false,
      strict: false,
      maxSize: 20,
      macros: { '\\term': '\\htmlData{term=#1}{#2}' },
      trust: ({ command }) => command === '\\htmlData',
    });
    for (const element of ref.current.querySelectorAll<HTMLElement>('[data-term]')) {
      const term = terms?.get(element.dataset.term ?? '');
      if (!term) continue;
      element.classList.add('term');
      element.style.setProperty('--term', cssInk(term.ink));
      element.onpointerenter = () => hover(subjectNamedBy(term));
      element.onpointerleave = () => hover(undefined);
    }
  }, [tex, terms]);
  return <span ref={ref} className={display ? 'formula' : undefined} />;
}

/** A name that the scene does not have stays as it was typed. */
export function RichText({ text }: { text: string }): ReactElement {
  const terms = useTerms();
  const pieces = piecesOf(text).map((piece, k) => {
    if (typeof piece === 'string') return piece;
    if ('tex' in piece) return <Formula key={k} tex={piece.tex} />;
    if ('href' in piece)
      return (
        <a key={k} href={piece.href}>
          {piece.words}
        </a>
      );
    const term = terms?.get(piece.name);
    return term ? <LiveTerm key={k} term={{ ...term, text: piece.words }} /> : piece.raw;
  });
  return <>{pieces}</>;
}
