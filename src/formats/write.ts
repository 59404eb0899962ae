import type { Vec3 } from '../core/math/vec3.ts';

export function writeOff(vertices: readonly Vec3[], faces: readonly (readonly number[])[]): string {
  const rows = [...vertices, ...faces.map((face) => [face.length, ...face])];
  return `OFF\n${vertices.length} ${faces.length} 0\n${rows.map((row) => row.join(' ')).join('\n')}\n`;
}

export type Row = Record<string, string | number | readonly number[] | undefined>;

/** Text that a spreadsheet would run as a formula gets an apostrophe before it. Some split at tabs or semicolons. */
function textCell(text: string): string {
  const inert = /^\s*[=+\-@]/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

const cell = (value: Row[string]): string => (typeof value === 'string' ? textCell(value) : [value].flat().join(' '));

export const writeCsv = (columns: readonly string[], rows: readonly Row[]): string =>
  [columns, ...rows.map((row) => columns.map((column) => row[column]))]
    .map((cells) => `${cells.map(cell).join(',')}\r\n`)
    .join('');
