import Papa from 'papaparse';
import { placeAt } from '../core/math/degrees.ts';
import { InputError } from '../core/math/input-error.ts';
import { argmax, range } from '../core/math/lists.ts';
import { putAt } from '../core/math/vec3.ts';
import { checkLimit, MAX_VERTICES } from './limits.ts';
import type { Model } from './model.ts';
import { decimalMarkOf, looksNumeric, parseCell } from './number-style.ts';
import { decodeText, errorAt, quoted } from './text.ts';

interface Row {
  number: number;
  cells: string[];
}

/** In order of preference, because a file with semicolons or tabs may hold commas too. A space stands for any run of blanks. */
const DELIMITERS = [';', '\t', '|', ',', ' '];
/** How many characters and rows are looked at to find the delimiter and the header. */
const [SAMPLE, SAMPLE_ROWS] = [65_536, 200];

const isComment = (cell: string): boolean => /^(#|\/\/|%|```)/.test(cell);

const SUMMARY = /^((grand |sub-?)?totals?|sum|summe|average|mean)\s*:?$/i;

/** Calls back for each row that holds anything. */
function eachRow(text: string, delimiter: string, visit: (row: Row) => void): void {
  let number = 1;
  const put = (raw: string[], lines: number): void => {
    const cells = raw.map((cell) => cell.trim());
    if (cells.some(Boolean)) visit({ number, cells });
    number += lines;
  };
  if (delimiter === ' ')
    return text.split('\n').forEach((line) =>
      put(
        (line.match(/"[^"]*"|\S+/g) ?? []).map((cell) => cell.replace(/^"(.*)"$/, '$1')),
        1,
      ),
    );
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step: ({ data }) => put(data, data.join('').split('\n').length),
  });
}

function sampleRows(text: string, delimiter: string): Row[] {
  const rows: Row[] = [];
  eachRow(text.length > SAMPLE ? text.slice(0, text.lastIndexOf('\n', SAMPLE) + 1) : text, delimiter, (row) =>
    rows.push(row),
  );
  return rows.slice(0, SAMPLE_ROWS);
}

const numericCount = ({ cells }: Row): number => cells.filter((cell) => !/\s/.test(cell) && looksNumeric(cell)).length;

/** The delimiter that gives most rows three numbers, or failing that two. */
function delimiterOf(text: string): string {
  const samples = DELIMITERS.map((delimiter) => sampleRows(text, delimiter));
  const score = (rows: readonly Row[]): number =>
    rows.reduce((total, row) => total + [0, 0, 2, 3][Math.min(3, numericCount(row))], 0);
  return DELIMITERS[argmax(DELIMITERS.length, (k) => score(samples[k]))];
}

const HEADINGS = [
  [/^(x|east(ing)?)$/, /^(y|north(ing)?)$/, /^(z|height|elev(ation)?|alt(itude)?)$/],
  [/^lat(itude)?$/, /^(lon|lng|long(itude)?)$/],
];

