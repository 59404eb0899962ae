// A path is found again from its end, by following the straight line to its image back over the triangles.
import { argmax } from '../../math/lists.ts';
import { clamp } from '../../math/scalar.ts';
import { SAME_IMAGE } from '../../math/tolerances.ts';
import { distance, pointAt, type Vec3 } from '../../math/vec3.ts';
import { nextEdge, previousEdge, triangleOf } from '../../polyhedron/half-edges.ts';
import { type Arrival, BY_WINDOW, type Field, FROM_SOURCE } from './field.ts';
import { pointOnEdge, type Spot } from './spots.ts';

export interface Trail {
  length: number;
  source: number;
  /** From the source, with each edge crossing. */
  points: Vec3[];
  /** The vertex that each point is at, or -1. */
  vertices: number[];
  /** The triangle under each step from one point to the next. */
  triangles: number[];
}

/** The half-edge by which a window came to `edge`. */
function exitTo({ terrain: { cycles }, forks }: Field, { edge, imageX, depth }: Arrival): number {
  const came = forks.get(edge);
  if (!came) return cycles[edge];
  return came[3 * argmax(came.length / 3, (k) => -Math.hypot(came[3 * k + 1] - imageX, came[3 * k + 2] - depth))];
}

/** Moves an arrival, whose way crosses its window at `at` with its distance left to go, one triangle back. */
function stepBack(field: Field, arrival: Arrival, at: Vec3, limit: number): void {
  const { triangles, positions, shapes, cycles, frame } = field.terrain;
  const edge = exitTo(field, arrival);
  const span = shapes[3 * edge];
  const isAlike = triangles[edge] === triangles[arrival.edge];
  const x = isAlike ? arrival.x : span - arrival.x;
  const imageX = isAlike ? arrival.imageX : span - arrival.imageX;
  const { depth } = arrival;

  // A corner or a source that is on the line takes over, and then rounding cannot send the line round its wrong side.
  let nearest = Infinity;
  arrival.edge = edge;
  for (const source of field.sourcesIn.get(triangleOf(edge)) ?? []) {
    const way = distance(field.sources[source].at, at);
    if (way < nearest) [nearest, arrival.from, arrival.source] = [way, FROM_SOURCE, source];
  }
  for (let corner = edge, k = 0; k < 3; k++, corner = nextEdge(corner)) {
    const vertex = triangles[corner];
    const way = field.distances[vertex] + distance(pointAt(positions, vertex), at);
    if (way >= nearest || field.distances[vertex] >= limit) continue;
    nearest = way;
    arrival.from = vertex;
  }
  if (nearest <= arrival.distance + SAME_IMAGE * frame.size) return;

  const apexX = shapes[3 * edge + 1],
    apexY = shapes[3 * edge + 2];
  const isRight = apexY > 0 ? (imageX - x) * apexY > depth * (apexX - x) : x > apexX;
  const exit = isRight ? nextEdge(edge) : previousEdge(edge);
  const side = shapes[3 * exit];
  const own = isRight ? span - x : x,
    image = isRight ? span - imageX : imageX;
  const cos = (isRight ? span - apexX : apexX) / side,
    sin = apexY / side;
  const along = image * cos + depth * sin,
    beyond = depth * cos - image * sin;
  if (beyond < -SAME_IMAGE * frame.size || cycles[exit] === exit) return;
  const gap = own * sin;
  const crossing = clamp(
    gap > 0 ? own * cos + ((along - own * cos) * gap) / (gap + Math.max(0, beyond)) : own * cos,
    0,
    side,
  );
  arrival.from = BY_WINDOW;
  arrival.edge = exit;
  arrival.x = isRight ? crossing : side - crossing;
  arrival.imageX = isRight ? along : side - along;
  arrival.depth = Math.max(0, beyond);
}

/** The shortest path to a vertex, or to a point whose triangle's windows were kept. Undefined if none leads there. */
export function trailTo(field: Field, target: Spot): Trail | undefined {
  const { terrain } = field;
  let arrival = field.arrivalAtSpot(target);
  const length = arrival.distance;
  if (length === Infinity) return undefined;
  const [points, vertices, triangles] = [[target.at], [target.vertex], [] as number[]];
  const add = (point: Vec3, vertex: number): void => {
    if (distance(point, points[points.length - 1]) === 0)
      return void (vertices[vertices.length - 1] = Math.max(vertex, vertices[vertices.length - 1]));
    points.push(point);
    vertices.push(vertex);
    triangles.push(triangleOf(arrival.edge));
  };
  for (let limit = target.vertex < 0 ? Infinity : length, steps = 0; arrival.from !== FROM_SOURCE; steps++) {
    if (steps > 4 * terrain.triangles.length)
      throw new Error('A shortest path could not be followed back to its source.');
    if (arrival.from === BY_WINDOW) {
      const at = pointOnEdge(terrain, arrival.edge, arrival.x);
      arrival.distance -= distance(at, points[points.length - 1]);
      add(at, -1);
      stepBack(field, arrival, at, limit);
    } else {
      add(pointAt(terrain.positions, arrival.from), arrival.from);
      arrival = field.arrivalAtVertex(arrival.from);
      limit = arrival.distance;
    }
  }
  const { at, vertex } = field.sources[arrival.source];
  add(at, vertex);
  return {
    length,
    source: arrival.source,
    points: points.reverse(),
    vertices: vertices.reverse(),
    triangles: triangles.reverse(),
  };
}
