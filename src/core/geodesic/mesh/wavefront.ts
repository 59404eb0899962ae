// Mitchell, Mount and Papadimitriou's continuous Dijkstra, with windows pruned at vertices as Xin and Wang do.
import type { Listener, Progress } from '../../math/listener.ts';
import { NEAR_MISS, THINNEST_WINDOW } from '../../math/tolerances.ts';
import { distance, pointAt, type Vec3 } from '../../math/vec3.ts';
import { nextEdge, previousEdge, triangleOf } from '../../polyhedron/half-edges.ts';
import { BY_WINDOW, Field, FROM_SOURCE } from './field.ts';
import { eachShadow } from './shadow.ts';
import { inFrameOf, pointOnEdge, type Spot } from './spots.ts';
import { PLAIN, type Terrain } from './terrain.ts';
import { AT_FROM, AT_TO, DEPTH, EDGE, FROM, IMAGE_X, SIGMA, SOURCE, TO, WindowQueue } from './window-queue.ts';

type Segment = [Vec3, Vec3];

/** A window crosses its triangle, or a vertex becomes a source. `made` are the windows that it queues. */
export type WaveStep = { distance: number; made: Segment[] } & (
  { kind: 'window'; ends: Segment } | { kind: 'vertex'; vertex: number }
);

export interface WaveOptions {
  /** The wave stops once it has passed all of these. */
  until?: readonly Spot[];
  /** The triangles whose windows are wanted afterwards. */
  wanted?: Uint8Array;
  /** How many windows to keep for the other triangles. */
  spare?: number;
  listen?: Listener<WaveStep>;
  /** How many steps the listener wants. */
  stepCount?: number;
  onProgress?: Progress;
}

/** Windows are taken in order to within about this share of an edge's length. */
const BUCKET = 0.5;
const CHECK_INTERVAL = 4096;

function bucketWidth({ shapes, frame }: Terrain): number {
  const count = shapes.length / 3;
  const lengths = Float64Array.from(
    { length: Math.min(count, 301) },
    (_, k) => shapes[3 * ((k * 7919) % count)],
  ).sort();
  return Math.min(frame.size / 400, Math.max(frame.size / 20_000, BUCKET * lengths[lengths.length >> 2]));
}

class Wavefront {
  readonly field: Field;
  private readonly queue: WindowQueue;
  /** For each half-edge: the shortest way through it to its apex, and where that way crosses it. */
  private readonly separators: Float64Array;
  private readonly slack: number;
  private readonly nearMiss: number;
  private made?: Segment[];
  private settled = 0;
  /** What the windows that are being made share. */
  private sigma = 0;
  private source = 0;

  constructor(
    private readonly terrain: Terrain,
    sources: readonly Spot[],
    private readonly options: WaveOptions,
  ) {
    this.field = new Field(terrain, sources);
    this.queue = new WindowQueue(bucketWidth(terrain));
    this.separators = new Float64Array(2 * terrain.triangles.length).fill(Infinity);
    this.slack = THINNEST_WINDOW * terrain.frame.size;
    this.nearMiss = NEAR_MISS * terrain.frame.size;
    sources.forEach((spot, source) => this.start(spot, source));
  }

  run(): void {
    const { queue, field, options } = this;
    let stepsLeft = options.listen ? (options.stepCount ?? Infinity) : 0;
    const interval = options.until ? Math.max(64, 4 * options.until.length) : CHECK_INTERVAL;
    for (let untilCheck = interval; queue.size > 0; untilCheck--) {
      if (untilCheck === 0) {
        untilCheck = interval;
        options.onProgress?.(Math.min(1, this.settled / field.distances.length));
        if (options.until?.every((spot) => this.hasPassed(spot))) return void (field.isWhole = false);
      }
      const at = queue.pop();
      const edge = queue.data[at + EDGE] | 0;
      if (stepsLeft > 0) stepsLeft -= Number(this.traced(at, edge));
      else if (edge < 0) this.leaveVertex(~edge, queue.data[at + SIGMA]);
      else this.cross(at, edge);
    }
  }

  private hasPassed({ triangle, at }: Spot): boolean {
    const { triangles, positions } = this.terrain;
    return pointAt(triangles, triangle).some(
      (vertex) => this.field.distances[vertex] + distance(pointAt(positions, vertex), at) < this.queue.front,
    );
  }

  /** Takes one event as `run` does, and tells the listener of it unless it came to nothing. */
  private traced(at: number, edge: number): boolean {
    const { terrain, queue } = this;
    const made = (this.made = []);
    const common = { distance: Math.max(queue.front, 0), made };
    const step: WaveStep =
      edge < 0
        ? { ...common, kind: 'vertex', vertex: ~edge }
        : {
            ...common,
            kind: 'window',
            ends: [pointOnEdge(terrain, edge, queue.data[at + FROM]), pointOnEdge(terrain, edge, queue.data[at + TO])],
          };
    const isStep = edge < 0 ? this.leaveVertex(~edge, queue.data[at + SIGMA]) : this.cross(at, edge);
    this.made = undefined;
    if (isStep) this.options.listen?.(step);
    return isStep;
  }

