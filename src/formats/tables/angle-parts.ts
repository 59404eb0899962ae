import { range } from '../../core/math/lists.ts';
import { axisOf, compassOf } from './compass.ts';
import { columnOf, type Sample } from './guess.ts';
import { headingOf } from './heading.ts';
import { anyOf } from './words.ts';

/** The columns that an angle is spread over. */
export interface AngleParts {
  /** Degrees or hours, and any minutes and seconds. */
  numbers: number[];
  /** A compass letter, or the sign of a declination. */
  side?: number;
}

const SIXTIETHS = [anyOf('m mm min mins minut[a-z]*'), anyOf('s ss sec secs se[ckg][ou]nd[a-z]*')];
const SIDE = anyOf('ns ew eo ow n s e w o hem[a-z]* dir[a-z]* ref sign (lat|lon|long)(dir|hem|ref|ns|ew)');

function numbersFrom({ header = [] }: Sample, column: number): number[] {
  const { role } = headingOf(header[column]);
  const numbers = [column];
  for (const [k, pattern] of SIXTIETHS.entries()) {
    const cell = header[column + k + 1] ?? '';
    const next = headingOf(cell);
    const isPart = next.words.some((word) => pattern.test(word)) || cell === `'"`[k] || cell === '′″'[k];
    if (!isPart || (next.role ? next.role !== role : next.words.length > 1)) break;
    numbers.push(column + k + 1);
  }
  return numbers;
}

/** For a latitude's and a longitude's column, the others that belong to each. */
export function anglePartsOf(sample: Sample, coordinates: readonly number[]): AngleParts[] {
  const { header = [], rows } = sample;
  const spans = coordinates.map((column) => numbersFrom(sample, column));
  const saysSide = (column: number): boolean => {
    const { words, role } = headingOf(header[column]);
    return role !== undefined || words.some((word) => SIDE.test(word));
  };
  const sides = spans.map((numbers, axis) => {
    const holdsSides = (column: number): boolean => {
      const cells = columnOf(rows, column).filter(Boolean);
      const fitting = cells.filter((cell) => {
        const compass = compassOf(cell);
        return compass ? axisOf(compass) === axis : /^[+-]$/.test(cell) && column === numbers[0] - 1;
      });
      return 2 * fitting.length > cells.length;
    };
    const elsewhere = range(header.length).filter(saysSide);
    return [numbers[0] + numbers.length, numbers[0] - 1, ...elsewhere].find(holdsSides);
  });
  // One column of letters under another heading is something else, such as N for no.
  const isPair = !sides.includes(undefined);
  return spans.map((numbers, axis) => {
    const side = sides[axis];
    return { numbers, side: side !== undefined && (isPair || !header[side] || saysSide(side)) ? side : undefined };
  });
}

/** The angle as one cell would hold it. */
export function angleText(cells: readonly string[], { numbers, side }: AngleParts): string {
  const text =
    numbers.length === 1
      ? (cells[numbers[0]] ?? '')
      : numbers
          .map((k) => cells[k])
          .join(' ')
          .trim();
  const letter = side === undefined ? '' : cells[side];
  return !letter || !text ? text : /^[+-]$/.test(letter) ? letter + text : `${text} ${letter}`;
}
