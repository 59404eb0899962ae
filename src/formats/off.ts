import { InputError } from '../core/math/input-error.ts';
import { modelOfFaces } from './faces.ts';
import type { Model } from './model.ts';
import { readRows, type Rows } from './rows.ts';
import { decodeText, errorAt, integerIn, type Line, numberIn } from './text.ts';

/** Texture, colour and normal prefixes only add columns. Some writers run the first count into the keyword. */
const KEYWORD = /^(?:st)?c?n?(4?n?)off(\d*)$/i;

function readCounts(rows: Rows): [vertices: number, faces: number] {
  const take = (): Line => {
    const { value } = rows.lines.next();
    if (!value) throw new InputError('The file ends before its counts, so it is cut short. Export or copy it again.');
    return value;
  };
  let line = take();
  const keyword = KEYWORD.exec(line.words[0]);
  if (keyword) {
    if (keyword[1] || /^binary$/i.test(line.words[1] ?? '')) {
      throw errorAt(line, 'only text OFF in three dimensions is read. Export the model as plain OFF.');
    }
    const words = [keyword[2], ...line.words.slice(1)].filter(Boolean);
    line = words.length > 0 ? { ...line, words } : take();
  }
  // Qhull writes the dimension in the keyword's place, and nOFF after it.
  if (line.words.join() === '3') line = take();
  const vertices = integerIn(line, line.words[0], 'the number of vertices');
  const faces = integerIn(line, line.words[1], 'the number of faces');
  if (vertices < 0 || faces < 0) throw errorAt(line, 'a count cannot be negative.');
  rows.resume(line, 3);
  rows.endRow();
  return [vertices, faces];
}

function readBody(rows: Rows): Model {
  const [vertexCount, faceCount] = readCounts(rows);
  const positions: number[] = [];
  for (let k = 1; k <= vertexCount; k++) {
    const wanted = `vertex ${k} of ${vertexCount}`;
    for (let axis = 0; axis < 3; axis++) {
      const word = rows.next(wanted);
      positions.push(numberIn(rows.line, word));
    }
    rows.endRow();
  }
  const faces: number[][] = [];
  for (let k = 1; k <= faceCount; k++) {
    const wanted = `face ${k} of ${faceCount}`;
    const integer = (what: string): number => {
      const word = rows.next(wanted);
      return integerIn(rows.line, word, what);
    };
    const size = integer("the face's number of vertices");
    if (size < 0) throw errorAt(rows.line, `a face cannot have ${size} vertices.`);
    const face: number[] = [];
    while (face.length < size) {
      const vertex = integer('a vertex index');
      if (vertex < 0 || vertex >= vertexCount)
        throw errorAt(rows.line, `there is no vertex ${vertex}. They run from 0 to ${vertexCount - 1}.`);
      face.push(vertex);
    }
    faces.push(face);
    rows.endRow();
  }
  return modelOfFaces({ positions: Float64Array.from(positions), faces });
}

export const readOff = (bytes: Uint8Array): Model => readRows(decodeText(bytes), readBody);
