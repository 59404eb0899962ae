import { type DecoderLoaders, type Decoders, MissingDecoder } from './decoders.ts';
import type { Model, ReadOptions } from './model.ts';
import { readModel } from './read-model.ts';

export type ModelLoader = (bytes: Uint8Array, name: string, options?: ReadOptions) => Promise<Model>;

/** `readModel` for every format: it loads the decoders that a file turns out to need, and keeps them for the next. */
export function modelLoader(loaders: DecoderLoaders, onStage?: (stage: string) => void): ModelLoader {
  let decoders: Partial<Decoders> = {};
  return async function loadModel(bytes, name, options) {
    let missing: keyof Decoders;
    try {
      return readModel(bytes, name, { ...options, decoders });
    } catch (error) {
      if (!(error instanceof MissingDecoder)) {
        // WebAssembly that has failed may have left its memory in any state.
        decoders = {};
        throw error;
      }
      missing = error.decoder;
    }
    onStage?.(`Loading the ${missing} decoder`);
    const decoder = await loaders[missing]();
    decoders = { ...decoders, [missing]: decoder };
    onStage?.(`Decoding ${name}`);
    return loadModel(bytes, name, options);
  };
}
