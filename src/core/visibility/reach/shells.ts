import { DisjointSets } from '../../math/disjoint-sets.ts';
import { triangleOf } from '../../polyhedron/half-edges.ts';
import type { TriangleTree } from '../../polyhedron/triangle-tree.ts';
import type { Part } from '../part.ts';

/** The boxes of up to so many shells are tried before the tree of triangles. */
const FEW_SHELLS = 32;

function meet(box: Float64Array, boxes: Float64Array, at: number): boolean {
  for (let axis = 0; axis < 3; axis++)
    if (box[axis] > boxes[at + axis + 3] || boxes[at + axis] > box[axis + 3]) return false;
  return true;
}

/** The connected pieces of a part. */
export class Shells {
  /** Of those that have any area. */
  readonly count: number;
  readonly shellOf: Int32Array;
  /** Six numbers for each shell, and for the triangle in hand: the least x, y and z, and then the greatest. */
  private readonly boxes?: Float64Array;
  private readonly box = new Float64Array(6);

  /** Triangles within `reach` of each other are near. */
  constructor(
    private readonly part: Part,
    private readonly reach: number,
  ) {
    const { twins, areas } = part;
    const sets = new DisjointSets(areas.length);
    for (let edge = 0; edge < twins.length; edge++)
      if (twins[edge] > edge) sets.join(triangleOf(edge), triangleOf(twins[edge]));
    const shellOf = (this.shellOf = new Int32Array(areas.length));
    const hasArea = new Uint8Array(areas.length);
    let all = 0;
    for (let triangle = 0; triangle < areas.length; triangle++) {
      const first = sets.find(triangle);
      shellOf[triangle] = first === triangle ? all++ : shellOf[first];
      if (areas[triangle] > 0) hasArea[shellOf[triangle]] = 1;
    }
    this.count = hasArea.subarray(0, all).reduce((total, each) => total + each, 0);
    this.boxes = all > 1 && all <= FEW_SHELLS ? this.boxesOf(all) : undefined;
  }

  /** False only if no other shell comes near a triangle. */
  isNearOther(triangle: number, tree: TriangleTree): boolean {
    const { box, boxes, shellOf } = this;
    const own = shellOf[triangle];
    this.putBox(triangle, this.reach);
    let isNear = !boxes;
    for (let at = 0; boxes && at < boxes.length && !isNear; at += 6) isNear = at !== 6 * own && meet(box, boxes, at);
    if (!isNear) return false;
    let isMet = false;
    tree.search(
      (nodes, at) => !isMet && meet(box, nodes, at),
      (other) => (isMet ||= shellOf[other] !== own),
    );
    return isMet;
  }

  private putBox(triangle: number, margin: number): void {
    const { positions, triangles } = this.part;
    for (let axis = 0; axis < 3; axis++) {
      const a = positions[3 * triangles[3 * triangle] + axis],
        b = positions[3 * triangles[3 * triangle + 1] + axis],
        c = positions[3 * triangles[3 * triangle + 2] + axis];
      this.box[axis] = Math.min(a, b, c) - margin;
      this.box[axis + 3] = Math.max(a, b, c) + margin;
    }
  }

  private boxesOf(count: number): Float64Array {
    const { box, shellOf } = this;
    const boxes = new Float64Array(6 * count).map((_, k) => (k % 6 < 3 ? Infinity : -Infinity));
    for (let triangle = 0; triangle < shellOf.length; triangle++) {
      this.putBox(triangle, 0);
      for (let axis = 0, at = 6 * shellOf[triangle]; axis < 3; axis++, at++) {
        if (box[axis] < boxes[at]) boxes[at] = box[axis];
        if (box[axis + 3] > boxes[at + 3]) boxes[at + 3] = box[axis + 3];
      }
    }
    return boxes;
  }
}
