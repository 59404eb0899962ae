import FlatQueue from 'flatqueue';
import { InputError } from '../math/input-error.ts';
import type { Listener } from '../math/listener.ts';
import { Records } from '../math/records.ts';
import { clamp } from '../math/scalar.ts';
import { INSIDE_EDGE, SAME_IMAGE } from '../math/tolerances.ts';
import type { Vec2 } from '../math/vec2.ts';
import type { Vec3 } from '../math/vec3.ts';
import {
  ALONG,
  FATE,
  HIGH,
  Intervals,
  LINKS,
  LOW,
  NO_INTERVAL,
  NUMBERS,
  OFF,
  OWNER,
  SIDE,
  WAITING,
} from './intervals.ts';
import { EDGE, edgeLength, pointOnEdge, type Surface, type SurfacePoint, toChart } from './surface.ts';

/** The columns of an image's place: where it is in its face's plane, and how far that plane is turned in the layout. */
export const [X, Y, TURN, PLACE] = [0, 1, 2, 3];
/** The columns of its history: the image that it unfolds, and the half-edge of its own face that it came in by. */
export const [PARENT, ENTRY, HISTORY] = [0, 1, 2];

/** The source's unfolded images. The first ones are the source itself, once for each face that holds it. */
export interface Images {
  surface: Surface;
  source: SurfacePoint;
  count: number;
  places: Float64Array;
  history: Int32Array;
  /** Each face's images. */
  byFace: number[][];
}

export const imageAt = ({ places }: Images, image: number): Vec2 => [
  places[PLACE * image + X],
  places[PLACE * image + Y],
];

export const isSource = ({ source }: Images, image: number): boolean => image < source.faces.length;

export const faceOfImage = (images: Images, image: number): number =>
  isSource(images, image) ? images.source.faces[image] : images.surface.faceOf[images.history[HISTORY * image + ENTRY]];

/** One event: an image is unfolded across an edge into `face`. */
export interface ExtensionStep {
  kind: 'extend';
  distance: number;
  at: Vec3;
  image: number;
  fromFace: number;
  face: number;
  trimmed: number;
  deleted: number;
  /** The intervals now on the face's edges. */
  intervals: { ends: [Vec3, Vec3]; isNew: boolean }[];
  /** The next few events, and how many there are. */
  queue: { distance: number; at: Vec3 }[];
  waiting: number;
}

/** About a gigabyte. */
export const MAX_IMAGES = 12_000_000;
const QUEUE_SHOWN = 6;

class Propagation {
  readonly intervals: Intervals;
  readonly places = new Records(new Float64Array(0), PLACE);
  readonly history = new Records(new Int32Array(0), HISTORY);
  readonly byFace: number[][];
  private readonly queue = new FlatQueue<number>();
  private readonly tolerance: number;
  private readonly inside: number;
  private trimmed = 0;
  private deleted = 0;

  constructor(private readonly surface: Surface) {
    this.tolerance = Math.max(SAME_IMAGE * surface.size, surface.nearness / 100);
    this.inside = INSIDE_EDGE * surface.size;
    this.intervals = new Intervals(surface, this.tolerance);
    this.byFace = surface.faces.map(() => []);
  }

  /** The source's faces are laid out side by side from the first one's spoke, each hinged on the last. */
  start({ at, faces, spokes }: SurfacePoint): void {
    const { edges, twins } = this.surface;
    let turn = spokes.length > 0 ? -edges[EDGE * spokes[0] + 5] : 0;
    faces.forEach((face, k) => {
      if (k > 0) turn += edges[EDGE * twins[spokes[k]] + 5] - edges[EDGE * spokes[k] + 5] + Math.PI;
      const [x, y] = toChart(this.surface, face, at);
      this.addImage(face, x, y, turn, k - 1, k > 0 ? spokes[k] : -1);
    });
    faces.forEach((face, image) => {
      for (let edge = this.surface.firstEdge[face]; edge < this.surface.firstEdge[face + 1]; edge++)
        this.offer(image, edge);
    });
  }

