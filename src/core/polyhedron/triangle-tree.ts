import type { Vec3 } from '../math/vec3.ts';
import type { Mesh } from './mesh.ts';

const LEAF_SIZE = 4;
const BINS = 12;
/** Below this depth a node is simply halved, so that no input makes the tree deeper than the stack. */
const DEEPEST_CHOICE = 40;

function emptyBoxes(count: number): Float64Array {
  const boxes = new Float64Array(6 * count);
  for (let k = 0; k < boxes.length; k++) boxes[k] = k % 6 < 3 ? Infinity : -Infinity;
  return boxes;
}

function include(boxes: Float64Array, box: number, others: Float64Array, other: number): void {
  for (let k = 0; k < 3; k++) {
    if (others[6 * other + k] < boxes[6 * box + k]) boxes[6 * box + k] = others[6 * other + k];
    if (others[6 * other + k + 3] > boxes[6 * box + k + 3]) boxes[6 * box + k + 3] = others[6 * other + k + 3];
  }
}

function halfArea(boxes: Float64Array, box: number): number {
  const side = (k: number): number => Math.max(0, boxes[6 * box + k + 3] - boxes[6 * box + k]);
  return side(0) * side(1) + side(1) * side(2) + side(2) * side(0);
}

/** Nested boxes round a mesh's triangles. A box is six numbers: its least x, y and z, and then its greatest. */
export class TriangleTree {
  private readonly boxes: Float64Array;
  /** For each node, its first child and 0, or its first place in `order` and its number of triangles. */
  private readonly links: Int32Array;
  private readonly order: Int32Array;
  private readonly stack = new Int32Array(128);
  private nodeCount = 1;

  constructor(private readonly mesh: Mesh) {
    const { positions, triangles } = mesh;
    const count = triangles.length / 3;
    const own = emptyBoxes(count);
    for (let corner = 0; corner < triangles.length; corner++) {
      const at = 2 * (corner - (corner % 3));
      for (let k = 0; k < 3; k++) {
        own[at + k] = Math.min(own[at + k], positions[3 * triangles[corner] + k]);
        own[at + k + 3] = Math.max(own[at + k + 3], positions[3 * triangles[corner] + k]);
      }
    }
    this.order = new Int32Array(count).map((_, k) => k);
    this.boxes = emptyBoxes(2 * count + 1);
    this.links = new Int32Array(4 * count + 2);
    this.build(own, 0, 0, count, 0);
  }

