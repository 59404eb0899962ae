import { range } from '../../core/math/lists.ts';
import type { Columns } from '../model.ts';
import { quoted } from '../text.ts';
import { type Heading, headingOf, type Role } from './heading.ts';

export interface Choice {
  columns: Columns;
  /** The warning, if the columns are a guess. */
  doubt?: string;
}

const XYZ: Role[] = ['x', 'y', 'z'];
const ANGLES: Role[][] = [
  ['latitude', 'longitude'],
  ['declination', 'ascension'],
];

/** The columns that have the best claim to a role. */
export function holdersOf(headings: readonly Heading[], role: Role): number[] {
  const holders = range(headings.length).filter((column) => headings[column].role === role);
  const best = Math.max(...holders.map((column) => headings[column].rank));
  return holders.filter((column) => headings[column].rank === best);
}

/** The coordinates that a header names in full. */
export function namedColumns(header: readonly string[]): Choice | undefined {
  const headings = header.map(headingOf);
  // A height beside a latitude and a longitude makes no third axis.
  const hasZ = headings.some(({ role, rank }) => role === 'z' && rank >= 2);
  const found = (hasZ ? [XYZ, ...ANGLES] : [...ANGLES, XYZ])
    .map((roles) => roles.map((role) => holdersOf(headings, role)))
    .filter((holders) => holders.every((columns) => columns.length > 0))
    // A normal's z does not complete a position's x and y.
    .find((holders) => new Set(holders.map(([column]) => headings[column].rank < 0)).size === 1);
  if (!found) return undefined;
  const coordinates = found.map(([column]) => column);
  const isRadians = coordinates.some((column) => headings[column].unit === 'radians');
  // "LatM" after "LatD" holds its minutes.
  const isRival = (column: number): boolean =>
    found.length === 3 || !/^[ms]$/.test(headings[column].words.at(-1) ?? '');
  const twice = found.map((columns) => columns.filter(isRival)).find((columns) => columns.length > 1);
  return {
    columns: { as: found.length === 3 ? 'xyz' : isRadians ? 'radians' : 'degrees', coordinates },
    doubt:
      twice &&
      `Both ${quoted(header[twice[0]])} and ${quoted(header[twice[1]])} could be the same coordinate. The first was taken.`,
  };
}
