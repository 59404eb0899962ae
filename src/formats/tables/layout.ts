import { InputError } from '../../core/math/input-error.ts';
import { argmax } from '../../core/math/lists.ts';
import type { Unit } from '../model.ts';
import { haveRowNames, joinCells, joinHeadings, joinWords } from './align.ts';
import { isValue } from './angle.ts';
import { delimiterOf } from './delimiter.ts';
import { isCounter, type Sample } from './guess.ts';
import { headingOf, isUnit } from './heading.ts';
import { namedColumns } from './named-columns.ts';
import { halvesOf, isWkt } from './point-cell.ts';
import { BLANKS, COMMENT, isHashName, type Row, sampleOf, sampleRows, splitAtBlanks, valueCount } from './rows.ts';

/** Where a table's data stands, and how its cells line up. */
export interface Layout extends Sample {
  delimiter: string;
  /** The data lies between these lines. */
  after: number;
  before?: number;
  /** A row's cells, lined up with the header. */
  cellsOf: (row: Row) => string[];
  /** The header as written, which files that were joined repeat. */
  repeated?: string;
  /** How many points the file says it has. */
  count?: number;
  /** The warning, if the header was lined up by a guess. */
  doubt?: string;
  /** The first line of numbers above the header. */
  strayLine?: number;
  unit?: Unit;
}

const filledWidth = ({ cells }: Row): number => cells.findLastIndex(Boolean) + 1;

export const countIn = (row: Row): number | undefined =>
  /^\d+$/.test(row.cells[0]) && filledWidth(row) === 1 ? Number(row.cells[0]) : undefined;

const commonest = (values: readonly number[]): number =>
  values[argmax(values.length, (k) => values.filter((value) => value === values[k]).length)];

/** Qhull's files begin with the dimension and the count, on one line or two. Gives the count and its line. */
function qhullStart(rows: readonly Row[]): { count: number; after: number } | undefined {
  const [first, second, third] = rows.filter(({ cells }) => !COMMENT.test(cells[0]));
  if (!second || !/^[2-9]$/.test(first.cells[0])) return undefined;
  const dimension = Number(first.cells[0]);
  const count = countIn(second);
  if (count !== undefined && third?.cells.length === dimension) {
    if (dimension !== 3) throw new InputError(`These Qhull points have ${dimension} dimensions, and three are needed.`);
    return { count, after: second.number };
  }
  const isOneLine = dimension === 3 && /^3 \d+$/.test(first.cells.join(' ')) && second.cells.length === 3;
  return isOneLine ? { count: Number(first.cells[1]), after: first.number } : undefined;
}

/** pandas heads columns that have no names 0, 1, 2. */
function isNumberedHeader({ cells }: Row, below: readonly Row[]): boolean {
  const numbers = cells[0] === '' ? cells.slice(1) : cells;
  if (numbers.length < 2 || numbers[0] !== '0' || !isCounter(numbers) || below.length === 0) return false;
  return below.every(
    (row) =>
      (row.cells[0] !== '' && row.cells.length === numbers.length + 1) ||
      row.cells.every((cell) => /\.\d|e[+-]/.test(cell)),
  );
}

/** The rows that look like points. */
function dataIn(rows: readonly Row[]): Row[] {
  const filled = rows.filter((row) => valueCount(row) >= 2 || row.cells.some(halvesOf));
  const plain = filled.filter(({ cells }) => !COMMENT.test(cells[0]));
  const usual = commonest(plain.map(valueCount)) ?? 0;
  const data = filled.filter((row) => plain.includes(row) || (isHashName(row.cells[0]) && valueCount(row) >= usual));
  // Over rows of nothing but numbers, one that begins with a word is a title.
  const start = data.findIndex(({ cells }) => !/^(?!nan?$|inf)\p{L}{2}/iu.test(cells[0]));
  const isTitled = start > 0 && 2 * start < data.length && data.slice(start).every(({ cells }) => cells.every(isValue));
  return isTitled && data[0].cells.length !== data[start].cells.length ? data.slice(start) : data;
}

/** A header's cells without a comment mark. A comment may be parted otherwise than the data. */
function headingsIn({ cells }: Row, width: number): string[] {
  if (!COMMENT.test(cells[0]) || (cells[0] === '#' && cells.length === width)) return cells;
  const first = cells[0].replace(COMMENT, '').trim();
  const rest = first ? [first, ...cells.slice(1)] : cells.slice(1);
  const headings = rest.length === 1 ? splitAtBlanks(rest[0].replaceAll(',', ' ')) : rest;
  return /^(columns?|fields?|format):$/i.test(headings[0] ?? '') ? headings.slice(1) : headings;
}

const isUnitsRow = ({ cells }: Row): boolean => cells.filter(isUnit).length >= 2 && !cells.some(isValue);

function headerRowOf(rows: readonly Row[], data: readonly Row[], width: number): Row | undefined {
  const [first, last] = [data[0]?.number ?? Infinity, data.at(-1)?.number ?? Infinity];
  const texts = rows.filter((row) => row.number < last && !data.includes(row) && valueCount(row) < 2);
  const above = texts.filter(({ number }) => number < first);
  const isNamed = (row: Row): boolean => namedColumns(headingsIn(row, width)) !== undefined;
  // A title may look like data, but a comment in the midst of the data is no header.
  const isAboveData = ({ number, cells }: Row): boolean =>
    !COMMENT.test(cells[0]) || !data.some((row) => row.number < number && isValue(row.cells[0]));
  const named = above.findLast(isNamed) ?? texts.find((row) => isAboveData(row) && isNamed(row));
  if (named) return named;
  const nearest = above.findLast((row) => countIn(row) === undefined && !isUnitsRow(row));
  if (!nearest || nearest.cells.some(isValue)) return undefined;
  const headings = headingsIn(nearest, width);
  const hasRole = headings.some((cell) => headingOf(cell).role);
  if (COMMENT.test(nearest.cells[0])) return hasRole && headings.length === width ? nearest : undefined;
  const isFull = headings.filter(Boolean).length >= Math.max(width - 1, Math.min(2, width));
  return isFull && (hasRole || filledWidth(nearest) <= width) ? nearest : undefined;
}

