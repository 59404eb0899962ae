import draco3d from 'draco3d';
import { MeshoptEncoder } from 'meshoptimizer/encoder';
import { gltfJson } from './model-files.ts';

export const bytesOf = (array) => Buffer.from(array.buffer, array.byteOffset, array.byteLength);
export const bufferOf = (array) => ({ uri: `data:;base64,${bytesOf(array).toString('base64')}` });

/** `damage` may change the compressed bytes. */
export async function dracoGltf({ positions, triangles }, bits = 14, damage = (bytes) => bytes) {
  const draco = await draco3d.createEncoderModule();
  const [builder, mesh, encoder, out] = [draco.MeshBuilder, draco.Mesh, draco.Encoder, draco.DracoInt8Array].map(
    (Kind) => new Kind(),
  );
  builder.AddFacesToMesh(mesh, triangles.length / 3, triangles);
  const id = builder.AddFloatAttribute(mesh, draco.POSITION, positions.length / 3, 3, Float32Array.from(positions));
  if (bits) encoder.SetAttributeQuantization(draco.POSITION, bits);
  const bytes = damage(
    Int8Array.from({ length: encoder.EncodeMeshToDracoBuffer(mesh, out) }, (_, k) => out.GetValue(k)),
  );
  const extensions = { KHR_draco_mesh_compression: { bufferView: 0, attributes: { POSITION: id } } };
  return gltfJson({
    extensionsRequired: Object.keys(extensions),
    meshes: [{ primitives: [{ attributes: { POSITION: 0 }, indices: 1, extensions }] }],
    accessors: [
      { componentType: 5126, count: positions.length / 3, type: 'VEC3' },
      { componentType: 5125, count: triangles.length, type: 'SCALAR' },
    ],
    bufferViews: [{ buffer: 0, byteLength: bytes.length }],
    buffers: [bufferOf(bytes)],
  });
}

/** With `bits`, the positions go through the exponential filter. */
export async function meshoptGltf({ positions, triangles }, extension, bits = 0, damage = (bytes) => bytes) {
  await MeshoptEncoder.ready;
  const [floats, count] = [Float32Array.from(positions), positions.length / 3];
  const streams = [
    [
      bits ? MeshoptEncoder.encodeFilterExp(floats, count, 12, bits) : floats,
      count,
      12,
      'ATTRIBUTES',
      bits ? 'EXPONENTIAL' : 'NONE',
    ],
    [triangles, triangles.length, 4, 'TRIANGLES', 'NONE'],
  ];
  const version = extension.startsWith('KHR') ? 1 : 0;
  const packed = streams.map(([array, count, stride, mode]) =>
    damage(MeshoptEncoder.encodeGltfBuffer(bytesOf(array), count, stride, mode, version)),
  );
  return gltfJson({
    extensionsRequired: [extension],
    accessors: [
      { bufferView: 0, componentType: 5126, count, type: 'VEC3' },
      { bufferView: 1, componentType: 5125, count: triangles.length, type: 'SCALAR' },
    ],
    bufferViews: streams.map(([, count, byteStride, mode, filter], k) => ({
      buffer: 2,
      byteLength: count * byteStride,
      extensions: { [extension]: { buffer: k, byteLength: packed[k].length, count, byteStride, mode, filter } },
    })),
    buffers: [...packed.map(bufferOf), {}],
  });
}
