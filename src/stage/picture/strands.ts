import {
  LONG,
  type NumberArray,
  numbersOfTriples,
  packedList,
  type Packing,
  packingOf,
  triplesOf,
} from '../../core/math/packed-list.ts';
import { flatten, type Vec3 } from '../../core/math/vec3.ts';
import type { Itemised } from './figure.ts';
import { perObject } from './memo.ts';
import type { Ink } from './palette.ts';

/** A mark's items in typed arrays, for the loops that go over all of them. */
export interface Strands {
  count: number;
  xyz: NumberArray;
  /** Each corner's point, where items share them. Otherwise corner k is point k. */
  picks?: Uint32Array;
  /** The first corner of each item, and then the end. Without it every item has `width` corners. */
  starts?: Uint32Array;
  width: number;
}

/** With the same fields in the same order, the loops over any strands are compiled once. */
const alike = ({ count, xyz, picks, starts, width }: Strands): Strands => ({ count, xyz, picks, starts, width });

export const firstCorner = ({ starts, width }: Strands, item: number): number => (starts ? starts[item] : width * item);

/** Where a corner's x is in `xyz`. */
export const cornerAt = ({ picks }: Strands, corner: number): number => 3 * (picks ? picks[corner] : corner);

function cornersIn(points: Packing): Pick<Strands, 'xyz' | 'picks'> | undefined {
  const shared = !ArrayBuffer.isView(points) && points.kind === 'picks' ? points : undefined;
  const xyz = numbersOfTriples(shared?.from ?? points);
  return xyz && { xyz, picks: shared?.picks };
}

export type Paths = readonly (readonly Vec3[])[];

export function strandsOfPoints(points: readonly Vec3[]): Strands {
  const packing = packingOf(points);
  return alike({ count: points.length, width: 1, ...((packing && cornersIn(packing)) ?? { xyz: flatten(points) }) });
}

export function strandsOfPaths(paths: Paths): Strands {
  const [packing, count] = [packingOf(paths), paths.length];
  if (packing && !ArrayBuffer.isView(packing) && packing.kind === 'lists') {
    const corners = cornersIn(packing.entries);
    if (corners) return alike({ count, starts: packing.starts, width: packing.width ?? 0, ...corners });
  }
  const starts = new Uint32Array(count + 1);
  for (let k = 0; k < count; k++) starts[k + 1] = starts[k] + paths[k].length;
  const xyz = new Float64Array(3 * starts[count]);
  let at = 0;
  for (let item = 0; item < count; item++) {
    const path = paths[item];
    for (let k = 0; k < path.length; k++, at += 3) {
      const point = path[k];
      xyz[at] = point[0];
      xyz[at + 1] = point[1];
      xyz[at + 2] = point[2];
    }
  }
  return alike({ count, xyz, starts, width: 0 });
}

export const strandsOfMesh = (xyz: NumberArray, triangles: Uint32Array): Strands =>
  alike({ count: triangles.length / 3, xyz, picks: triangles, width: 3 });

export const strandsOf = perObject((mark: Itemised): Strands =>
  mark.kind === 'dots' ? strandsOfPoints(mark.items) : strandsOfPaths(mark.items),
);

/** The stage reads a mark in its typed arrays, so that even a list of this length is better left packed. */
export const FEWEST_PACKED = 200;

/** Items for `dots`, from flat x, y, z, with no object for each. */
export const packedPoints = (xyz: NumberArray): readonly Vec3[] => packedList(triplesOf(xyz), xyz.length / 3);

/**
 * Items for `lines`, `faces` or `regions` that share their points, with no object for each. `picks` names each
 * corner's point. An item has `sizes` corners, or starts at its place in that list, which closes with the end.
 */
export function packedPaths(xyz: NumberArray, picks: Uint32Array, sizes: number | Uint32Array): Paths {
  const entries: Packing = { kind: 'picks', from: triplesOf(xyz), picks };
  return typeof sizes === 'number'
    ? packedList({ kind: 'lists', entries, width: sizes }, picks.length / sizes, FEWEST_PACKED)
    : packedList({ kind: 'lists', entries, starts: sizes }, sizes.length - 1, FEWEST_PACKED);
}

const flatOf = perObject((points: readonly Vec3[]) => flatten(points));

/** The points that each list of indices names. Many such paths are packed, and share the points. */
export function pathsThrough(points: readonly Vec3[], lists: readonly (readonly number[])[]): Paths {
  if (lists.length < LONG) return lists.map((list) => list.map((index) => points[index]));
  const starts = new Uint32Array(lists.length + 1);
  lists.forEach((list, k) => (starts[k + 1] = starts[k] + list.length));
  const picks = new Uint32Array(starts[lists.length]);
  lists.forEach((list, k) => picks.set(list, starts[k]));
  const width = lists[0].length;
  return packedPaths(flatOf(points), picks, lists.every(({ length }) => length === width) ? width : starts);
}

/** The chosen items, in that order. Those of a packed list stay packed. */
export function chosenPaths(paths: Paths, chosen: ArrayLike<number>): Paths {
  if (!packingOf(paths)) return Array.from(chosen, (item) => paths[item]);
  const strands = strandsOfPaths(paths);
  const sizeOf = (item: number): number => firstCorner(strands, item + 1) - firstCorner(strands, item);
  const starts = new Uint32Array(chosen.length + 1);
  for (let k = 0; k < chosen.length; k++) starts[k + 1] = starts[k] + sizeOf(chosen[k]);
  const picks = new Uint32Array(starts[chosen.length]);
  for (let k = 0; k < chosen.length; k++) {
    const shift = firstCorner(strands, chosen[k]) - starts[k];
    for (let at = starts[k]; at < starts[k + 1]; at++) picks[at] = cornerAt(strands, at + shift) / 3;
  }
  return packedPaths(strands.xyz, picks, strands.width || starts);
}

/** A mark's inks, one for each item, from a few and each item's place among them. */
export const packedInks = (inks: readonly Ink[], picks: Uint32Array): readonly Ink[] =>
  packedList({ kind: 'picks', from: { kind: 'values', values: inks }, picks }, picks.length, FEWEST_PACKED);