  private start({ triangle, at, vertex }: Spot, source: number): void {
    const { terrain } = this;
    [this.sigma, this.source] = [0, source];
    if (vertex >= 0) return this.reach(vertex, 0, FROM_SOURCE, 3 * triangle, 0, 0, 0);
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      const apex = terrain.triangles[previousEdge(edge)];
      this.reach(apex, distance(pointAt(terrain.positions, apex), at), FROM_SOURCE, edge, 0, 0, 0);
      this.send(edge, 0, terrain.shapes[3 * edge], ...inFrameOf(terrain, edge, at));
    }
  }

  /** Offers a vertex a way in through the triangle of `edge`, whose apex it is. */
  private reach(
    vertex: number,
    way: number,
    from: number,
    edge: number,
    x: number,
    imageX: number,
    depth: number,
  ): void {
    const { distances, owners, links, places } = this.field;
    if (!(way < distances[vertex] - this.slack)) return;
    if (distances[vertex] === Infinity) this.settled++;
    distances[vertex] = way;
    owners[vertex] = this.source;
    links[2 * vertex] = from;
    links[2 * vertex + 1] = edge;
    places[3 * vertex] = x;
    places[3 * vertex + 1] = imageX;
    places[3 * vertex + 2] = depth;
    const at = this.queue.push(way);
    this.queue.data[at + EDGE] = ~vertex;
    this.queue.data[at + SIGMA] = way;
  }

  /** Gives whether the vertex became a source. */
  private leaveVertex(vertex: number, way: number): boolean {
    const { triangles, shapes, firstCorner, nextCorner, kinds } = this.terrain;
    if (way > this.field.distances[vertex]) return false;
    this.sigma = way;
    this.source = this.field.owners[vertex];
    for (let corner = firstCorner[vertex]; corner >= 0; corner = nextCorner[corner]) {
      const before = previousEdge(corner);
      this.reach(triangles[nextEdge(corner)], way + shapes[3 * corner], vertex, before, shapes[3 * before], 0, 0);
      this.reach(triangles[before], way + shapes[3 * before], vertex, corner, 0, 0, 0);
    }
    if (kinds[vertex] === PLAIN && way > 0) return false;
    eachShadow(this.field, vertex, (edge, from, to) =>
      this.send(edge, from, to, shapes[3 * edge + 1], shapes[3 * edge + 2]),
    );
    return true;
  }

  /** Queues a window that leaves a triangle by one of its half-edges, for each triangle beyond. */
  private send(exit: number, from: number, to: number, imageX: number, depth: number): void {
    const { triangles, cycles, shapes } = this.terrain;
    const { queue, sigma, slack } = this;
    const { distances } = this.field;
    if (to - from <= slack) return;
    const span = shapes[3 * exit];
    const atFrom = sigma + Math.sqrt((from - imageX) * (from - imageX) + depth * depth);
    const atTo = sigma + Math.sqrt((to - imageX) * (to - imageX) + depth * depth);
    const start = triangles[exit];
    if (atTo > distances[start] + to + slack || atFrom > distances[triangles[nextEdge(exit)]] + span - from + slack)
      return;
    const nearest = imageX <= from ? atFrom : imageX >= to ? atTo : sigma + depth;
    for (let edge = cycles[exit]; edge !== exit; edge = cycles[edge]) {
      const isAlike = triangles[edge] === start;
      const at = queue.push(nearest);
      const { data } = queue;
      data[at + FROM] = isAlike ? from : span - to;
      data[at + TO] = isAlike ? to : span - from;
      data[at + IMAGE_X] = isAlike ? imageX : span - imageX;
      data[at + DEPTH] = depth;
      data[at + SIGMA] = sigma;
      data[at + AT_FROM] = isAlike ? atFrom : atTo;
      data[at + AT_TO] = isAlike ? atTo : atFrom;
      data[at + EDGE] = edge;
      data[at + SOURCE] = this.source;
      if (cycles[cycles[exit]] !== exit) this.noteFork(edge, exit, data[at + IMAGE_X], depth);
    }
    this.made?.push([pointOnEdge(this.terrain, exit, from), pointOnEdge(this.terrain, exit, to)]);
  }

  private noteFork(edge: number, exit: number, imageX: number, depth: number): void {
    const { forks } = this.field;
    if (!forks.has(edge)) forks.set(edge, []);
    forks.get(edge)?.push(exit, imageX, depth);
  }

  /** Takes a window across its triangle. Gives false if a way through one of its edge's ends has beaten it since it was queued. */
  private cross(at: number, edge: number): boolean {
    const { triangles, shapes } = this.terrain;
    const { field, separators, slack, options } = this;
    const { distances } = field;
    const { data } = this.queue;
    const from = data[at + FROM],
      to = data[at + TO];
    const span = shapes[3 * edge];
    const after = nextEdge(edge),
      before = previousEdge(edge);
    const atStart = distances[triangles[edge]],
      atEnd = distances[triangles[after]];
    if (data[at + AT_TO] > atStart + to + slack || data[at + AT_FROM] > atEnd + span - from + slack) return false;
    const imageX = data[at + IMAGE_X],
      depth = data[at + DEPTH];
    const sigma = (this.sigma = data[at + SIGMA]);
    this.source = data[at + SOURCE] | 0;
    field.windowCount++;
    if (field.keptCount < (options.spare ?? 0) || options.wanted?.[triangleOf(edge)])
      field.keep(edge, from, to, imageX, depth, sigma, this.source);
    else field.isWhole = false;

    const apexX = shapes[3 * edge + 1],
      apexY = shapes[3 * edge + 2];
    const split = apexY + depth > 0 ? imageX + ((apexX - imageX) * depth) / (apexY + depth) : apexX;
    const straight = sigma + Math.sqrt((apexX - imageX) * (apexX - imageX) + (apexY + depth) * (apexY + depth));
    let leftEnd = split,
      rightStart = split;
    if (straight >= separators[2 * edge]) {
      // A ray that crosses a shorter way to the apex is beaten from there on.
      leftEnd = Math.min(split, separators[2 * edge + 1]);
      rightStart = Math.max(split, separators[2 * edge + 1]);
    } else if (split > from - this.nearMiss && split < to + this.nearMiss) {
      const x = Math.max(from, Math.min(to, split));
      const way =
        x === split
          ? straight
          : data[at + (x === from ? AT_FROM : AT_TO)] + Math.sqrt((apexX - x) ** 2 + apexY * apexY);
      if (way < separators[2 * edge]) {
        separators[2 * edge] = way;
        separators[2 * edge + 1] = x;
      }
      this.reach(triangles[before], way, BY_WINDOW, edge, x, imageX, depth);
    }
    if (from < leftEnd)
      this.turn(
        before,
        true,
        apexX,
        apexY,
        imageX,
        depth,
        from,
        Math.min(to, leftEnd),
        to >= split && leftEnd === split,
        span,
        atEnd,
      );
    if (to > rightStart)
      this.turn(
        after,
        false,
        span - apexX,
        apexY,
        span - imageX,
        depth,
        span - to,
        span - Math.max(from, rightStart),
        from <= split && rightStart === split,
        span,
        atStart,
      );
    return true;
  }

  /**
   * Carries the rays from `near` to `far` on to another side. Every x is measured from the corner between the two
   * sides. `atOther` is the distance of the base's other corner.
   */
  private turn(
    exit: number,
    isReversed: boolean,
    apexX: number,
    apexY: number,
    imageX: number,
    depth: number,
    near: number,
    far: number,
    reachesApex: boolean,
    base: number,
    atOther: number,
  ): void {
    const span = this.terrain.shapes[3 * exit];
    const cos = apexX / span,
      sin = apexY / span;
    const x = imageX * cos - depth * sin;
    const y = Math.max(0, imageX * sin + depth * cos);
    const first = landing(near, cos, sin, x, y, span);
    const last = reachesApex ? span : landing(far, cos, sin, x, y, span);
    // A way from the other corner to the first ray's landing crosses all the rays.
    const room = this.sigma + Math.sqrt((first - x) * (first - x) + y * y) - atOther - this.slack;
    if (room > 0 && (first * cos - base) ** 2 + (first * sin) ** 2 < room * room) return;
    if (isReversed) this.send(exit, span - last, span - first, span - x, y);
    else this.send(exit, first, last, x, y);
  }
}

/** Where the ray from the image (x, y) through a point of the base meets a side that leaves the base at an angle. */
function landing(onBase: number, cos: number, sin: number, x: number, y: number, span: number): number {
  const gap = onBase * sin;
  const along = gap <= 0 ? onBase * cos : y > gap ? x + ((onBase * cos - x) * y) / (y - gap) : span;
  return along < 0 ? 0 : along > span ? span : along;
}

/** The distances from the nearest of the sources. */
export function spreadFrom(terrain: Terrain, sources: readonly Spot[], options: WaveOptions = {}): Field {
  const { bodies, triangles } = terrain;
  const reached = new Set(sources.map(({ triangle }) => bodies[triangles[3 * triangle]]));
  const until = options.until?.filter(({ triangle }) => reached.has(bodies[triangles[3 * triangle]]));
  const wavefront = new Wavefront(terrain, sources, { ...options, until });
  wavefront.run();
  return wavefront.field;
}
