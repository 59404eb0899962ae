import { InputError } from '../core/math/input-error.ts';
import type { Gltf } from './gltf-schema.ts';
import { checkLimit, MAX_TRIANGLES, MAX_VERTICES } from './limits.ts';
import type { Companions } from './model.ts';
import { quoted } from './text.ts';

export function entry<Item>(list: readonly Item[], index: number, name: string): Item {
  if (index >= list.length)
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

const WIDTHS: Record<string, number> = { SCALAR: 1, VEC3: 3, VEC4: 4 };

function bytesAt(uri: string, index: number, companions: Companions): Uint8Array {
  if (/^data:/i.test(uri)) {
    try {
      const binary = atob(uri.slice(uri.indexOf(',') + 1));
      return new Uint8Array(binary.length).map((_, k) => binary.charCodeAt(k));
    } catch {
      throw new InputError(`buffers[${index}].uri is not valid base64. Export the model again.`);
    }
  }
  const path = uri.replace(/(%[\da-f]{2})+/gi, (escaped) =>
    new TextDecoder().decode(Uint8Array.from(escaped.slice(1).split('%'), (hex) => parseInt(hex, 16))),
  );
  const bytes = /^([a-z][\w+.-]*:|[/\\])/i.test(path) ? undefined : companions(path);
  if (bytes) return bytes;
  throw new InputError(
    `The geometry is in ${quoted(path)}, and no other address is ever fetched. Open that file together with this one, or export a GLB.`,
  );
}

/** Reads accessors as numbers, `width` to an item. */
export function accessorReader(
  gltf: Gltf,
  embedded: Uint8Array | undefined,
  companions: Companions,
): (index: number, type: string) => Float64Array {
  const buffers: Uint8Array[] = [];
  const bufferAt = (index: number): Uint8Array => {
    const { uri } = entry(gltf.buffers, index, 'buffers');
    return (buffers[index] ??= uri === undefined ? (embedded ?? new Uint8Array(0)) : bytesAt(uri, index, companions));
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
    const { buffer, byteOffset, byteLength, byteStride } = entry(gltf.bufferViews, where.bufferView, 'bufferViews');
    const bytes = bufferAt(buffer).subarray(byteOffset, byteOffset + byteLength);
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
  return (index, type) => {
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
    checkLimit((total += count * width), 3 * (MAX_TRIANGLES + MAX_VERTICES), 'numbers of geometry');
    const values =
      bufferView === undefined
        ? new Float64Array(count * width)
        : readRows(name, { bufferView, byteOffset }, componentType, count, width);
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
}
