import { InputError } from '../math/input-error.ts';
import type { Vec2 } from '../math/vec2.ts';
import type { Vec3 } from '../math/vec3.ts';
import { faceOfImage, type Images } from './images.ts';
import { pointOnEdge, toSpace } from './surface.ts';

/** About two gigabytes, with the answer's copy of them. */
const MAX_RIDGES = 5_000_000;

type Span = [low: number, high: number];

/** Gathers the ridge tree's segments from the slices' sides. Each ridge has two banks, and is listed once. */
export class Ridges {
  private readonly inFaces: [Vec3, Vec3][] = [];
  /** The banks that lie on edges, by the lower half-edge and measured along it. */
  private readonly onEdges = new Map<number, Span[]>();

  /** For each image, where on its entry the paths leave its parent's slice, and where they come into its own. */
  private readonly crossed: Record<'out' | 'in', Record<'low' | 'high', Float64Array>>;

  constructor(private readonly images: Images) {
    const filled = (value: number): Float64Array => new Float64Array(images.count).fill(value);
    const none = (): Record<'low' | 'high', Float64Array> => ({ low: filled(Infinity), high: filled(-Infinity) });
    this.crossed = { out: none(), in: none() };
  }

  /** A side on a half-edge, by which paths go out to an image's slice or come into it. */
  addCrossing(way: 'out' | 'in', image: number, edge: number, from: Vec2, to: Vec2): void {
    const start = this.alongLower(edge, from);
    const end = this.alongLower(edge, to);
    this.crossed[way].low[image] = Math.min(start, end);
    this.crossed[way].high[image] = Math.max(start, end);
  }

  /** A side of an image's slice at which its paths end. `across` is as in `Slice`. */
  addBank(image: number, across: number, from: Vec2, to: Vec2): void {
    const { surface } = this.images;
    if (across < 0) return this.addOnEdge(~across, this.alongLower(~across, from), this.alongLower(~across, to));
    if (!this.isBefore(image, across)) return;
    if (this.inFaces.length === MAX_RIDGES)
      throw new InputError(
        `The ridges have more than ${MAX_RIDGES.toLocaleString('en')} segments. Use a coarser shape.`,
      );
    const face = faceOfImage(this.images, image);
    this.inFaces.push([toSpace(surface, face, from), toSpace(surface, face, to)]);
  }

  /** On an edge the two banks are overlaid, since one of them may belong to a slice that is too thin to be found. */
  segments(): [Vec3, Vec3][] {
    const { surface } = this.images;
    for (let image = 0; image < this.images.count; image++) this.addDeadEnds(image);
    const segments = [...this.inFaces];
    for (const [edge, spans] of this.onEdges) {
      let reached = -Infinity;
      for (const [low, high] of spans.sort((a, b) => a[0] - b[0])) {
        if (high <= reached + surface.nearness) continue;
        segments.push([pointOnEdge(surface, edge, Math.max(low, reached)), pointOnEdge(surface, edge, high)]);
        reached = high;
      }
    }
    return segments;
  }

  /** Where paths go out and the next slice does not take them in, a ridge grazes the edge. */
  private addDeadEnds(image: number): void {
    const { out, in: onward } = this.crossed;
    const edge = this.images.entry[image];
    const low = out.low[image];
    const high = out.high[image];
    if (low < onward.low[image]) this.addOnEdge(edge, low, Math.min(high, onward.low[image]));
    if (high > onward.high[image]) this.addOnEdge(edge, Math.max(low, onward.high[image]), high);
  }

  private addOnEdge(edge: number, from: number, to: number): void {
    const { twins, nearness } = this.images.surface;
    if (Math.abs(to - from) <= nearness / 10) return;
    const lower = Math.min(edge, twins[edge]);
    const spans = this.onEdges.get(lower) ?? [];
    spans.push([Math.min(from, to), Math.max(from, to)]);
    this.onEdges.set(lower, spans);
  }

  private alongLower(edge: number, point: Vec2): number {
    const { edges, twins } = this.images.surface;
    const along = (point[0] - edges.x[edge]) * edges.cos[edge] + (point[1] - edges.y[edge]) * edges.sin[edge];
    return edge < twins[edge] ? along : edges.length[edge] - along;
  }

  /** By place, so that images at nearly one place all take the same bank, and along a slope that no symmetry has. */
  private isBefore(image: number, rival: number): boolean {
    const { x, y } = this.images;
    return (x[image] - x[rival] + Math.E * (y[image] - y[rival]) || image - rival) < 0;
  }
}
