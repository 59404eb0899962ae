import { errorAt } from '../text.ts';
import { isValue } from './angle.ts';
import { columnOf, isCounter } from './guess.ts';
import { headingOf, isUnit } from './heading.ts';
import { type Row, splitAtGaps } from './rows.ts';

/** Joins neighbours that `belong` together, from the left, until `width` cells are left. */
function joined(cells: readonly string[], width: number, belong: (left: string, right: string) => boolean): string[] {
  const result = [cells[0]];
  for (let k = 1; k < cells.length; k++) {
    const last = result.length - 1;
    if (result.length + cells.length - k > width && belong(result[last], cells[k])) result[last] += ` ${cells[k]}`;
    else result.push(cells[k]);
  }
  return result;
}

const hasRole = (cell: string): boolean => headingOf(cell).role !== undefined;

/** The headings of a header that blanks have cut into words. `line` is the header as written. */
export function joinHeadings(words: readonly string[], line: string, width: number): string[] {
  const cells = joined(
    words,
    0,
    (left, right) => /[([][^)\]]*$/.test(left) || (hasRole(left) && (/^[([/]/.test(right) || isUnit(right))),
  );
  if (cells.length <= width) return cells;
  const spaced = splitAtGaps(line);
  if (spaced.length === width) return spaced;
  const rules: ((left: string, right: string) => boolean)[] = [
    (_, right) => /^[([]/.test(right),
    (left, right) => hasRole(left) && /^(coord|koord|pos|axis|value)/i.test(right) && hasRole(cells.at(-2) ?? ''),
    (left, right) => /^(right|coord\w*|pos\w*)$/i.test(left) && hasRole(right),
    (left, right) => !hasRole(left) && !hasRole(right),
    (left, right) => !hasRole(left) && hasRole(right),
  ];
  return rules.reduce((headings, rule) => joined(headings, width, rule), cells);
}

/** Whether rows of one cell more than their header begin with a name of their own, as R and pandas write them. */
export function haveRowNames(header: readonly string[], rows: string[][], line: string): 'yes' | 'likely' | 'no' {
  const first = columnOf(rows, 0);
  if (!first.some(isValue)) return hasRole(header[0]) || !columnOf(rows, 1).some(isValue) ? 'yes' : 'no';
  if (!first.every((cell) => /^\d+$/.test(cell)) || new Set(first).size < first.length) return 'no';
  if (line.startsWith('"') || (/^\s/.test(line) && isCounter(first))) return 'yes';
  const isRising = first.every((cell, k) => k === 0 || Number(cell) > Number(first[k - 1]));
  return isRising || /^\s/.test(line) ? 'likely' : 'no';
}

const SIXTIETHS = /^\d\d?([.,]\d+)?$/;

/** Mends a row that blanks have cut into more cells than its header has: within names, or within angles. */
export function joinCells({ cells, number, line }: Row, header: readonly string[], roles: readonly string[]): string[] {
  // A right-aligned column may come within one blank of the one before.
  const spaced = splitAtGaps(line).flatMap((cell) => (/^[-+.\d ]+$/.test(cell) ? cell.split(' ') : cell));
  if (spaced.length === header.length && roles.every((role, k) => !role || isValue(spaced[k]))) return spaced;
  const row = joined(cells, header.length, (left, right) => !isValue(left) && !isValue(right));
  const first = roles.findIndex(Boolean);
  const parts = (row.length - header.length) / 2;
  const isSplit = (parts === 1 || parts === 2) && roles[first]?.length > 1 && roles[first + 1]?.length > 1;
  if (isSplit) {
    const angles = [0, 1].map((k) => row.slice(first + k * (parts + 1), first + (k + 1) * (parts + 1)));
    if (angles.every(([whole, ...rest]) => /^[+−-]?\d+$/.test(whole) && rest.every((part) => SIXTIETHS.test(part))))
      return row.toSpliced(first, 2 * parts + 2, ...angles.map((angle) => angle.join(' ')));
  }
  if (row.length > header.length && first > 0 && !isValue(row[first - 1]))
    throw errorAt(
      { number },
      `the row has ${row.length} cells and the header ${header.length}, so its coordinates cannot be told. Put names with blanks in quotes.`,
    );
  return row;
}

/** Without a header, words in a run are one name. */
export const joinWords = (cells: string[]): string[] =>
  cells.every((cell, k) => k === 0 || cell.charCodeAt(0) < 64)
    ? cells
    : joined(cells, 0, (left, right) =>
        [left, right].every((cell) => !isValue(cell) && !/^(nan?|[+-]?inf)$/i.test(cell)),
      );
