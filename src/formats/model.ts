import type { Precision } from '../core/math/precision.ts';
import type { Mesh } from '../core/polyhedron/mesh.ts';

export interface Model extends Mesh {
  /** What was odd about the file but did not stop the reading. */
  warnings: string[];
  /** Given where the positions no longer show it, because transforms have been applied to them. */
  precision?: Precision;
}

/** Gives the bytes of a file that a model refers to by a relative path, if it was supplied with the model. */
export type Companions = (path: string) => Uint8Array | undefined;
