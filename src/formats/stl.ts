import { InputError } from '../core/math/input-error.ts';
import { triangleOf } from '../core/polyhedron/half-edges.ts';
import { type Mesh, weld } from '../core/polyhedron/mesh.ts';
import { modelOfFaces, withoutLostPoints } from './faces.ts';
import type { Model, Part } from './model.ts';
import { nameWarnings } from './parts.ts';
import { decode, errorAt, linesOf, looksLikeText, nameIn, numberOf, quoted, readPoint } from './text.ts';

const HEADER_BYTES = 84;
const TRIANGLE_BYTES = 50;
const NORMAL_BYTES = 12;

function stirred(bits: number): number {
  const mixed = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  return mixed ^ (mixed >>> 15);
}

/** Corners with the very same bytes are one vertex, which leaves a sixth as many for `weld` to look at. */
function readBinary(view: DataView, count: number): Mesh {
  const triangles = new Uint32Array(3 * count);
  const bits = new Int32Array(9 * count);
  // A hash table of vertex numbers, counted from 1.
  const slots = new Int32Array(2 ** Math.ceil(Math.log2(4 * count + 1)));
  let known = 0;
  for (let corner = 0; corner < triangles.length; corner++) {
    const start = HEADER_BYTES + TRIANGLE_BYTES * triangleOf(corner) + NORMAL_BYTES + 12 * (corner % 3);
    const x = view.getInt32(start, true);
    const y = view.getInt32(start + 4, true);
    const z = view.getInt32(start + 8, true);
    let slot = stirred(stirred(stirred(x) ^ y) ^ z) & (slots.length - 1);
    let at = 3 * (slots[slot] - 1);
    while (at >= 0 && (bits[at] !== x || bits[at + 1] !== y || bits[at + 2] !== z))
      at = 3 * (slots[(slot = (slot + 1) & (slots.length - 1))] - 1);
    if (at < 0) {
      bits[3 * known] = x;
      bits[3 * known + 1] = y;
      bits[3 * known + 2] = z;
      slots[slot] = ++known;
    }
    triangles[corner] = slots[slot] - 1;
  }
  return { positions: new Float64Array(new Float32Array(bits.buffer, 0, 3 * known)), triangles };
}

/** What programs call a solid that has no name. */
const NO_NAME = /^(?:ascii|stl|solid|default|unnamed|\(null\))$/i;

const welded = (model: Model): Model => (model.triangles.length > 0 ? { ...model, ...weld(model) } : model);

function readText(bytes: Uint8Array): Model {
  const { text, isLegacy } = decode(bytes);
  const positions: number[] = [];
  const faces: number[][] = [];
  const solids: Part[] = [];
  let facet: number[] | undefined;
  let ended = false;
  for (const line of linesOf(text)) {
    const { words } = line;
    const wordAt = (k: number): string => words[k]?.toLowerCase() ?? '';
    // Whatever follows "solid" or "endsolid" on its line is a name, up to a facet.
    let naming = false;
    for (let k = 0; k < words.length; k++) {
      let word = wordAt(k);
      if (word === 'end' && /^(?:loop|facet|solid)$/.test(wordAt(k + 1))) word += wordAt(++k);
      if (word === 'facet' && (!naming || wordAt(k + 1) === 'normal')) {
        if (facet) throw errorAt(line, 'a facet begins before the last one has its "endfacet".');
        [facet, naming, ended] = [[], false, false];
      } else if (naming || word === 'outer' || word === 'loop' || word === 'outerloop' || word === 'endloop') {
        continue;
      } else if (word === 'normal' && facet?.length === 0) {
        // The normal is not used, so it may be anything.
        while (k + 1 < words.length && !/^(?:outer|loop|vertex|end)/.test(wordAt(k + 1))) k++;
      } else if (word === 'vertex') {
        if (!facet) throw errorAt(line, 'a vertex stands outside any facet.');
        facet.push(positions.length / 3);
        readPoint(line, k + 1, positions);
        k += 3;
        while (k + 1 < words.length && numberOf(words[k + 1]) !== undefined) k++;
      } else if (word === 'endfacet') {
        if (!facet) throw errorAt(line, 'an "endfacet" stands outside any facet.');
        faces.push(facet);
        facet = undefined;
      } else if (facet) {
        throw errorAt(line, `${quoted(words[k])} is no STL keyword. The file may be cut short or damaged.`);
      } else {
        naming = true;
        ended ||= word.startsWith('end');
        if (word !== 'solid') continue;
        const name = nameIn(line, k + 1).replace(/(?:^| )facet normal .*/i, '');
        solids.push({ name: NO_NAME.test(name) ? '' : name, from: faces.length });
      }
    }
  }
  if (facet)
    throw new InputError(
      `The file ends inside facet ${faces.length + 1}, so it is cut short. Export or copy it again.`,
    );
  // A lone solid's name is that of the file or of the program that wrote it.
  const parts = solids.length > 1 ? solids : [];
  const warnings = ended ? [] : ['The STL has no final "endsolid", so it may be cut short.'];
  if (isLegacy) warnings.push(...nameWarnings(parts));
  return welded(modelOfFaces({ positions: Float64Array.from(positions), faces, parts, warnings }));
}

/** Text or binary, told apart by content: many binary files begin with "solid" too. Vertices are welded. */
export function readStl(bytes: Uint8Array): Model {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const room = (bytes.length - HEADER_BYTES) / TRIANGLE_BYTES;
  const claimed = room >= 0 ? view.getUint32(HEADER_BYTES - 4, true) : Infinity;
  if (claimed !== room && looksLikeText(bytes)) return readText(bytes);
  if (room < 0) throw new InputError(`A binary STL has at least ${HEADER_BYTES} bytes, and this has ${bytes.length}.`);
  if (claimed > room) {
    throw new InputError(
      `The header promises ${claimed} triangles, but there is room for ${Math.floor(room)}. The file is cut short, or it is no STL.`,
    );
  }
  // Programs that stream their output leave the count at zero.
  const count = claimed === 0 && Number.isInteger(room) ? room : claimed;
  const spare = bytes.length - HEADER_BYTES - TRIANGLE_BYTES * count;
  const warnings = spare < TRIANGLE_BYTES ? [] : [`The ${spare} bytes after the last triangle were not read.`];
  return welded(withoutLostPoints({ ...readBinary(view, count), warnings }));
}
