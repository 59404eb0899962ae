/** A piece of a slide's text. Whatever is not a formula or a term is plain text. */
export type Piece =
  string | { tex: string } | { words: string; name: string; raw: string } | { words: string; href: string };

/** `$x$` is a formula, `[v3]` a term, and `[its words](v3)` a term in other words. `[words](#/glossary/ID)` is a link. */
export function piecesOf(text: string): Piece[] {
  return text.split(/(\$[^$\s](?:[^$]*[^$\s])?\$|\[[^[\]]+\](?:\((?:#\/glossary\/)?[\w-]+\))?)/).map((raw, k) => {
    if (k % 2 === 0) return raw;
    if (raw.startsWith('$')) return { tex: raw.slice(1, -1) };
    const [words, name] = raw.slice(1).split(']');
    if (name.startsWith('(#')) return { words, href: name.slice(1, -1) };
    return { words, name: name.slice(1, -1) || words, raw };
  });
}
