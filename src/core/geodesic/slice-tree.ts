import { growColumns, withRoomFor } from '../math/columns.ts';
import { moveBy } from '../math/vec2.ts';
import type { Images } from './images.ts';
import { Outline } from './outline.ts';
import type { SliceCutter } from './slice-cutter.ts';
import { layoutMotion } from './slices.ts';
import { edgeLength } from './surface.ts';

/**
 * The slices as a tree. Each lists its sides after the one that paths come in by: a hinge to the next slice,
 * or a bank, which is a piece of the outline.
 */
export class SliceTree {
  /** The image beyond each side, or the complement (~) of its bank. */
  private readonly sides: { count: number; beyond: Int32Array };
  /** In the layout, x and y of each bank's start and end. */
  private banks: Float64Array;
  private bankCount = 0;
  /** For each image, its first side and how many it has. */
  private readonly runs: Int32Array;
  /** The image of the last bank, and how far it is turned. */
  private turned = -1;
  private cos = NaN;
  private sin = NaN;

  constructor(private readonly images: Images) {
    // Most slices have one hinge and two banks.
    this.sides = { count: 0, beyond: new Int32Array(4 * images.count) };
    this.banks = new Float64Array(10 * images.count);
    this.runs = new Int32Array(2 * images.count);
  }

  hasSides(image: number): boolean {
    return this.runs[2 * image + 1] > 0;
  }

  addHinge(image: number, child: number): void {
    this.addSide(image, child);
  }

  /** The side between two corners of a slice, moved by its `layoutMotion`. */
  addBank({ image, x, y }: SliceCutter, from: number, to: number): void {
    const { images } = this;
    if (this.turned !== image) {
      this.turned = image;
      this.cos = Math.cos(images.turn[image]);
      this.sin = Math.sin(images.turn[image]);
    }
    const { cos, sin } = this;
    const shiftX = sin * images.y[image] - cos * images.x[image];
    const shiftY = -(sin * images.x[image] + cos * images.y[image]);
    const at = 4 * this.bankCount;
    const banks = (this.banks = withRoomFor(this.banks, at + 4));
    banks[at] = cos * x[from] - sin * y[from] + shiftX;
    banks[at + 1] = sin * x[from] + cos * y[from] + shiftY;
    banks[at + 2] = cos * x[to] - sin * y[to] + shiftX;
    banks[at + 3] = sin * x[to] + cos * y[to] + shiftY;
    this.addSide(image, ~this.bankCount++);
  }

  /** Walks round the tree. Sorting by angle would not do: beside a nearly flat vertex the outline is all but radial. */
  outline(): Float64Array {
    const { sides, banks, runs } = this;
    const { source, surface } = this.images;
    const cut = source.kind === 'vertex' ? endsOfCut(this.images) : undefined;
    const outline = new Outline(surface.nearness, cut ? [0, 0, cut[0], cut[1]] : []);
    const pending = [...source.faces.keys()].reverse();
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      if (next >= 0) {
        for (let k = runs[2 * next + 1] - 1; k >= 0; k--) pending.push(sides.beyond[runs[2 * next] + k]);
      } else {
        outline.extend(banks, 4 * ~next);
        outline.extend(banks, 4 * ~next + 2);
      }
    }
    if (cut) outline.extend(cut, 2);
    return outline.closed();
  }

  /** A slice's sides must come in order, with no other slice's between them. */
  private addSide(image: number, beyond: number): void {
    const { sides, runs } = this;
    if (sides.count === sides.beyond.length) growColumns(sides);
    if (runs[2 * image + 1]++ === 0) runs[2 * image] = sides.count;
    sides.beyond[sides.count++] = beyond;
  }
}

/** A source on a vertex is cut open along its first edge. This is x and y of that edge's far end, on either side of the gap. */
function endsOfCut(images: Images): Float64Array {
  const { surface, source } = images;
  const [x, y] = [surface.edges.x, surface.edges.y].map((column) => column[surface.twins[source.spokes[0]]]);
  const last = moveBy(layoutMotion(images, source.faces.length - 1), [x, y]);
  return Float64Array.of(edgeLength(surface, source.spokes[0]), 0, ...last);
}
