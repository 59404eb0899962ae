import { InputError } from '../core/math/input-error.ts';
import { modelOfFaces } from './faces.ts';
import { checkLimit, MAX_TRIANGLES, MAX_VERTICES } from './limits.ts';
import type { Model } from './model.ts';
import { readRows, type Rows } from './rows.ts';
import { decodeText, errorAt, integerIn, type Line, linesOf, numberIn, quoted } from './text.ts';

type Getter =
  'getInt8' | 'getUint8' | 'getInt16' | 'getUint16' | 'getInt32' | 'getUint32' | 'getFloat32' | 'getFloat64';
type Scalar = readonly [bytes: number, getter: Getter];

// prettier-ignore
const SCALARS = new Map<string, Scalar>(([
  ['char int8', 1, 'getInt8'], ['uchar uint8', 1, 'getUint8'], ['short int16', 2, 'getInt16'], ['ushort uint16', 2, 'getUint16'],
  ['int int32', 4, 'getInt32'], ['uint uint32', 4, 'getUint32'], ['float float32', 4, 'getFloat32'], ['double float64', 8, 'getFloat64'],
] as const).flatMap(([names, bytes, getter]) => names.split(' ').map((name) => [name, [bytes, getter]] as const)));

interface Property {
  name: string;
  type: Scalar;
  countType?: Scalar;
}

interface Element {
  name: string;
  count: number;
  properties: Property[];
}

function readHeader(lines: Iterator<Line, undefined>): { format: string; elements: Element[] } {
  const elements: Element[] = [];
  let format = 'ascii';
  if (lines.next().value?.words[0].toLowerCase() !== 'ply') throw new InputError('The file does not begin with "ply".');
  for (let line = lines.next().value; line; line = lines.next().value) {
    const words = line.words.map((word) => word.toLowerCase());
    const typeAt = (k: number): Scalar => {
      const type = SCALARS.get(words[k]);
      if (!type) throw errorAt(line, `${quoted(words[k] ?? '')} is no PLY type.`);
      return type;
    };
    if (words[0] === 'end_header') return { format, elements };
    if (words[0] === 'format') format = words[1];
    if (words[0] === 'element')
      elements.push({ name: words[1] ?? '', count: integerIn(line, words[2], "the element's count"), properties: [] });
    if (words[0] === 'property') {
      elements
        .at(-1)
        ?.properties.push(
          words[1] === 'list'
            ? { name: words[4] ?? '', type: typeAt(3), countType: typeAt(2) }
            : { name: words[2], type: typeAt(1) },
        );
    }
  }
  throw new InputError('The header has no "end_header", so the file is cut short. Export or copy it again.');
}

/** The body's values in turn. `isUsed` is false for those that do not bear on the shape, which may be anything. */
interface Values {
  next(type: Scalar, isUsed: boolean): number;
  endRow(): void;
  /** Names the place of the last value. */
  place(): string;
  /** Warnings of what was not read, once all rows have been. */
  finish(vertexCount: number): string[];
}

const ALL_ROWS = 'all the rows that its header promises';

function textValues(rows: Rows): Values {
  let surplusAt: number | undefined;
  return {
    next(_, isUsed) {
      const word = rows.next(ALL_ROWS);
      return isUsed ? numberIn(rows.line, word) : 0;
    },
    endRow() {
      if (rows.endRow() > 0) surplusAt ??= rows.line.number;
    },
    place: () => `Line ${rows.line.number}`,
    finish: () =>
      surplusAt === undefined
        ? []
        : [`Values beyond those that the header declares were not read, first on line ${surplusAt}.`],
  };
}

function binaryValues(bytes: Uint8Array, start: number, littleEndian: boolean): Values {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let at = start;
  return {
    next([size, getter]) {
      if (at + size > bytes.length) throw new InputError(`The file ends before ${ALL_ROWS}. Export or copy it again.`);
      at += size;
      return view[getter](at - size, littleEndian);
    },
    endRow: () => undefined,
    place: () => `Byte ${at}`,
    finish(vertexCount) {
      const spare = bytes.length - at;
      if (bytes.subarray(at).every((byte) => byte <= 0x20)) return [];
      if (spare % vertexCount !== 0) return [`The ${spare} bytes after the last row were not read.`];
      throw new InputError(
        `The file has ${spare} bytes more than its header declares, the same number for each vertex, so a property seems to be missing from the header. Export the model again.`,
      );
    },
  };
}

/** Triangles from a strip, which restarts after each -1. */
const unstripped = (indices: readonly number[]): number[][] => {
  let start = 0;
  return indices.flatMap((index, k) => {
    if (index < 0) start = k + 1;
    return k < start + 2
      ? []
      : [(k - start) % 2 === 0 ? [indices[k - 2], indices[k - 1], index] : [indices[k - 1], indices[k - 2], index]];
  });
};

