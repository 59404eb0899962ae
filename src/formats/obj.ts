import { triangulateFaces } from '../core/polyhedron/mesh.ts';
import type { Model } from './model.ts';
import { decodeText, errorAt, integerIn, linesOf, readPoint } from './text.ts';

/** Reads `v` and `f` lines. Materials, textures, normals and lines do not bear on the shape. */
export function readObj(bytes: Uint8Array): Model {
  const positions: number[] = [];
  const faces: number[][] = [];
  const warnings = new Set<string>();
  // A face may name a vertex that comes later, so the highest index is checked at the end.
  let highest = { index: 0, number: 0 };

  for (const line of linesOf(decodeText(bytes))) {
    const keyword = line.words[0].toLowerCase();
    if (keyword === 'v') {
      readPoint(line, 1, positions);
    } else if (keyword === 'f') {
      const face = line.words.slice(1).map((word) => {
        const index = integerIn(line, word.split('/', 1)[0], 'a vertex index');
        const vertex = index < 0 ? positions.length / 3 + index : index - 1;
        if (vertex < 0) throw errorAt(line, `there is no vertex ${index}. OBJ counts from 1, or back from -1.`);
        if (index > highest.index) highest = { index, number: line.number };
        return vertex;
      });
      if (face.length < 3)
        throw errorAt(line, `a face needs three vertices, and this has ${face.length}. The file may be cut short.`);
      faces.push(face);
    } else if (keyword === 'surf') {
      warnings.add('Free-form surfaces were not read. Export the model as polygons.');
    }
  }
  if (highest.index > positions.length / 3) {
    throw errorAt(highest, `a face names vertex ${highest.index}, but the file has only ${positions.length / 3}.`);
  }
  return { ...triangulateFaces(Float64Array.from(positions), faces), warnings: [...warnings] };
}
