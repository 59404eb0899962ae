// The two logarithms of one query: the blocks of the range tree, and the search within one block.
import { boundsOf, type Vec3 } from '../../../core/math/vec3.ts';
import { heightAt } from '../../../core/translation/plates.ts';
import { listOfSegments } from '../../../core/translation/sweep-segments.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { arrow, dots, label, lines } from '../../../stage/picture/marks.ts';
import { hue, type Ink } from '../../../stage/picture/palette.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { type Detailed, queriesOf } from './rays.ts';

/** A segment as it is drawn. */
type Bar = [left: Vec3, right: Vec3];

/** A node over the leaves `from` up to, but without, `to`. */
interface Node {
  from: number;
  to: number;
  depth: number;
  parent?: Node;
}

/** A binary tree in which each left child holds a power of two. */
function nodesOver(from: number, to: number, parent?: Node): Node[] {
  const node = { from, to, parent, depth: parent ? parent.depth + 1 : 0 };
  const middle = from + 2 ** (Math.ceil(Math.log2(to - from)) - 1);
  return to - from < 2 ? [node] : [node, ...nodesOver(from, middle, node), ...nodesOver(middle, to, node)];
}

const branchesOf = (nodes: readonly Node[], at: (node: Node) => Vec3): Vec3[][] =>
  nodes.flatMap((node) => (node.parent ? [[at(node.parent), at(node)]] : []));

/** The last object's upward query, and the set that answers it, by left end and fitted to a box. */
function searchIn(result: Detailed, [low, high]: Bar): { bars: Bar[]; start: Vec3; blocks: Node[] } | undefined {
  const { plates, sweep } = result.detail;
  const query = queriesOf(result).find(({ plate, way }) => way > 0 && plate === plates.length - 1);
  const set = query?.searches.find(({ segment }) => segment !== undefined)?.set;
  if (!sweep || !query || set === undefined) return undefined;
  const { offsets, slopes, classOf } = sweep.outlines;
  const [x, y, z] = query.at;
  const cut = listOfSegments(sweep.segments)
    .filter((segment) => segment.set === set && segment.from <= y && y < segment.to)
    .map(({ left, right, plate }) =>
      [left, right]
        .map((side) => offsets[side] + slopes[classOf[side]] * y)
        .map((end): Vec3 => [end, heightAt(plates[plate], end, y), 0]),
    )
    .sort(([a], [b]) => a[0] - b[0]);
  const { min, max } = boundsOf([...cut.flat(), [x, z, 0]]);
  const along = (point: Vec3, k: number): number =>
    low[k] + ((high[k] - low[k]) * (point[k] - min[k])) / (max[k] - min[k] || 1);
  const fit = (point: Vec3): Vec3 => [along(point, 0), along(point, 1), 0];
  const prefix = cut.filter(([left]) => left[0] <= x).length;
  if (prefix === 0) return undefined;
  return {
    bars: cut.map(([left, right]) => [fit(left), fit(right)]),
    start: fit([x, z, 0]),
    blocks: nodesOver(0, cut.length).filter(({ to, parent }) => to <= prefix && (parent?.to ?? Infinity) > prefix),
  };
}

const BLOCK_HUES = [0, 2, 3, 6];

const blockInk = (block: number): Ink => (block < 0 ? 'faint' : hue(BLOCK_HUES[block % BLOCK_HUES.length]));

/** The lowest of some bars that the ray meets. */
const firstHit = (bars: readonly Bar[], [x, y]: Vec3): Bar | undefined =>
  bars
    .filter(([left, right]) => right[0] >= x && left[1] > y)
    .sort(([a], [b]) => a[1] - b[1])
    .at(0);

const rayMarks = (start: Vec3, top: number, hits: readonly (Bar | undefined)[]): Figure => [
  ...arrow(start, [start[0], top, 0], 'active', 3.5, 0.07),
  dots([start], 'active', 20, { symbol: 'diamond' }),
  dots(
    hits.flatMap((bar): Vec3[] => (bar ? [[start[0], bar[0][1], 0]] : [])),
    'ink',
    19,
    { symbol: 'ring' },
  ),
];

