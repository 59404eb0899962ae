import { errorAt, quoted } from '../text.ts';

/** A number as a program writes it. */
export const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;

/** A cell in ASCII, without blanks or apostrophes between thousands, and with `e` for Fortran's `D`. */
const bare = (cell: string): string =>
  cell
    .normalize('NFKC')
    .replace(/[−–—‐]/g, '-')
    .replace(/^([+-])\s+/, '$1')
    .replace(/^[+-]?\d{1,3}([\s'’]\d{3})+(?!\d)/, (grouped) => grouped.replace(/[\s'’]/g, ''))
    .replace(/(?<=\.\d*)d(?=[+-]?\d+$)/i, 'e');

export const looksNumeric = (cell: string): boolean =>
  PLAIN.test(cell) || /^[+-]?[.,]?\d+([.,]\d+)*(e[+-]?\d+)?$/i.test(bare(cell));

/** Whether a mark in this cell could be either a decimal mark or one between thousands. */
const isTwoWays = (text: string): boolean => /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/.test(text);

/**
 * The decimal mark of a table's numbers. One cell that can be read only one way decides for all; where none
 * can, "1,234" is refused unless the delimiter settles it.
 */
export function decimalMarkOf(
  columns: readonly (readonly string[])[],
  lines: readonly number[],
  delimiter: string,
): '.' | ',' {
  let doubtful: { text: string; number: number } | undefined;
  for (let row = 0; row < lines.length; row++) {
    for (const cells of columns) {
      if (!/[.,．]/.test(cells[row])) continue;
      const text = bare(cells[row]);
      const marks = text.match(/[.,]/g) ?? [];
      const last = marks[marks.length - 1] as '.' | ',';
      if (marks.length > 1 && marks[0] === last) return last === '.' ? ',' : '.';
      if (!isTwoWays(text)) return last;
      if (last === ',') doubtful ??= { text, number: lines[row] };
    }
  }
  if (!doubtful) return '.';
  if (delimiter === ';') return ',';
  throw errorAt(
    doubtful,
    `${quoted(doubtful.text)} could have a decimal comma or a comma between thousands. Save the file with decimal points and no marks between thousands.`,
  );
}

/** NaN for a cell that is no number in this style. */
export function parseCell(cell: string, decimalMark: '.' | ','): number {
  if (decimalMark === '.' && PLAIN.test(cell)) return Number(cell);
  if (decimalMark === ',' && /^-?\d+,\d+$/.test(cell)) return Number(cell.replace(',', '.'));
  const digits = bare(cell);
  const other = decimalMark === '.' ? ',' : '.';
  const grouped = decimalMark === '.' ? /^[+-]?\d{1,3}(,\d{3})+(\.|$)/ : /^[+-]?\d{1,3}(\.\d{3})+(,|$)/;
  const ungrouped = grouped.test(digits) ? digits.replaceAll(other, '') : digits;
  const plain = ungrouped.replace(',', '.');
  return !ungrouped.includes(other) && PLAIN.test(plain) ? Number(plain) : NaN;
}
