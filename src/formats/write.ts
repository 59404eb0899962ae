import type { Vec3 } from '../core/math/vec3.ts';

export function writeOff(vertices: readonly Vec3[], faces: readonly (readonly number[])[]): string {
  const rows = [...vertices, ...faces.map((face) => [face.length, ...face])];
  return `OFF\n${vertices.length} ${faces.length} 0\n${rows.map((row) => row.join(' ')).join('\n')}\n`;
}

/** A cell is a number or a list of them, so none needs quoting and none can be taken for a formula. */
export type Row = Record<string, number | readonly number[] | undefined>;

export const writeCsv = (columns: readonly string[], rows: readonly Row[]): string =>
  [columns, ...rows.map((row) => columns.map((column) => [row[column]].flat().join(' ')))]
    .map((cells) => `${cells.join(',')}\r\n`)
    .join('');
