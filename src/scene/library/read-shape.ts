import type { Model } from '../../formats/model.ts';
import { loadModel } from '../../formats/package-decoders.ts';
import { readModel } from '../../formats/read-model.ts';
import { type PackedMesh, plainShape, type PlainShape, shapeOfMesh } from '../shape.ts';

interface Read<Shape> {
  shape: Shape;
  warnings: string[];
}

/** With `packed`, a mesh comes in typed arrays, which is quicker and takes a fraction of the memory. */
type Options = { packed?: boolean };

function resultOf(model: Model, name: string, options?: Options): Read<PlainShape | PackedMesh> {
  const shape = shapeOfMesh(model, name);
  return { shape: options?.packed ? shape : plainShape(shape), warnings: model.warnings };
}

/**
 * Reads a model file, in the format that its name's extension tells, as a shape for a scene.
 * STEP and compressed glTF need `loadShape`.
 */
export function readShape(bytes: Uint8Array, name: string, options: Options): Read<PlainShape | PackedMesh>;
export function readShape(bytes: Uint8Array, name: string): Read<PlainShape>;
export function readShape(bytes: Uint8Array, name: string, options?: Options): Read<PlainShape | PackedMesh> {
  return resultOf(readModel(bytes, name), name, options);
}

/** `readShape` for every format. It first loads the decoder that the file needs, if any. */
export function loadShape(bytes: Uint8Array, name: string, options: Options): Promise<Read<PlainShape | PackedMesh>>;
export function loadShape(bytes: Uint8Array, name: string): Promise<Read<PlainShape>>;
export async function loadShape(
  bytes: Uint8Array,
  name: string,
  options?: Options,
): Promise<Read<PlainShape | PackedMesh>> {
  return resultOf(await loadModel(bytes, name), name, options);
}