const AXIS_NAMES = ['x', 'y', 'z'];
const VERTICES = /^(?:vertex|vertices|points?)$/;
const FACES = /^(?:faces?|facets?|polygons?|triangles?|tristrips)$/;
const LINES = /^(?:edge|line|polyline)s?$/;

/** Programs name a face's corners in many ways, and may list its texture coordinates, normals or colours first. */
function cornerListOf({ name, properties }: Element): Property | undefined {
  if (!FACES.test(name)) return undefined;
  const lists = properties.filter(
    ({ name, countType }) => countType && !/(?<!ver)tex|uv|normal|colou?r|material|edge|neighbo/.test(name),
  );
  return (
    lists.find(({ name }) => /^vertex_ind(?:ex|ices)$/.test(name)) ??
    lists.find(({ name }) => /vert|ind|corner/.test(name)) ??
    lists.find(({ type }) => !type[1].includes('Float'))
  );
}

function readBody(elements: readonly Element[], vertices: Element, values: Values): Model {
  const positions = new Float64Array(3 * vertices.count);
  const faces: number[][] = [];
  for (const element of elements.filter(({ properties }) => properties.length > 0)) {
    const columns = element.properties.map(({ name }) => (element === vertices ? AXIS_NAMES.indexOf(name) : -1));
    const corners = cornerListOf(element);
    const isStrip = element.name === 'tristrips';
    for (let row = 0; row < element.count; row++) {
      element.properties.forEach((property, k) => {
        const { type, countType } = property;
        if (!countType) {
          const value = values.next(type, columns[k] >= 0);
          if (columns[k] >= 0) positions[3 * row + columns[k]] = value;
          return;
        }
        const size = values.next(countType, true);
        if (!Number.isInteger(size) || size < 0)
          throw new InputError(`${values.place()}: a list cannot have ${size} entries. Export the model again.`);
        const list: number[] = [];
        while (list.length < size) list.push(values.next(type, property === corners));
        if (property !== corners) return;
        const stray = list.find(
          (index) => !Number.isInteger(index) || index >= vertices.count || index < (isStrip ? -1 : 0),
        );
        if (stray !== undefined)
          throw new InputError(
            `${values.place()}: there is no vertex ${stray}. They run from 0 to ${vertices.count - 1}.`,
          );
        for (const face of isStrip ? unstripped(list) : [list]) faces.push(face);
      });
      values.endRow();
    }
  }
  const warnings = values.finish(vertices.count);
  const others = elements.filter((element) => element !== vertices && element.count > 0);
  const hasLines = others.some(({ name }) => LINES.test(name));
  const unread = others.find(
    ({ name, properties }) => FACES.test(name) || properties.some(({ countType }) => countType),
  );
  if (faces.length === 0 && unread && !hasLines)
    warnings.push(`The element ${quoted(unread.name)} is not read as faces, so the file gives only points.`);
  return modelOfFaces({ positions, faces, hasLines, warnings });
}

const LONGEST_HEADER = 2 ** 20;

export function readPly(bytes: Uint8Array): Model {
  const head = new TextDecoder('latin1').decode(bytes.subarray(0, LONGEST_HEADER));
  const headerEnd = /^end_header[ \t]*(\r\n|\r|\n)/im.exec(head);
  const isBinary = !!headerEnd && /^\s*format\s+binary/im.test(head.slice(0, headerEnd.index));
  // A binary body may itself begin with a line feed, so CR LF ends the header only if it ends the first line too.
  const bodyStart = headerEnd
    ? headerEnd.index +
      headerEnd[0].length -
      (headerEnd[1] === '\r\n' && !/ply\s*\r\n/i.test(head.slice(0, 16)) ? 1 : 0)
    : 0;
  const text = decodeText(isBinary ? bytes.subarray(0, bodyStart) : bytes);
  const { format, elements } = readHeader(linesOf(text));

  const vertices = elements.find(({ name }) => name === 'vertex') ?? elements.find(({ name }) => VERTICES.test(name));
  if (
    !vertices ||
    !AXIS_NAMES.every((axis) => vertices.properties.some(({ name, countType }) => name === axis && !countType))
  ) {
    throw new InputError('The header has no vertex element with the properties x, y and z.');
  }
  for (const { name, count, properties } of elements) {
    if (count < 0 || count * properties.length > bytes.length)
      throw new InputError(`The header promises ${count} of ${quoted(name)}, which the file has no room for.`);
    if (FACES.test(name)) checkLimit(count, MAX_TRIANGLES, 'faces');
  }
  checkLimit(vertices.count, MAX_VERTICES, 'vertices');

  if (isBinary) return readBody(elements, vertices, binaryValues(bytes, bodyStart, format !== 'binary_big_endian'));
  return readRows(text, (rows) => {
    readHeader(rows.lines);
    return readBody(elements, vertices, textValues(rows));
  });
}
