import type { Showing } from '../../stage/lab/lab.ts';
import type { Term } from '../../stage/lab/phrase.ts';
import { lastOf } from '../../stage/picture/memo.ts';
import type { Solved } from '../state/store.ts';

/** A piece of a slide's text. Whatever is not a formula or a term is plain text. */
export type Piece = string | { tex: string } | { words: string; name: string; raw: string };

/** `$x$` is a formula, `[v3]` a term, and `[its words](v3)` a term in other words. */
export function piecesOf(text: string): Piece[] {
  return text.split(/(\$[^$\s](?:[^$]*[^$\s])?\$|\[[^[\]]+\](?:\([\w-]+\))?)/).map((raw, k) => {
    if (k % 2 === 0) return raw;
    if (raw.startsWith('$')) return { tex: raw.slice(1, -1) };
    const [words, name] = raw.slice(1).split(']');
    return { words, name: name.slice(1, -1) || words, raw };
  });
}

export const showingOf = ({ scene, result }: Solved): Showing<Solved['scene'], Solved['result']> => ({
  scene,
  result,
  layers: {},
  dials: {},
});

/** All that a slide's text can name in this scene. */
export const termsOf = lastOf((solved: Solved): Map<string, Term> => {
  const { words, things } = solved.lab.teaching;
  const terms = [...Object.entries(words).map(([text, ink]) => ({ text, ink })), ...things(showingOf(solved))];
  return new Map(terms.map((term) => [term.text, term]));
});
