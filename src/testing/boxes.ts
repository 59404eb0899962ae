import { add } from '../core/math/vec3.ts';
import { solidPoints } from '../core/polyhedron/solids.ts';

export const box = (min, max) =>
  solidPoints('cube').map((corner) => corner.map((side, axis) => (side > 0 ? max : min)[axis]));
export const boxOfSize = (x, y, z) => box([0, 0, 0], [x, y, z]);
export const cell = (at) => box(at, add(at, [1, 1, 1]));
