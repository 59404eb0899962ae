// A ridge has a segment in each face that it crosses. As one line it needs a third of the arrays, which a drag feels.
import type { PackedRidges } from '../../../core/geodesic/ridges.ts';
import type { Vec3 } from '../../../core/math/vec3.ts';
import { partIn } from './planes.ts';

/** Ends in the same cell of a grid this fine are at one place in any picture. */
const CELLS_A_UNIT = 1e6;
const NO_END = -1;

/** For each end, another at the same place, or `NO_END`. */
function matesOf(xyz: Float32Array): Int32Array {
  const count = xyz.length / 3;
  const mates = new Int32Array(count).fill(NO_END);
  const waiting = new Int32Array(2 ** Math.ceil(Math.log2(count + 1))).fill(NO_END);
  const cell = (end: number, axis: number): number => Math.round(xyz[3 * end + axis] * CELLS_A_UNIT);
  const meets = (a: number, b: number): boolean =>
    mates[a] === NO_END && cell(a, 0) === cell(b, 0) && cell(a, 1) === cell(b, 1) && cell(a, 2) === cell(b, 2);
  for (let end = 0; end < count; end++) {
    const mixed = Math.imul(cell(end, 0), 0x9e3779b1) ^ Math.imul(cell(end, 1), 0x85ebca6b) ^ cell(end, 2);
    let slot = (mixed ^ (mixed >>> 15)) & (waiting.length - 1);
    while (waiting[slot] !== NO_END && !meets(waiting[slot], end)) slot = (slot + 1) & (waiting.length - 1);
    if (waiting[slot] === NO_END) waiting[slot] = end;
    else mates[(mates[end] = waiting[slot])] = end;
  }
  return mates;
}

/** The ridges inside faces, joined end to end, with each face in its one of `planes`. */
export function ridgeChains({ inFaces, runs }: PackedRidges, planes: Float64Array): Vec3[][] {
  const count = inFaces.length / 2;
  const xyz = new Float32Array(3 * count);
  for (let face = 0; face < runs.length / 2; face++) {
    for (let end = runs[2 * face]; end < runs[2 * face + 1]; end++)
      for (let axis = 0; axis < 3; axis++)
        xyz[3 * end + axis] = partIn(planes, face, axis, inFaces[2 * end], inFaces[2 * end + 1]);
  }
  const mates = matesOf(xyz);
  const isDrawn = new Uint8Array(count / 2);
  const placeOf = (end: number): Vec3 => [xyz[3 * end], xyz[3 * end + 1], xyz[3 * end + 2]];
  const chains: Vec3[][] = [];
  // Loose ends come first, so that chains are long. The grid can close a ring of tiny segments, which has none.
  for (const isLooseOnly of [true, false]) {
    for (let first = 0; first < count; first++) {
      if (isDrawn[first >> 1] || (isLooseOnly && mates[first] !== NO_END)) continue;
      const chain = [placeOf(first)];
      for (let end = first; end !== NO_END && !isDrawn[end >> 1]; end = mates[end ^ 1]) {
        isDrawn[end >> 1] = 1;
        chain.push(placeOf(end ^ 1));
      }
      chains.push(chain);
    }
  }
  return chains;
}
