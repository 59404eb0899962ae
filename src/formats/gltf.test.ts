import { describe, expect, it } from 'vitest';
import { randomDirections } from '../core/math/random.ts';
import { distance } from '../core/math/vec3.ts';
import { meshOfSolid, pointsOf } from '../core/polyhedron/mesh.ts';
import { convexPolyhedron } from '../core/polyhedron/polyhedron.ts';
import { bufferOf, dracoGltf, meshoptGltf } from '../testing/compressed-gltf.ts';
import { gltfJson } from '../testing/model-files.ts';
import { inspect } from './inspect.ts';
import { loadModel } from './package-decoders.ts';
import { readModel } from './read-model.ts';

const TYPES = new Map([
  [Float32Array, 5126],
  [Uint8Array, 5121],
  [Int16Array, 5122],
]);
const floats = (...values) => Float32Array.from(values);
const TRIANGLE = ['VEC3', floats(0, 0, 0, 1, 0, 0, 0, 1, 0)];

/** Reads a document with an accessor for each `[type, array, normalized]`. */
const read = (arrays, document) =>
  readModel(
    gltfJson({
      meshes: [{ primitives: [{ attributes: { POSITION: 0 } }] }],
      accessors: arrays.map(([type, array, normalized], bufferView) => ({
        bufferView,
        type,
        normalized,
        componentType: TYPES.get(array.constructor),
        count: array.length / { VEC3: 3, VEC4: 4, MAT4: 16 }[type],
      })),
      bufferViews: arrays.map(([, array], buffer) => ({ buffer, byteLength: array.byteLength })),
      buffers: arrays.map(([, array]) => bufferOf(array)),
      ...document,
    }),
    'a.gltf',
  );

it("applies the mesh's morph weights, or the node's in their place", () => {
  const { positions } = read(
    [TRIANGLE, ['VEC3', floats(0, 0, 4, 0, 0, 0, 0, 0, 0)], ['VEC3', floats(0, 0, 0, 2, 0, 0, 0, 0, 0)]],
    {
      scenes: [{ nodes: [0, 1] }],
      nodes: [{ mesh: 0 }, { mesh: 0, weights: [0, 1] }],
      meshes: [
        {
          weights: [0.5, 0],
          primitives: [{ attributes: { POSITION: 0 }, targets: [{ POSITION: 1 }, { POSITION: 2 }] }],
        },
      ],
    },
  );
  expect([...positions]).toEqual([0, 0, 2, 1, 0, 0, 0, 1, 0, 0, 0, 0, 3, 0, 0, 0, 1, 0]);
});

it('places a skinned mesh by its joints alone', () => {
  const shift = (x) => [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, 0, 0, 1];
  const arrays = [
    TRIANGLE,
    ['VEC4', Uint8Array.of(0, 9, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0)],
    ['VEC4', floats(1, 0, 0, 0, 1, 0, 0, 0, 0.5, 0.5, 0, 0)],
    ['MAT4', floats(...shift(0), ...shift(-1))],
  ];
  const { positions } = read(arrays, {
    nodes: [
      { translation: [0, 0, 10], children: [1, 2] },
      { mesh: 0, skin: 0, scale: [5, 5, 5] },
      { children: [3] },
      { translation: [4, 0, 0], scale: [2, 2, 2] },
    ],
    skins: [{ joints: [2, 3], inverseBindMatrices: 3 }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0, JOINTS_0: 1, WEIGHTS_0: 2 } }] }],
  });
  expect([...positions]).toEqual([0, 0, 10, 4, 0, 10, 1, 1.5, 10]);
});

it('reads quantised positions, with the precision of their grid', () => {
  const arrays = [['VEC3', Int16Array.of(0, 0, 0, 32767, 0, 0, 0, -32768, 0), true]];
  const model = read(arrays, { extensionsRequired: ['KHR_mesh_quantization'], nodes: [{ mesh: 0, scale: [2, 2, 2] }] });
  expect([...model.positions]).toEqual([0, 0, 0, 2, 0, 0, 0, -2, 0]);
  expect(model.precision.error).toBeCloseTo(Math.sqrt(3) / 32767, 12);
});

