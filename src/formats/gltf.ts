import { InputError } from '../core/math/input-error.ts';
import { range } from '../core/math/lists.ts';
import { rotate } from '../core/math/rotation.ts';
import { pointAt, scale, type Vec3 } from '../core/math/vec3.ts';
import type { DecodeOptions } from './decoders.ts';
import { dataOf, entry, type GltfData } from './gltf-buffers.ts';
import { isLines, meshesOfPrimitive } from './gltf-primitives.ts';
import { type Gltf, gltfSchema } from './gltf-schema.ts';
import { chain, flattenInstances, type ModelNode, type Transform, UNMOVED } from './instances.ts';
import { checked, readJson } from './json.ts';
import { checkLimit, MAX_INSTANCES, MAX_NESTING } from './limits.ts';
import type { Model } from './model.ts';
import { quoted } from './text.ts';

type GltfNode = Gltf['nodes'][number];

const [GLB_MAGIC, JSON_CHUNK, BINARY_CHUNK] = [0x46546c67, 0x4e4f534a, 0x004e4942];

const APPLIED =
  /^(KHR_(draco_mesh_compression|mesh_quantization|node_visibility)|(EXT|KHR)_meshopt_compression|EXT_mesh_gpu_instancing)$/;
/** Extensions about looks, sound, motion or metadata, by the word that follows their vendor's prefix. */
const BESIDE_THE_SHAPE = /^[A-Z\d]+_(materials?|textures?|techniques?|packing|lights?|image|audio|animation|xmp)(_|$)/;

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

const affine = (matrix: ArrayLike<number>): Transform => Array.from(matrix).filter((_, k) => k % 4 < 3);

const localOf = ({ matrix, translation, rotation, scale: stretch }: GltfNode): Transform =>
  matrix ? affine(matrix) : transformOf(translation, rotation, stretch);

const isShown = ({ extensions }: GltfNode): boolean => extensions?.KHR_node_visibility?.visible ?? true;

/** Where a node repeats its mesh, within its own frame. */
function copiesOf({ extensions }: GltfNode, data: GltfData): Transform[] {
  const attributes = extensions?.EXT_mesh_gpu_instancing?.attributes;
  if (!attributes) return [UNMOVED];
  const widths = [3, 4, 3];
  const columns = ['TRANSLATION', 'ROTATION', 'SCALE'].map((name, k) =>
    name in attributes ? data.read(attributes[name], `VEC${widths[k]}`) : undefined,
  );
  const [count = 1, other] = new Set(columns.flatMap((column, k) => (column ? [column.length / widths[k]] : [])));
  if (other !== undefined)
    throw new InputError(`A node's instances number both ${count} and ${other}. Export the model again.`);
  checkLimit(count, MAX_INSTANCES, 'instances');
  return range(count).map((row) =>
    transformOf(...columns.map((column, k) => column?.subarray(row * widths[k], (row + 1) * widths[k]))),
  );
}

/** For each joint of a skin, the map from the mesh to the scene. */
function jointsOf(gltf: Gltf, skin: number, parents: ReadonlyMap<number, number>, data: GltfData): Transform[] {
  const { joints, inverseBindMatrices } = entry(gltf.skins, skin, 'skins');
  const binds = inverseBindMatrices === undefined ? undefined : data.read(inverseBindMatrices, 'MAT4');
  if (binds && binds.length < 16 * joints.length)
    throw new InputError(`skins[${skin}] has fewer inverse bind matrices than joints. Export the model again.`);
  return joints.map((joint, k) => {
    let transform = binds ? affine(binds.subarray(16 * k, 16 * k + 16)) : UNMOVED;
    for (let node: number | undefined = joint, depth = 0; node !== undefined; node = parents.get(node)) {
      checkLimit(depth++, MAX_NESTING, 'levels of nesting');
      transform = chain(localOf(entry(gltf.nodes, node, 'nodes')), transform);
    }
    return transform;
  });
}

/** glTF 2 as JSON or GLB: the default scene as it stands before any animation. */
export function readGltf(bytes: Uint8Array, options: DecodeOptions): Model {
  const { json, embedded } = unwrap(bytes);
  const gltf: Gltf = checked(gltfSchema, readJson(json), 'The glTF');
  const unknown = gltf.extensionsRequired.find((name) => !APPLIED.test(name) && !BESIDE_THE_SHAPE.test(name));
  if (unknown)
    throw new InputError(
      `The file requires the extension ${quoted(unknown)}, which is not read and may change the shape. Export the model without it.`,
    );
  const data = dataOf(gltf, embedded, options);
  const parents = new Map(gltf.nodes.flatMap(({ children }, node) => children.map((child) => [child, node] as const)));
  const nodeAt = (index: number): GltfNode => entry(gltf.nodes, index, 'nodes');

  let hasLines = false;
  const posed = new Map<string, ModelNode['meshes']>();
  const meshNode = (mesh: number, { name, weights, skin }: Partial<GltfNode> = {}): ModelNode => {
    const source = entry(gltf.meshes, mesh, 'meshes');
    hasLines ||= source.primitives.some(isLines);
    const key = JSON.stringify([mesh, weights, skin]);
    let meshes = posed.get(key);
    if (!meshes) {
      const joints = skin === undefined ? undefined : jointsOf(gltf, skin, parents, data);
      const pose = { weights: weights ?? source.weights ?? [], joints };
      meshes = source.primitives.flatMap((primitive) => meshesOfPrimitive(data, primitive, pose, `meshes[${mesh}]`));
      posed.set(key, meshes);
    }
    return { name: `meshes[${mesh}]`, title: name?.trim() || source.name, meshes, children: () => [] };
  };
  const instancesOf = (source: GltfNode): ReturnType<ModelNode['children']> => {
    if (source.mesh === undefined) return [];
    const node = meshNode(source.mesh, source);
    return copiesOf(source, data).map((transform) => ({ node, transform }));
  };

  const nodes: ModelNode[] = [];
  const placed = (indices: readonly number[]): ReturnType<ModelNode['children']> =>
    indices
      .filter((index) => isShown(nodeAt(index)))
      .map((index) => {
        const source = nodeAt(index);
        nodes[index] ??= {
          name: `nodes[${index}]`,
          title: source.name,
          meshes: [],
          children: () => [...(source.skin === undefined ? instancesOf(source) : []), ...placed(source.children)],
        };
        return { node: nodes[index], transform: localOf(source) };
      });

  const roots =
    gltf.scenes.length > 0
      ? entry(gltf.scenes, gltf.scene, 'scenes').nodes
      : range(gltf.nodes.length).filter((node) => !parents.has(node));
  const reached = new Set(roots);
  for (const index of reached)
    if (isShown(nodeAt(index))) for (const child of nodeAt(index).children) reached.add(child);
  // Joints alone place a skinned mesh, so it hangs from the scene and not from its node.
  const skinned = [...reached].map(nodeAt).filter((node) => node.skin !== undefined && isShown(node));
  const loose =
    gltf.nodes.length === 0
      ? range(gltf.meshes.length).map((mesh) => ({ node: meshNode(mesh), transform: UNMOVED }))
      : [];
  const model = flattenInstances({
    name: 'The scene',
    meshes: [],
    children: () => [...placed(roots), ...skinned.flatMap(instancesOf), ...loose],
  });
  if (model.positions.length === 0 && hasLines)
    throw new InputError('The model has only lines, and no faces or points. Export it with its surfaces.');
  return { ...model, unit: 'm', up: 'y', warnings: [] };
}
