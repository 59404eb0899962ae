import { powerOfTwoNear } from '../core/math/frame.ts';
import { InputError } from '../core/math/input-error.ts';
import { type DecodeOptions, decoderOf } from './decoders.ts';
import { decodeDraco, type DracoPrimitive } from './gltf-draco.ts';
import type { Gltf, Meshopt, Primitive } from './gltf-schema.ts';
import { checkLimit, checkUnpackedSize, MAX_TRIANGLES, MAX_VERTICES } from './limits.ts';
import type { Companions } from './model.ts';
import { quoted } from './text.ts';

export function entry<Item>(list: readonly Item[], index: number, name: string): Item {
  if (!(index in list))
    throw new InputError(`The file names ${name}[${index}], but has only ${list.length}. Export the model again.`);
  return list[index];
}

// By component type: the size, the reader, and what stands for 1 when normalised.
const COMPONENTS = new Map<number, [number, (view: DataView, at: number) => number, number]>([
  [5120, [1, (view, at) => view.getInt8(at), 127]],
  [5121, [1, (view, at) => view.getUint8(at), 255]],
  [5122, [2, (view, at) => view.getInt16(at, true), 32767]],
  [5123, [2, (view, at) => view.getUint16(at, true), 65535]],
  [5125, [4, (view, at) => view.getUint32(at, true), 1]],
  [5126, [4, (view, at) => view.getFloat32(at, true), 1]],
]);

const FLOAT = 5126;
const WIDTHS: Record<string, number> = { SCALAR: 1, VEC3: 3, VEC4: 4, MAT4: 16 };

const pathOf = (uri: string): string =>
  uri.replace(/(%[\da-f]{2})+/gi, (escaped) =>
    new TextDecoder().decode(Uint8Array.from(escaped.slice(1).split('%'), (hex) => parseInt(hex, 16))),
  );

const companionAt = (uri: string, companions: Companions): Uint8Array | undefined =>
  /^([a-z][\w+.-]*:|[/\\])/i.test(pathOf(uri)) ? undefined : companions(pathOf(uri));

function bytesAt(uri: string, index: number, companions: Companions): Uint8Array {
  if (/^data:/i.test(uri)) {
    try {
      const binary = atob(uri.slice(uri.indexOf(',') + 1));
      return new Uint8Array(binary.length).map((_, k) => binary.charCodeAt(k));
    } catch {
      throw new InputError(`buffers[${index}].uri is not valid base64. Export the model again.`);
    }
  }
  const bytes = companionAt(uri, companions);
  if (bytes) return bytes;
  throw new InputError(
    `The geometry is in ${quoted(pathOf(uri))}, and no other address is ever fetched. Open that file together with this one, or export a GLB.`,
  );
}

/** The spacing of the largest values, all of which meshopt's exponential filter has cut to a few bits. */
function binaryStepOf(values: Float64Array): number {
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  let step = powerOfTwoNear(largest);
  for (const value of values)
    while (Math.abs(value) >= powerOfTwoNear(largest) && Math.abs(value) % step > 0) step /= 2;
  return step;
}

export interface GltfData {
  /** An accessor's numbers, item after item. `decoded` takes the place of its buffer view. */
  read: (accessor: number, type: string, decoded?: Float64Array) => Float64Array;
  /** The spacing of the grid that an accessor's values were rounded to, if they were. */
  stepOf: (accessor: number, values: Float64Array) => number | undefined;
  /** What a primitive keeps in Draco, unless the file also has it uncompressed. */
  dracoOf: (primitive: Primitive) => DracoPrimitive | undefined;
}

