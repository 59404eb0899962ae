import Papa from 'papaparse';

import { isValue } from './angle.ts';

export interface Row {
  /** The line that it begins on, from 1. */
  number: number;
  cells: string[];
  /** As written, where blanks part the cells. */
  line?: string;
}

/** Stands for any run of blanks. */
export const BLANKS = ' ';

/** How many characters and rows are looked at to find the delimiter and the header. */
const [SAMPLE, SAMPLE_ROWS] = [65_536, 300];

export const COMMENT = /^(#+|\/\/|%+|```)/;

/** Such as "#12", which may be a name as well as a row that is commented out. */
export const isHashName = (cell: string): boolean => /^#([^\s#]| \d+$)/.test(cell);

export const valueCount = ({ cells }: Row): number => cells.filter(isValue).length;

/** The text with one kind of line end, and without the brackets around rows that a program has printed. */
export const tidied = (text: string): string =>
  text
    .replace(/\r\n?/g, '\n')
    .replace(/^"?sep=."?$/im, '')
    .replace('\x1a', '')
    .replace(/^ *(?:array)?[[({]+( *[-+.\d][-+.\de, \t]*[ ,][-+.\de]+ *)[\])}]+,?$/gm, '$1');

const NUMBER = String.raw`\d+(?:[.,]\d+)?`;
const MARKED = String.raw`[-+−]?${NUMBER} ?[°º˚dh](?: ?${NUMBER} ?['′’m](?: ?${NUMBER} ?(?:["″”s]|''|′′))?)?`;
const SPACED = String.raw`\d{1,3} (?:\d\d? )?${NUMBER}`;
const HAS_ANGLE = /[°º˚]|\d[dh] \d/;
const CELL = /"(?:[^"]|"")*"(?!\S)|\S+/g;
const CELL_OR_ANGLE = new RegExp(String.raw`(?:[NSEWO] ?${MARKED}|${MARKED}(?: ?[NSEWO])?)(?!\S)|${CELL.source}`, 'g');
const SPACED_PLACE = new RegExp(
  String.raw`(?<!\S)(?:(${SPACED} ?[NS])\s+(${SPACED} ?[EWO])|([NS] ?${SPACED})\s+([EWO] ?${SPACED}))(?!\S)`,
);

/** Parts a line at its blanks, but for those in quotes or within an angle. */
export function splitAtBlanks(line: string): string[] {
  if (!/["°º˚dhNS#]/.test(line)) return line.trim().split(/\s+/);
  const content = line.replace(/(?<=\d)\s+#\s[^"]*$/, '').replace(SPACED_PLACE, '"$1$3" "$2$4"');
  return (content.match(HAS_ANGLE.test(content) ? CELL_OR_ANGLE : CELL) ?? []).map((cell) =>
    /^".*"$/.test(cell) ? cell.slice(1, -1).replaceAll('""', '"').trim() : cell,
  );
}

/** The cells of a line that is set in columns, two or more blanks apart. */
export const splitAtGaps = (line = ''): string[] => line.trim().split(/\s{2,}|\t/);

/** Blank, or the rule under a header. */
const isEmpty = (cell: string): boolean => cell === '' || /^[-=:+| ]{3,}$/.test(cell);

/** Calls back for each row that holds anything. */
export function eachRow(text: string, delimiter: string, visit: (row: Row) => void): void {
  let number = 1;
  if (delimiter === BLANKS) {
    for (let start = 0, end; start < text.length; start = end + 1, number++) {
      end = text.indexOf('\n', start);
      if (end < 0) end = text.length;
      const line = text.slice(start, end);
      const cells = splitAtBlanks(line);
      if (!cells.every(isEmpty)) visit({ number, cells, line });
    }
    return;
  }
  const hasQuotes = text.includes('"');
  // A quote counts only at the very start of a cell.
  Papa.parse<string[]>(hasQuotes ? text.replaceAll(`${delimiter} "`, `${delimiter}"`) : text, {
    delimiter,
    newline: '\n',
    step: ({ data }) => {
      const cells = data.map((cell) => cell.trim());
      if (!cells.every(isEmpty)) visit({ number, cells });
      number++;
      if (hasQuotes) for (const cell of data) if (cell.includes('\n')) number += cell.split('\n').length - 1;
    },
  });
}

/** The first lines. */
export const sampleOf = (text: string): string =>
  text.length > SAMPLE ? text.slice(0, text.lastIndexOf('\n', SAMPLE) + 1) : text;

export function sampleRows(text: string, delimiter: string): Row[] {
  const rows: Row[] = [];
  eachRow(sampleOf(text), delimiter, (row) => rows.push(row));
  return rows.slice(0, SAMPLE_ROWS);
}
