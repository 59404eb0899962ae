import katex from 'katex';
import 'katex/dist/katex.min.css';
import {
  createContext,
  type CSSProperties,
  type MouseEvent,
  type ReactElement,
  type ReactNode,
  use,
  useLayoutEffect,
  useRef,
} from 'react';
import { type Phrase, subjectNamedBy, type Term } from '../../stage/lab/phrase.ts';
import { isSameSubject } from '../../stage/picture/figure.ts';
import { cssInk } from '../../stage/picture/palette.ts';
import { useStore } from '../state/store.ts';
import { hover } from '../state/view-host.ts';
import '../styles/prose.css';
import { blocksOf, definedAt, type Piece, piecesOf } from './markup.ts';

export interface Setting {
  /** What the text can name. */
  terms?: Map<string, Term>;
  /** Whether they are in the scene on the stage, and so can light up. */
  isLive?: boolean;
  /** Shows a word's meaning without leaving the page. */
  define?: (id: string) => void;
}

export const TextSetting = createContext<Setting>({});

function Named({ term, children }: { term: Term; children: ReactNode }): ReactElement {
  const { isLive } = use(TextSetting);
  const subject = subjectNamedBy(term);
  const isLit = useStore((state) => isLive && isSameSubject(subject, state.hovered));
  const [light, dim] = [() => hover(subject), () => hover(undefined)];
  return (
    <span
      className={isLit ? 'term lit' : 'term'}
      style={{ '--term': cssInk(term.ink) } as CSSProperties}
      {...(isLive && { tabIndex: 0, onPointerEnter: light, onPointerLeave: dim, onFocus: light, onBlur: dim })}
    >
      {children}
    </span>
  );
}

export const PhraseText = ({ phrase }: { phrase: Phrase }): ReactElement => (
  <>
    {phrase.map((part, k) =>
      typeof part === 'string' ? (
        part
      ) : (
        <Named key={k} term={part}>
          {part.text}
        </Named>
      ),
    )}
  </>
);

/** TeX, in which `\term{NAME}{x}` makes x a term. No command can make a link or load a picture. */
export function Formula({ tex, display }: { tex: string; display?: boolean }): ReactElement {
  const ref = useRef<HTMLSpanElement>(null);
  const { terms, isLive } = use(TextSetting);
  useLayoutEffect(() => {
    if (!ref.current) return;
    katex.render(tex, ref.current, {
      displayMode: display,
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
      if (!isLive) continue;
      element.onpointerenter = () => hover(subjectNamedBy(term));
      element.onpointerleave = () => hover(undefined);
    }
  }, [tex, display, terms, isLive]);
  return <span ref={ref} className={display ? 'formula' : undefined} />;
}

/** Another site opens in a new tab, and so does the app from inside another page. */
export function Link({ href, children }: { href: string; children: ReactNode }): ReactElement {
  const staysHere = useStore((state) => href.startsWith('#') && !state.embedded && !state.dialog);
  return (
    <a href={href} {...(!staysHere && { target: '_blank', rel: 'noreferrer' })}>
      {children}
    </a>
  );
}

function DefinedWord({ id, children }: { id: string; children: ReactNode }): ReactElement {
  const { define } = use(TextSetting);
  const showInPlace = (event: MouseEvent): void => {
    if (!define || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    define(id);
  };
  return (
    <a className="defined" href={`#/glossary/${id}`} onClick={showInPlace}>
      {children}
    </a>
  );
}

/** A name that the scene does not have stays as it was typed. */
function Inline({ pieces }: { pieces: readonly Piece[] }): ReactNode {
  const { terms } = use(TextSetting);
  return pieces.map((piece, k) => {
    if (typeof piece === 'string') return piece;
    if ('tex' in piece) return <Formula key={k} {...piece} />;
    if ('stress' in piece)
      return (
        <piece.stress key={k}>
          <Inline pieces={piece.pieces} />
        </piece.stress>
      );
    const words = <Inline pieces={piecesOf(piece.words)} />;
    if ('name' in piece) {
      const term = terms?.get(piece.name);
      if (!term) return piece.raw;
      return (
        <Named key={k} term={term}>
          {words}
        </Named>
      );
    }
    const id = definedAt(piece.href);
    return id ? (
      <DefinedWord key={k} id={id}>
        {words}
      </DefinedWord>
    ) : (
      <Link key={k} href={piece.href}>
        {words}
      </Link>
    );
  });
}

/** `lead` runs into the first paragraph. */
export function RichText({ text, lead }: { text: string; lead?: ReactNode }): ReactNode {
  const blocks = blocksOf(text);
  if (lead && !(blocks.length > 0 && 'pieces' in blocks[0])) blocks.unshift({ pieces: [] });
  return blocks.map((block, k) => {
    if ('pieces' in block)
      return (
        <p key={k}>
          {k === 0 && lead}
          <Inline pieces={block.pieces} />
        </p>
      );
    const List = block.items[0].number === undefined ? 'ul' : 'ol';
    return (
      <List key={k}>
        {block.items.map(({ number, pieces }, item) => (
          <li key={item} value={number}>
            <Inline pieces={pieces} />
          </li>
        ))}
      </List>
    );
  });
}
