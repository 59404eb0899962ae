import { InputError } from '../core/math/input-error.ts';
import type { Model } from './model.ts';
import { readObj } from './obj.ts';
import { readOff } from './off.ts';
import { readStl } from './stl.ts';

const READERS = new Map<string, (bytes: Uint8Array) => Model>([
  ['stl', readStl],
  ['obj', readObj],
  ['off', readOff],
]);

export const MODEL_EXTENSIONS: string[] = [...READERS.keys()];

const MAX_FILE_BYTES = 256 * 2 ** 20;

export const extensionOf = (name: string): string => /\.([^./\\]+)$/.exec(name)?.[1].toLowerCase() ?? '';

/** Call it before loading a file, so that the refusal is immediate. */
export function checkFileSize(bytes: number): void {
  if (bytes <= MAX_FILE_BYTES) return;
  throw new InputError(
    `The file has ${Math.round(bytes / 2 ** 20)} MB, and the limit is ${MAX_FILE_BYTES / 2 ** 20} MB. Export a coarser mesh.`,
  );
}

/** Reads a model by its name's extension, in double precision and in the file's own units. */
export function readModel(bytes: Uint8Array, name: string): Model {
  checkFileSize(bytes.length);
  const extension = extensionOf(name);
  const reader = READERS.get(extension);
  if (!reader) {
    const kind = extension ? `".${extension}" files are not read` : 'The name has no extension to tell its format by';
    throw new InputError(`${kind}. Export the model as one of ${MODEL_EXTENSIONS.join(', ').toUpperCase()}.`);
  }
  if (bytes.length === 0) throw new InputError('The file is empty.');
  const model = reader(bytes);
  if (model.positions.length === 0) {
    throw new InputError(`The file holds no vertices. Check that it really is ${extension.toUpperCase()}.`);
  }
  return model;
}
