import { InputError } from '../core/math/input-error.ts';
import { firstNotFinite } from '../core/math/scalar.ts';
import type { DecodeOptions } from './decoders.ts';
import { type Extension, formatOf, isExtension } from './extensions.ts';
import { readGeoJson } from './geojson.ts';
import { readGltf } from './gltf.ts';
import { checkFileSize } from './limits.ts';
import type { Model } from './model.ts';
import { readObj } from './obj.ts';
import { readOff } from './off.ts';
import { readPly } from './ply.ts';
import { readStep } from './step.ts';
import { readStl } from './stl.ts';
import { readPointList } from './tables/point-list.ts';
import { read3mf } from './three-mf.ts';

const READERS: Record<Extension, (bytes: Uint8Array, options: DecodeOptions) => Model> = {
  stl: readStl,
  obj: readObj,
  off: readOff,
  ply: readPly,
  gltf: readGltf,
  glb: readGltf,
  '3mf': read3mf,
  step: readStep,
  stp: readStep,
  csv: readPointList,
  tsv: readPointList,
  xyz: readPointList,
  txt: readPointList,
  pts: readPointList,
  asc: readPointList,
  dat: readPointList,
  geojson: readGeoJson,
};

function refusal(extension: string): string {
  if (/^(iges|igs|sldprt|ipt|f3d|x_t)$/.test(extension)) {
    return `${extension.toUpperCase()} files are not read. Export the model from your CAD program as STEP, STL or 3MF.`;
  }
  if (/^(xlsx?|ods)$/.test(extension)) return 'Spreadsheets are not read. Save the sheet as CSV.';
  const cause =
    extension === 'drc'
      ? 'Draco is read only inside glTF'
      : extension
        ? `".${extension}" files are not read`
        : 'The name has no extension to tell its format by';
  return `${cause}. Export the model as STL, OBJ, OFF, PLY, glTF, GLB, 3MF or STEP, or points as CSV, TSV, XYZ or GeoJSON.`;
}

/** Reads a model by its name's extension, in double precision and in the file's own units. */
export function readModel(bytes: Uint8Array, name: string, options: DecodeOptions = {}): Model {
  checkFileSize(bytes.length);
  const extension = formatOf(bytes, name);
  if (!isExtension(extension)) throw new InputError(refusal(extension));
  if (bytes.length === 0) throw new InputError('The file is empty.');
  const model = READERS[extension](bytes, options);
  if (model.positions.length === 0)
    throw new InputError(`The file holds no vertices. Check that it really is ${extension.toUpperCase()}.`);
  const stray = firstNotFinite(model.positions);
  if (stray >= 0)
    throw new InputError(
      `Vertex ${Math.floor(stray / 3)} has a coordinate that is ${model.positions[stray]}. Export the model again.`,
    );
  return model;
}
