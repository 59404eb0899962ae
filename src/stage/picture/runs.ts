import type { NumberArray } from '../../core/math/packed-list.ts';
import { packedPaths, type Paths } from './strands.ts';

/** Paths of `width` corners that share their points, in order of their owners. */
export interface Runs {
  picks: Uint32Array;
  width: number;
  /** Where each owner's picks begin, and then the end. */
  firsts: Uint32Array;
}

export const pathCountOf = ({ firsts, width }: Runs, owner: number): number =>
  (firsts[owner + 1] - firsts[owner]) / width;

/** The paths of the chosen owners, and the owner of each. */
export function pathsOfOwners(
  xyz: NumberArray,
  runs: Runs,
  chosen: readonly number[],
): { items: Paths; ids: Uint32Array } {
  const { picks, width, firsts } = runs;
  const ids = new Uint32Array(chosen.reduce((total, owner) => total + pathCountOf(runs, owner), 0));
  const isOneRun = chosen.length > 0 && chosen.every((owner, k) => owner === chosen[0] + k);
  const own = isOneRun
    ? picks.subarray(firsts[chosen[0]], firsts[chosen[0] + chosen.length])
    : new Uint32Array(width * ids.length);
  let at = 0;
  for (const owner of chosen) {
    const count = pathCountOf(runs, owner);
    if (!isOneRun && count > 0) own.set(picks.subarray(firsts[owner], firsts[owner + 1]), width * at);
    ids.fill(owner, at, at + count);
    at += count;
  }
  return { items: packedPaths(xyz, own, width), ids };
}
