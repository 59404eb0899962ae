import { clamp } from '../../math/scalar.ts';
import { addScaled, distance, offsetAt, pointAt, reject, scale, subtract, unit, type Vec3 } from '../../math/vec3.ts';
import { nextEdge, previousEdge } from '../../polyhedron/half-edges.ts';
import { inFrameOf, pointOnEdge, type Spot } from './spots.ts';
import type { Terrain } from './terrain.ts';
import { DEPTH, FROM, IMAGE_X, SIGMA, TO } from './window-queue.ts';

/** A way's last step comes from a vertex, or else through a window or straight from a source in the same triangle. */
export const BY_WINDOW = -1;
export const FROM_SOURCE = -2;

/** The end of a shortest way. */
export interface Arrival {
  distance: number;
  source: number;
  from: number;
  /** A half-edge of the last triangle. With a window it is the window's, which the way crosses at `x`. */
  edge: number;
  x: number;
  imageX: number;
  depth: number;
}

/** A kept window has its first five numbers from the queue, and two tags: its source, and the one before it on its half-edge. */
const KEPT = 6;
const KEPT_SOURCE = 10;
const KEPT_BEFORE = 11;
const CHUNK = 16_384;

/** The distances from some sources: those of the vertices, and the windows that give those of all other points. */
export class Field {
  readonly distances: Float64Array;
  readonly owners: Int32Array;
  /** For each vertex, the `from` and `edge` of its arrival, and its `x`, `imageX` and `depth`. */
  readonly links: Int32Array;
  readonly places: Float64Array;
  readonly sourcesIn = new Map<number, number[]>();
  /** For a half-edge that more than two triangles share: the half-edge, image x and depth of each window that came to it. */
  readonly forks = new Map<number, number[]>();
  windowCount = 0;
  keptCount = 0;
  /** Every window nearer than this was kept. At Infinity, any point can be asked about. */
  keptUpTo = Infinity;
  private readonly lastKept: Int32Array;
  private readonly chunks: Float64Array[] = [];
  private readonly tagChunks: Int32Array[] = [];

  constructor(
    readonly terrain: Terrain,
    readonly sources: readonly Spot[],
  ) {
    const count = terrain.positions.length / 3;
    this.distances = new Float64Array(count).fill(Infinity);
    this.owners = new Int32Array(count).fill(-1);
    this.links = new Int32Array(2 * count);
    this.places = new Float64Array(3 * count);
    this.lastKept = new Int32Array(terrain.triangles.length).fill(-1);
    sources.forEach(({ triangle }, source) => {
      if (!this.sourcesIn.get(triangle)?.push(source)) this.sourcesIn.set(triangle, [source]);
    });
  }

  /** Keeps the window that is at `from` in a queue's data. */
  keep(edge: number, source: number, data: Float64Array, from: number): void {
    const at = KEPT * (this.keptCount % CHUNK);
    if (at === 0) this.addChunk();
    const chunk = this.chunks[this.chunks.length - 1];
    const tags = this.tagChunks[this.chunks.length - 1];
    chunk[at + FROM] = data[from + FROM];
    chunk[at + TO] = data[from + TO];
    chunk[at + IMAGE_X] = data[from + IMAGE_X];
    chunk[at + DEPTH] = data[from + DEPTH];
    chunk[at + SIGMA] = data[from + SIGMA];
    tags[2 * at + KEPT_SOURCE] = source;
    tags[2 * at + KEPT_BEFORE] = this.lastKept[edge];
    this.lastKept[edge] = this.keptCount++;
  }

  private addChunk(): void {
    const chunk = new Float64Array(KEPT * CHUNK);
    this.chunks.push(chunk);
    this.tagChunks.push(new Int32Array(chunk.buffer));
  }

  /** The shortest way to a point by a corner of its triangle, which is no shorter than the true one. */
  boundAt({ triangle, at }: Spot): number {
    const { triangles, positions } = this.terrain;
    const by = (vertex: number): number => this.distances[vertex] + distance(pointAt(positions, vertex), at);
    return Math.min(...pointAt(triangles, triangle).map(by));
  }

