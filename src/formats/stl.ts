import { InputError } from '../core/math/input-error.ts';
import { type Mesh, triangulateFaces, weld } from '../core/polyhedron/mesh.ts';
import type { Model } from './model.ts';
import { decodeText, errorAt, linesOf, looksLikeText, quoted, readPoint } from './text.ts';

const HEADER_BYTES = 84;
const TRIANGLE_BYTES = 50;
const NORMAL_BYTES = 12;

function readBinary(view: DataView, count: number): Mesh {
  const positions = new Float64Array(9 * count);
  const triangles = new Uint32Array(3 * count);
  for (let triangle = 0; triangle < count; triangle++) {
    const start = HEADER_BYTES + TRIANGLE_BYTES * triangle + NORMAL_BYTES;
    for (let k = 0; k < 9; k++) {
      const value = view.getFloat32(start + 4 * k, true);
      if (!Number.isFinite(value)) {
        throw new InputError(`Triangle ${triangle + 1} has a coordinate that is ${value}. Export the model again.`);
      }
      positions[9 * triangle + k] = value;
    }
  }
  for (let corner = 0; corner < triangles.length; corner++) triangles[corner] = corner;
  return { positions, triangles };
}

function readText(text: string): Model {
  const positions: number[] = [];
  const faces: number[][] = [];
  let facet: number[] | undefined;
  let ended = false;
  for (const line of linesOf(text)) {
    const { words } = line;
    // Whatever follows "solid" or "endsolid" on its line is a name, up to a facet.
    let naming = false;
    for (let k = 0; k < words.length; k++) {
      const word = words[k].toLowerCase();
      if (word === 'facet' && (!naming || words[k + 1]?.toLowerCase() === 'normal')) {
        if (facet) throw errorAt(line, 'a facet begins before the last one has its "endfacet".');
        [facet, naming, ended] = [[], false, false];
        if (words[k + 1]?.toLowerCase() === 'normal') k += 4;
      } else if (naming || word === 'outer' || word === 'loop' || word === 'endloop') {
        continue;
      } else if (word === 'vertex') {
        if (!facet) throw errorAt(line, 'a vertex stands outside any facet.');
        facet.push(positions.length / 3);
        readPoint(line, k + 1, positions);
        k += 3;
      } else if (word === 'endfacet') {
        if (!facet || facet.length < 3)
          throw errorAt(line, `a facet needs three vertices, and this has ${facet?.length ?? 0}.`);
        faces.push(facet);
        facet = undefined;
      } else if (facet) {
        throw errorAt(line, `${quoted(words[k])} is no STL keyword. The file may be cut short or damaged.`);
      } else {
        naming = true;
        ended ||= word.startsWith('end');
      }
    }
  }
  if (facet)
    throw new InputError(
      `The file ends inside facet ${faces.length + 1}, so it is cut short. Export or copy it again.`,
    );
  const warnings = ended ? [] : ['The STL has no final "endsolid", so it may be cut short.'];
  return { ...weld(triangulateFaces(Float64Array.from(positions), faces)), warnings };
}

/** Text or binary, told apart by content: many binary files begin with "solid" too. Vertices are welded. */
export function readStl(bytes: Uint8Array): Model {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const room = (bytes.length - HEADER_BYTES) / TRIANGLE_BYTES;
  const claimed = room >= 0 ? view.getUint32(HEADER_BYTES - 4, true) : Infinity;
  if (claimed !== room && looksLikeText(bytes)) return readText(decodeText(bytes));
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
  return { ...weld(readBinary(view, count)), warnings };
}