/** Parts a column of whole places into two, where no other columns hold the coordinates. */
function withHalves(layout: Layout): Layout {
  const { header, rows, cellsOf } = layout;
  const example = rows.find((row) => row.some(halvesOf));
  if (!example || (header && namedColumns(header))) return layout;
  const column = example.findIndex(halvesOf);
  const part = (cells: string[]): string[] =>
    cells.toSpliced(column, 1, ...(halvesOf(cells[column] ?? '') ?? [cells[column] ?? '', '']));
  const title = header?.[column] ?? '';
  const order = (isWkt(example[column]) ? 'lon lat' : title).toLowerCase().match(/lat|lon|lng/g);
  const halves =
    order?.length === 2
      ? order.map((word) => (word === 'lat' ? 'latitude' : 'longitude'))
      : [`${title} 1`, `${title} 2`];
  return {
    ...layout,
    header: (header ?? example.map(() => '')).toSpliced(column, 1, ...halves),
    rows: rows.map(part),
    cellsOf: (row) => part(cellsOf(row)),
  };
}

function widthOf(data: readonly Row[], isBlanks: boolean): number {
  const usual = commonest(data.map(valueCount));
  const widths = data.filter((row) => valueCount(row) === usual).map(filledWidth);
  // Names with blanks make some rows longer than the table is wide.
  return widths.length === 0 ? 0 : isBlanks ? Math.min(...widths) : commonest(widths);
}

export function layoutOf(text: string): Layout {
  if (/^\s*ncols\s+\d+\s+nrows\s/i.test(text))
    throw new InputError('This is an Esri grid of heights, not a list of points. Export it as XYZ.');
  const delimiter = delimiterOf(text);
  const isBlanks = delimiter === BLANKS;
  const all = sampleRows(text, delimiter);
  const qhull = qhullStart(all);
  const rows = all.filter(({ number }) => number > (qhull?.after ?? 0));
  let data = dataIn(rows);
  const numbered = !qhull && data.length > 0 && isNumberedHeader(data[0], data.slice(1)) ? data.shift() : undefined;

  const headerRow = headerRowOf(rows, data, widthOf(data, isBlanks));
  const top = headerRow && (!numbered || namedColumns(headerRow.cells)) ? headerRow : numbered;
  let after = top?.number ?? (data[0]?.number ?? 1) - 1;
  const units = top && rows.find(({ number }) => number > after);
  if (units && isUnitsRow(units)) after = units.number;
  const strayLine = data.find((row) => row.number < after && row.cells.filter(Boolean).every(isValue))?.number;
  data = data.filter(({ number }) => number > after);
  const width = widthOf(data, isBlanks);
  const countRow = rows.findLast((row) => row.number < data[0]?.number && countIn(row) !== undefined);
  const count = qhull?.count ?? (countRow && countIn(countRow));
  if (countRow && rows[rows.indexOf(countRow) + 1] === data[0]) after = Math.max(after, countRow.number);

  if (!top) {
    const cellsOf = ({ cells }: Row): string[] => (isBlanks ? joinWords(cells) : cells);
    // A first row that is damaged is still a row.
    const damaged = rows[rows.indexOf(data[0]) - 1];
    if (damaged && filledWidth(damaged) === width && isValue(damaged.cells[0])) after = damaged.number - 1;
    return withHalves({ delimiter, after, count, cellsOf, rows: data.map(cellsOf) });
  }

  const line = sampleOf(text).split('\n')[top.number - 1] ?? '';
  let header = headingsIn(top, width);
  if (isBlanks) header = joinHeadings(header, line.replace(COMMENT, ''), width);
  if (units && isUnitsRow(units)) {
    const cells = headingsIn(units, width);
    // Blanks cannot show that the first columns have no unit.
    const skipped = isBlanks && cells.length < header.length ? header.findIndex((cell) => headingOf(cell).role) : 0;
    header = header.map((cell, k) =>
      cells[k - skipped] ? `${cell} [${cells[k - skipped].replace(/[()[\]]/g, '')}]` : cell,
    );
  }
  let doubt: string | undefined;
  const dataCells = data.map(({ cells }) => cells);
  const isIndexed = isBlanks && data.length > 1 && isCounter(dataCells.map(([cell]) => cell)) && /^\s|^"/.test(line);
  if (width === header.length + 1 || (width > header.length && isIndexed)) {
    const verdict = haveRowNames(header, dataCells, line);
    if (verdict !== 'no') header = ['', ...header];
    if (verdict === 'likely')
      doubt = "The header is one cell short, so the first column was taken as the rows' numbers.";
  }
  if (isBlanks && data.length > 0 && header.length > width)
    doubt = `The header has ${header.length} cells and the rows ${width}. They were matched from the left.`;
  const roles = header.map((cell) => headingOf(cell).role ?? '');
  const cellsOf = (row: Row): string[] =>
    isBlanks && row.cells.length > header.length ? joinCells(row, header, roles) : row.cells;
  const repeated = top === numbered ? undefined : top.cells.join();
  return withHalves({ delimiter, after, count, doubt, strayLine, header, repeated, cellsOf, rows: data.map(cellsOf) });
}