export function dataOf(gltf: Gltf, embedded: Uint8Array | undefined, options: DecodeOptions): GltfData {
  const { companions = () => undefined } = options;
  const buffers: Uint8Array[] = [];
  const bytesIn = ({ buffer, byteOffset, byteLength }: Omit<Gltf['bufferViews'][number], 'extensions'>): Uint8Array => {
    const { uri } = entry(gltf.buffers, buffer, 'buffers');
    buffers[buffer] ??= uri === undefined ? (embedded ?? new Uint8Array(0)) : bytesAt(uri, buffer, companions);
    return buffers[buffer].subarray(byteOffset, byteOffset + byteLength);
  };

  const meshoptOf = (index: number): Meshopt | undefined => {
    const { extensions } = entry(gltf.bufferViews, index, 'bufferViews');
    return extensions?.KHR_meshopt_compression ?? extensions?.EXT_meshopt_compression;
  };
  const unpacked: Uint8Array[] = [];
  let unpackedSize = 0;
  const unpack = (index: number, packed: Meshopt): Uint8Array => {
    const { count, byteStride, mode, filter } = packed;
    const [decoder, source] = [decoderOf(options, 'meshopt'), bytesIn(packed)];
    checkUnpackedSize((unpackedSize += count * byteStride));
    const target = new Uint8Array(count * byteStride);
    try {
      decoder.decodeGltfBuffer(target, count, byteStride, source, mode, filter);
    } catch {
      throw new InputError(`The meshopt data of bufferViews[${index}] is damaged. Export the model again.`);
    }
    return target;
  };
  const viewAt = (index: number): Uint8Array => {
    const [view, packed] = [entry(gltf.bufferViews, index, 'bufferViews'), meshoptOf(index)];
    if (!packed) return bytesIn(view);
    // The uncompressed copy, where one came with the file, needs no decoder.
    const { uri } = entry(gltf.buffers, view.buffer, 'buffers');
    const isAtHand =
      uri === undefined ? embedded && view.buffer === 0 : /^data:/i.test(uri) || companionAt(uri, companions);
    const isRequired = gltf.extensionsRequired.some((name) => name.endsWith('_meshopt_compression'));
    return !isRequired && isAtHand ? bytesIn(view) : (unpacked[index] ??= unpack(index, packed));
  };

  const readRows = (
    name: string,
    where: { bufferView: number; byteOffset: number },
    componentType: number,
    count: number,
    width: number,
  ): Float64Array => {
    const [size, read] = COMPONENTS.get(componentType) ?? [];
    if (!size || !read) throw new InputError(`${name} has the unknown component type ${componentType}.`);
    const bytes = viewAt(where.bufferView);
    const { byteStride } = gltf.bufferViews[where.bufferView];
    const stride = Math.max(byteStride ?? 0, size * width);
    if (count > 0 && where.byteOffset + stride * (count - 1) + size * width > bytes.length) {
      throw new InputError(`${name} runs past the end of its data, so the file is cut short. Export or copy it again.`);
    }
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    return new Float64Array(count * width).map((_, k) =>
      read(view, where.byteOffset + stride * Math.floor(k / width) + size * (k % width)),
    );
  };

  let total = 0;
  const read: GltfData['read'] = (index, type, decoded) => {
    const name = `accessors[${index}]`;
    const {
      bufferView,
      byteOffset,
      componentType,
      count,
      normalized,
      sparse,
      type: given,
    } = entry(gltf.accessors, index, 'accessors');
    const width = WIDTHS[type];
    if (given !== type) throw new InputError(`${name} is ${quoted(given)} where ${type} is needed.`);
    checkLimit((total += decoded?.length ?? count * width), 3 * (MAX_TRIANGLES + MAX_VERTICES), 'numbers of geometry');
    const values =
      decoded ??
      (bufferView === undefined
        ? new Float64Array(count * width)
        : readRows(name, { bufferView, byteOffset }, componentType, count, width));
    if (values.length % width !== 0) throw new InputError(`The Draco data of ${name} is no ${type}.`);
    if (sparse) {
      const changed = readRows(name, sparse.values, componentType, sparse.count, width);
      readRows(name, sparse.indices, sparse.indices.componentType, sparse.count, 1).forEach((row, k) => {
        if (!(row >= 0 && row < count)) throw new InputError(`${name} changes item ${row}, but has only ${count}.`);
        values.set(changed.subarray(k * width, (k + 1) * width), row * width);
      });
    }
    const one = COMPONENTS.get(componentType)?.[2] ?? 1;
    return normalized ? values.map((value) => Math.max(-1, value / one)) : values;
  };

  const stepOf: GltfData['stepOf'] = (index, values) => {
    const { componentType, normalized, bufferView } = gltf.accessors[index];
    if (componentType !== FLOAT) return normalized ? 1 / (COMPONENTS.get(componentType)?.[2] ?? 1) : 1;
    return bufferView !== undefined && meshoptOf(bufferView)?.filter === 'EXPONENTIAL'
      ? binaryStepOf(values)
      : undefined;
  };

  const dracoOf: GltfData['dracoOf'] = ({ attributes, extensions }) => {
    const packed = extensions?.KHR_draco_mesh_compression;
    if (!packed) return undefined;
    const hasCopy = entry(gltf.accessors, attributes.POSITION, 'accessors').bufferView !== undefined;
    if (hasCopy && !gltf.extensionsRequired.includes('KHR_draco_mesh_compression')) return undefined;
    const ids = Object.entries(packed.attributes).filter(([name]) => /^(POSITION|(JOINTS|WEIGHTS)_\d+)$/.test(name));
    const bytes = viewAt(packed.bufferView);
    return decodeDraco(decoderOf(options, 'Draco'), bytes, Object.fromEntries(ids));
  };

  return { read, stepOf, dracoOf };
}
