import type { DecoderModule } from 'draco3d';
import dracoWasm from 'draco3d/draco_decoder.wasm?url';
import dracoScript from 'draco3d/draco_decoder_nodejs.js?url';
import stepScript from 'occt-import-js/dist/occt-import-js.js?url';
import stepWasm from 'occt-import-js/dist/occt-import-js.wasm?url';
import { InputError } from '../../core/math/input-error.ts';
import { type DecoderLoaders, loadMeshopt } from '../../formats/decoders.ts';
import { type StartOcct, startStepDecoder } from '../../formats/step-decoder.ts';

async function download(address: string, onBytes?: (count: number) => void): Promise<Uint8Array> {
  const response = await fetch(address);
  if (!response.ok || !response.body) throw new Error(`status ${response.status}`);
  const chunks: Uint8Array[] = [];
  let count = 0;
  for (let reader = response.body.getReader(), chunk; (chunk = (await reader.read()).value);) {
    chunks.push(chunk);
    onBytes?.((count += chunk.length));
  }
  const bytes = new Uint8Array(chunks.reduce((total, { length }) => total + length, 0));
  chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0);
  return bytes;
}

/** The decoders as files of the site. The offline file holds the small ones as `data:` addresses. */
export function siteDecoders(onStage: (stage: string) => void): DecoderLoaders {
  /** An Emscripten build's start function. Its script is run as it was published, so that it can be replaced. */
  async function starter<Module>(
    name: string,
    script: string,
    wasm: string,
  ): Promise<(settings: object) => Promise<Module>> {
    const onBytes = (count: number): void => onStage(`Loading the ${name} decoder: ${(count / 1e6).toFixed(1)} MB`);
    const [source, wasmBinary] = await Promise.all([download(script), download(wasm, onBytes)]).catch(
      (error: Error) => {
        throw new InputError(
          `The ${name} decoder could not be loaded (${error.message}). Check the connection, and open the file again.`,
        );
      },
    );
    onStage(`Starting the ${name} decoder`);
    const module = { exports: {} };
    new Function('module', 'exports', new TextDecoder().decode(source))(module, module.exports);
    return (settings) => (module.exports as (settings: object) => Promise<Module>)({ ...settings, wasmBinary });
  }

  return {
    async STEP() {
      if (import.meta.env.MODE === 'single') {
        throw new InputError(
          'This offline file leaves out the 8 MB STEP decoder. Open the model in the served app, on its site or from the "gauss-lab" command, or export it as STL or 3MF.',
        );
      }
      return startStepDecoder(await starter<Awaited<ReturnType<StartOcct>>>('STEP', stepScript, stepWasm));
    },
    Draco: async () => (await starter<DecoderModule>('Draco', dracoScript, dracoWasm))({}),
    meshopt: loadMeshopt,
  };
}
