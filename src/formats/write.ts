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

/** Text PLY with one more number for each vertex. Its `quality` is what mesh viewers colour by. */
export function writePly(
  vertices: readonly Vec3[],
  faces: readonly (readonly number[])[],
  quality: readonly number[],
): string {
  const header = [
    'ply',
    'format ascii 1.0',
    `element vertex ${vertices.length}`,
    ...['x', 'y', 'z', 'quality'].map((name) => `property double ${name}`),
    `element face ${faces.length}`,
    `property list ${faces.some((face) => face.length > 255) ? 'int' : 'uchar'} int vertex_indices`,
    'end_header',
  ];
  const rows = [
    ...vertices.map((vertex, k) => [...vertex, quality[k]]),
    ...faces.map((face) => [face.length, ...face]),
  ];
  return `${[...header, ...rows.map((row) => row.join(' '))].join('\n')}\n`;
}

/** Each path is an object with one polyline. Those of fewer than two points are left out. */
export function writeObjLines(paths: readonly { name: string; points: readonly Vec3[] }[]): string {
  let used = 0;
  return paths
    .filter(({ points }) => points.length > 1)
    .map(
      ({ name, points }) =>
        `o ${name}\n${points.map((point) => `v ${point.join(' ')}\n`).join('')}l ${points.map(() => ++used).join(' ')}\n`,
    )
    .join('');
}