  /** Visits the triangles in every box that `enters` accepts. */
  search(enters: (boxes: Float64Array, at: number) => boolean, visit: (triangle: number) => void): void {
    const { links, order } = this;
    const pending = order.length > 0 ? [0] : [];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      if (!enters(this.boxes, 6 * node)) continue;
      const [first, count] = [links[2 * node], links[2 * node + 1]];
      if (count === 0) pending.push(first, first + 1);
      for (let k = first; k < first + count; k++) visit(order[k]);
    }
  }

  /** Visits the triangles in every box that a segment meets. */
  along(from: Vec3, to: Vec3, visit: (triangle: number) => void): void {
    const [start, over] = [Float64Array.from(from), Float64Array.from(from, (part, k) => 1 / (to[k] - part || 1e-300))];
    this.search((boxes, at) => {
      let enter = 0,
        leave = 1;
      for (let k = 0; k < 3; k++) {
        const low = (boxes[at + k] - start[k]) * over[k],
          high = (boxes[at + k + 3] - start[k]) * over[k];
        enter = Math.max(enter, Math.min(low, high));
        leave = Math.min(leave, Math.max(low, high));
      }
      return enter <= leave + 1e-12;
    }, visit);
  }

  /** Some triangle that the ray meets, or -1. */
  blockerOf(origin: Vec3, direction: Vec3): number {
    const { boxes, links, order, stack } = this;
    const [x, y, z] = origin;
    const [overX, overY, overZ] = [
      1 / (direction[0] || 1e-300),
      1 / (direction[1] || 1e-300),
      1 / (direction[2] || 1e-300),
    ];
    const [nearX, nearY, nearZ] = [overX > 0 ? 0 : 3, overY > 0 ? 1 : 4, overZ > 0 ? 2 : 5];
    stack[0] = 0;
    for (let size = order.length > 0 ? 1 : 0; size > 0;) {
      const node = stack[--size];
      const at = 6 * node;
      let enter = (boxes[at + nearX] - x) * overX;
      let leave = (boxes[at + 3 - nearX] - x) * overX;
      const enterY = (boxes[at + nearY] - y) * overY;
      const leaveY = (boxes[at + 5 - nearY] - y) * overY;
      const enterZ = (boxes[at + nearZ] - z) * overZ;
      const leaveZ = (boxes[at + 7 - nearZ] - z) * overZ;
      if (enterY > enter) enter = enterY;
      if (enterZ > enter) enter = enterZ;
      if (leaveY < leave) leave = leaveY;
      if (leaveZ < leave) leave = leaveZ;
      if (leave < 0 || enter > leave * (1 + 1e-15)) continue;
      const first = links[2 * node];
      const count = links[2 * node + 1];
      if (count === 0) {
        stack[size++] = first;
        stack[size++] = first + 1;
      }
      for (let k = first; k < first + count; k++) if (this.blocks(order[k], origin, direction)) return order[k];
    }
    return -1;
  }

  blocks(triangle: number, origin: Vec3, direction: Vec3): boolean {
    const { positions, triangles } = this.mesh;
    const a = 3 * triangles[3 * triangle];
    const b = 3 * triangles[3 * triangle + 1];
    const c = 3 * triangles[3 * triangle + 2];
    const ax = positions[a] - origin[0],
      ay = positions[a + 1] - origin[1],
      az = positions[a + 2] - origin[2];
    const bx = positions[b] - origin[0],
      by = positions[b + 1] - origin[1],
      bz = positions[b + 2] - origin[2];
    const cx = positions[c] - origin[0],
      cy = positions[c + 1] - origin[1],
      cz = positions[c + 2] - origin[2];
    const dx = direction[0],
      dy = direction[1],
      dz = direction[2];
    const nx = by * cz - bz * cy,
      ny = bz * cx - bx * cz,
      nz = bx * cy - by * cx;
    // Two triangles give their shared edge exactly opposite values, so no ray slips between them.
    const u = dx * nx + dy * ny + dz * nz;
    const v = dx * (cy * az - cz * ay) + dy * (cz * ax - cx * az) + dz * (cx * ay - cy * ax);
    if (u * v < 0) return false;
    const w = dx * (ay * bz - az * by) + dy * (az * bx - ax * bz) + dz * (ax * by - ay * bx);
    return u * w >= 0 && v * w >= 0 && (u + v + w) * (ax * nx + ay * ny + az * nz) > 0;
  }

  private build(own: Float64Array, node: number, from: number, to: number, depth: number): void {
    for (let k = from; k < to; k++) include(this.boxes, node, own, this.order[k]);
    if (to - from <= LEAF_SIZE) return this.links.set([from, to - from], 2 * node);
    const chosen = depth < DEEPEST_CHOICE ? this.partition(own, from, to) : from;
    const middle = chosen > from && chosen < to ? chosen : (from + to) >> 1;
    const child = (this.links[2 * node] = this.nodeCount);
    this.nodeCount += 2;
    this.build(own, child, from, middle, depth + 1);
    this.build(own, child + 1, middle, to, depth + 1);
  }

  /** Parts the triangles across the axis of their widest spread, where the two boxes' areas promise least work. */
  private partition(own: Float64Array, from: number, to: number): number {
    const { order } = this;
    const middleOf = (k: number, axis: number): number => own[6 * order[k] + axis] + own[6 * order[k] + axis + 3];
    let [axis, low, spread] = [0, 0, 0];
    for (let each = 0; each < 3; each++) {
      let [least, most] = [Infinity, -Infinity];
      for (let k = from; k < to; k++) {
        least = Math.min(least, middleOf(k, each));
        most = Math.max(most, middleOf(k, each));
      }
      if (most - least > spread) [axis, low, spread] = [each, least, most - least];
    }
    if (spread === 0) return from;
    const binOf = (k: number): number => Math.min(BINS - 1, Math.floor((BINS * (middleOf(k, axis) - low)) / spread));
    const last = to - from > 4 * BINS ? this.lastLowBin(own, from, to, binOf) : BINS / 2 - 1;
    let middle = from;
    for (let k = from; k < to; k++) {
      if (binOf(k) > last) continue;
      const triangle = order[k];
      order[k] = order[middle];
      order[middle++] = triangle;
    }
    return middle;
  }

  private lastLowBin(own: Float64Array, from: number, to: number, binOf: (k: number) => number): number {
    const boxes = emptyBoxes(BINS + 2);
    const counts = new Int32Array(BINS);
    for (let k = from; k < to; k++) {
      const bin = binOf(k);
      counts[bin]++;
      include(boxes, bin, own, this.order[k]);
    }
    const costs = new Float64Array(BINS - 1);
    for (let bin = 0, below = 0, above = 0; bin < BINS - 1; bin++) {
      include(boxes, BINS, boxes, bin);
      include(boxes, BINS + 1, boxes, BINS - 1 - bin);
      costs[bin] += (below += counts[bin]) * halfArea(boxes, BINS);
      costs[BINS - 2 - bin] += (above += counts[BINS - 1 - bin]) * halfArea(boxes, BINS + 1);
    }
    return costs.indexOf(Math.min(...costs));
  }
}
