import { decodeText } from './text.ts';

const POINT_EXTENSIONS = ['csv', 'tsv', 'xyz', 'txt', 'pts', 'asc', 'dat', 'geojson'] as const;
const MODEL_EXTENSIONS = [
  'stl',
  'obj',
  'off',
  'ply',
  'gltf',
  'glb',
  '3mf',
  'step',
  'stp',
  ...POINT_EXTENSIONS,
] as const;

export type Extension = (typeof MODEL_EXTENSIONS)[number];

export const extensionOf = (name: string): string => /\.([^./\\]+)$/.exec(name)?.[1].toLowerCase() ?? '';

export const isExtension = (extension: string): extension is Extension =>
  MODEL_EXTENSIONS.some((known) => known === extension);

const GEOJSON =
  /"type"\s*:\s*"(Feature|(Feature|Geometry)Collection|(Multi)?(Point|LineString|Polygon))"|"coordinates"\s*:\s*\[\s*\[/;

/** A file's extension, but `geojson` for a `.json` file that holds it. */
export function formatOf(bytes: Uint8Array, name: string): string {
  const extension = extensionOf(name);
  return extension === 'json' && GEOJSON.test(decodeText(bytes.subarray(0, 65_536))) ? 'geojson' : extension;
}

/** The format of pasted text, which has no name to tell it by. */
export function extensionOfText(text: string): Extension | 'json' {
  const start = text.trimStart().slice(0, 65_536);
  if (/^[[{]/.test(start) && GEOJSON.test(start)) return 'geojson';
  if (start.startsWith('{')) return /"asset"\s*:/.test(text) ? 'gltf' : 'json';
  if (/^(\/\*[^]*?\*\/\s*)?ISO-10303-21\s*;/.test(start)) return 'step';
  if (/^solid\b/i.test(start) && /\bfacet\b/i.test(start)) return 'stl';
  if (/^ply\s/i.test(start)) return 'ply';
  if (/^(st)?c?n?off(\d|\s)/im.test(start)) return 'off';
  return /^\s*v\s+[-+.\d]/im.test(start) ? 'obj' : 'csv';
}
