import type { Attribute, DecoderModule } from 'draco3d';
import { InputError } from '../core/math/input-error.ts';
import { checkLimit, MAX_TRIANGLES, MAX_VERTICES } from './limits.ts';

/** The part of Draco's interface that its published types leave out. */
interface Quantising {
  AttributeQuantizationTransform: new () => {
    InitFromAttribute: (attribute: Attribute) => boolean;
    quantization_bits: () => number;
    min_value: (axis: number) => number;
    range: () => number;
  };
  Decoder: new () => { SkipAttributeTransform: (type: number) => void };
}

export interface DracoPrimitive {
  corners: Float64Array;
  /** With the spacing of the grid that the values were rounded to, where positions were. */
  attributes: Map<string, { values: Float64Array; step?: number }>;
}

/** Decodes a primitive's triangles, and the attributes that `ids` gives by name. */
export function decodeDraco(module: DecoderModule, bytes: Uint8Array, ids: Record<string, number>): DracoPrimitive {
  const draco = module as Quantising & DecoderModule;
  const decoder = new draco.Decoder() as InstanceType<Quantising['Decoder']> & InstanceType<DecoderModule['Decoder']>;
  const [buffer, mesh, grid] = [
    new draco.DecoderBuffer(),
    new draco.Mesh(),
    new draco.AttributeQuantizationTransform(),
  ];
  const copied = (
    count: number,
    heap: 'HEAPF32' | 'HEAPU32',
    fill: (size: number, at: number) => void,
  ): Float64Array => {
    const at = draco._malloc(4 * count);
    fill(4 * count, at);
    const values = Float64Array.from(draco[heap].subarray(at / 4, at / 4 + count));
    draco._free(at);
    return values;
  };
  const attributeAt = (name: string, id: number): { values: Float64Array; step?: number } => {
    const attribute = decoder.GetAttributeByUniqueId(mesh, id);
    if ((attribute as Attribute & { ptr: number }).ptr === 0)
      throw new InputError(`The Draco data lacks its ${name}. Export the model again.`);
    const width = attribute.num_components();
    const isOnGrid = grid.InitFromAttribute(attribute);
    const values = copied(width * mesh.num_points(), isOnGrid ? 'HEAPU32' : 'HEAPF32', (size, at) =>
      decoder.GetAttributeDataArrayForAllPoints(
        mesh,
        attribute,
        isOnGrid ? draco.DT_UINT32 : draco.DT_FLOAT32,
        size,
        at,
      ),
    );
    if (!isOnGrid) return { values };
    const step = grid.range() / (2 ** grid.quantization_bits() - 1);
    const origin = Array.from({ length: width }, (_, axis) => grid.min_value(axis));
    return { values: values.map((value, k) => origin[k % width] + step * value), step };
  };

  try {
    buffer.Init(new Int8Array(bytes.buffer, bytes.byteOffset, bytes.length), bytes.length);
    // Leaves positions on their grid, whose spacing is the model's precision.
    decoder.SkipAttributeTransform(draco.POSITION);
    const isCloud = decoder.GetEncodedGeometryType(buffer) === draco.POINT_CLOUD;
    const status = isCloud ? decoder.DecodeBufferToPointCloud(buffer, mesh) : decoder.DecodeBufferToMesh(buffer, mesh);
    if (!status.ok())
      throw new InputError(`The Draco data is damaged (${status.error_msg()}). Export the model again.`);
    checkLimit(mesh.num_faces(), MAX_TRIANGLES, 'triangles');
    checkLimit(mesh.num_points(), MAX_VERTICES, 'vertices');
    return {
      corners: copied(3 * mesh.num_faces(), 'HEAPU32', (size, at) => decoder.GetTrianglesUInt32Array(mesh, size, at)),
      attributes: new Map(Object.entries(ids).map(([name, id]) => [name, attributeAt(name, id)])),
    };
  } catch (error) {
    throw error instanceof InputError ? error : new InputError('The Draco data is damaged. Export the model again.');
  } finally {
    for (const object of [grid, mesh, buffer, decoder]) draco.destroy(object);
  }
}
