import { InputError } from '../core/math/input-error.ts';
import { triangulateFaces } from '../core/polyhedron/mesh.ts';
import { checkLimit, MAX_TRIANGLES, MAX_VERTICES } from './limits.ts';
import type { Model } from './model.ts';
import { decodeText, errorAt, integerIn, type Line, linesOf, numberIn, quoted } from './text.ts';

type Getter =
  'getInt8' | 'getUint8' | 'getInt16' | 'getUint16' | 'getInt32' | 'getUint32' | 'getFloat32' | 'getFloat64';
type Scalar = readonly [bytes: number, getter: Getter];

// prettier-ignore
const SCALARS = new Map<string, Scalar>(([
  ['char int8', 1, 'getInt8'], ['uchar uint8', 1, 'getUint8'], ['short int16', 2, 'getInt16'], ['ushort uint16', 2, 'getUint16'],
  ['int int32', 4, 'getInt32'], ['uint uint32', 4, 'getUint32'], ['float float32', 4, 'getFloat32'], ['double float64', 8, 'getFloat64'],
] as const).flatMap(([names, bytes, getter]) => names.split(' ').map((name) => [name, [bytes, getter]] as const)));

interface Element {
  name: string;
  count: number;
  properties: { name: string; type: Scalar; countType?: Scalar }[];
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
      elements.push({ name: words[1], count: integerIn(line, words[2], "the element's count"), properties: [] });
    if (words[0] === 'property') {
      elements
        .at(-1)
        ?.properties.push(
          words[1] === 'list'
            ? { name: words[4], type: typeAt(3), countType: typeAt(2) }
            : { name: words[2], type: typeAt(1) },
        );
    }
  }
  throw new InputError('The header has no "end_header", so the file is cut short. Export or copy it again.');
}

/** The body's values in turn. `isUsed` is false for those that do not bear on the shape, which may be anything. */
interface Values {
  next(type: Scalar, isUsed: boolean): number;
  /** Names the place of the last value. */
  place(): string;
}

const cutShort = (): InputError =>
  new InputError('The file ends before all the rows that its header promises. Export or copy it again.');

function textValues(lines: Iterator<Line, undefined>): Values {
  let line: Line = { number: 0, words: [] };
  let used = 0;
  return {
    next(_, isUsed) {
      if (used === line.words.length) {
        const { value } = lines.next();
        if (!value) throw cutShort();
        [line, used] = [value, 0];
      }
      const word = line.words[used++];
      return isUsed ? numberIn(line, word) : 0;
    },
    place: () => `Line ${line.number}`,
  };
}

function binaryValues(bytes: Uint8Array, start: number, littleEndian: boolean): Values {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let at = start;
  return {
    next([size, getter]) {
      if (at + size > bytes.length) throw cutShort();
      at += size;
      return view[getter](at - size, littleEndian);
    },
    place: () => `Byte ${at}`,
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
  const lines = linesOf(decodeText(isBinary ? bytes.subarray(0, bodyStart) : bytes));
  const { format, elements } = readHeader(lines);
  const values = isBinary ? binaryValues(bytes, bodyStart, format !== 'binary_big_endian') : textValues(lines);

  const vertices = elements.find(({ name }) => name === 'vertex');
  const axes = ['x', 'y', 'z'];
  if (
    !vertices ||
    !axes.every((axis) => vertices.properties.some(({ name, countType }) => name === axis && !countType))
  ) {
    throw new InputError('The header has no vertex element with the properties x, y and z.');
  }
  for (const { name, count, properties } of elements) {
    if (count < 0 || count * properties.length > bytes.length)
      throw new InputError(`The header promises ${count} of ${quoted(name)}, which the file has no room for.`);
    checkLimit(
      name === 'vertex' || name === 'face' ? count : 0,
      name === 'vertex' ? MAX_VERTICES : MAX_TRIANGLES,
      name === 'vertex' ? 'vertices' : 'faces',
    );
  }

  const positions = new Float64Array(3 * vertices.count);
  const faces: number[][] = [];
  for (const element of elements.filter(({ properties }) => properties.length > 0)) {
    const columns = element.properties.map(({ name }) => (element === vertices ? axes.indexOf(name) : -1));
    for (let row = 0; row < element.count; row++) {
      element.properties.forEach(({ name, type, countType }, k) => {
        if (!countType) {
          const value = values.next(type, columns[k] >= 0);
          if (columns[k] >= 0) positions[3 * row + columns[k]] = value;
          return;
        }
        const isFace =
          (element.name === 'face' || element.name === 'tristrips') &&
          (name === 'vertex_indices' || name === 'vertex_index');
        const list: number[] = [];
        for (let left = values.next(countType, true); left > 0; left--) list.push(values.next(type, isFace));
        if (!isFace) return;
        const stray = list.find(
          (index) => !Number.isInteger(index) || index >= vertices.count || index < (element.name === 'face' ? 0 : -1),
        );
        if (stray !== undefined)
          throw new InputError(
            `${values.place()}: there is no vertex ${stray}. They run from 0 to ${vertices.count - 1}.`,
          );
        for (const face of element.name === 'face' ? [list] : unstripped(list)) if (face.length >= 3) faces.push(face);
      });
    }
  }
  const unread = elements.find(
    ({ name, count, properties }) => name !== 'face' && count > 0 && properties.some(({ countType }) => countType),
  );
  const warnings =
    faces.length === 0 && unread
      ? [`The element ${quoted(unread.name ?? '')} is not read as faces, so the file gives only points.`]
      : [];
  return { ...triangulateFaces(positions, faces), warnings };
}