/** The columns that a heading row names: three for x, y and z, or two for latitude and longitude. */
function namedColumns({ cells, number }: Row): number[] | undefined {
  const names = (/^(#|\/\/|%)+$/.test(cells[0]) ? cells.slice(1) : cells).map(
    (cell) =>
      cell
        .replace(/([a-z])([A-Z])/g, '$1 $2')
        .toLowerCase()
        .replace(/[([].*/, '')
        .match(/\p{L}+/gu) ?? [],
  );
  for (const patterns of HEADINGS) {
    const found = patterns.map((pattern) => {
      const holding = range(names.length).filter((column) => names[column].some((word) => pattern.test(word)));
      // The plain letter is preferred to its synonyms, and a whole name to a word in one.
      const rank = (column: number): number =>
        Number(names[column].length === 1) + 2 * Number(names[column].some((word) => /^[xyz]$/.test(word)));
      return holding.filter((column) => rank(column) === Math.max(...holding.map(rank)));
    });
    if (found.some((columns) => columns.length === 0) || new Set(found.map(([column]) => column)).size < found.length)
      continue;
    const twice = found.find((columns) => columns.length > 1);
    if (twice)
      throw errorAt(
        { number },
        `both ${quoted(cells[twice[0]])} and ${quoted(cells[twice[1]])} could be the same coordinate. Rename one.`,
      );
    return found.map(([column]) => column);
  }
  return undefined;
}

/** Where the data starts and which columns hold it. */
function layoutOf(rows: readonly Row[], warnings: string[]): { after: number; columns: number[] } {
  const data = rows.filter((row) => !isComment(row.cells[0]) && numericCount(row) >= 2);
  const named = rows
    .filter((row) => numericCount(row) < 2 && row.number < (data.at(-1)?.number ?? Infinity))
    .map((row) => ({ row, columns: namedColumns(row) }));
  const header =
    named.findLast(({ row, columns }) => columns && row.number < (data[0]?.number ?? Infinity)) ??
    named.find(({ columns }) => columns);
  if (header?.columns) return { after: header.row.number, columns: header.columns };

  const full = data.filter((row) => numericCount(row) >= 3);
  if (full.length === 0) {
    throw new InputError(
      data.length > 0
        ? 'The rows have only two numbers, which could be latitude and longitude in either order. Add a header that names them.'
        : 'No row holds coordinates. Give x, y and z, or a header with latitude and longitude.',
    );
  }
  const columns = range(full[0].cells.length).filter((column) => looksNumeric(full[0].cells[column]));
  const first = Number(full[0].cells[columns[0]]);
  const isCounter =
    columns.length > 3 && full.length > 2 && full.every(({ cells }, k) => cells[columns[0]] === String(first + k));
  const used = columns.slice(isCounter ? 1 : 0).slice(0, 3);
  if (columns.length > 3)
    warnings.push(`No header names x, y and z, so columns ${used.map((column) => column + 1).join(', ')} were taken.`);
  return {
    after:
      Math.min(
        ...[
          ...data,
          ...rows.filter(({ cells }) => used.filter((column) => looksNumeric(cells[column] ?? '')).length >= 2),
        ].map(({ number }) => number),
      ) - 1,
    columns: used,
  };
}

function onSphere(degrees: Float64Array): Float64Array {
  const positions = new Float64Array(1.5 * degrees.length);
  for (let k = 0; k < degrees.length / 2; k++) putAt(positions, k, placeAt(degrees[2 * k], degrees[2 * k + 1]));
  return positions;
}

/** A table of x, y and z, or of latitude and longitude in degrees, which go onto the unit sphere. */
export function readPointList(bytes: Uint8Array): Model {
  const text = decodeText(bytes)
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\r\n?/g, '\n')
    .replace(/^sep=.$/im, '')
    .replace('\x1a', '');
  const delimiter = delimiterOf(text);
  const warnings: string[] = [];
  const sample = sampleRows(text, delimiter);
  const { after, columns } = layoutOf(sample, warnings);
  const heading = sample.find(({ number }) => number === after)?.cells.join();
  const cells: { text: string; line: number }[] = [];
  const summaries: number[] = [];
  eachRow(text, delimiter, ({ number, cells: row }) => {
    if (number <= after || isComment(row[0]) || (!looksNumeric(row[columns[0]] ?? '') && row.join() === heading))
      return;
    const isUnits =
      cells.length === 0 &&
      columns.every((column) => /^[([]?(mm|cm|m|km|in|ft|µm|um|deg(rees)?|°)[)\]]?$/i.test(row[column] ?? ''));
    if (isUnits) return;
    if (row.some((cell) => SUMMARY.test(cell))) return void summaries.push(number);
    for (const column of columns) cells.push({ text: row[column] ?? '', line: number });
    checkLimit(cells.length / columns.length, MAX_VERTICES, 'points');
  });

  if (summaries.length > 0)
    warnings.push(
      `Rows labelled as a total or a mean are not points. ${summaries.length} were left out, the first on line ${summaries[0]}.`,
    );

  const mark = decimalMarkOf(cells, delimiter);
  const values = Float64Array.from(cells, ({ text: cell, line }, k) => {
    const value = parseCell(cell, mark);
    const where = `column ${columns[k % columns.length] + 1}`;
    if (!Number.isFinite(value))
      throw errorAt(
        { number: line },
        `${where} ${cell ? `holds ${quoted(cell)}, which is not a finite number` : 'is empty'}. Correct or delete the row.`,
      );
    if (columns.length === 2 && Math.abs(value) > (k % 2 === 0 ? 90 : 360))
      throw errorAt(
        { number: line },
        `${cell} in ${where} is no ${k % 2 === 0 ? 'latitude' : 'longitude'} in degrees.`,
      );
    return value;
  });
  const positions = columns.length === 3 ? values : onSphere(values);
  return { positions, triangles: new Uint32Array(0), warnings };
}
