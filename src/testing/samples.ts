import { readFileSync } from 'node:fs';

export const sample = (name) => new Uint8Array(readFileSync(new URL(`../formats/samples/${name}`, import.meta.url)));
export const sampleText = (name) => new TextDecoder().decode(sample(name));
export const utf8 = (text) => new TextEncoder().encode(text);

/** A binary STL of the given corner coordinates, nine a triangle. */
export function binaryStl(coordinates, header = '', count = coordinates.length / 9) {
  const bytes = new Uint8Array(84 + (50 * coordinates.length) / 9);
  const view = new DataView(bytes.buffer);
  bytes.set(utf8(header));
  view.setUint32(80, count, true);
  coordinates.forEach((value, k) => view.setFloat32(96 + 50 * Math.floor(k / 9) + 4 * (k % 9), value, true));
  return bytes;
}
