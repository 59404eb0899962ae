import { growColumns } from '../math/columns.ts';
import { distance2, type Motion, moveBy, STILL, thenMove, type Vec2 } from '../math/vec2.ts';

/** A list of images: a node, and the motion that takes its images to where they are. */
export interface Tree {
  node: number;
  motion: Motion;
}

/** Every leaf is this one node, the source at the origin. Only the motions above it differ. */
export const LEAF = 0;

/** Each node has two branches. */
const leftOf = (node: number): number => 2 * node;
const rightOf = (node: number): number => 2 * node + 1;

export const leafAt = ([x, y]: Vec2): Tree => ({ node: LEAF, motion: [1, 0, x, y] });

export const moved = ({ node, motion }: Tree, by: Motion): Tree => ({ node, motion: thenMove(motion, by) });

/** Persistent AVL trees of images. No node ever changes, so any number of trees can share it. */
export class ImageTrees {
  /** They start with the leaf. */
  private readonly nodes = { count: 1, size: Int32Array.of(1), height: Int32Array.of(0) };
  /** A branch holds a child, the child's motion, and the node's outermost image on that side. The leaf's are blank. */
  private readonly branches = {
    count: 2,
    child: new Int32Array(2),
    cos: new Float64Array(2),
    sin: new Float64Array(2),
    x: new Float64Array(2),
    y: new Float64Array(2),
    endX: new Float64Array(2),
    endY: new Float64Array(2),
  };

  get nodeCount(): number {
    return this.nodes.count;
  }

  sizeOf({ node }: Tree): number {
    return this.nodes.size[node];
  }

  children({ node, motion }: Tree): [left: Tree, right: Tree] {
    return [this.treeAt(leftOf(node), motion), this.treeAt(rightOf(node), motion)];
  }

  /** O(log n) new nodes. */
  concatenate(left: Tree, right: Tree): Tree {
    const excess = this.heightOf(left) - this.heightOf(right);
    if (Math.abs(excess) <= 1) return this.pair(left, right);
    const [a, b] = this.children(excess > 0 ? left : right);
    return excess > 0 ? this.balanced(a, this.concatenate(b, right)) : this.balanced(this.concatenate(left, a), b);
  }

  /** The images from number `from` up to, but not including, `to`. O(log n) new nodes. */
  slice(tree: Tree, from: number, to: number): Tree {
    if (from <= 0 && to >= this.sizeOf(tree)) return tree;
    const [left, right] = this.children(tree);
    const middle = this.sizeOf(left);
    if (to <= middle) return this.slice(left, from, to);
    if (from >= middle) return this.slice(right, from - middle, to - middle);
    return this.concatenate(this.slice(left, from, middle), this.slice(right, 0, to - middle));
  }

  /**
   * The nearest image by bisection, and any that tie with it to within `slack`. It is right wherever the
   * images' cells lie side by side in order. `visit` sees each node on the way.
   */
  nearest(tree: Tree, point: Vec2, slack: number, visit?: (route: string) => void, route: string = ''): Vec2[] {
    visit?.(route);
    if (tree.node === LEAF) return [[tree.motion[2], tree.motion[3]]];
    const [left, right] = this.children(tree);
    const lead = distance2(this.firstImage(right), point) - distance2(this.lastImage(left), point);
    return [
      ...(lead >= -slack ? this.nearest(left, point, slack, visit, visit && `${route}L`) : []),
      ...(lead <= slack ? this.nearest(right, point, slack, visit, visit && `${route}R`) : []),
    ];
  }

  /** A store of only the nodes that these trees use, and the same trees in it. */
  compacted(trees: readonly Tree[]): { store: ImageTrees; trees: Tree[] } {
    const store = new ImageTrees();
    const copies = new Int32Array(this.nodeCount);
    const copy = ({ node, motion }: Tree): Tree => {
      if (node !== LEAF && copies[node] === LEAF) {
        const [left, right] = this.children({ node, motion: STILL });
        copies[node] = store.pair(copy(left), copy(right)).node;
      }
      return { node: copies[node], motion };
    };
    return { store, trees: trees.map(copy) };
  }

  /** How many nodes and roots point at each node. */
  references(roots: readonly Tree[]): Int32Array {
    const counts = new Int32Array(this.nodeCount);
    for (const { node } of roots) counts[node]++;
    for (const child of this.branches.child.subarray(leftOf(LEAF + 1), this.branches.count)) counts[child]++;
    return counts;
  }

  private heightOf({ node }: Tree): number {
    return this.nodes.height[node];
  }

  private firstImage({ node, motion }: Tree): Vec2 {
    return moveBy(motion, this.endAt(leftOf(node)));
  }

  private lastImage({ node, motion }: Tree): Vec2 {
    return moveBy(motion, this.endAt(rightOf(node)));
  }

  private endAt(branch: number): Vec2 {
    return [this.branches.endX[branch], this.branches.endY[branch]];
  }

  private treeAt(branch: number, above: Motion): Tree {
    const { child, cos, sin, x, y } = this.branches;
    return { node: child[branch], motion: thenMove([cos[branch], sin[branch], x[branch], y[branch]], above) };
  }

  private pair(left: Tree, right: Tree): Tree {
    const { nodes } = this;
    if (nodes.count === nodes.size.length) growColumns(nodes);
    const node = nodes.count++;
    nodes.size[node] = this.sizeOf(left) + this.sizeOf(right);
    nodes.height[node] = 1 + Math.max(this.heightOf(left), this.heightOf(right));
    this.addBranch(left, this.firstImage(left));
    this.addBranch(right, this.lastImage(right));
    return { node, motion: STILL };
  }

  private addBranch({ node, motion }: Tree, end: Vec2): void {
    const { branches } = this;
    if (branches.count === branches.child.length) growColumns(branches);
    const branch = branches.count++;
    branches.child[branch] = node;
    [branches.cos[branch], branches.sin[branch], branches.x[branch], branches.y[branch]] = motion;
    [branches.endX[branch], branches.endY[branch]] = end;
  }

  /** `pair`, for heights that differ by two at most. */
  private balanced(left: Tree, right: Tree): Tree {
    const excess = this.heightOf(left) - this.heightOf(right);
    if (Math.abs(excess) <= 1) return this.pair(left, right);
    const [a, b] = this.children(excess > 0 ? left : right);
    const [outer, inner] = excess > 0 ? [a, b] : [b, a];
    if (this.heightOf(outer) >= this.heightOf(inner))
      return excess > 0 ? this.pair(a, this.pair(b, right)) : this.pair(this.pair(left, a), b);
    const [c, d] = this.children(inner);
    return excess > 0
      ? this.pair(this.pair(a, c), this.pair(d, right))
      : this.pair(this.pair(left, c), this.pair(d, b));
  }
}
