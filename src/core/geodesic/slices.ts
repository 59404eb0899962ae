import { growColumns, type Table } from '../math/columns.ts';
import { range } from '../math/lists.ts';
import type { Motion, Vec2 } from '../math/vec2.ts';
import type { Images } from './images.ts';
import type { SliceCutter } from './slice-cutter.ts';

/** The points of one face whose shortest paths cross the same faces: a convex polygon in that face's coordinates. */
export interface Slice {
  image: number;
  corners: Vec2[];
  /** For the side from each corner: the image across it, or on the face's boundary the complement (~) of the half-edge. */
  across: number[];
}

/** Slices in typed arrays, which leave a worker far more cheaply than objects. A row is a corner, and a slice a run of one image. */
export interface PackedSlices extends Table {
  image: Int32Array;
  x: Float64Array;
  y: Float64Array;
  across: Int32Array;
}

export const noSlices = (): PackedSlices => ({
  count: 0,
  image: new Int32Array(0),
  x: new Float64Array(0),
  y: new Float64Array(0),
  across: new Int32Array(0),
});

export function packSlice(slices: PackedSlices, { image, size, x, y, across }: SliceCutter): void {
  for (let k = 0; k < size; k++) {
    if (slices.count === slices.image.length) growColumns(slices);
    const row = slices.count++;
    slices.image[row] = image;
    slices.x[row] = x[k];
    slices.y[row] = y[k];
    slices.across[row] = across[k];
  }
}

export function unpackSlices({ count, image, x, y, across }: PackedSlices): Slice[] {
  const slices: Slice[] = [];
  for (let first = 0, end = 0; first < count; first = end) {
    while (end < count && image[end] === image[first]) end++;
    const rows = range(end - first);
    slices.push({
      image: image[first],
      corners: rows.map((k) => [x[first + k], y[first + k]]),
      across: rows.map((k) => across[first + k]),
    });
  }
  return slices;
}

/** From an image's face to the planar layout, where the image is the origin. */
export function layoutMotion(images: Images, image: number): Motion {
  const cos = Math.cos(images.turn[image]);
  const sin = Math.sin(images.turn[image]);
  const x = images.x[image];
  const y = images.y[image];
  return [cos, sin, sin * y - cos * x, -(sin * x + cos * y)];
}
