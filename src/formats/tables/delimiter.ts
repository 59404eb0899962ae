import { argmax, sum } from '../../core/math/lists.ts';
import { namedColumns } from './named-columns.ts';
import { halvesOf } from './point-cell.ts';
import { BLANKS, type Row, sampleRows, valueCount } from './rows.ts';

/** In order of preference, because a file with semicolons or tabs may hold commas too. */
const DELIMITERS = [';', '\t', '|', ',', '，', BLANKS];

function scoreOf(rows: readonly Row[], delimiter: string): number {
  const counts = rows.map(valueCount);
  const header = rows.find(({ cells }, k) => counts[k] < 2 && cells.length > 1 && namedColumns(cells));
  const isNamed = header !== undefined;
  const fitting = rows.filter(({ cells }) => cells.length === header?.cells.length).length;
  if (delimiter !== BLANKS && fitting > 1 && 2 * fitting > rows.length) return Infinity;
  // What a wrong delimiter leaves: "5 2" of "1,5 2,5", or "26," of "51 30 26, 9 54 57".
  const torn = delimiter === BLANKS ? /[,;|]$|^[,;|]|;|,.*,/ : delimiter === ',' && !isNamed ? /^\d+\s+-?\d+$/ : /^$./;
  const scores = rows.map(({ cells }, k) => {
    if (counts[k] < 2) return cells.some(halvesOf) ? 1 + Number(cells.length > 1) / 2 : 0;
    return cells.some((cell) => torn.test(cell)) ? 1 : Math.min(3, counts[k]);
  });
  return (sum(scores) + Number(isNamed)) * (isNamed ? 2 : 1);
}

/** The delimiter that gives most rows three numbers, or failing that two, and best of all a header. */
export const delimiterOf = (text: string): string =>
  DELIMITERS[argmax(DELIMITERS.length, (k) => scoreOf(sampleRows(text, DELIMITERS[k]), DELIMITERS[k]))];