  /** Whether what was kept of a finished wave gives a point's distance. */
  covers(spot: Spot): boolean {
    const bound = this.boundAt(spot);
    return spot.vertex >= 0 || bound < this.keptUpTo || bound === Infinity;
  }

  arrivalAtSpot({ triangle, at, vertex }: Spot): Arrival {
    return vertex < 0 ? this.arrivalAt(triangle, at) : this.arrivalAtVertex(vertex);
  }

  arrivalAtVertex(vertex: number): Arrival {
    const [x, imageX, depth] = pointAt(this.places, vertex);
    const [from, edge] = [this.links[2 * vertex], this.links[2 * vertex + 1]];
    return { distance: this.distances[vertex], source: this.owners[vertex], from, edge, x, imageX, depth };
  }

  /** The shortest way to a point of a triangle whose windows were kept. Its distance is Infinity if there is none. */
  arrivalAt(triangle: number, at: Vec3): Arrival {
    const { terrain, distances } = this;
    const best: Arrival = {
      distance: Infinity,
      source: -1,
      from: FROM_SOURCE,
      edge: 3 * triangle,
      x: 0,
      imageX: 0,
      depth: 0,
    };
    for (const source of this.sourcesIn.get(triangle) ?? []) {
      const straight = distance(this.sources[source].at, at);
      if (straight < best.distance) [best.distance, best.source] = [straight, source];
    }
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      const [x, y] = inFrameOf(terrain, edge, at);
      const vertex = terrain.triangles[edge];
      const byCorner = distances[vertex] + Math.sqrt(x * x + y * y);
      if (byCorner < best.distance) [best.distance, best.source, best.from] = [byCorner, this.owners[vertex], vertex];
      for (let window = this.lastKept[edge]; window >= 0;) {
        const chunk = this.chunks[Math.floor(window / CHUNK)];
        const tags = this.tagChunks[Math.floor(window / CHUNK)];
        const k = KEPT * (window % CHUNK);
        const imageX = chunk[k + IMAGE_X],
          depth = chunk[k + DEPTH],
          room = best.distance - chunk[k + SIGMA];
        window = tags[2 * k + KEPT_BEFORE];
        if (room <= 0 || (x - imageX) ** 2 + (y + depth) ** 2 >= room * room) continue;
        // A window that does not see the point still gives a true way, round its nearer end.
        const crossing = clamp(
          y + depth > 0 ? imageX + ((x - imageX) * depth) / (y + depth) : x,
          chunk[k + FROM],
          chunk[k + TO],
        );
        const way =
          chunk[k + SIGMA] +
          Math.sqrt((crossing - imageX) ** 2 + depth * depth) +
          Math.sqrt((x - crossing) ** 2 + y * y);
        if (way < best.distance)
          Object.assign(best, {
            distance: way,
            source: tags[2 * k + KEPT_SOURCE],
            from: BY_WINDOW,
            edge,
            x: crossing,
            imageX,
            depth,
          });
      }
    }
    return best;
  }

  /** The unit direction in which a way travels as it arrives at a point, or zero at a source. */
  headingOf({ from, source, edge, x, imageX, depth }: Arrival, at: Vec3): Vec3 {
    const { positions, triangles } = this.terrain;
    if (from !== BY_WINDOW)
      return unit(subtract(at, from >= 0 ? pointAt(positions, from) : (this.sources[source]?.at ?? at)));
    const along = unit(offsetAt(positions, triangles[edge], triangles[nextEdge(edge)]));
    const inward = unit(reject(offsetAt(positions, triangles[edge], triangles[previousEdge(edge)]), along));
    return unit(
      depth > 0 ? addScaled(scale(along, x - imageX), inward, depth) : subtract(at, pointOnEdge(this.terrain, edge, x)),
    );
  }
}
