import { InputError } from '../core/math/input-error.ts';
import type { Model } from './model.ts';
import { errorAt, type Line, linesOf } from './text.ts';

/** The words of a text whose header says how many rows follow. A row may be wrapped over lines. */
export class Rows {
  /** The whole lines after the present one. */
  readonly lines: Iterator<Line, undefined>;
  /** Where the last word stood. */
  line: Line = { number: 0, words: [], text: '' };
  /** Whether a row began in the middle of one line and ended on another. */
  hasStraddled = false;
  private readonly isPacked: boolean;
  private used = 0;
  private start: { line: Line; word: number } | undefined;
  private firstWrapped: Line | undefined;

  /** If `isPacked`, a row starts where the last one ended, and otherwise on a new line. */
  constructor(text: string, isPacked: boolean) {
    this.lines = linesOf(text);
    this.isPacked = isPacked;
  }

  /** Goes on from a line that was taken from `lines`, after its first `used` words. */
  resume(line: Line, used: number): void {
    [this.line, this.used] = [line, used];
  }

  /** `wanted` is what the file is said to end before. */
  next(wanted: string): string {
    if (this.used >= this.line.words.length) {
      const { value } = this.lines.next();
      if (!value) {
        const cause = `ends before ${wanted}`;
        if (!this.firstWrapped) throw new InputError(`The file ${cause}, so it is cut short. Export or copy it again.`);
        throw errorAt(this.firstWrapped, `this line has too few values, or else the file is cut short: it ${cause}.`);
      }
      if (this.start) this.firstWrapped ??= this.start.line;
      this.hasStraddled ||= !!this.start?.word;
      this.resume(value, 0);
    }
    this.start ??= { line: this.line, word: this.used };
    return this.line.words[this.used++];
  }

  /** Gives the number of surplus words that were skipped. */
  endRow(): number {
    const surplus = this.isPacked ? 0 : Math.max(0, this.line.words.length - this.used);
    this.used += surplus;
    this.start = undefined;
    return surplus;
  }

  /** The first line with words that were neither read nor skipped. */
  rest(): Line | undefined {
    return this.used < this.line.words.length ? this.line : this.lines.next().value;
  }
}

/** The model if its rows share lines. They must use every word, and without faces to bear them out, be whole. */
function readPacked(text: string, read: (rows: Rows) => Model): Model | undefined {
  const rows = new Rows(text, true);
  try {
    const model = read(rows);
    return rows.rest() || (rows.hasStraddled && model.triangles.length === 0) ? undefined : model;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Reads each row from a new line, so that surplus columns shift nothing. Only if that fails may rows share lines. */
export function readRows(text: string, read: (rows: Rows) => Model): Model {
  const rows = new Rows(text, false);
  try {
    const model = read(rows);
    const rest = rows.rest();
    if (rest) model.warnings.push(`The header's counts end before line ${rest.number}; the rest was not read.`);
    return model;
  } catch (error) {
    const packed = error instanceof InputError && readPacked(text, read);
    if (!packed) throw error;
    return packed;
  }
}
