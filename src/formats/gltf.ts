import { InputError } from '../core/math/input-error.ts';
import { range } from '../core/math/lists.ts';
import { rotate } from '../core/math/rotation.ts';
import { pointAt, scale, type Vec3 } from '../core/math/vec3.ts';
import type { Mesh } from '../core/polyhedron/mesh.ts';
import { accessorReader, entry } from './gltf-buffers.ts';
import { type Gltf, gltfSchema } from './gltf-schema.ts';
import { flattenInstances, type ModelNode, type Transform, UNMOVED } from './instances.ts';
import { checked, readJson } from './json.ts';
import { checkLimit, MAX_INSTANCES } from './limits.ts';
import type { Model, ReadOptions } from './model.ts';

const [GLB_MAGIC, JSON_CHUNK, BINARY_CHUNK] = [0x46546c67, 0x4e4f534a, 0x004e4942];
const [POINTS, TRIANGLES, STRIP, FAN] = [0, 4, 5, 6];

function unwrap(bytes: Uint8Array): { json: Uint8Array; embedded?: Uint8Array } {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (bytes.length < 4 || view.getUint32(0, true) !== GLB_MAGIC) return { json: bytes };
  if (bytes.length < 12 || view.getUint32(8, true) > bytes.length)
    throw new InputError('The GLB is shorter than its header says. Export or copy it again.');
  if (view.getUint32(4, true) !== 2)
    throw new InputError(`This is GLB version ${view.getUint32(4, true)}. Export the model as glTF 2.`);
  const chunks = new Map<number, Uint8Array>();
  for (let at = 12; at + 8 <= view.getUint32(8, true); at += 8 + view.getUint32(at, true)) {
    if (!chunks.has(view.getUint32(at + 4, true)))
      chunks.set(view.getUint32(at + 4, true), bytes.subarray(at + 8, at + 8 + view.getUint32(at, true)));
  }
  const json = chunks.get(JSON_CHUNK);
  if (!json) throw new InputError('The GLB has no JSON chunk. Export the model again.');
  return { json, embedded: chunks.get(BINARY_CHUNK) };
}

function transformOf(
  translation: ArrayLike<number> = [0, 0, 0],
  rotation: ArrayLike<number> = [0, 0, 0, 1],
  stretch: ArrayLike<number> = [1, 1, 1],
): Transform {
  const size = Math.hypot(...Array.from(rotation)) || 1;
  const turn = { vector: scale(pointAt(rotation, 0), 1 / size), scalar: rotation[3] / size };
  return [
    ...range(3).flatMap((axis): Vec3 => rotate(turn, scale(pointAt(UNMOVED, axis), stretch[axis]))),
    ...pointAt(translation, 0),
  ];
}

function cornersOf(order: Float64Array, mode: number): Float64Array {
  if (mode === TRIANGLES) return order.subarray(0, order.length - (order.length % 3));
  return new Float64Array(3 * Math.max(0, order.length - 2)).map((_, k) => {
    const [triangle, corner] = [Math.floor(k / 3), k % 3];
    if (mode === FAN) return order[corner === 0 ? 0 : triangle + corner];
    return order[triangle + (triangle % 2 === 1 && corner > 0 ? 3 - corner : corner)];
  });
}

/** glTF 2 as JSON or GLB: the default scene, with node transforms and instances applied. */
export function readGltf(bytes: Uint8Array, { companions = () => undefined }: ReadOptions): Model {
  const { json, embedded } = unwrap(bytes);
  const gltf: Gltf = checked(gltfSchema, readJson(json), 'The glTF');
  const packing = gltf.extensionsRequired.find((name) => /draco|meshopt/i.test(name));
  if (packing)
    throw new InputError(
      `The mesh is compressed with ${/draco/i.test(packing) ? 'Draco' : 'meshopt'}, which is not read. Export it without compression.`,
    );
  const read = accessorReader(gltf, embedded, companions);
  const warnings = new Set<string>();

  const meshes: Mesh[][] = [];
  const meshAt = (index: number): Mesh[] =>
    (meshes[index] ??= entry(gltf.meshes, index, 'meshes').primitives.flatMap(({ attributes, indices, mode }) => {
      if (attributes.POSITION === undefined || ![POINTS, TRIANGLES, STRIP, FAN].includes(mode)) return [];
      const positions = read(attributes.POSITION, 'VEC3');
      const count = positions.length / 3;
      if (mode === POINTS) return [{ positions, triangles: new Uint32Array(0) }];
      const order = indices === undefined ? new Float64Array(count).map((_, k) => k) : read(indices, 'SCALAR');
      const stray = order.find((vertex) => !Number.isInteger(vertex) || vertex < 0 || vertex >= count);
      if (stray !== undefined)
        throw new InputError(`meshes[${index}] names vertex ${stray}, but has only ${count}. Export the model again.`);
      return [{ positions, triangles: new Uint32Array(cornersOf(order, mode)) }];
    }));

  const nodes: ModelNode[] = [];
  const placed = (index: number): { node: ModelNode; transform: Transform } => {
    const {
      matrix,
      translation,
      rotation,
      scale: stretch,
      mesh,
      skin,
      children,
      extensions,
    } = entry(gltf.nodes, index, 'nodes');
    if (skin !== undefined) warnings.add('A skinned mesh was read in its rest pose.');
    const copies = (): Transform[] => {
      const attributes = extensions?.EXT_mesh_gpu_instancing?.attributes;
      if (!attributes) return [UNMOVED];
      const columns = ['TRANSLATION', 'ROTATION', 'SCALE'].map((name, k) =>
        name in attributes ? read(attributes[name], k === 1 ? 'VEC4' : 'VEC3') : undefined,
      );
      const count = Math.max(...columns.map((column, k) => (column?.length ?? 0) / (k === 1 ? 4 : 3)));
      checkLimit(count, MAX_INSTANCES, 'instances');
      return range(count).map((row) =>
        transformOf(
          ...columns.map((column, k) => column?.subarray(row * (k === 1 ? 4 : 3), (row + 1) * (k === 1 ? 4 : 3))),
        ),
      );
    };
    const own = (): ReturnType<ModelNode['children']> => {
      if (mesh === undefined) return [];
      const node = { name: `meshes[${mesh}]`, meshes: meshAt(mesh), children: () => [] };
      return copies().map((transform) => ({ node, transform }));
    };
    nodes[index] ??= { name: `nodes[${index}]`, meshes: [], children: () => [...own(), ...children.map(placed)] };
    return {
      node: nodes[index],
      transform: matrix ? matrix.filter((_, k) => k % 4 < 3) : transformOf(translation, rotation, stretch),
    };
  };

  const inner = new Set(gltf.nodes.flatMap(({ children }) => children));
  const roots =
    gltf.scenes.length > 0
      ? entry(gltf.scenes, gltf.scene, 'scenes').nodes
      : range(gltf.nodes.length).filter((node) => !inner.has(node));
  const loose = gltf.nodes.length === 0 ? range(gltf.meshes.length).flatMap(meshAt) : [];
  const mesh = flattenInstances({ name: 'The scene', meshes: loose, children: () => roots.map(placed) });
  return { ...mesh, warnings: [...warnings] };
}
