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
  /** The wave goes only where a way of at most `limit` may lead on to a goal. `rest` is each vertex's distance from that. */
  corridor?: { rest: Float64Array; limit: number };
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
  private made: Segment[] | undefined = undefined;
  private settled = 0;
  private readonly spare: number;
  private readonly wanted: Uint8Array | undefined;
  private readonly corridor: WaveOptions['corridor'];
  /** The window that is being made. As arguments, its numbers would each be allocated. */
  private readonly draft = new Float64Array(5);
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
    this.spare = options.spare ?? 0;
    this.wanted = options.wanted;
    this.corridor = options.corridor;
    sources.forEach((spot, source) => this.start(spot, source));
  }

  run(): void {
    const { queue, field } = this;
    const { listen, stepCount = Infinity, until, onProgress } = this.options;
    let stepsLeft = listen ? stepCount : 0;
    const interval = until ? Math.max(64, 4 * until.length) : CHECK_INTERVAL;
    while (queue.size > 0) {
      let count = interval;
      for (; count > 0 && stepsLeft > 0 && queue.size > 0; count--) stepsLeft -= Number(this.traced(queue.pop()));
      this.advance(count);
      if (queue.size === 0) return;
      onProgress?.(Math.min(1, this.settled / field.distances.length));
      if (until?.every((spot) => field.boundAt(spot) < queue.front)) {
        field.keptUpTo = Math.min(field.keptUpTo, queue.front);
        return;
      }
    }
  }

  /** Takes up to so many events. */
  private advance(count: number): void {
    const { queue } = this;
    for (let left = count; left > 0 && queue.size > 0; left--) {
      const at = queue.pop();
      const edge = queue.tags[2 * at + EDGE];
      if (edge < 0) this.leaveVertex(~edge, queue.data[at + SIGMA]);
      else this.cross(at, edge);
    }
  }

  /** Takes one event as `advance` does, and tells the listener of it unless it came to nothing. */
  private traced(at: number): boolean {
    const { terrain, queue } = this;
    const edge = queue.tags[2 * at + EDGE];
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
    this.draft[SIGMA] = 0;
    this.source = source;
    if (vertex >= 0) return this.reach(vertex, 0, FROM_SOURCE, 3 * triangle, 0, 0, 0);
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      const apex = terrain.triangles[previousEdge(edge)];
      this.reach(apex, distance(pointAt(terrain.positions, apex), at), FROM_SOURCE, edge, 0, 0, 0);
      this.open(edge, 0, terrain.shapes[3 * edge], ...inFrameOf(terrain, edge, at));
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
    this.queue.tags[2 * at + EDGE] = ~vertex;
    this.queue.data[at + SIGMA] = way;
  }

  /** Gives whether the vertex became a source. */
  private leaveVertex(vertex: number, way: number): boolean {
    const { triangles, shapes, firstCorner, nextCorner, kinds } = this.terrain;
    if (way > this.field.distances[vertex]) return false;
    if (this.corridor && way + this.corridor.rest[vertex] > this.corridor.limit) return false;
    this.draft[SIGMA] = way;
    this.source = this.field.owners[vertex];
    for (let corner = firstCorner[vertex]; corner >= 0; corner = nextCorner[corner]) {
      const before = previousEdge(corner);
      this.reach(triangles[nextEdge(corner)], way + shapes[3 * corner], vertex, before, shapes[3 * before], 0, 0);
      this.reach(triangles[before], way + shapes[3 * before], vertex, corner, 0, 0, 0);
    }
    if (kinds[vertex] === PLAIN && way > 0) return false;
    eachShadow(this.field, vertex, (edge, from, to) =>
      this.open(edge, from, to, shapes[3 * edge + 1], shapes[3 * edge + 2]),
    );
    return true;
  }

  /** Sends a window from a source or a vertex. */
  private open(exit: number, from: number, to: number, imageX: number, depth: number): void {
    const { draft } = this;
    draft[FROM] = from;
    draft[TO] = to;
    draft[IMAGE_X] = imageX;
    draft[DEPTH] = depth;
    this.send(exit);
  }

  /** Queues the draft, which leaves a triangle by one of its half-edges, for each triangle beyond. */
  private send(exit: number): void {
    const { triangles, cycles, shapes } = this.terrain;
    const { queue, slack, draft, corridor } = this;
    const { distances } = this.field;
    const from = draft[FROM],
      to = draft[TO];
    if (to - from <= slack) return;
    const imageX = draft[IMAGE_X],
      depth = draft[DEPTH],
      sigma = draft[SIGMA];
    const span = shapes[3 * exit];
    const atFrom = sigma + Math.sqrt((from - imageX) * (from - imageX) + depth * depth);
    const atTo = sigma + Math.sqrt((to - imageX) * (to - imageX) + depth * depth);
    const start = triangles[exit],
      end = triangles[nextEdge(exit)];
    if (atTo > distances[start] + to + slack || atFrom > distances[end] + span - from + slack) return;
    const nearest = imageX <= from ? atFrom : imageX >= to ? atTo : sigma + depth;
    if (corridor && nearest + Math.max(corridor.rest[start] - to, corridor.rest[end] - span + from) > corridor.limit)
      return;
    const isFork = cycles[cycles[exit]] !== exit;
    for (let edge = cycles[exit]; edge !== exit; edge = cycles[edge]) {
      const isAlike = triangles[edge] === start;
      const at = queue.push(nearest);
      const { data, tags } = queue;
      data[at + FROM] = isAlike ? from : span - to;
      data[at + TO] = isAlike ? to : span - from;
      data[at + IMAGE_X] = isAlike ? imageX : span - imageX;
      data[at + DEPTH] = depth;
      data[at + SIGMA] = sigma;
      data[at + AT_FROM] = isAlike ? atFrom : atTo;
      data[at + AT_TO] = isAlike ? atTo : atFrom;
      tags[2 * at + EDGE] = edge;
      tags[2 * at + SOURCE] = this.source;
      if (isFork) this.noteFork(edge, exit, data[at + IMAGE_X], depth);
    }
    this.made?.push([pointOnEdge(this.terrain, exit, draft[FROM]), pointOnEdge(this.terrain, exit, draft[TO])]);
  }

  private noteFork(edge: number, exit: number, imageX: number, depth: number): void {
    const { forks } = this.field;
    if (!forks.has(edge)) forks.set(edge, []);
    forks.get(edge)?.push(exit, imageX, depth);
  }

  /** Takes a window across its triangle. Gives false if a way through one of its edge's ends has beaten it since it was queued. */
  private cross(at: number, edge: number): boolean {
    const { triangles, shapes } = this.terrain;
    const { field, separators, slack, draft } = this;
    const { distances } = field;
    const { data, tags } = this.queue;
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
    const sigma = (draft[SIGMA] = data[at + SIGMA]);
    this.source = tags[2 * at + SOURCE];
    field.windowCount++;
    if (field.keptCount < this.spare || this.wanted?.[triangleOf(edge)]) field.keep(edge, this.source, data, at);
    else if (field.keptUpTo === Infinity) field.keptUpTo = this.queue.front;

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
    // The rays go on to the left side, and then to the right. Each x is now measured from that side's corner of the base.
    for (let side = from < leftEnd ? 0 : 1, last = to > rightStart ? 1 : 0; side <= last; side++) {
      const isLeft = side === 0;
      const exit = isLeft ? before : after;
      const length = shapes[3 * exit];
      const cos = (isLeft ? apexX : span - apexX) / length,
        sin = apexY / length;
      const image = isLeft ? imageX : span - imageX;
      const x = image * cos - depth * sin;
      const y = Math.max(0, image * sin + depth * cos);
      const near = landing(isLeft ? from : span - to, cos, sin, x, y, length);
      // A way from the base's other corner to the first ray's landing crosses all the rays.
      const room = sigma + Math.sqrt((near - x) * (near - x) + y * y) - (isLeft ? atEnd : atStart) - slack;
      if (room > 0 && (near * cos - span) ** 2 + (near * sin) ** 2 < room * room) continue;
      const reachesApex = isLeft ? to >= split && leftEnd === split : from <= split && rightStart === split;
      const end = isLeft ? Math.min(to, leftEnd) : span - Math.max(from, rightStart);
      const far = reachesApex ? length : landing(end, cos, sin, x, y, length);
      draft[FROM] = isLeft ? length - far : near;
      draft[TO] = isLeft ? length - near : far;
      draft[IMAGE_X] = isLeft ? length - x : x;
      draft[DEPTH] = y;
      this.send(exit);
    }
    return true;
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
