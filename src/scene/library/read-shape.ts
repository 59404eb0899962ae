import type { Model } from '../../formats/model.ts';
import { loadModel } from '../../formats/package-decoders.ts';
import { readModel } from '../../formats/read-model.ts';
import { plainShape, type PlainShape as Shape, shapeOfMesh } from '../shape.ts';

const resultOf = (model: Model, name: string): { shape: Shape; warnings: string[] } => ({
  shape: plainShape(shapeOfMesh(model, name)),
  warnings: model.warnings,
});

/**
 * Reads a model file, in the format that its name's extension tells, as a shape for a scene.
 * STEP and compressed glTF need `loadShape`.
 */
export function readShape(bytes: Uint8Array, name: string): { shape: Shape; warnings: string[] } {
  return resultOf(readModel(bytes, name), name);
}

/** `readShape` for every format. It first loads the decoder that the file needs, if any. */
export async function loadShape(bytes: Uint8Array, name: string): Promise<{ shape: Shape; warnings: string[] }> {
  return resultOf(await loadModel(bytes, name), name);
}
