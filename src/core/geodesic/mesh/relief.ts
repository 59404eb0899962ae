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

/** A mesh as it is drawn, within the unit ball. */
export interface DrawnMesh {
  positions: Float32Array;
  triangles: Uint32Array;
}

export interface Relief {
  distances: Float32Array;
  owners: Int32Array;
  farthest: number;
  /** Where ways from one source meet from different sides, and where those of different sources meet. */
  ridges: Segments;
  borders: Segments;
}

/** x, y, z of each one's two ends, and its distance. */
export interface Segments {
  ends: Float64Array;
  distances: Float32Array;
}

/** The longest side that is wanted, as a share of the model's size, and the most vertices to add for it. */
const [FINEST, MOST_ADDED] = [1 / 70, 40_000];
/** Two ways meet at a ridge if their speeds along a side differ by more than this. */
const MEETING = 0.3;
/** A rough scan has more ridges, and they would only redden it. */
const MOST_SEGMENTS = 50_000;

function packed({ ends, distances }: Record<keyof Segments, number[]>): Segments {
  const isKept = distances.length <= MOST_SEGMENTS;
  return { ends: new Float64Array(isKept ? ends : []), distances: new Float32Array(isKept ? distances : []) };
}

function refined({ positions, triangles, shapes }: Terrain, longest: number): FineMesh | undefined {
  let hasLong = false;
  for (let at = 0; at < shapes.length && !hasLong; at += 3) hasLong = shapes[at] > longest;
  if (!hasLong) return { positions, triangles, homes: new Int32Array(0) };
  const [added, homes, small]: number[][] = [[], [], []];
  const count = positions.length / 3;
  const at = (vertex: number): Vec3 => (vertex < count ? pointAt(positions, vertex) : pointAt(added, vertex - count));
  for (let triangle = 0; triangle < triangles.length / 3 && homes.length <= MOST_ADDED; triangle++) {
    const corners = pointAt(triangles, triangle);
    if (Math.max(shapes[9 * triangle], shapes[9 * triangle + 3], shapes[9 * triangle + 6]) <= longest) {
      small.push(corners[0], corners[1], corners[2]);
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
  const [ridges, borders] = [0, 1].map((): Record<keyof Segments, number[]> => ({ ends: [], distances: [] }));
  for (let k = 0; k < triangles.length; k += 3) {
    const a = triangles[k],
      b = triangles[k + 1],
      c = triangles[k + 2];
    if (owners[a] < 0 || (isAlike(a, b) && isAlike(b, c) && isAlike(c, a))) continue;
    const own = owners[a] !== owners[b] || owners[b] !== owners[c] ? borders : ridges;
    if (own.distances.length > MOST_SEGMENTS) continue;
    const points = [...meetingOn(a, b), ...meetingOn(b, c), ...meetingOn(c, a)];
    const add = (from: Vec3, to: Vec3): void => {
      own.ends.push(...from, ...to);
      own.distances.push(Math.max(distances[a], distances[b], distances[c]));
    };
    if (points.length === 2) add(points[0], points[1]);
    if (points.length === 3) for (const point of points) add(point, mean(points));
  }
  return { distances, owners, farthest, ridges: packed(ridges), borders: packed(borders) };
}

export function withinUnitBall({ positions, triangles }: Mesh): DrawnMesh {
  let most = 0;
  for (let at = 0; at < positions.length; at += 3)
    most = Math.max(most, positions[at] ** 2 + positions[at + 1] ** 2 + positions[at + 2] ** 2);
  const radius = Math.sqrt(most);
  return { positions: new Float32Array(positions).map((part) => part / radius), triangles };
}
