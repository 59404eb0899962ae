import { Records } from '../math/records.ts';
import { distance2, type Motion, moveBy, STILL, thenMove, type Vec2 } from '../math/vec2.ts';

/** A list of images: a node, and the motion that takes its images to where they are. */
export interface Tree {
  node: number;
  motion: Motion;
}

/** Every leaf is this one node, the source at the origin. Only the motions above it differ. */
export const LEAF = 0;

const [LEFT, RIGHT, SIZE, HEIGHT, LINKS] = [0, 1, 2, 3, 4];
/** A node holds its children's motions, and its first and last image. */
const [LEFT_MOTION, RIGHT_MOTION, FIRST, LAST, NUMBERS] = [0, 4, 8, 10, 12];

export const leafAt = ([x, y]: Vec2): Tree => ({ node: LEAF, motion: [1, 0, x, y] });

export const moved = ({ node, motion }: Tree, by: Motion): Tree => ({ node, motion: thenMove(motion, by) });

/** Persistent AVL trees of images. No node ever changes, so any number of trees can share it. */
export class ImageTrees {
  private readonly links = new Records(new Int32Array(0), LINKS);
  private readonly numbers = new Records(new Float64Array(0), NUMBERS);

  constructor() {
    this.links.add();
    this.numbers.add();
    this.links.data[SIZE] = 1;
  }

  get nodeCount(): number {
    return this.links.count;
  }

  sizeOf({ node }: Tree): number {
    return this.links.data[LINKS * node + SIZE];
  }

  children({ node, motion }: Tree): [left: Tree, right: Tree] {
    const numbers = this.numbers.data;
    const child = (link: number, at: number): Tree => ({
      node: this.links.data[LINKS * node + link],
      motion: thenMove([numbers[at], numbers[at + 1], numbers[at + 2], numbers[at + 3]], motion),
    });
    return [child(LEFT, NUMBERS * node + LEFT_MOTION), child(RIGHT, NUMBERS * node + RIGHT_MOTION)];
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
    const lead = distance2(this.end(right, FIRST), point) - distance2(this.end(left, LAST), point);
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
    for (let node = 1; node < this.nodeCount; node++)
      for (const link of [LEFT, RIGHT]) counts[this.links.data[LINKS * node + link]]++;
    return counts;
  }

  private heightOf({ node }: Tree): number {
    return this.links.data[LINKS * node + HEIGHT];
  }

  private end({ node, motion }: Tree, which: number): Vec2 {
    return moveBy(motion, [this.numbers.data[NUMBERS * node + which], this.numbers.data[NUMBERS * node + which + 1]]);
  }

  private pair(left: Tree, right: Tree): Tree {
    const links = [
      left.node,
      right.node,
      this.sizeOf(left) + this.sizeOf(right),
      1 + Math.max(this.heightOf(left), this.heightOf(right)),
    ];
    const numbers = [...left.motion, ...right.motion, ...this.end(left, FIRST), ...this.end(right, LAST)];
    const [linksAt, numbersAt] = [this.links.add(), this.numbers.add()];
    this.links.data.set(links, linksAt);
    this.numbers.data.set(numbers, numbersAt);
    return { node: this.links.count - 1, motion: STILL };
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
