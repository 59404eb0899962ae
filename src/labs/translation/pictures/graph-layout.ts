import { Graph, layout } from '@dagrejs/dagre';
import { DisjointSets } from '../../../core/math/disjoint-sets.ts';
import { argmax, cyclicPairs, range, sum } from '../../../core/math/lists.ts';
import { clamp } from '../../../core/math/scalar.ts';
import type { Vec2 } from '../../../core/math/vec2.ts';
import { TAU, type Vec3 } from '../../../core/math/vec3.ts';

type Pair = readonly number[];

export interface BlockingGraph {
  count: number;
  /** Each is the upper object and then the lower one. */
  pairs: readonly Pair[];
  order: readonly number[];
  cycle?: readonly number[];
}

/** In the unit square about the origin. */
export interface GraphLayout {
  places: Vec3[];
  /** Of every node. No two of them touch. */
  radius: number;
  /** Where an arrow must bend to pass between nodes, by its pair as text. */
  bends: Map<string, Vec3[]>;
}

/** One connected part, in dagre's units, with y running down from its top left corner. */
interface Block {
  width: number;
  height: number;
  places: [object: number, at: Vec2][];
  bends: [pair: string, path: Vec2[]][];
}

const DIAMETER = 20;
const GAP = 7;
const ROW_GAP = 18;
/** Routing more arrows than this takes longer than a drag can wait. */
const MOST_ROUTED = 80;
const RING = 'ring';

/** For each object, the one arrow into it that decides its row. */
function decidingPairs({ count, pairs, order }: BlockingGraph): Pair[] {
  const into = range(count).map((): Pair[] => []);
  for (const pair of pairs) into[pair[1]].push(pair);
  const rows = range(count).fill(0);
  for (const object of order)
    for (const [upper] of into[object]) rows[object] = Math.max(rows[object], rows[upper] + 1);
  return into.flatMap((own) => (own.length > 0 ? [own[argmax(own.length, (k) => rows[own[k][0]])]] : []));
}

/** Layers a connected part. The cycle stands in a ring, which dagre places as one large node. */
function blockOf(objects: readonly number[], pairs: readonly Pair[], cycle: readonly number[]): Block {
  if (objects.length === 1)
    return { width: DIAMETER, height: DIAMETER, places: [[objects[0], [DIAMETER / 2, DIAMETER / 2]]], bends: [] };
  const ring = cycle.length > 0 ? (DIAMETER + 2 * ROW_GAP) / (2 * Math.sin(Math.PI / cycle.length)) : 0;
  const nameOf = (object: number): string => (cycle.includes(object) ? RING : String(object));
  const graph = new Graph().setGraph({ nodesep: GAP, edgesep: GAP / 2, ranksep: ROW_GAP });
  for (const name of objects.map(nameOf)) {
    const side = DIAMETER + (name === RING ? 2 * ring : 0);
    graph.setNode(name, { width: side, height: side });
  }
  const routed = pairs.filter(([upper, lower]) => nameOf(upper) !== nameOf(lower));
  for (const [upper, lower] of routed) graph.setEdge(nameOf(upper), nameOf(lower), {});
  layout(graph);

  const { width, height } = graph.graph();
  // Layers come out wide and low. Spreading them apart fills a squarer view, and brings no nodes closer.
  const stretch = clamp((0.8 * width) / height, 1, 5);
  const spread = ({ x, y }: { x: number; y: number }): Vec2 => [x, stretch * y];
  const placeOf = (object: number): Vec2 => {
    const [x, y] = spread(graph.node(nameOf(object)));
    const angle = (TAU * cycle.indexOf(object)) / cycle.length;
    return nameOf(object) === RING ? [x + ring * Math.sin(angle), y - ring * Math.cos(angle)] : [x, y];
  };
  return {
    width,
    height: stretch * height,
    places: objects.map((object) => [object, placeOf(object)]),
    bends: routed.map((pair) => [
      String(pair),
      graph.edge(nameOf(pair[0]), nameOf(pair[1])).points.slice(1, -1).map(spread),
    ]),
  };
}

/** The top left corner of each block, set in centred rows like words, to fill about a square. */
function shelve(blocks: readonly Block[]): Vec2[] {
  const area = sum(blocks.map(({ width, height }) => (width + GAP) * (height + GAP)));
  const room = Math.max(1.15 * Math.sqrt(area), ...blocks.map(({ width }) => width + GAP));
  const widthOf = (row: readonly Block[]): number => sum(row.map(({ width }) => width + GAP));
  const rows: Block[][] = [[]];
  for (const block of blocks) {
    if (widthOf([...rows[rows.length - 1], block]) > room) rows.push([]);
    rows[rows.length - 1].push(block);
  }
  let top = 0;
  return rows.flatMap((row) => {
    const corners = row.map((_, k): Vec2 => [widthOf(row.slice(0, k)) - (widthOf(row) - GAP) / 2, top]);
    top += Math.max(...row.map(({ height }) => height)) + GAP;
    return corners;
  });
}

/** Arrows run downward, but for those that close a cycle. */
export function layOutGraph(graph: BlockingGraph): GraphLayout {
  const { count, pairs, cycle = [] } = graph;
  const parts = new DisjointSets(count);
  for (const [upper, lower] of [...pairs, ...cyclicPairs(cycle)]) parts.join(upper, lower);
  const laid = pairs.length > MOST_ROUTED ? decidingPairs(graph) : pairs;
  const blocks = [...new Set(range(count).map((object) => parts.find(object)))]
    .map((root) => {
      const isOwn = (object: number): boolean => parts.find(object) === root;
      return blockOf(
        range(count).filter(isOwn),
        laid.filter(([upper]) => isOwn(upper)),
        cycle.filter(isOwn),
      );
    })
    .sort((a, b) => b.height - a.height);

  const corners = shelve(blocks);
  const height = Math.max(...blocks.map((block, k) => corners[k][1] + block.height));
  const unit = 2 / Math.max(height, ...corners.map(([left]) => -2 * left));
  const inPicture = (k: number, [x, y]: Vec2): Vec3 => [
    unit * (corners[k][0] + x),
    unit * (height / 2 - corners[k][1] - y),
    0,
  ];
  const result: GraphLayout = { places: [], radius: (unit * DIAMETER) / 2, bends: new Map() };
  blocks.forEach(({ places, bends }, k) => {
    for (const [object, at] of places) result.places[object] = inPicture(k, at);
    for (const [pair, path] of bends)
      result.bends.set(
        pair,
        path.map((at) => inPicture(k, at)),
      );
  });
  return result;
}
