import { describe, expect, it } from 'vitest';
import { range } from '../core/math/lists.ts';
import { preparePart } from '../core/visibility/part.ts';
import { binaryPly, glb, GLTF_BUFFER, gltfJson } from '../testing/model-files.ts';
import { utf8 } from '../testing/samples.ts';
import { inspect } from './inspect.ts';
import { readModel } from './read-model.ts';

const read = (...args) => inspect(readModel(...args));
const BRACKET = { bounds: { min: [0, 0, 0], max: [2.5, 2, 1.5] }, area: 20.5, closed: true, bodies: 1 };

it.each([
  ['little-endian.ply', binaryPly(true)],
  ['big-endian.ply', binaryPly(false)],
  ['embedded.gltf', gltfJson()],
  ['no-scene.gltf', gltfJson({ scenes: [] })],
  ['bracket.glb', glb()],
])('reads %s', (name, bytes) => expect(read(bytes, name)).toMatchObject(BRACKET));

describe('node transforms and instances', () => {
  const twice = { bounds: { min: [-2.5, 0, 0], max: [10, 5, 1.5] }, triangles: 40, bodies: 2 };
  const close = ({ bounds, ...rest }) => ({
    ...rest,
    bounds: { min: bounds.min.map((x) => expect.closeTo(x, 12)), max: bounds.max.map((x) => expect.closeTo(x, 12)) },
  });
  const nodes = [
    { children: [1, 2] },
    { mesh: 0, scale: [-1, 1, 1] },
    { children: [3], translation: [10, 0, 0], rotation: [0, 0, Math.SQRT1_2, Math.SQRT1_2] },
    { mesh: 0, scale: [2, 1, 1] },
  ];

  it.each([['a.gltf', gltfJson({ nodes })]])('apply in %s, and a mirrored one stays wound outward', (name, bytes) => {
    expect(read(bytes, name)).toMatchObject(close(twice));
    expect(preparePart(readModel(bytes, name)).turned).toBe(0);
  });
});

it('takes a glTF buffer from the files supplied, and from no address', () => {
  const asked = [];
  const companions = (path) => (asked.push(path), GLTF_BUFFER);
  expect(read(gltfJson({ buffers: [{ uri: 'my%20part.bin' }] }), 'a.gltf', { companions })).toMatchObject(BRACKET);
  for (const uri of ['https://example.org/part.bin', '//example.org/part.bin', '/part.bin']) {
    expect(() => read(gltfJson({ buffers: [{ uri }] }), 'a.gltf', { companions })).toThrow(
      /no other address is ever fetched/,
    );
  }
  expect(asked).toEqual(['my part.bin']);
});

it.each([
  ['old.gltf', gltfJson({ asset: { version: '1.0' } }), /asset.version must be 2.0/],
  ['circle.gltf', gltfJson({ nodes: [{ children: [0] }] }), /nodes\[0\] contains itself/],
  ['missing.gltf', gltfJson({ nodes: [{ mesh: 3 }] }), /meshes\[3\]/],
  ['deep.gltf', gltfJson({ nodes: range(500).map((k) => (k < 499 ? { children: [k + 1] } : { mesh: 0 })) }), /nesting/],
  [
    'doubling.gltf',
    gltfJson({ nodes: range(40).map((k) => (k < 39 ? { children: [k + 1, k + 1] } : { mesh: 0 })) }),
    /triangles, and the limit/,
  ],
  ['claim.gltf', gltfJson({ accessors: [{ componentType: 5126, count: 4e9, type: 'VEC3' }] }), /and the limit/],
  ['short.glb', glb().subarray(0, 600), /shorter than its header/],
  ['short.ply', binaryPly(true).subarray(0, 400), /ends before/],
  [
    'claim.ply',
    utf8('ply\nelement vertex 4000000000\nproperty float x\nproperty float y\nproperty float z\nend_header\n'),
    /no room/,
  ],
])('refuses %s with its cause', (name, bytes, message) => {
  expect(() => readModel(bytes, name)).toThrow(message);
});
