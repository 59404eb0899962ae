/** In lower case and without accents, which headers often drop. */
export const folded = (text: string): string =>
  text.normalize('NFKD').replace(/\p{M}/gu, '').normalize('NFC').toLowerCase().replace(/ł/g, 'l').replace(/ø/g, 'o');

/** A run of Chinese, Japanese or Korean script counts as one word. */
export const wordsOf = (text: string): string[] =>
  folded(text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')).match(/\p{sc=Latin}+|[^\P{L}\p{sc=Latin}]+/gu) ?? [];

/** Matches a whole folded word against patterns that are parted by blanks. */
export const anyOf = (patterns: string): RegExp =>
  new RegExp(`^(?:${folded(patterns).trim().split(/\s+/).join('|')})$`, 'u');
