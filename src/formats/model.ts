import type { Mesh } from '../core/polyhedron/mesh.ts';

export interface Model extends Mesh {
  /** What was odd about the file but did not stop the reading. */
  warnings: string[];
}
