import type { DecoderModule } from 'draco3d';
import type { MeshoptDecoder } from 'meshoptimizer/decoder';
import { InputError } from '../core/math/input-error.ts';
import type { ReadOptions } from './model.ts';
import type { StepDecoder } from './step-decoder.ts';

/** The WebAssembly that some files need. Each is loaded only when such a file comes. */
export interface Decoders {
  STEP: StepDecoder;
  Draco: DecoderModule;
  meshopt: typeof MeshoptDecoder;
}

export type DecoderLoaders = { [Name in keyof Decoders]: () => Promise<Decoders[Name]> };

export interface DecodeOptions extends ReadOptions {
  decoders?: Partial<Decoders>;
}

/** Stops a synchronous reading. `loadModel` answers it by loading the decoder and reading again. */
export class MissingDecoder extends InputError {
  constructor(readonly decoder: keyof Decoders) {
    super(`The file needs the ${decoder} decoder, which loads on demand. Read it with "await loadShape(bytes, name)".`);
  }
}

export function decoderOf<Name extends keyof Decoders>({ decoders }: DecodeOptions, name: Name): Decoders[Name] {
  const decoder = decoders?.[name];
  if (!decoder) throw new MissingDecoder(name);
  return decoder;
}

/** Its script holds its WebAssembly, so it loads in the same way everywhere. */
export async function loadMeshopt(): Promise<Decoders['meshopt']> {
  const { MeshoptDecoder: decoder } = await import('meshoptimizer/decoder');
  await decoder.ready;
  return decoder;
}
