// Builds what a `TriangleTree` searches. A box is six numbers: its least x, y and z, and then its greatest.
import type { Progress } from '../math/listener.ts';
import { indices } from '../math/lists.ts';
import type { Mesh } from './mesh.ts';

const LEAF_SIZE = 4;
const BINS = 12;
/** Below this depth a node is simply halved, so that no input makes the tree deeper than the stack. */
const DEEPEST_CHOICE = 40;

function clear(boxes: Float64Array, box: number): void {
  for (let k = 6 * box; k < 6 * box + 3; k++) {
    boxes[k] = Infinity;
    boxes[k + 3] = -Infinity;
  }
}

function include(boxes: Float64Array, box: number, others: Float64Array, other: number): void {
  for (let k = 0; k < 3; k++) {
    if (others[6 * other + k] < boxes[6 * box + k]) boxes[6 * box + k] = others[6 * other + k];
    if (others[6 * other + k + 3] > boxes[6 * box + k + 3]) boxes[6 * box + k + 3] = others[6 * other + k + 3];
  }
}

function halfArea(boxes: Float64Array, box: number): number {
  const x = Math.max(0, boxes[6 * box + 3] - boxes[6 * box]);
  const y = Math.max(0, boxes[6 * box + 4] - boxes[6 * box + 1]);
  const z = Math.max(0, boxes[6 * box + 5] - boxes[6 * box + 2]);
  return x * y + y * z + z * x;
}

function boxesOf({ positions, triangles }: Mesh): Float64Array {
  const boxes = new Float64Array(2 * triangles.length);
  for (let corner = 0; corner < triangles.length; corner += 3) {
    for (let k = 0; k < 3; k++) {
      const a = positions[3 * triangles[corner] + k],
        b = positions[3 * triangles[corner + 1] + k],
        c = positions[3 * triangles[corner + 2] + k];
      boxes[2 * corner + k] = Math.min(a, b, c);
      boxes[2 * corner + k + 3] = Math.max(a, b, c);
    }
  }
  return boxes;
}

/** Widens a box to hold twice the middle of each of some others. */
function includeMiddles(box: Float64Array, others: Float64Array, from: number, to: number): void {
  for (let at = 6 * from; at < 6 * to; at += 6) {
    for (let axis = 0; axis < 3; axis++) {
      const middle = others[at + axis] + others[at + axis + 3];
      if (middle < box[axis]) box[axis] = middle;
      if (middle > box[axis + 3]) box[axis + 3] = middle;
    }
  }
}

function findBins(
  binOf: Uint8Array,
  middles: Float64Array,
  axis: number,
  own: Float64Array,
  from: number,
  to: number,
): void {
  const low = middles[axis];
  const spread = middles[axis + 3] - low;
  for (let k = from; k < to; k++)
    binOf[k] = Math.min(BINS - 1, ((BINS * (own[6 * k + axis] + own[6 * k + axis + 3] - low)) / spread) | 0);
}

class Nesting {
  readonly boxes: Float64Array;
  readonly links: Int32Array;
  readonly order: Int32Array;
  private nodeCount = 1;
  /** The triangles' boxes, which move with them in `order` so that they are read in a row. */
  private readonly own: Float64Array;
  private readonly binOf: Uint8Array;
  private readonly binBoxes = new Float64Array(6 * (BINS + 2));
  private readonly middles = new Float64Array(6);
  private readonly counts = new Int32Array(BINS);
  private readonly costs = new Float64Array(BINS - 1);

  constructor(
    mesh: Mesh,
    private readonly onProgress?: Progress,
  ) {
    const count = mesh.triangles.length / 3;
    this.own = boxesOf(mesh);
    this.order = indices(count);
    this.binOf = new Uint8Array(count);
    this.boxes = new Float64Array(6 * (2 * count + 1));
    this.links = new Int32Array(4 * count + 2);
  }

  build(node: number, from: number, to: number, depth: number): void {
    const { boxes, links } = this;
    clear(boxes, node);
    if (to - from <= LEAF_SIZE) {
      if (node % 4096 === 0) this.onProgress?.(from / this.order.length);
      for (let k = from; k < to; k++) include(boxes, node, this.own, k);
      links[2 * node] = from;
      links[2 * node + 1] = to - from;
      return;
    }
    const chosen = depth < DEEPEST_CHOICE && this.putInBins(from, to) ? this.partition(from, to) : from;
    const middle = chosen > from && chosen < to ? chosen : (from + to) >> 1;
    const child = (links[2 * node] = this.nodeCount);
    this.nodeCount += 2;
    this.build(child, from, middle, depth + 1);
    this.build(child + 1, middle, to, depth + 1);
    include(boxes, node, boxes, child);
    include(boxes, node, boxes, child + 1);
  }

  /** Across the axis of the triangles' widest spread. False if they have none. */
  private putInBins(from: number, to: number): boolean {
    const { own, middles } = this;
    clear(middles, 0);
    includeMiddles(middles, own, from, to);
    let axis = 0;
    for (let each = 1; each < 3; each++)
      if (middles[each + 3] - middles[each] > middles[axis + 3] - middles[axis]) axis = each;
    if (!(middles[axis + 3] > middles[axis])) return false;
    findBins(this.binOf, middles, axis, own, from, to);
    return true;
  }

  /** Parts the bins where the two boxes' areas promise least work. */
  private partition(from: number, to: number): number {
    const { order, own, binOf } = this;
    const last = to - from > 4 * BINS ? this.lastLowBin(from, to) : BINS / 2 - 1;
    let middle = from;
    for (let k = from; k < to; k++) {
      if (binOf[k] > last) continue;
      const triangle = order[k];
      order[k] = order[middle];
      order[middle] = triangle;
      for (let part = 0; part < 6; part++) {
        const value = own[6 * k + part];
        own[6 * k + part] = own[6 * middle + part];
        own[6 * middle + part] = value;
      }
      middle++;
    }
    return middle;
  }

  private lastLowBin(from: number, to: number): number {
    const { binBoxes, counts, costs, binOf, own } = this;
    for (let box = 0; box < BINS + 2; box++) clear(binBoxes, box);
    counts.fill(0);
    costs.fill(0);
    for (let k = from; k < to; k++) {
      counts[binOf[k]]++;
      include(binBoxes, binOf[k], own, k);
    }
    for (let bin = 0, below = 0, above = 0; bin < BINS - 1; bin++) {
      include(binBoxes, BINS, binBoxes, bin);
      include(binBoxes, BINS + 1, binBoxes, BINS - 1 - bin);
      costs[bin] += (below += counts[bin]) * halfArea(binBoxes, BINS);
      costs[BINS - 2 - bin] += (above += counts[BINS - 1 - bin]) * halfArea(binBoxes, BINS + 1);
    }
    let best = 0;
    for (let bin = 1; bin < BINS - 1; bin++) if (costs[bin] < costs[best]) best = bin;
    return best;
  }
}

export function nestBoxes(
  mesh: Mesh,
  onProgress?: Progress,
): { boxes: Float64Array; links: Int32Array; order: Int32Array } {
  const nesting = new Nesting(mesh, onProgress);
  nesting.build(0, 0, nesting.order.length, 0);
  return nesting;
}