  run(watch: PropagationWatch): void {
    const { queue, intervals } = this;
    let listen = watch.listener?.();
    for (let distance = queue.peekValue(); distance !== undefined; distance = queue.peekValue()) {
      const interval = queue.pop() as number;
      if (intervals.links.data[LINKS * interval + FATE] !== WAITING) continue;
      // Trimming only ever delays an event, so its time is put right when it comes up.
      const due = this.timeOf(interval);
      if (due > distance) {
        queue.push(interval, due);
        continue;
      }
      const image = this.extend(interval);
      if (listen) {
        listen(this.describe(interval, image));
        listen = watch.listener?.();
      }
      if (image % 50_000 === 0)
        watch.onProgress?.(this.byFace.filter((images) => images.length > 0).length / this.byFace.length);
    }
  }

  private addImage(face: number, x: number, y: number, turn: number, parent: number, entry: number): number {
    const image = this.places.count;
    if (image === MAX_IMAGES)
      throw new InputError(`The surface has more than ${MAX_IMAGES.toLocaleString('en')} slices. Use a coarser shape.`);
    const place = this.places.add();
    this.places.data[place + X] = x;
    this.places.data[place + Y] = y;
    this.places.data[place + TURN] = turn;
    const past = this.history.add();
    this.history.data[past + PARENT] = parent;
    this.history.data[past + ENTRY] = entry;
    this.byFace[face].push(image);
    return image;
  }

  /** The point of an interval nearest to its image, along the lower half-edge. */
  private nearestIn(interval: number): number {
    const numbers = this.intervals.numbers.data;
    const at = NUMBERS * interval;
    const margin = Math.min(this.inside, (numbers[at + HIGH] - numbers[at + LOW]) / 2);
    return clamp(numbers[at + ALONG], numbers[at + LOW] + margin, numbers[at + HIGH] - margin);
  }

  private timeOf(interval: number): number {
    const numbers = this.intervals.numbers.data;
    const aside = this.nearestIn(interval) - numbers[NUMBERS * interval + ALONG];
    const off = numbers[NUMBERS * interval + OFF];
    return Math.sqrt(aside * aside + off * off);
  }

  private offer(image: number, edge: number): void {
    const { edges, twins } = this.surface;
    const at = EDGE * edge;
    const dx = this.places.data[PLACE * image + X] - edges[at];
    const dy = this.places.data[PLACE * image + Y] - edges[at + 1];
    const along = dx * edges[at + 2] + dy * edges[at + 3];
    const off = dy * edges[at + 2] - dx * edges[at + 3];
    if (off < -this.tolerance) return;
    const length = edges[at + 4];
    const interval = this.intervals.insert(
      image,
      edge,
      length,
      edge < twins[edge] ? along : length - along,
      Math.abs(off),
    );
    if (interval === NO_INTERVAL) return;
    this.trimmed += this.intervals.trimmed;
    this.deleted += this.intervals.deleted;
    // An edge that the source is on needs no crossing: both its faces have the source already.
    if (off > this.tolerance) this.queue.push(interval, this.timeOf(interval));
  }

