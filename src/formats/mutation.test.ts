import { expect, it } from 'vitest';
import { InputError } from '../core/math/input-error.ts';
import { seededRandom } from '../core/math/random.ts';
import { forAll, seeds } from '../testing/arbitraries.ts';
import { binaryPly, glb, gltfJson, modelXml, threeMf } from '../testing/model-files.ts';
import { binaryStl, sample, utf8 } from '../testing/samples.ts';
import { inspect } from './inspect.ts';
import { readModel } from './read-model.ts';

const WORDS = ['-1', '0', '1e999', 'NaN', '4294967295', '0.5', '"', '\n', '<', '\\', ',', 'null', '[]'].map(utf8);

/** Cuts, overwrites, repeats or drops a few pieces. */
function mutated(original, seed) {
  const random = seededRandom(seed);
  const below = (count) => Math.floor(random() * count);
  let bytes = Buffer.from(original);
  for (let changes = 1 + below(3); changes > 0; changes--) {
    const at = below(bytes.length);
    const pieces = [
      WORDS[below(WORDS.length)],
      Uint8Array.of(below(256)),
      bytes.subarray(at, at + below(80)),
      new Uint8Array(0),
    ];
    const piece = pieces[below(pieces.length)];
    bytes = Buffer.concat([
      bytes.subarray(0, at),
      piece,
      bytes.subarray([at + piece.length, at + 1, at + below(20), bytes.length][below(4)]),
    ]);
  }
  return bytes;
}

const same = (bytes) => bytes;

it.each([
  ...[
    'bracket.stl',
    'bracket.obj',
    'bracket.off',
    'bracket.ply',
    'points.csv',
    'places.csv',
    'places.geojson',
    'points.xyz',
  ].map((name) => [name, sample(name), same]),
  ['binary.stl', binaryStl([0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1]), same],
  ['binary.ply', binaryPly(true), same],
  ['a.gltf', gltfJson(), same],
  ['a.glb', glb(), same],
  ['archive.3mf', threeMf(), same],
  ['xml.3mf', utf8(modelXml()), threeMf],
])('a damaged %s gives a sound model or a clear error', (name, original, wrap) => {
  forAll([seeds], 250, (seed) => {
    try {
      const model = readModel(wrap(mutated(original, seed)), name);
      expect(model.triangles.every((vertex) => 3 * vertex < model.positions.length)).toBe(true);
      const starts = [...(model.parts ?? []).map(({ from }) => from), model.triangles.length / 3];
      expect(starts.every((from, k) => k === 0 || from > starts[k - 1])).toBe(true);
      expect(inspect(model).bounds.min.every(Number.isFinite)).toBe(true);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      expect(error.message).toMatch(/^\S.{12,}[.…]$/s);
    }
  });
});
