import type { InputError } from '../../core/math/input-error.ts';
import { errorAt, quoted } from '../text.ts';
import type { Heading } from './heading.ts';

/** One coordinate of every point, as written. */
export interface Column {
  index: number;
  heading: Heading;
  cells: string[];
}

export const cellError = ({ index, cells }: Column, row: number, lines: readonly number[], fault: string): InputError =>
  errorAt(
    { number: lines[row] },
    `column ${index + 1} ${cells[row] ? `holds ${quoted(cells[row])}, which ${fault}` : 'is empty'}. Correct or delete the row.`,
  );
