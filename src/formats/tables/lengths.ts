import { type Unit, UNITS } from '../model.ts';
import { decimalMarkOf, parseCell } from './number-style.ts';
import { cellError, type Column } from './column.ts';
import { LENGTH_UNITS } from './heading.ts';

/** Brings all three columns to the unit of the first that has one, and gives that unit if all have one. */
function unify(positions: Float64Array, columns: readonly Column[], warnings: string[]): Unit | undefined {
  const units = columns.map(({ heading }) => LENGTH_UNITS.find(({ name }) => name === heading.unit));
  const common = units.find(Boolean);
  if (!common) return undefined;
  units.forEach((unit, axis) => {
    if (!unit || unit === common) return;
    warnings.push(`Column ${columns[axis].index + 1} was converted from ${unit.name} to ${common.name}.`);
    for (let k = axis; k < positions.length; k += 3) positions[k] = (positions[k] * unit.size) / common.size;
  });
  if (units.every(Boolean)) return UNITS.find((unit) => unit === common.name);
  warnings.push(`Not every coordinate names its unit, so all were taken to be in ${common.name}.`);
  return undefined;
}

/** The points whose x, y and z stand in three columns. */
export function readLengths(
  columns: readonly Column[],
  lines: readonly number[],
  delimiter: string,
  warnings: string[],
): { positions: Float64Array; unit?: Unit } {
  const mark = decimalMarkOf(
    columns.map(({ cells }) => cells),
    lines,
    delimiter,
  );
  const positions = new Float64Array(3 * lines.length);
  for (let k = 0; k < positions.length; k++) {
    const row = Math.floor(k / 3);
    positions[k] = parseCell(columns[k % 3].cells[row], mark);
    if (!Number.isFinite(positions[k])) throw cellError(columns[k % 3], row, lines, 'is not a finite number');
  }
  const unit = unify(positions, columns, warnings);
  return { positions, ...(unit && { unit }) };
}