  private extend(interval: number): number {
    const { edges, twins, faceOf, firstEdge } = this.surface;
    const { numbers, links } = this.intervals;
    const parent = links.data[LINKS * interval + OWNER];
    const exit = links.data[LINKS * interval + SIDE];
    const entry = twins[exit];
    const at = EDGE * entry;
    const cos = edges[at + 2];
    const sin = edges[at + 3];
    // The image and the ends of its interval, along the half-edge that it comes in by.
    const row = NUMBERS * interval;
    const isLower = entry < exit;
    const along = isLower ? numbers.data[row + ALONG] : edges[at + 4] - numbers.data[row + ALONG];
    const low = (isLower ? numbers.data[row + LOW] : edges[at + 4] - numbers.data[row + HIGH]) - along - this.inside;
    const high = (isLower ? numbers.data[row + HIGH] : edges[at + 4] - numbers.data[row + LOW]) - along + this.inside;
    const off = numbers.data[row + OFF];
    const x = edges[at] + along * cos + off * sin;
    const y = edges[at + 1] + along * sin - off * cos;
    const turn = this.places.data[PLACE * parent + TURN] + edges[EDGE * exit + 5] - edges[at + 5] + Math.PI;
    const face = faceOf[entry];
    const image = this.addImage(face, x, y, turn, parent, entry);
    links.data[LINKS * interval + FATE] = image;

    // Its paths all pass through the interval, so only the edges in that cone are offered it.
    this.trimmed = this.deleted = 0;
    for (let edge = firstEdge[face]; edge < firstEdge[face + 1]; edge++) {
      if (edge === entry) continue;
      const start = EDGE * edge;
      const startX = edges[start] - x;
      const startY = edges[start + 1] - y;
      const endX = startX + edges[start + 4] * edges[start + 2];
      const endY = startY + edges[start + 4] * edges[start + 3];
      if ((startX * cos + startY * sin) * off < low * (startY * cos - startX * sin)) continue;
      if ((endX * cos + endY * sin) * off > high * (endY * cos - endX * sin)) continue;
      this.offer(image, edge);
    }
    return image;
  }

  private describe(interval: number, image: number): ExtensionStep {
    const { surface, intervals, queue } = this;
    const { twins, faceOf, firstEdge } = surface;
    const [numbers, links] = [intervals.numbers.data, intervals.links.data];
    const pointOf = (each: number, along: number): Vec3 => {
      const side = links[LINKS * each + SIDE];
      return pointOnEdge(surface, Math.min(side, twins[side]), Math.min(along, edgeLength(surface, side)));
    };
    const eventOf = (each: number): { distance: number; at: Vec3 } => ({
      distance: this.timeOf(each),
      at: pointOf(each, this.nearestIn(each)),
    });
    const waiting = queue.ids.slice(0, queue.length).filter((each) => links[LINKS * each + FATE] === WAITING);
    const exit = links[LINKS * interval + SIDE];
    const face = faceOf[twins[exit]];
    const onFace = Array.from(
      twins.subarray(firstEdge[face], firstEdge[face + 1]),
      (twin) => intervals.lists[Math.min(twin, twins[twin])],
    ).flat();
    return {
      kind: 'extend',
      ...eventOf(interval),
      image,
      fromFace: faceOf[exit],
      face,
      trimmed: this.trimmed,
      deleted: this.deleted,
      intervals: onFace.map((each) => ({
        ends: [pointOf(each, numbers[NUMBERS * each + LOW]), pointOf(each, numbers[NUMBERS * each + HIGH])],
        isNew: links[LINKS * each + OWNER] === image,
      })),
      queue: waiting
        .sort((a, b) => this.timeOf(a) - this.timeOf(b))
        .slice(0, QUEUE_SHOWN)
        .map(eventOf),
      waiting: waiting.length,
    };
  }
}

export interface PropagationWatch {
  /** Asked before each event, so that tracing can stop. */
  listener?: () => Listener<ExtensionStep> | undefined;
  onProgress?: (share: number) => void;
}

/** Mount's Algorithm 3.1: spreads the source's images over the surface in order of distance. */
export function propagate(
  surface: Surface,
  source: SurfacePoint,
  watch: PropagationWatch = {},
): { images: Images; intervals: Intervals } {
  const propagation = new Propagation(surface);
  propagation.start(source);
  propagation.run(watch);
  const { places, history, byFace, intervals } = propagation;
  return {
    images: { surface, source, count: places.count, places: places.data, history: history.data, byFace },
    intervals,
  };
}
