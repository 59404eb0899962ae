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

/** UTF-8 or UTF-16, with or without a mark; anything else as Windows-1252, which changes only names and comments. */
export function decodeText(bytes: Uint8Array): string {
  const wide = wideEncodingOf(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

export const looksLikeText = (bytes: Uint8Array): boolean =>
  // eslint-disable-next-line no-control-regex
  !/[\x00-\x08\x0e-\x19]/.test(decodeText(bytes.subarray(0, SAMPLE)).replace(/\0+$/, ''));

export interface Line {
  /** From 1. */
  number: number;
  words: string[];
}

/** The lines that hold anything, split at white space, without `#` comments, and joined after a final backslash. */
export function* linesOf(text: string): Generator<Line, undefined> {
  const lineEnd = /\r\n|[\r\n]|$/g;
  let carried = '';
  for (let start = 0, number = 1; start <= text.length; number++) {
    lineEnd.lastIndex = start;
    const end = lineEnd.exec(text)?.index ?? text.length;
    const raw = text.slice(start, end);
    start = Math.max(lineEnd.lastIndex, end + 1);
    const comment = raw.indexOf('#');
    // DOS programs end a file with Ctrl-Z.
    const content = (comment < 0 ? raw : raw.slice(0, comment)).replace('\x1a', '').trim();
    if (content.endsWith('\\') && start <= text.length) {
      carried += `${content.slice(0, -1)} `;
    } else if (carried || content) {
      yield { number, words: (carried + content).trim().split(/\s+/) };
      carried = '';
    }
  }
}

export const quoted = (word: string): string => `"${word.length > 40 ? `${word.slice(0, 40)}…` : word}"`;

export const errorAt = (line: Pick<Line, 'number'>, cause: string): InputError =>
  new InputError(`Line ${line.number}: ${cause}`);

/** Words are parted by spaces, so a comma inside one can only be a decimal comma. */
export function numberIn(line: Line, word: string): number {
  const plain = Number(word);
  const value = Number.isNaN(plain) ? Number(word.replace(/(?<=\d),(?=\d)/, '.').replace('−', '-')) : plain;
  if (!Number.isFinite(value))
    throw errorAt(line, `${quoted(word)} is not a finite number. Correct it or export the model again.`);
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
  const value = word === '' ? NaN : Number(word);
  if (!Number.isInteger(value)) throw errorAt(line, `${what} must be a whole number, not ${quoted(word)}.`);
  return value;
}
