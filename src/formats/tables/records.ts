import { checkLimit, MAX_VERTICES } from '../limits.ts';
import { isValue } from './angle.ts';
import { type AngleParts, angleText } from './angle-parts.ts';
import { countIn, type Layout } from './layout.ts';
import { COMMENT, eachRow, isHashName } from './rows.ts';

/** For each point: its line, the text of each coordinate, and its name. */
export interface Records {
  lines: number[];
  coordinates: string[][];
  names: string[];
}

const SUMMARY = /^((grand |sub-?)?totals?|sum|summe|average|mean)\s*:?$/i;
const MISSING = /^(|-|n\/?a|#n\/a|<na>|nan|null|none|\.{2,3}|…)$/i;

const NOTES = {
  summary: 'Rows labelled as a total or a mean are not points, and were left out',
  empty: 'Rows without coordinates were left out',
  hash: 'Rows that begin with # and hold a name and coordinates were read as points',
  long: 'Some rows have more cells than the header, and were matched to it from the left',
  frames: 'Only the first frame was read. Further lines were left out',
};

/** Goes through the whole table, and warns of the rows that are no points. */
export function recordsOf(
  text: string,
  layout: Layout,
  parts: readonly AngleParts[],
  name: number | undefined,
  warnings: string[],
): Records {
  const { delimiter, after, before = Infinity, header, repeated, cellsOf } = layout;
  const records: Records = { lines: [], coordinates: parts.map(() => []), names: [] };
  const columns = parts.map(({ numbers }) => numbers[0]);
  const reach = Math.max(...columns);
  const width = Math.min(...layout.rows.map((row) => row.length));
  const noted = new Map<keyof typeof NOTES, { first: number; count: number }>();
  const note = (kind: keyof typeof NOTES, first: number): void => {
    const entry = noted.get(kind) ?? { first, count: 0 };
    entry.count++;
    noted.set(kind, entry);
  };
  let stated = layout.count;

  eachRow(text, delimiter, (row) => {
    const { number, cells: written } = row;
    if (number <= after) return;
    if (number >= before) return note('frames', number);
    if (COMMENT.test(written[0])) {
      const isNamed = isHashName(written[0]) && !columns.includes(0) && written.length >= width;
      if (!isNamed || written.filter(isValue).length < columns.length) return;
      note('hash', number);
    }
    if (repeated?.startsWith(written[0]) && written.join() === repeated) return;
    // A scanner writes a count before each scan.
    if (stated === records.lines.length && countIn(row) !== undefined) return void (stated += Number(written[0]));
    if (written.some((cell) => SUMMARY.test(cell))) return note('summary', number);
    if (/^\[\d+$/.test(written[0]) && written[1] === 'rows') return;
    const cells = cellsOf(row);
    const isRemark = cells.length <= reach && !/^-?\d/.test(cells[0]) && !cells.some(isValue);
    if (isRemark || columns.every((column) => MISSING.test(cells[column] ?? ''))) return note('empty', number);
    if (header && cells.length > header.length && cells.slice(header.length).some(Boolean)) note('long', number);
    for (let axis = 0; axis < parts.length; axis++) records.coordinates[axis].push(angleText(cells, parts[axis]));
    if (name !== undefined) records.names.push(cells[name] ?? '');
    checkLimit(records.lines.push(number), MAX_VERTICES, 'points');
  });

  for (const [kind, { first, count }] of noted)
    warnings.push(`${NOTES[kind]}: ${count === 1 ? 'line' : `${count}, the first on line`} ${first}.`);
  if (stated !== undefined && stated !== records.lines.length)
    warnings.push(`The file gives its count of points as ${stated}, but ${records.lines.length} were read.`);
  return records;
}