it('repeats a mesh for each instance, inside its node', () => {
  const extensions = { EXT_mesh_gpu_instancing: { attributes: { TRANSLATION: 1 } } };
  const model = read([TRIANGLE, ['VEC3', floats(0, 0, 1, 0, 0, 2)]], {
    nodes: [{ mesh: 0, scale: [3, 3, 3], extensions }],
  });
  expect(inspect(model)).toMatchObject({ triangles: 2, bounds: { min: [0, 0, 3], max: [3, 3, 6] } });
});

it('names parts by their node, else their mesh, else the node above, and leaves out what is hidden', () => {
  const primitives = [{ attributes: { POSITION: 0 } }];
  const model = read([TRIANGLE], {
    nodes: [
      { name: 'car', children: [1, 2, 3, 4] },
      { name: 'left wheel', mesh: 0 },
      { mesh: 0 },
      { mesh: 1 },
      { mesh: 0, extensions: { KHR_node_visibility: { visible: false } } },
    ],
    meshes: [{ name: 'wheel', primitives }, { primitives }],
  });
  expect(model.up).toBe('y');
  expect(inspect(model)).toMatchObject({ unit: 'm', parts: ['left wheel', 'wheel', 'car'], triangles: 3 });
});

it('refuses a required extension only if it may bear on the shape', () => {
  const requiring = (...extensionsRequired) => read([TRIANGLE], { extensionsRequired });
  expect(requiring('KHR_materials_unlit', 'EXT_texture_webp', 'KHR_lights_punctual').triangles).toHaveLength(3);
  expect(() => requiring('ACME_subdivision')).toThrow(/requires the extension "ACME_subdivision"/);
});

it.each([1, 2, 3])('says that a model of mode %i has only lines', (mode) => {
  expect(() => read([TRIANGLE], { meshes: [{ primitives: [{ attributes: { POSITION: 0 }, mode }] }] })).toThrow(
    /only lines/,
  );
});

describe('compression', () => {
  const mesh = meshOfSolid(convexPolyhedron(randomDirections(60, 1)));
  const half = (bytes) => bytes.subarray(0, bytes.length >> 1);

  it.each([
    ['Draco', 2e-4, () => dracoGltf(mesh)],
    ['Draco', 2e-7, () => dracoGltf(mesh, 0)],
    ['meshopt', 2e-7, () => meshoptGltf(mesh, 'EXT_meshopt_compression')],
    ['meshopt', 2e-4, () => meshoptGltf(mesh, 'KHR_meshopt_compression', 14)],
  ])('%s is decoded to within its stated precision, under %f', async (decoder, most, make) => {
    const bytes = await make();
    const model = await loadModel(bytes, 'a.gltf');
    const offs = pointsOf(model).map((point) => Math.min(...pointsOf(mesh).map((each) => distance(point, each))));
    expect(Math.max(...offs)).toBeLessThanOrEqual(model.precision.error);
    expect(model.precision.error).toBeLessThan(most);
    expect(inspect(model)).toMatchObject({
      triangles: 116,
      closed: true,
      area: expect.closeTo(inspect({ ...mesh, warnings: [] }).area, 2),
    });
    expect(() => readModel(bytes, 'a.gltf')).toThrow(new RegExp(`${decoder} decoder.*loadShape`));
  });

  it('names damaged data', async () => {
    await expect(loadModel(await dracoGltf(mesh, 14, half), 'a.gltf')).rejects.toThrow(/Draco data is damaged/);
    const bytes = await meshoptGltf(mesh, 'EXT_meshopt_compression', 0, half);
    await expect(loadModel(bytes, 'a.gltf')).rejects.toThrow(/meshopt data .* is damaged/);
  });

  it('needs no decoder where the file has an uncompressed copy', () => {
    const draco = { KHR_draco_mesh_compression: { bufferView: 0, attributes: { POSITION: 0 } } };
    const meshopt = {
      EXT_meshopt_compression: { buffer: 0, byteLength: 1, byteStride: 12, count: 3, mode: 'ATTRIBUTES' },
    };
    const model = read([TRIANGLE], {
      meshes: [{ primitives: [{ attributes: { POSITION: 0 }, extensions: draco }] }],
      bufferViews: [{ buffer: 0, byteLength: 36, extensions: meshopt }],
    });
    expect([...model.positions]).toEqual([...TRIANGLE[1]]);
  });
});
