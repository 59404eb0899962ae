import FlatQueue from 'flatqueue';
import { distance, pointAt, type Vec3 } from '../../math/vec3.ts';
import { nextEdge, previousEdge } from '../../polyhedron/half-edges.ts';
import type { Spot } from './spots.ts';
import type { Terrain } from './terrain.ts';

export interface EdgeRoute {
  length: number;
  points: Vec3[];
}

/** Dijkstra's routes along edges. Each end goes straight to a corner of its own triangle. */
export function edgeRoutesFrom(
  { positions, triangles, shapes, firstCorner, nextCorner }: Terrain,
  sources: readonly Spot[],
): (target: Spot) => EdgeRoute | undefined {
  const lengths = new Float64Array(positions.length / 3).fill(Infinity);
  /** The vertex before each, or the complement of its source. */
  const before = new Int32Array(lengths.length);
  const queue = new FlatQueue<number>();
  const offer = (vertex: number, length: number, from: number): void => {
    if (length >= lengths[vertex]) return;
    lengths[vertex] = length;
    before[vertex] = from;
    queue.push(vertex, length);
  };
  const cornersAt = ({ triangle, vertex }: Spot): readonly number[] =>
    vertex < 0 ? pointAt(triangles, triangle) : [vertex];
  sources.forEach((source, k) =>
    cornersAt(source).forEach((vertex) => offer(vertex, distance(pointAt(positions, vertex), source.at), ~k)),
  );
  while (queue.length > 0) {
    const [length, vertex] = [queue.peekValue() as number, queue.pop() as number];
    for (let corner = firstCorner[vertex]; corner >= 0 && length === lengths[vertex]; corner = nextCorner[corner]) {
      offer(triangles[nextEdge(corner)], length + shapes[3 * corner], vertex);
      offer(triangles[previousEdge(corner)], length + shapes[3 * previousEdge(corner)], vertex);
    }
  }
  return (target) => {
    const by = (vertex: number): number => lengths[vertex] + distance(pointAt(positions, vertex), target.at);
    let vertex = cornersAt(target).reduce((best, each) => (by(each) < by(best) ? each : best));
    const [length, points] = [by(vertex), [target.at]];
    if (length === Infinity) return undefined;
    for (; vertex >= 0; vertex = before[vertex]) points.push(pointAt(positions, vertex));
    return { length, points: [sources[~vertex].at, ...points.reverse()] };
  };
}