const CONTENT: Bar = [
  [-1, -0.95, 0],
  [1, 0.95, 0],
];

export function blocksPicture(result: Detailed): Picture | undefined {
  const search = searchIn(result, [
    [-0.95, -0.25, 0],
    [0.95, 0.82, 0],
  ]);
  if (!search) return undefined;
  const { bars, start, blocks } = search;
  const nodes = nodesOver(0, bars.length);
  const height = Math.max(1, ...nodes.map(({ depth }) => depth));
  const at = ({ from, to, depth }: Node): Vec3 => [
    (bars[from][0][0] + bars[to - 1][0][0]) / 2,
    to - from === 1 ? -0.4 : -0.9 + (0.5 * depth) / height,
    0,
  ];
  const inkOf = (first: number, end: number): Ink =>
    blockInk(blocks.findIndex(({ from, to }) => from <= first && end <= to));
  const inks = bars.map((_, k) => inkOf(k, k + 1));
  const marks: Figure = [
    lines(
      bars.map(([left]) => [left, [left[0], -0.4, 0]]),
      'faint',
      1,
      { dashed: true },
    ),
    lines(branchesOf(nodes, at), 'muted', 1.5),
    lines(bars, inks, 5),
    dots(
      nodes.map(at),
      nodes.map(({ from, to }) => inkOf(from, to)),
      11,
    ),
    dots(
      blocks.map(at),
      blocks.map((_, k) => blockInk(k)),
      24,
    ),
    ...blocks.map((block) => label(at(block), String(block.to - block.from), { tone: 'strong' })),
    ...rayMarks(
      start,
      0.95,
      blocks.map(({ from, to }) => firstHit(bars.slice(from, to), start)),
    ),
  ];
  return {
    id: 'blocks',
    title: 'One set in the sweep plane, over its range tree',
    hint: "One colour for each block. Rings: the blocks' answers",
    content: CONTENT,
    draw: () => marks,
  };
}

export function descentPicture(result: Detailed): Picture | undefined {
  const search = searchIn(result, [
    [-0.98, -0.9, 0],
    [0.3, 0.8, 0],
  ]);
  if (!search) return undefined;
  const { start, blocks } = search;
  const bars = search.bars.slice(0, blocks[0].to).sort(([a], [b]) => a[1] - b[1]);
  const nodes = nodesOver(0, bars.length);
  const height = Math.max(1, ...nodes.map(({ depth }) => depth));
  const at = ({ from, to, depth }: Node): Vec3 => [
    0.92 - (0.6 * depth) / height,
    (bars[from][0][1] + bars[to - 1][0][1]) / 2,
    0,
  ];
  const reaches = ({ from, to }: Node): boolean => bars.slice(from, to).some(([, right]) => right[0] >= start[0]);
  const hit = firstHit(bars, start);
  const ends = [bars.findIndex(([left]) => left[1] > start[1]), bars.findIndex((bar) => bar === hit)];
  const holds = ({ from, to }: Node, leaf: number): boolean => from <= leaf && leaf < to;
  const walked = nodes.filter((node) => holds(node, ends[0]) !== holds(node, ends[1]));
  const marks: Figure = [
    lines(
      nodes.filter(({ from, to }) => to - from === 1).map((leaf) => [bars[leaf.from][1], at(leaf)]),
      'faint',
      1.5,
      { dashed: true },
    ),
    lines(branchesOf(nodes, at), 'muted', 1.5),
    lines(branchesOf(walked, at), 'second', 6),
    lines(bars, blockInk(0), 5),
    dots(nodes.filter(reaches).map(at), 'right', 20),
    dots(nodes.filter((node) => !reaches(node)).map(at), 'muted', 16, { symbol: 'cross' }),
    ...nodes
      .filter((node) => node.to - node.from === 1 && ends.includes(node.from))
      .map((leaf) => label(at(leaf), leaf.from === ends[1] ? 'answer' : 'start')),
    ...rayMarks(start, 0.95, [hit]),
  ];
  return {
    id: 'descent',
    title: 'The largest block, and its tree by height',
    hint: 'Discs: a segment under this node reaches the ray. Crosses: none does',
    content: CONTENT,
    draw: () => marks,
  };
}
