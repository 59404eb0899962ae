import { InputError } from '../core/math/input-error.ts';

/** How much of a file is looked at to tell its encoding, and text from binary. */
const SAMPLE = 1024;

function wideEncodingOf(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a mark, UTF-16 shows as a zero in nearly every second byte.
  const sample = bytes.subarray(0, SAMPLE);
  const zeroShare = (parity: number): number =>
    sample.filter((byte, k) => byte === 0 && k % 2 === parity).length / (sample.length / 2);
  if (zeroShare(1) > 0.7 && zeroShare(0) < 0.1) return 'utf-16le';
  if (zeroShare(0) > 0.7 && zeroShare(1) < 0.1) return 'utf-16be';
  return undefined;
}

/** UTF-8 or UTF-16, with or without a mark. Anything else is in some legacy code page, and taken as Windows-1252. */
export function decode(bytes: Uint8Array): { text: string; isLegacy: boolean } {
  const wide = wideEncodingOf(bytes);
  try {
    return { text: new TextDecoder(wide ?? 'utf-8', { fatal: !wide }).decode(bytes), isLegacy: false };
  } catch {
    return { text: new TextDecoder('windows-1252').decode(bytes), isLegacy: true };
  }
}

export const decodeText = (bytes: Uint8Array): string => decode(bytes).text;

/** For legacy text that people will read: a warning that shows its first word outside ASCII, if it has one. */
export function legacyWarnings(text: string): string[] {
  const word = /[^\s",:]{0,20}\P{ASCII}[^\s",:]{0,20}/u.exec(text)?.[0];
  return word === undefined
    ? []
    : [
        `The file is in a legacy encoding, not UTF-8, and was read as Western European (Windows-1252). If ${quoted(word)} is wrong, save the file as UTF-8.`,
      ];
}

export const looksLikeText = (bytes: Uint8Array): boolean =>
  // eslint-disable-next-line no-control-regex
  !/[\x00-\x08\x0e-\x19]/.test(decodeText(bytes.subarray(0, SAMPLE)).replace(/\0+$/, ''));

export interface Line {
  /** From 1. */
  number: number;
  words: string[];
  /** As written, with any comment. */
  text: string;
}

/** Old Windows programs write NaN and infinity as `1.#QNAN`, `-1.#IND` and the like. */
const COMMENT = /(?<!1[.,])#|#(?![QSIRJ])/i;

/** The lines that hold anything, split at white space and without `#` comments. */
export function* linesOf(text: string): Generator<Line, undefined> {
  const lineEnd = /\r\n|[\r\n]|$/g;
  for (let start = 0, number = 1; start <= text.length; number++) {
    lineEnd.lastIndex = start;
    const end = lineEnd.exec(text)?.index ?? text.length;
    // DOS programs end a file with Ctrl-Z.
    const raw = text.slice(start, end).replace('\x1a', '');
    start = Math.max(lineEnd.lastIndex, end + 1);
    const comment = raw.includes('#') ? raw.search(COMMENT) : -1;
    const content = (comment < 0 ? raw : raw.slice(0, comment)).trim();
    if (content) yield { number, words: content.split(/\s+/), text: raw };
  }
}

/** The name that follows a line's first `skipped` words. It may hold a `#`, unless that stands alone. */
export const nameIn = ({ text }: Line, skipped: number): string =>
  text
    .split(/\s#(?:\s|$)/, 1)[0]
    .trim()
    .split(/\s+/)
    .slice(skipped)
    .join(' ')
    .replace(/^"([^"]*)"$/, '$1');

export const quoted = (word: string): string => `"${word.length > 40 ? `${word.slice(0, 40)}…` : word}"`;

export const errorAt = (line: Pick<Line, 'number'>, cause: string): InputError =>
  new InputError(`Line ${line.number}: ${cause}`);

const NOT_FINITE = /^[+-]?(?:[qs]?nan[qs]?(?:\(\w*\))?|na|inf(?:inity)?|∞|1[.,]#\S+)$/i;

/**
 * A word's number, or NaN where it is some program's spelling of NaN or infinity. A comma inside a word can only be
 * a decimal comma, and a D is Fortran's exponent.
 */
export function numberOf(word: string): number | undefined {
  const plain = Number(word);
  if (!Number.isNaN(plain)) return plain === 0 && !word.trim() ? undefined : plain;
  const value = Number(
    word
      .replace(/(?<=\d),(?=\d)/, '.')
      .replaceAll('−', '-')
      .replace(/d(?=[+-]?\d)/i, 'e'),
  );
  return Number.isNaN(value) && !NOT_FINITE.test(word.trim()) ? undefined : value;
}

export function numberIn(line: Line, word: string): number {
  const value = numberOf(word);
  if (value === undefined)
    throw errorAt(line, `${quoted(word)} is not a number. Correct it or export the model again.`);
  return value;
}

/** Appends the x, y and z that begin at word `first`. */
export function readPoint(line: Line, first: number, positions: number[]): void {
  if (line.words.length < first + 3) {
    throw errorAt(
      line,
      `a vertex needs three coordinates, and this has ${line.words.length - first}. The file may be cut short.`,
    );
  }
  for (let axis = 0; axis < 3; axis++) positions.push(numberIn(line, line.words[first + axis]));
}

export function integerIn(line: Line, word: string | undefined, what: string): number {
  if (word === undefined) throw errorAt(line, `${what} is missing. The file may be cut short.`);
  const value = numberOf(word) ?? NaN;
  if (!Number.isInteger(value)) throw errorAt(line, `${what} must be a whole number, not ${quoted(word)}.`);
  return value;
}
