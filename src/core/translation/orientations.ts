import { indices } from '../math/lists.ts';
import type { FaceTable } from './face-table.ts';

type Fits = (item: number, leader: number) => boolean;

/**
 * Sorts items into classes, and returns their leaders. Each class is led by the largest item left, and takes all that
 * fit it. Undefined if that needs more than `most`.
 */
export function classify(
  sizes: Float64Array,
  fits: Fits,
  most: number,
  classOf: Int32Array = new Int32Array(sizes.length),
): number[] | undefined {
  const left = indices(sizes.length);
  const leaders: number[] = [];
  for (let count = left.length; count > 0;) {
    if (leaders.length === most) return undefined;
    const leader = largestOf(sizes, left, count);
    count = takeClass(left, count, fits, leader, classOf, leaders.length);
    leaders.push(leader);
  }
  return leaders;
}

function largestOf(sizes: Float64Array, items: Int32Array, count: number): number {
  let largest = items[0];
  for (let k = 1; k < count; k++) if (sizes[items[k]] > sizes[largest]) largest = items[k];
  return largest;
}

/** Returns how many items are left. */
function takeClass(
  items: Int32Array,
  count: number,
  fits: Fits,
  leader: number,
  classOf: Int32Array,
  name: number,
): number {
  let kept = 0;
  for (let k = 0; k < count; k++) {
    const item = items[k];
    classOf[item] = name;
    if (item !== leader && !fits(item, leader)) items[kept++] = item;
  }
  return kept;
}

/** The paper's c: how many directions the edges have, to within `noise` over each edge's length. At most `most` are told apart. */
export function countOrientations(faces: FaceTable, noise: number, most: number): number | undefined {
  const steps = new Float64Array(3 * faces.corners.length);
  const lengths = new Float64Array(faces.corners.length);
  measureEdges(faces, steps, lengths);
  if (hasManyOrientations(steps, lengths, noise, most)) return undefined;
  const isParallel = (edge: number, leader: number): boolean =>
    crossSquared(steps, edge, leader) <= noise * lengths[leader] * (noise * lengths[leader]);
  return classify(lengths, isParallel, most)?.length;
}

function measureEdges({ points, corners, firstCorner }: FaceTable, steps: Float64Array, lengths: Float64Array): void {
  for (let ring = 0; ring + 1 < firstCorner.length; ring++) {
    for (let edge = firstCorner[ring], end = firstCorner[ring + 1]; edge < end; edge++) {
      const from = 3 * corners[edge],
        to = 3 * corners[edge + 1 < end ? edge + 1 : firstCorner[ring]];
      const x = (steps[3 * edge] = points[to] - points[from]);
      const y = (steps[3 * edge + 1] = points[to + 1] - points[from + 1]);
      const z = (steps[3 * edge + 2] = points[to + 2] - points[from + 2]);
      lengths[edge] = Math.sqrt(x * x + y * y + z * z);
    }
  }
}

function crossSquared(steps: Float64Array, a: number, b: number): number {
  const x = steps[3 * a + 1] * steps[3 * b + 2] - steps[3 * a + 2] * steps[3 * b + 1];
  const y = steps[3 * a + 2] * steps[3 * b] - steps[3 * a] * steps[3 * b + 2];
  const z = steps[3 * a] * steps[3 * b + 1] - steps[3 * a + 1] * steps[3 * b];
  return x * x + y * y + z * z;
}

/** Spares a fine mesh its `most` passes: a sample shows more edges than that, of which no two could share a leader. */
function hasManyOrientations(steps: Float64Array, lengths: Float64Array, noise: number, most: number): boolean {
  const tries = 10 * most;
  const apart: number[] = [];
  for (let k = 0; k < tries && lengths.length > tries && apart.length <= most; k++) {
    const edge = Math.floor(((k * Math.SQRT2) % 1) * lengths.length);
    const isApart = (other: number): boolean =>
      Math.sqrt(crossSquared(steps, edge, other)) > 2 * noise * (lengths[edge] + lengths[other]);
    if (apart.every(isApart)) apart.push(edge);
  }
  return apart.length > most;
}
