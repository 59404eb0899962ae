import { InputError } from '../../core/math/input-error.ts';
import type { Columns, Model, ReadOptions } from '../model.ts';
import { type AngleParts, anglePartsOf } from './angle-parts.ts';
import { codePageNotice, decodeTable } from './code-page.ts';
import type { Column } from './column.ts';
import { guessColumns, guessName } from './guess.ts';
import { headingOf } from './heading.ts';
import { layoutOf } from './layout.ts';
import { readLengths } from './lengths.ts';
import { moleculeLayout } from './molecule.ts';
import { type Choice, namedColumns } from './named-columns.ts';
import { readPlaces } from './places.ts';
import { recordsOf } from './records.ts';
import { tidied } from './rows.ts';

const PREVIEW_ROWS = 5;

function checkColumns({ as, coordinates, name }: Columns, width: number): void {
  if (coordinates.length !== (as === 'xyz' ? 3 : 2) || new Set(coordinates).size < coordinates.length)
    throw new InputError(
      `Choose ${as === 'xyz' ? 'three different columns for x, y and z' : 'two different columns for latitude and longitude'}.`,
    );
  const stray = [...coordinates, name ?? 0].find(
    (column) => !Number.isInteger(column) || column < 0 || column >= width,
  );
  if (stray !== undefined) throw new InputError(`The table has no column ${stray + 1}.`);
}

/** A table of x, y and z, or of places on the earth or in the sky, which go onto the unit sphere. */
export function readPointList(bytes: Uint8Array, { columns: chosen }: ReadOptions = {}): Model {
  const { text: written, codePage } = decodeTable(bytes);
  const text = tidied(written);
  const layout = moleculeLayout(text) ?? layoutOf(text);
  const { header, rows } = layout;
  const width = rows.reduce((most, row) => Math.max(most, row.length), header?.length ?? 0);
  if (chosen) checkColumns(chosen, width);
  const choice: Choice = chosen ? { columns: chosen } : ((header && namedColumns(header)) ?? guessColumns(layout));
  const { as, coordinates } = choice.columns;
  const parts: AngleParts[] =
    as === 'xyz' ? coordinates.map((column) => ({ numbers: [column] })) : anglePartsOf(layout, coordinates);
  const taken = parts.flatMap(({ numbers, side }) => (side === undefined ? numbers : [...numbers, side]));
  const name = chosen ? chosen.name : guessName(layout, taken);

  const warnings = layout.strayLine
    ? [`The numbers above the header, from line ${layout.strayLine}, were left out.`]
    : [];
  const doubts = chosen ? [] : [layout.doubt, choice.doubt].filter((doubt) => doubt !== undefined);
  const { lines, coordinates: cells, names } = recordsOf(text, layout, parts, name, warnings);
  if (lines.length === 0) throw new InputError('No row under the header holds coordinates.');
  const columns = coordinates.map((index, k): Column => ({
    index,
    heading: headingOf(header?.[index]),
    cells: cells[k],
  }));
  const isUnsaid = !chosen && columns.every(({ heading }) => heading.unit === undefined);
  const points =
    as === 'xyz'
      ? { ...(layout.unit && { unit: layout.unit }), ...readLengths(columns, lines, layout.delimiter, warnings) }
      : readPlaces(columns, { lines, header, unit: isUnsaid ? 'unsaid' : as, doubts });

  warnings.push(...codePageNotice(bytes, names, codePage));

  const padded = (row: string[]): string[] => Array.from({ length: width }, (_, column) => row[column] ?? '');
  return {
    ...points,
    triangles: new Uint32Array(0),
    warnings: [...doubts, ...warnings],
    ...(name !== undefined && { names }),
    table: {
      ...(header && { header: padded(header) }),
      rows: rows.slice(0, PREVIEW_ROWS).map(padded),
      columns: { as, coordinates, ...(name !== undefined && { name }) },
      isGuessed: !chosen && doubts.length > 0,
    },
  };
}
