import { expect, it } from 'vitest';
import { builtInPart } from '../core/visibility/built-in-parts.ts';
import { writeJson } from '../formats/json.ts';
import { plainShape } from './shape.ts';
import { solve } from './solve.ts';

const { positions, triangles } = builtInPart('housing');
const packed = { vertices: Float32Array.from(positions), faces: Uint16Array.from(triangles) };

const SCENES = {
  extreme: (shape) => ({ shape, rotations: [[1, 2, 3]] }),
  voronoi: (shape) => ({ normalsOf: shape }),
  visibility: (shape) => ({ shape, machine: 'mould' }),
  geodesic: (shape) => ({ shape, surface: 'mesh', source: [9, 1, 2], targets: [[-9, 0, 1]] }),
  translation: (shape) => ({ assembly: shape, direction: [0, 0, 1] }),
};

it.each(Object.keys(SCENES))('gives a packed mesh the answer of its lists, and of its JSON, in the %s lab', (lab) => {
  const sceneOf = (shape) => ({ version: 1, lab, ...SCENES[lab](shape) });
  const answer = solve(sceneOf(packed));
  expect(answer).toEqual(solve(sceneOf(plainShape(packed))));
  expect(answer).toEqual(solve(JSON.parse(writeJson(sceneOf(packed)))));
});

it.each([
  [{ vertices: new Float32Array(8) }, 'shape.vertices has 8 numbers, which do not come in threes.'],
  [{ vertices: Float64Array.of(0, 0, 0, 1, NaN, 0) }, 'shape.vertices[1] has NaN for y, which is not a finite number.'],
  [
    { vertices: new Int8Array(9) },
    'shape.vertices is of type Int8Array, but must be a list, Float64Array or Float32Array.',
  ],
  [{ faces: new Uint32Array(0) }, 'shape.faces is empty, and needs at least 1.'],
  [{ faces: [[0, 1, 2]] }, 'shape.faces and vertices must both be lists, or both typed arrays.'],
  [{ faces: Uint32Array.of(0, 1, 2, 0, 1, 9999) }, 'shape.faces[1] names vertex 9999'],
])('names the fault in a packed mesh: %#', (fields, message) => {
  expect(() => solve({ version: 1, lab: 'voronoi', normalsOf: { ...packed, ...fields } })).toThrow(
    message.replace('shape', 'normalsOf'),
  );
});
