import { ORIGIN, type Vec3 } from '../../../core/math/vec3.ts';
import type { TreeNode } from '../../../scene/geodesic/tree-view.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { crowding, dots, label, lines } from '../../../stage/picture/marks.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import type { ConvexShowing } from '../showing.ts';

function treeMarks(nodes: readonly TreeNode[]): Figure {
  const height = Math.max(1, ...nodes.map(({ route }) => route.length));
  const at = ({ from, to, route }: TreeNode): Vec3 => [
    (from + to) / nodes[0].to - 1,
    to - from === 1 ? -0.75 : 0.75 - (1.5 * route.length) / height,
    0,
  ];
  const byRoute = new Map(nodes.map((node) => [node.route, node]));
  const branches = (chosen: readonly TreeNode[]): Vec3[][] =>
    chosen.filter(({ route }) => route).map((node) => [at(byRoute.get(node.route.slice(0, -1)) ?? node), at(node)]);
  const thin = crowding(nodes.length);
  const some = (
    isChosen: (node: TreeNode) => boolean,
    ink: 'right' | 'ink' | 'muted',
    size: number,
    symbol: 'disc' | 'diamond',
  ): Figure[number] =>
    dots(nodes.filter(isChosen).map(at), ink, size * thin, {
      symbol,
      about: { kind: 'node', ids: nodes.flatMap((node, k) => (isChosen(node) ? [k] : [])) },
    });
  const found = nodes.findLast(({ visited }) => visited) ?? nodes[0];
  return [
    lines(branches(nodes), 'muted', 2 * thin),
    lines(branches(nodes.filter(({ visited }) => visited)), 'accent', 6),
    some(({ sharers }) => sharers > 0, 'right', 28, 'diamond'),
    some(({ sharers, from, to }) => sharers === 0 && to - from > 1, 'ink', 19, 'disc'),
    some(({ from, to }) => to - from === 1, 'muted', 13, 'disc'),
    label(at(found), 'nearest image', { tone: 'strong' }),
    label(at(nodes[0]), 'root'),
  ];
}

export function treePicture({ result }: ConvexShowing): Picture {
  const nodes = result.compact?.tree ?? [];
  const excuse = result.compact
    ? "No path leaves the target's triangle, so it has no tree"
    : 'Choose the compact store to see its trees';
  const marks = nodes.length > 0 ? treeMarks(nodes) : [label(ORIGIN, excuse, { centred: true, tone: 'quiet' })];
  return {
    id: 'tree',
    title: "One edge's tree in the compact store",
    hint: "Diamonds: shared with other edges. Blue: the query's descent",
    content: [
      [-1, -0.85, 0],
      [1, 0.8, 0],
    ],
    draw: () => marks,
  };
}
