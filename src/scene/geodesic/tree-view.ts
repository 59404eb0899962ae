import type { CompactStore } from '../../core/geodesic/compact-store.ts';
import { LEAF, type Tree } from '../../core/geodesic/image-trees.ts';
import { type SurfacePoint, toChart } from '../../core/geodesic/surface.ts';
import { argmax } from '../../core/math/lists.ts';
import { distance2 } from '../../core/math/vec2.ts';

export interface TreeNode {
  /** Its way from the root, as L and R. */
  route: string;
  /** The images under it are numbers `from` up to `to`. */
  from: number;
  to: number;
  /** How many other nodes and trees also point at it or at a node above it. 0 for a leaf. */
  sharers: number;
  visited: boolean;
}

/** The tree, of those at the target's face, that holds its nearest image, with the query's descent. */
export function treeView({ surface, nodes, trees }: CompactStore, target: SurfacePoint): TreeNode[] {
  const [face] = target.faces;
  const point = toChart(surface, face, target.at);
  const nearness = (tree: Tree): number => -distance2(nodes.nearest(tree, point, 0)[0], point);
  const nearest = Math.max(...trees[face].map(nearness));
  const root =
    trees[face][
      argmax(trees[face].length, (k) =>
        nearness(trees[face][k]) >= nearest - surface.nearness ? nodes.sizeOf(trees[face][k]) : 0,
      )
    ];
  if (!root) return [];
  const visited = new Set<string>();
  nodes.nearest(root, point, 0, (route) => visited.add(route));
  const references = nodes.references(trees.flat());
  const list = (tree: Tree, route: string, from: number, inherited: number): TreeNode[] => {
    const sharers = tree.node === LEAF ? 0 : inherited + references[tree.node] - 1;
    const node = { route, from, to: from + nodes.sizeOf(tree), sharers, visited: visited.has(route) };
    if (tree.node === LEAF) return [node];
    const [left, right] = nodes.children(tree);
    return [
      node,
      ...list(left, `${route}L`, from, sharers),
      ...list(right, `${route}R`, from + nodes.sizeOf(left), sharers),
    ];
  };
  return list(root, '', 0, 0);
}
