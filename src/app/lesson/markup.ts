/** What a text holds besides plain words: a formula, a term or a link. */
export type Atom =
  { tex: string; display?: true } | { words: string; name: string; raw: string } | { words: string; href: string };

export type Piece = string | Atom | { stress: 'em' | 'strong'; pieces: Piece[] };

export type Block = { pieces: Piece[] } | { items: { number?: number; pieces: Piece[] }[] };

/** Holds an atom's place while lists and emphasis are read, so that no sign inside it counts. */
const PLACE = '\ufffc';

const ATOM = new RegExp(
  [
    /\$\$(?<display>[^$]+)\$\$(?!\$)/,
    /\$(?<tex>[^$\s](?:[^$]*[^$\s])?)\$/,
    /\[(?<words>[^[\]]+)\](?:\((?:(?<name>[\w-]+)|(?<href>(?:https?:\/\/|#\/)(?:[^\s()]|\([^\s()]*\))+))\))?/,
    new RegExp(PLACE),
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

/** Stars count only on the outside of words, so `2 * 3 * 4`, `2*3*4` and `p* or q*` stay as they are. */
const STRESS = /(?<![\p{L}\p{N}*)\ufffc])(\*{1,3})(?![\s*,.;:)])(.*?[^\s*])\1(?![\p{L}\p{N}*(])/su;

/** Two items at least: a lone line that starts with a dash may be a subtraction. An indented line continues its item. */
const LIST = /((?:^- .*(?:\n +\S.*)*(?:\n+|$)){2,}|(?:^\d{1,3}\. .*(?:\n +\S.*)*(?:\n+|$)){2,})/m;

function atomOf({ 0: raw, groups = {} }: RegExpExecArray): Atom | string {
  const { display, tex, words, name, href } = groups;
  if (display) return { tex: display, display: true };
  if (tex) return { tex };
  if (href) return { words, href };
  return words ? { words, name: name ?? words, raw } : raw;
}

/** Takes from `atoms` those whose places it meets. */
function inline(text: string, atoms: Piece[]): Piece[] {
  const match = STRESS.exec(text);
  const plain = text
    .slice(0, match?.index)
    .split(PLACE)
    .flatMap((part, k) => [...(k > 0 ? atoms.splice(0, 1) : []), ...(part ? [part] : [])]);
  if (!match) return plain;
  const [whole, stars, inner] = match;
  const pieces = inline(inner, atoms);
  const stressed: Piece = {
    stress: stars === '*' ? 'em' : 'strong',
    pieces: stars === '***' ? [{ stress: 'em', pieces }] : pieces,
  };
  return [...plain, stressed, ...inline(text.slice(match.index + whole.length), atoms)];
}

function listOf(text: string, atoms: Piece[]): Block {
  const items = text.split(/\n+(?=\S)/).map((line) => {
    const [marker, number] = /^(?:-|(\d+)\.) /.exec(line) ?? [''];
    const pieces = inline(line.slice(marker.length).replace(/\n +/g, ' ').trim(), atoms);
    return number ? { number: Number(number), pieces } : { pieces };
  });
  return { items };
}

/** Reads the markup that docs/lecturing.md describes. Whatever is not markup stays text, and none of it is HTML. */
export function blocksOf(text: string): Block[] {
  const unixText = text.replace(/\r\n?/g, '\n');
  const atoms = [...unixText.matchAll(ATOM)].map(atomOf);
  return unixText
    .replace(ATOM, PLACE)
    .split(LIST)
    .flatMap((part, k) =>
      k % 2 === 1
        ? [listOf(part, atoms)]
        : part.split(/\n\s*\n/).flatMap((words) => (words.trim() ? [{ pieces: inline(words.trim(), atoms) }] : [])),
    );
}

const leavesOf = (piece: Piece): (string | Atom)[] =>
  typeof piece !== 'string' && 'stress' in piece ? piece.pieces.flatMap(leavesOf) : [piece];

/** A text's words, formulas, terms and links in their order, without its paragraphs, lists and emphasis. */
export const piecesOf = (text: string): (string | Atom)[] =>
  blocksOf(text)
    .flatMap((block) => ('items' in block ? block.items : [block]))
    .flatMap(({ pieces }) => pieces.flatMap(leavesOf));

export const linksIn = (text: string): string[] =>
  piecesOf(text).flatMap((piece) => (typeof piece !== 'string' && 'href' in piece ? [piece.href] : []));

export const definedAt = (href: string): string | undefined => /^#\/glossary\/([\w-]+)$/.exec(href)?.[1];
