import type { Progress } from '../math/listener.ts';
import type { Vec3 } from '../math/vec3.ts';
import type { Mesh } from './mesh.ts';
import { nestBoxes } from './nested-boxes.ts';

/** Nested boxes round a mesh's triangles. A box is six numbers: its least x, y and z, and then its greatest. */
export class TriangleTree {
  private readonly boxes: Float64Array;
  /** For each node, its first child and 0, or its first place in `order` and its number of triangles. */
  private readonly links: Int32Array;
  private readonly order: Int32Array;
  private readonly stack = new Int32Array(128);

  constructor(
    private readonly mesh: Mesh,
    onProgress?: Progress,
  ) {
    ({ boxes: this.boxes, links: this.links, order: this.order } = nestBoxes(mesh, onProgress));
  }

  /** Visits the triangles in every box that `enters` accepts. */
  search(enters: (boxes: Float64Array, at: number) => boolean, visit: (triangle: number) => void): void {
    const { links, order } = this;
    const pending = order.length > 0 ? [0] : [];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      if (!enters(this.boxes, 6 * node)) continue;
      const first = links[2 * node];
      const count = links[2 * node + 1];
      if (count === 0) pending.push(first, first + 1);
      for (let k = first; k < first + count; k++) visit(order[k]);
    }
  }

  /** Visits the triangles in every box that a segment meets. */
  along(from: Vec3, to: Vec3, visit: (triangle: number) => void): void {
    const over = from.map((part, k) => 1 / (to[k] - part || 1e-300));
    this.search((boxes, at) => {
      let enter = 0,
        leave = 1;
      for (let k = 0; k < 3; k++) {
        const low = (boxes[at + k] - from[k]) * over[k],
          high = (boxes[at + k + 3] - from[k]) * over[k];
        enter = Math.max(enter, Math.min(low, high));
        leave = Math.min(leave, Math.max(low, high));
      }
      return enter <= leave + 1e-12;
    }, visit);
  }

  /** Some triangle that the ray meets, or -1. */
  blockerOf(origin: Vec3, direction: Vec3): number {
    const { boxes, links, order, stack } = this;
    const x = origin[0],
      y = origin[1],
      z = origin[2];
    const overX = 1 / (direction[0] || 1e-300),
      overY = 1 / (direction[1] || 1e-300),
      overZ = 1 / (direction[2] || 1e-300);
    const nearX = overX > 0 ? 0 : 3,
      nearY = overY > 0 ? 1 : 4,
      nearZ = overZ > 0 ? 2 : 5;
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
}
