import type { Progress } from '../math/listener.ts';
import { argmax } from '../math/lists.ts';
import { modulo } from '../math/scalar.ts';
import { sortedIndices } from '../math/sorting.ts';
import type { Vec3 } from '../math/vec3.ts';
import { type Images, isSource, isWayIn } from './images.ts';
import { IN, OUT, type PackedRidges, Ridges } from './ridges.ts';
import { SliceCutter } from './slice-cutter.ts';
import { SliceTree } from './slice-tree.ts';
import { type PackedSlices, packSlice } from './slices.ts';
import { againstEdge, edgeLength, toSpace } from './surface.ts';

export interface Layout {
  ridges: PackedRidges;
  /** x and y of each corner, anticlockwise about the source at the origin, which is one of them when it is a vertex. */
  outline: Float64Array;
  farthest: { at: Vec3; distance: number };
}

export interface LayoutWatch {
  /** Is given each slice, which is otherwise not kept. */
  slices?: PackedSlices;
  onProgress?: Progress;
}

const FACES_A_REPORT = 64;

/** The ridge tree, the planar layout and the farthest point. */
export function layOut(images: Images, { slices, onProgress }: LayoutWatch = {}): Layout {
  const cutter = new SliceCutter(images);
  const sorter = new SideSorter(images, cutter);
  const visit = (): void => {
    if (slices) packSlice(slices, cutter);
    sorter.sortSides();
  };
  // Faces that the wave reached at about one time have their images near each other in memory.
  const faces = sortedIndices(Float64Array.from(images.byFace, (own) => own[0] ?? 0));
  for (let k = 0; k < faces.length; k++) {
    cutter.eachSliceOf(faces[k], visit);
    if (k % FACES_A_REPORT === 0) onProgress?.(k / faces.length);
  }
  return sorter.finish();
}

const exitTo = ({ surface, entry }: Images, child: number): number => surface.twins[entry[child]];

/** A side that paths leave by is a hinge. One that they end at is a ridge, and so a bank of the layout. */
class SideSorter {
  private readonly tree: SliceTree;
  private readonly ridges: Ridges;
  /** The images that an image becomes across the edges of its face, as linked lists. The source is nobody's, so 0 ends one. */
  private readonly firstChild: Int32Array;
  private readonly sibling: Int32Array;
  /** For the slice in hand, each child followed by its `hingeOf`. */
  private readonly hinges: number[] = [];
  private readonly farthest = { distance: -Infinity, face: 0, x: NaN, y: NaN };

  constructor(
    private readonly images: Images,
    private readonly slice: SliceCutter,
  ) {
    const { count, parent, source } = images;
    this.tree = new SliceTree(images);
    this.ridges = new Ridges(images);
    this.firstChild = new Int32Array(count);
    this.sibling = new Int32Array(count);
    for (let image = source.faces.length; image < count; image++) {
      this.sibling[image] = this.firstChild[parent[image]];
      this.firstChild[parent[image]] = image;
    }
  }

  /** Takes the slice that the cutter holds, from the side after the one that its paths come in by. */
  sortSides(): void {
    const { images, slice, tree, ridges, hinges, farthest } = this;
    const { image, size, x, y, across } = slice;
    let end = 0;
    for (let child = this.firstChild[image]; child > 0; child = this.sibling[child]) {
      hinges[end++] = child;
      hinges[end++] = this.hingeOf(child);
    }
    const entry = isSource(images, image) ? images.source.spokes.at(image) : images.entry[image];
    const first = entry === undefined ? 0 : this.sideOn(entry) + 1;
    for (let k = first; k < first + size; k++) {
      const from = k < size ? k : k - size;
      const to = from + 1 < size ? from + 1 : 0;
      let hinged = 0;
      for (let at = 0; at < end; at += 2) {
        if (hinges[at + 1] === ~from) tree.addHinge(image, hinges[at]);
        else if (hinges[at + 1] === from && hinged === 0) hinged = hinges[at];
      }
      if (hinged > 0) {
        tree.addHinge(image, hinged);
        ridges.addCrossing(OUT, hinged, slice, from, to);
      } else if (across[from] < 0 && isWayIn(images, image, ~across[from])) {
        ridges.addCrossing(IN, image, slice, from, to);
      } else if (Math.sqrt((x[from] - x[to]) ** 2 + (y[from] - y[to]) ** 2) > images.surface.nearness / 10) {
        tree.addBank(slice, from, to);
        ridges.addBank(slice, from, to);
      }
      const distance = Math.sqrt((x[from] - images.x[image]) ** 2 + (y[from] - images.y[image]) ** 2);
      if (distance > farthest.distance || (distance === farthest.distance && slice.face < farthest.face)) {
        farthest.distance = distance;
        farthest.face = slice.face;
        farthest.x = x[from];
        farthest.y = y[from];
      }
    }
  }

  finish(): Layout {
    for (let image = this.images.count - 1; image >= 0; image--) if (!this.tree.hasSides(image)) this.hingeThin(image);
    const { distance, face, x, y } = this.farthest;
    const farthest = { at: toSpace(this.images.surface, face, [x, y]), distance };
    return { ridges: this.ridges.finish(), outline: this.tree.outline(), farthest };
  }

  /** A slice that is too thin to have a side still carries those beyond it. */
  private hingeThin(image: number): void {
    const { images, tree } = this;
    const beyond: number[] = [];
    for (let child = this.firstChild[image]; child > 0; child = this.sibling[child])
      if (tree.hasSides(child)) beyond.push(child);
    const turnTo = (child: number): number =>
      modulo(exitTo(images, child) - images.entry[image], images.surface.twins.length);
    for (const child of beyond.sort((a, b) => turnTo(a) - turnTo(b))) tree.addHinge(image, child);
  }

  /** The slice's side on a half-edge, or -1. */
  private sideOn(edge: number): number {
    const { across, size } = this.slice;
    for (let side = 0; side < size; side++) if (across[side] === ~edge) return side;
    return -1;
  }

  /** The side that a child is hinged on or, where rounding has left it none, the complement (~) of the nearest corner. */
  private hingeOf(child: number): number {
    const exit = exitTo(this.images, child);
    const side = this.sideOn(exit);
    return side >= 0 ? side : ~this.cornerNearest(exit);
  }

  private cornerNearest(edge: number): number {
    const { surface } = this.images;
    const { x, y, size } = this.slice;
    return argmax(size, (k) => {
      const [along, height] = againstEdge(surface, edge, [x[k], y[k]]);
      return -Math.hypot(height, Math.max(0, -along, along - edgeLength(surface, edge)));
    });
  }
}
