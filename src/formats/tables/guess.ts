import { InputError } from '../../core/math/input-error.ts';
import { range } from '../../core/math/lists.ts';
import { quoted } from '../text.ts';
import { type Angle, isValue, parseAngle } from './angle.ts';
import { axisOf, compassOf } from './compass.ts';
import { type Heading, headingOf, type Role } from './heading.ts';
import { bestName, isIdentifier } from './name-column.ts';
import { type Choice, holdersOf } from './named-columns.ts';
import { looksNumeric } from './number-style.ts';

/** A table's header and first rows. */
export interface Sample {
  header?: string[];
  rows: string[][];
}

export const columnOf = (rows: Sample['rows'], column: number): string[] => rows.map((row) => row[column] ?? '');

export const isCounter = (cells: readonly string[]): boolean =>
  cells.every((cell, k) => /^\d+$/.test(cell) && Number(cell) === Number(cells[0]) + k);

const isMostly = (cells: readonly string[], test: (cell: string) => boolean): boolean =>
  cells.some(test) && 2 * cells.filter(test).length >= cells.filter(Boolean).length;

/** R and pandas leave the heading of their row names blank. */
const hasRowNames = ({ header }: Sample): boolean => /^(|#|Unnamed: 0)$/.test(header?.[0] ?? 'none');

const widthOf = ({ header = [], rows }: Sample): number => Math.max(header.length, ...rows.map((row) => row.length));

const listed = (columns: readonly number[]): string => columns.map((column) => column + 1).join(', ');

const anglesIn = ({ rows }: Sample, column: number): Angle[] =>
  columnOf(rows, column).flatMap((cell) => parseAngle(cell) ?? []);

/** The axis that a column's compass letters give it, in its cells or in the next. */
function letteredAxis(sample: Sample, column: number): number | undefined {
  const beside = columnOf(sample.rows, column + 1).map(compassOf);
  const letter = anglesIn(sample, column).find(({ compass }) => compass)?.compass;
  const compass = letter ?? (beside.every(Boolean) ? beside[0] : undefined);
  return compass && axisOf(compass);
}

const isWithin = (sample: Sample, column: number, limit: number): boolean =>
  anglesIn(sample, column).every(({ value }) => Math.abs(value) <= limit);

function asPlaces(sample: Sample, coordinates: number[]): Choice {
  const [latitude, longitude] = coordinates;
  if (!isWithin(sample, latitude, 90) || !isWithin(sample, longitude, 360))
    throw new InputError(
      `Only columns ${listed(coordinates.toSorted())} hold coordinates, and they are no latitudes and longitudes in degrees. Add a column for z.`,
    );
  const isSky = anglesIn(sample, longitude)[0]?.form === 'hours';
  const [first, second] = isSky ? ['declination', 'right ascension'] : ['latitude', 'longitude'];
  return {
    columns: { as: 'degrees', coordinates },
    doubt: `No header names both, so column ${latitude + 1} was taken as ${first} and column ${longitude + 1} as ${second}.`,
  };
}

/** The headings, without the roles that mean nothing alone: n with no e, or x1, x2, x3 with no y. */
function partialHeadings(sample: Sample): Heading[] {
  const headings = range(widthOf(sample)).map((column) => headingOf(sample.header?.[column]));
  const count = (role: Role): number => holdersOf(headings, role).length;
  return headings.map((heading) => {
    const isLoneLetter = /^[ne]$/.test(heading.words.join()) && count('x') * count('y') === 0;
    const isNumberedX = heading.role === 'x' && count('x') > 1 && count('y') === 0;
    return isLoneLetter || isNumberedX ? { ...heading, role: undefined } : heading;
  });
}

/** The likeliest coordinates of a table whose header does not name them all. What it does say is kept to. */
export function guessColumns(sample: Sample): Choice {
  const { header, rows } = sample;
  const headings = partialHeadings(sample);
  const numeric = range(headings.length).filter((column) => isMostly(columnOf(rows, column), isValue));

  const lettered = [0, 1].map((axis) => numeric.find((column) => letteredAxis(sample, column) === axis) ?? -1);
  if (!lettered.includes(-1)) return { columns: { as: 'degrees', coordinates: lettered } };

  const isColour = ['r', 'g', 'b'].every((letter) => headings.some(({ words }) => words.join() === letter));
  let free = numeric.filter((column) => {
    const { role, isOther, words } = headings[column];
    const isLabel = isIdentifier(header?.[column] ?? '') || (column === 0 && hasRowNames(sample));
    return !role && !isOther && !isLabel && !(isColour && /^[rgb]$/.test(words.join()));
  });
  const isCounted = rows.length > 2 && free.length > 0 && isCounter(columnOf(rows, free[0]));
  if (isCounted && free.length > 3) free = free.slice(1);

  /** Each role's column by the header, or else the next that is free. */
  const filled = (roles: Role[]): number[] | undefined => {
    const rest = [...free];
    const columns = roles.map(
      (role) => holdersOf(headings, role).find((column) => headings[column].rank >= 0) ?? rest.shift() ?? -1,
    );
    return columns.includes(-1) ? undefined : columns;
  };
  const has = (...roles: Role[]): boolean =>
    numeric.some((column) => roles.some((role) => headings[column].role === role) && headings[column].rank >= 2);

  const marked = free.filter((column) => !isMostly(columnOf(rows, column), looksNumeric));
  const isAngular = marked.length >= 2 && marked.some((column) => anglesIn(sample, column)[0].form !== 'sixtieths');
  if (isAngular) free = marked;
  else if (free.length - marked.length >= 2) free = free.filter((column) => !marked.includes(column));

  let pair: number[] | undefined;
  if (has('latitude', 'longitude')) pair = filled(['latitude', 'longitude']);
  else if (has('ascension')) pair = filled(['declination', 'ascension']);
  else {
    const coordinates = isAngular ? undefined : filled(['x', 'y', 'z']);
    if (coordinates) {
      const isPlain = !header && numeric.length === 3 && !(isCounted && rows.length > 3);
      const doubt = `No header names x, y and z, so columns ${listed(coordinates)} were taken.`;
      return { columns: { as: 'xyz', coordinates }, ...(!isPlain && { doubt }) };
    }
    pair = filled(['y', 'x']);
    const isTurned = pair && (!isWithin(sample, pair[0], 90) || anglesIn(sample, pair[0])[0]?.form === 'hours');
    if (isTurned && !has('x', 'y')) pair?.reverse();
    if (pair?.some((column) => !/^(degrees|radians|hours|)$/.test(headings[column].unit ?? ''))) pair = undefined;
  }
  if (pair) return asPlaces(sample, pair);
  const cause = header ? `The header ${quoted(header.join(', '))} lacks coordinates` : 'No row holds coordinates';
  throw new InputError(`${cause}. Give x, y and z, or latitude and longitude.`);
}

/** The column that names the points: by its heading, or else the first that holds text. */
export function guessName(sample: Sample, taken: readonly number[]): number | undefined {
  const { header, rows } = sample;
  const left = range(widthOf(sample)).filter((column) => !taken.includes(column) && rows.some((row) => row[column]));
  const named = left.at(bestName(left.map((column) => header?.[column] ?? '')));
  const headed = named !== undefined && bestName([header?.[named] ?? '']) === 0 ? named : undefined;
  if (headed !== undefined && !isIdentifier(header?.[headed] ?? '')) return headed;
  const text = left.find((column) => {
    const cells = columnOf(rows, column);
    const isVaried = !header || 2 * new Set(cells).size > cells.length;
    return isVaried && isMostly(cells, (cell) => /\p{L}|^#/u.test(cell) && !isValue(cell));
  });
  // pandas counts from 0, as the points are counted anyway.
  const rowNames = hasRowNames(sample) && left[0] === 0 && rows[0][0] !== '0' ? 0 : undefined;
  return text === 0 && rowNames === 0 ? 0 : (headed ?? text ?? rowNames);
}
