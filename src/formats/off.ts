import { InputError } from '../core/math/input-error.ts';
import { triangulateFaces } from '../core/polyhedron/mesh.ts';
import type { Model } from './model.ts';
import { decodeText, errorAt, integerIn, type Line, linesOf, readPoint } from './text.ts';

/** Texture, colour and normal prefixes only add columns. Some writers run the first count into the keyword. */
const KEYWORD = /^(?:st)?c?n?(4?n?)off(\d*)$/i;

export function readOff(bytes: Uint8Array): Model {
  const lines = linesOf(decodeText(bytes));
  const take = (wanted: string): Line => {
    const { value } = lines.next();
    if (!value) throw new InputError(`The file ends before ${wanted}, so it is cut short. Export or copy it again.`);
    return value;
  };

  let counts = take('its header');
  const keyword = KEYWORD.exec(counts.words[0]);
  if (keyword) {
    if (keyword[1] || /^binary$/i.test(counts.words[1] ?? '')) {
      throw errorAt(counts, 'only text OFF in three dimensions is read. Export the model as plain OFF.');
    }
    const words = [keyword[2], ...counts.words.slice(1)].filter(Boolean);
    counts = words.length > 0 ? { ...counts, words } : take('its counts');
  }
  const vertexCount = integerIn(counts, counts.words[0], 'the number of vertices');
  const faceCount = integerIn(counts, counts.words[1], 'the number of faces');
  if (vertexCount < 0 || faceCount < 0) throw errorAt(counts, 'a count cannot be negative.');

  const positions: number[] = [];
  for (let k = 1; k <= vertexCount; k++) readPoint(take(`vertex ${k} of ${vertexCount}`), 0, positions);
  const faces: number[][] = [];
  for (let k = 1; k <= faceCount; k++) {
    const line = take(`face ${k} of ${faceCount}`);
    const size = integerIn(line, line.words[0], "the face's number of vertices");
    if (size < 0 || size >= line.words.length) {
      throw errorAt(line, `the face promises ${size} vertices and lists ${line.words.length - 1}.`);
    }
    const face = line.words.slice(1, size + 1).map((word) => integerIn(line, word, 'a vertex index'));
    const stray = face.find((vertex) => vertex < 0 || vertex >= vertexCount);
    if (stray !== undefined) throw errorAt(line, `there is no vertex ${stray}. They run from 0 to ${vertexCount - 1}.`);
    if (size >= 3) faces.push(face);
  }
  const rest = lines.next().value;
  const warnings = rest ? [`The header's counts end before line ${rest.number}; the rest was not read.`] : [];
  return { ...triangulateFaces(Float64Array.from(positions), faces), warnings };
}
