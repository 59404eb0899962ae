import { loadMeshopt } from './decoders.ts';
import { modelLoader } from './load-model.ts';
import { startStepDecoder } from './step-decoder.ts';

/** Reads any format, with the decoders as their packages load them: each finds its own WebAssembly. */
export const loadModel = modelLoader({
  STEP: async () => startStepDecoder((await import('occt-import-js')).default),
  Draco: async () => (await import('draco3d')).default.createDecoderModule(),
  meshopt: loadMeshopt,
});
