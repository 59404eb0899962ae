// The distances as a picture needs them: exact at the corners of small triangles, with the ridges between those.
import { clamp } from '../../math/scalar.ts';
import { distance, dot, lerp, mean, pointAt, putAt, subtract, unit, type Vec3 } from '../../math/vec3.ts';
import type { Mesh } from '../../polyhedron/mesh.ts';
import type { Field } from './field.ts';
import type { Terrain } from './terrain.ts';

/** A terrain with its large triangles cut small. Its own vertices come first. */
export interface FineMesh extends Mesh {
  /** For each further vertex, the triangle that it is in. */
  homes: Int32Array;
}

export interface Relief {
  distances: Float32Array;
  owners: Int32Array;
  farthest: number;
  /** Where ways meet from different sides or sources, each with its distance. */
  ridges: { ends: [Vec3, Vec3]; distance: number; isBorder: boolean }[];
}

/** The longest side that is wanted, as a share of the model's size, and the most vertices to add for it. */
const [FINEST, MOST_ADDED] = [1 / 70, 40_000];
/** Two ways meet at a ridge if their speeds along a side differ by more than this. */
const MEETING = 0.3;

function refined({ positions, triangles, shapes }: Terrain, longest: number): FineMesh | undefined {
  const [added, homes, small]: number[][] = [[], [], []];
  const count = positions.length / 3;
  const at = (vertex: number): Vec3 => (vertex < count ? pointAt(positions, vertex) : pointAt(added, vertex - count));
  for (let triangle = 0; triangle < triangles.length / 3 && homes.length <= MOST_ADDED; triangle++) {
    const corners = pointAt(triangles, triangle);
    if (Math.max(shapes[9 * triangle], shapes[9 * triangle + 3], shapes[9 * triangle + 6]) <= longest) {
      small.push(...corners);
      continue;
    }
    const middles = new Map<number, number>();
    // Whether a side is halved depends on that side alone, so neighbours meet without cracks.
    const cut = (a: number, b: number, c: number): void => {
      const [ab, bc, ca] = [distance(at(a), at(b)), distance(at(b), at(c)), distance(at(c), at(a))];
      if (bc > ab && bc >= ca) return cut(b, c, a);
      if (ca > ab) return cut(c, a, b);
      if (ab <= longest) return void small.push(a, b, c);
      const key = Math.min(a, b) * 2 ** 26 + Math.max(a, b);
      if (!middles.has(key)) {
        middles.set(key, count + homes.push(triangle) - 1);
        added.push(...mean([at(a), at(b)]));
      }
      const middle = middles.get(key) as number;
      cut(a, middle, c);
      cut(middle, b, c);
    };
    cut(...corners);
  }
  if (homes.length > MOST_ADDED) return undefined;
  const all = new Float64Array(positions.length + added.length);
  all.set(positions);
  all.set(added, positions.length);
  return { positions: all, triangles: Uint32Array.from(small), homes: Int32Array.from(homes) };
}

export function fineMeshOf(terrain: Terrain): FineMesh {
  for (let share = FINEST; ; share *= 1.5) {
    const mesh = refined(terrain, share * terrain.frame.size);
    if (mesh) return mesh;
  }
}

export function reliefOf(field: Field, { positions, triangles, homes }: FineMesh): Relief {
  const count = positions.length / 3;
  const own = count - homes.length;
  const [distances, owners, headings] = [new Float32Array(count), new Int32Array(count), new Float64Array(3 * count)];
  let farthest = 0;
  for (let vertex = 0; vertex < count; vertex++) {
    const at = pointAt(positions, vertex);
    const arrival = vertex < own ? field.arrivalAtVertex(vertex) : field.arrivalAt(homes[vertex - own], at);
    distances[vertex] = arrival.distance;
    owners[vertex] = arrival.source;
    if (arrival.distance === Infinity) continue;
    farthest = Math.max(farthest, arrival.distance);
    putAt(headings, vertex, field.headingOf(arrival, at));
  }

  const meetingOn = (a: number, b: number): Vec3[] => {
    const [from, to] = [pointAt(positions, a), pointAt(positions, b)];
    const [along, span] = [unit(subtract(to, from)), distance(from, to)];
    const [first, second] = [dot(pointAt(headings, a), along), dot(pointAt(headings, b), along)];
    if (first - second < MEETING && owners[a] === owners[b]) return [];
    return [
      lerp(from, to, clamp((distances[b] - distances[a] - span * second) / (span * (first - second)) || 0.5, 0, 1)),
    ];
  };
  const isAlike = (a: number, b: number): boolean =>
    owners[a] === owners[b] &&
    headings[3 * a] * headings[3 * b] +
      headings[3 * a + 1] * headings[3 * b + 1] +
      headings[3 * a + 2] * headings[3 * b + 2] >
      1 - MEETING ** 2 / 2;
  const ridges: Relief['ridges'] = [];
  for (let k = 0; k < triangles.length; k += 3) {
    const [a, b, c] = [triangles[k], triangles[k + 1], triangles[k + 2]];
    if (owners[a] < 0 || (isAlike(a, b) && isAlike(b, c) && isAlike(c, a))) continue;
    const points = [...meetingOn(a, b), ...meetingOn(b, c), ...meetingOn(c, a)];
    const about = {
      distance: Math.max(distances[a], distances[b], distances[c]),
      isBorder: owners[a] !== owners[b] || owners[b] !== owners[c],
    };
    if (points.length === 2) ridges.push({ ends: [points[0], points[1]], ...about });
    if (points.length === 3) for (const point of points) ridges.push({ ends: [point, mean(points)], ...about });
  }
  return { distances, owners, farthest, ridges };
}
