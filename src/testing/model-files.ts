import { zipSync } from 'fflate';
import { readModel } from '../formats/read-model.ts';
import { sample, utf8 } from './samples.ts';

// The bracket sample, written in the formats that are not plain text.
const { positions, triangles } = readModel(sample('bracket.stl'), 'bracket.stl');
const rows = (numbers) => Array.from({ length: numbers.length / 3 }, (_, k) => [...numbers.subarray(3 * k, 3 * k + 3)]);

export function binaryPly(littleEndian) {
  const header = `ply\nformat binary_${littleEndian ? 'little' : 'big'}_endian 1.0\nelement vertex 12\nproperty uchar flag\nproperty double x\nproperty double y\nproperty double z\nelement face 20\nproperty list uchar short vertex_index\nend_header\n`;
  const body = new DataView(new ArrayBuffer(12 * 25 + 20 * 7));
  positions.forEach((value, k) => body.setFloat64(25 * Math.floor(k / 3) + 1 + 8 * (k % 3), value, littleEndian));
  triangles.forEach((vertex, k) => {
    body.setUint8(300 + 7 * Math.floor(k / 3), 3);
    body.setInt16(301 + 7 * Math.floor(k / 3) + 2 * (k % 3), vertex, littleEndian);
  });
  return Buffer.concat([utf8(header), new Uint8Array(body.buffer)]);
}

export const GLTF_BUFFER = Buffer.concat([
  new Uint8Array(Float32Array.from(positions).buffer),
  new Uint8Array(Uint16Array.from(triangles).buffer),
]);

export const gltfJson = (changes = {}) =>
  utf8(
    JSON.stringify({
      asset: { version: '2.0' },
      scenes: [{ nodes: [0] }],
      nodes: [{ mesh: 0 }],
      meshes: [{ primitives: [{ attributes: { POSITION: 0 }, indices: 1 }] }],
      accessors: [
        { bufferView: 0, componentType: 5126, count: 12, type: 'VEC3' },
        { bufferView: 0, byteOffset: 144, componentType: 5123, count: 60, type: 'SCALAR' },
      ],
      bufferViews: [{ buffer: 0, byteLength: GLTF_BUFFER.length }],
      buffers: [{ uri: `data:application/octet-stream;base64,${GLTF_BUFFER.toString('base64')}` }],
      ...changes,
    }),
  );

export function glb() {
  const json = Buffer.from(
    Buffer.from(gltfJson({ buffers: [{}] }))
      .toString()
      .padEnd(480),
  );
  const words = (...values) => new Uint8Array(Uint32Array.from(values).buffer);
  return Buffer.concat([
    words(0x46546c67, 2, 28 + json.length + GLTF_BUFFER.length, json.length, 0x4e4f534a),
    json,
    words(GLTF_BUFFER.length, 0x4e4942),
    GLTF_BUFFER,
  ]);
}

export const MESH_XML = `<object id="1"><mesh><vertices>${rows(positions)
  .map(([x, y, z]) => `<vertex x="${x}" y='${y}' z = "${z}"/>`)
  .join('\n')}</vertices>
<!-- <triangle v1="99"/> --><triangles>${rows(triangles)
  .map(([a, b, c]) => `<triangle v3="${c}" v1="${a}" v2="${b}"/>`)
  .join('\n')}</triangles></mesh></object>`;

export const modelXml = (resources = MESH_XML, build = '<item objectid="1"/>') =>
  `<?xml version="1.0"?><model><resources>${resources}</resources><build>${build}</build></model>`;

export const threeMf = (xml = modelXml(), others = {}) =>
  zipSync(
    { '3D/3dmodel.model': typeof xml === 'string' ? utf8(xml) : xml, ...others },
    { level: 0, mtime: '2020-01-01' },
  );
