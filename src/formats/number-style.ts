import { InputError } from '../core/math/input-error.ts';
import { quoted } from './text.ts';

/** A cell as digits and marks, without the spaces, degree signs and odd minus signs that people and spreadsheets add. */
const bare = (cell: string): string => cell.replace(/[\s'’°º]/g, '').replace(/^[−–]/, '-');

export const looksNumeric = (cell: string): boolean =>
  /^[+-]?(\d[\d.,]*|[.,]\d+)(e[+-]?\d+)?[nsew]?$/i.test(bare(cell));

/** Whether a mark in this cell could be either a decimal mark or one between thousands. */
const isTwoWays = (text: string): boolean => /^[+-]?[1-9]\d{0,2}[.,]\d{3}[nsew]?$/i.test(text);

/**
 * The decimal mark of a table's numbers. One cell that can be read only one way decides for all; where none
 * can, "1,234" is refused unless the delimiter settles it.
 */
export function decimalMarkOf(cells: Iterable<{ text: string; line: number }>, delimiter: string): '.' | ',' {
  let doubtful: { text: string; line: number } | undefined;
  for (const cell of cells) {
    const text = bare(cell.text);
    const marks = text.match(/[.,]/g);
    if (!marks) continue;
    const last = marks[marks.length - 1] as '.' | ',';
    if (marks.length > 1 && marks[0] === last) return last === '.' ? ',' : '.';
    if (!isTwoWays(text)) return last;
    if (last === ',') doubtful ??= cell;
  }
  if (!doubtful) return '.';
  if (delimiter === ';') return ',';
  throw new InputError(
    `Line ${doubtful.line}: ${quoted(doubtful.text)} could have a decimal comma or a comma between thousands. Save the file with decimal points and no marks between thousands.`,
  );
}

/** NaN for a cell that is no number in this style. A compass letter gives the sign. */
export function parseCell(cell: string, decimalMark: '.' | ','): number {
  if (decimalMark === '.' && /^-?\d+(\.\d+)?$/.test(cell)) return Number(cell);
  const [, digits, compass] = /^(.*?)([nsew]?)$/i.exec(bare(cell)) ?? [];
  const grouped = decimalMark === '.' ? /^[+-]?\d{1,3}(,\d{3})+(\.|$)/ : /^[+-]?\d{1,3}(\.\d{3})+(,|$)/;
  const plain = grouped.test(digits) ? digits.replaceAll(decimalMark === '.' ? ',' : '.', '') : digits;
  if (!looksNumeric(cell) || plain.includes(decimalMark === '.' ? ',' : '.')) return NaN;
  return (/[sw]/i.test(compass) ? -1 : 1) * Number(plain.replace(',', '.'));
}
