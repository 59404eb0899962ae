import { InputError } from '../core/math/input-error.ts';

/** A solid, a shell outside any solid, or the faces outside any shell. Each face has vertices of its own. */
export interface StepMesh {
  name: string;
  attributes: { position: { array: number[] } };
  index: { array: number[] };
  /** Ranges of triangles. A face that could not be meshed has `last` before `first`. */
  brep_faces: { first: number; last: number }[];
}

/** The decoder gives an assembly's own components as children, and all that lies deeper as their meshes. */
export interface StepNode {
  name: string;
  meshes: number[];
  children: StepNode[];
}

interface Tessellation {
  root?: StepNode;
  meshes?: StepMesh[];
}

/** Gives the placed triangles in millimetres, and the errors that the decoder passed over or stopped at. */
export type StepDecoder = (bytes: Uint8Array) => Tessellation & { faults: string[] };

export type StartOcct = (
  settings: object,
) => Promise<{ ReadStepFile: (bytes: Uint8Array, settings: object) => Tessellation }>;

/** Triangles stray from a curved face by up to this share of the model's mean extent, and turn by up to this angle. */
const FINENESS = { linearDeflectionType: 'bounding_box_ratio', linearDeflection: 0.001, angularDeflection: 0.5 };

/** Starts occt-import-js, which would otherwise print its complaints on standard output. */
export async function startStepDecoder(start: StartOcct): Promise<StepDecoder> {
  let faults: string[] = [];
  const print = (line: string): void => {
    const fault = /\bERR \w+ ?: (?:Undefined Parsing: )?(.*?)[\s*]*$/.exec(line)?.[1];
    if (fault) faults.push(fault);
  };
  const occt = await start({ print, printErr: print });
  return (bytes) => {
    faults = [];
    try {
      return { ...occt.ReadStepFile(bytes, { linearUnit: 'millimeter', ...FINENESS }), faults };
    } catch {
      throw new InputError(
        'The STEP decoder stopped on this file, which is damaged or too large for its memory. Export it again, or as STL or 3MF.',
      );
    }
  };
}
