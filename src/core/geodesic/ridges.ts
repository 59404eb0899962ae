import { withRoomFor } from '../math/columns.ts';
import { InputError } from '../math/input-error.ts';
import { flatten, type Vec3 } from '../math/vec3.ts';
import type { Images } from './images.ts';
import { unpackSegments } from './segments.ts';
import type { SliceCutter } from './slice-cutter.ts';
import { pointOnEdge, type Surface } from './surface.ts';

/** About two gigabytes, with the answer's copy of them. */
const MAX_RIDGES = 5_000_000;

const AFTER_FACES = 2 ** 30;

type Span = [low: number, high: number];

/** Paths go out of a slice to its child's, and come into that. */
export const OUT = 0;
export const IN = 2;

/** The ridge tree's segments, each once. */
export interface PackedRidges {
  count: number;
  /** The ends of those inside faces, as x and y there. `runs` has each face's first end, and the one after its last. */
  inFaces: Float64Array;
  runs: Int32Array;
  /** x, y, z of the ends of the others. */
  onEdges: Float64Array;
}

/** The segments in space, with each end moved to `shift + factor · end`. */
export function unpackRidges({ charts }: Surface, ridges: PackedRidges, shift: Vec3, factor: number): [Vec3, Vec3][] {
  const { count, inFaces, runs, onEdges } = ridges;
  const segments = new Array<[Vec3, Vec3]>(count);
  let done = 0;
  for (let face = 0; face < charts.length; face++) {
    const { origin, u, v } = charts[face];
    const endAt = (end: number): Vec3 => {
      const x = inFaces[2 * end],
        y = inFaces[2 * end + 1];
      return [
        shift[0] + (origin[0] + u[0] * x + v[0] * y) * factor,
        shift[1] + (origin[1] + u[1] * x + v[1] * y) * factor,
        shift[2] + (origin[2] + u[2] * x + v[2] * y) * factor,
      ];
    };
    for (let end = runs[2 * face]; end < runs[2 * face + 1]; end += 2) segments[done++] = [endAt(end), endAt(end + 1)];
  }
  for (const segment of unpackSegments(onEdges, shift, factor)) segments[done++] = segment;
  return segments;
}

/** Gathers the ridge tree's segments from the slices' sides. Each ridge has two banks, and is listed once. A face's slices must come together. */
export class Ridges {
  /** As `inFaces` and `runs` of `PackedRidges`. */
  private ends: Float64Array;
  private endCount = 0;
  private readonly runs: Int32Array;
  /** The banks that lie on edges, each measured along its lower half-edge. */
  private readonly onEdges: { face: number; edge: number; span: Span }[] = [];
  /** For each image, the `Span` of its entry where paths go `OUT` of its parent's slice, and where they come `IN`. */
  private readonly crossed: Float64Array;

  constructor(private readonly images: Images) {
    this.ends = new Float64Array(5 * images.count);
    this.runs = new Int32Array(2 * images.byFace.length);
    this.crossed = new Float64Array(4 * images.count);
    for (let at = 0; at < this.crossed.length; at += 2) {
      this.crossed[at] = Infinity;
      this.crossed[at + 1] = -Infinity;
    }
  }

  /** The side between two corners of a slice, which is on a half-edge and is a way to or into `image`'s slice. */
  addCrossing(way: typeof OUT | typeof IN, image: number, slice: SliceCutter, from: number, to: number): void {
    const edge = ~slice.across[from];
    const start = this.alongLower(edge, slice, from);
    const end = this.alongLower(edge, slice, to);
    this.crossed[4 * image + way] = Math.min(start, end);
    this.crossed[4 * image + way + 1] = Math.max(start, end);
  }

  /** The side between two corners of a slice, at which its paths end. */
  addBank(slice: SliceCutter, from: number, to: number): void {
    const across = slice.across[from];
    if (across < 0)
      return this.addOnEdge(
        slice.face,
        ~across,
        this.alongLower(~across, slice, from),
        this.alongLower(~across, slice, to),
      );
    if (!this.isBefore(slice.image, across)) return;
    if (this.endCount === 2 * MAX_RIDGES)
      throw new InputError(
        `The ridges have more than ${MAX_RIDGES.toLocaleString('en')} segments. Use a coarser shape.`,
      );
    const { x, y } = slice;
    if (this.runs[2 * slice.face + 1] === 0) this.runs[2 * slice.face] = this.endCount;
    const at = 2 * this.endCount;
    this.ends = withRoomFor(this.ends, at + 4);
    this.runs[2 * slice.face + 1] = this.endCount += 2;
    this.ends[at] = x[from];
    this.ends[at + 1] = y[from];
    this.ends[at + 2] = x[to];
    this.ends[at + 3] = y[to];
  }

  finish(): PackedRidges {
    const { ends, endCount, runs } = this;
    const onEdges = this.endsOnEdges();
    const count = (endCount + onEdges.length) / 2;
    return { count, inFaces: ends.subarray(0, 2 * endCount), runs, onEdges: flatten(onEdges) };
  }

  /** On an edge the two banks are overlaid, since one of them may belong to a slice that is too thin to be found. */
  private endsOnEdges(): Vec3[] {
    const { surface, count } = this.images;
    for (let image = 0; image < count; image++) this.addDeadEnds(image);
    const byEdge = new Map<number, Span[]>();
    for (const { edge, span } of this.onEdges.sort((a, b) => a.face - b.face))
      if (!byEdge.get(edge)?.push(span)) byEdge.set(edge, [span]);
    const ends: Vec3[] = [];
    for (const [edge, spans] of byEdge) {
      let reached = -Infinity;
      for (const [low, high] of spans.sort((a, b) => a[0] - b[0])) {
        if (high <= reached + surface.nearness) continue;
        ends.push(pointOnEdge(surface, edge, Math.max(low, reached)), pointOnEdge(surface, edge, high));
        reached = high;
      }
    }
    return ends;
  }

  /** Where paths go out and the next slice does not take them in, a ridge grazes the edge. */
  private addDeadEnds(image: number): void {
    const { crossed } = this;
    const { entry, surface } = this.images;
    const low = crossed[4 * image + OUT],
      high = crossed[4 * image + OUT + 1];
    const lowIn = crossed[4 * image + IN],
      highIn = crossed[4 * image + IN + 1];
    if (lowIn - low > surface.nearness / 10) this.addOnEdge(AFTER_FACES, entry[image], low, Math.min(high, lowIn));
    if (high - highIn > surface.nearness / 10) this.addOnEdge(AFTER_FACES, entry[image], Math.max(low, highIn), high);
  }

  private addOnEdge(face: number, edge: number, from: number, to: number): void {
    const { twins, nearness } = this.images.surface;
    if (Math.abs(to - from) <= nearness / 10) return;
    this.onEdges.push({ face, edge: Math.min(edge, twins[edge]), span: [Math.min(from, to), Math.max(from, to)] });
  }

  private alongLower(edge: number, { x, y }: SliceCutter, corner: number): number {
    const { edges, twins } = this.images.surface;
    const along = (x[corner] - edges.x[edge]) * edges.cos[edge] + (y[corner] - edges.y[edge]) * edges.sin[edge];
    return edge < twins[edge] ? along : edges.length[edge] - along;
  }

  /** By place, so that images at nearly one place all take the same bank, and along a slope that no symmetry has. */
  private isBefore(image: number, rival: number): boolean {
    const { x, y } = this.images;
    return (x[image] - x[rival] + Math.E * (y[image] - y[rival]) || image - rival) < 0;
  }
}
