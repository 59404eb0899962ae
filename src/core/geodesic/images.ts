import { growColumns, type Table } from '../math/columns.ts';
import { InputError } from '../math/input-error.ts';
import type { Vec2 } from '../math/vec2.ts';
import type { Surface, SurfacePoint } from './surface.ts';

/** The source's unfolded images. The first ones are the source itself, once for each face that holds it. */
export interface Images extends Table {
  surface: Surface;
  source: SurfacePoint;
  /** Where each is in its face's plane, and how far that plane is turned in the layout. */
  x: Float64Array;
  y: Float64Array;
  turn: Float64Array;
  /** The paper's Trav: the image that each unfolds, and the half-edge of its own face that it came in by. */
  parent: Int32Array;
  entry: Int32Array;
  /** The part of that half-edge that its beam passes through. Unset for the source itself. */
  beamFrom: Float64Array;
  beamTo: Float64Array;
  /** The paper's Src: each face's images, once `listByFace` has been called. */
  byFace: number[][];
}

/** About a gigabyte. */
const MAX_IMAGES = 12_000_000;

/** A round solid has about this many. Rows that are never written cost next to nothing, and doubling a table does. */
export const likelyImageCount = ({ faces }: Surface): number => Math.ceil(0.22 * faces.length ** 1.5) + 64;

export function noImages(surface: Surface, source: SurfacePoint): Images {
  const rows = likelyImageCount(surface);
  return {
    surface,
    source,
    count: 0,
    x: new Float64Array(rows),
    y: new Float64Array(rows),
    turn: new Float64Array(rows),
    parent: new Int32Array(rows),
    entry: new Int32Array(rows),
    beamFrom: new Float64Array(rows),
    beamTo: new Float64Array(rows),
    byFace: [],
  };
}

/** Makes one more image, which the caller then places. */
export function addImage(images: Images, parent: number, entry: number): number {
  if (images.count === MAX_IMAGES)
    throw new InputError(`The surface has more than ${MAX_IMAGES.toLocaleString('en')} slices. Use a coarser shape.`);
  if (images.count === images.parent.length) growColumns(images);
  const image = images.count++;
  images.parent[image] = parent;
  images.entry[image] = entry;
  return image;
}

export const imageAt = ({ x, y }: Images, image: number): Vec2 => [x[image], y[image]];

export const isSource = ({ source }: Images, image: number): boolean => image < source.faces.length;

/** Whether an image is the source itself, and lies on this half-edge of its face. */
export function holdsSource(images: Images, image: number, edge: number): boolean {
  if (!isSource(images, image)) return false;
  const { spokes } = images.source;
  return edge === spokes[image] || images.surface.twins[edge] === spokes[(image + 1) % spokes.length];
}

/** Whether this half-edge is where the paths of an image's slice begin. */
export const isWayIn = (images: Images, image: number, edge: number): boolean =>
  edge === images.entry[image] || holdsSource(images, image, edge);

export const faceOfImage = (images: Images, image: number): number =>
  isSource(images, image) ? images.source.faces[image] : images.surface.faceOf[images.entry[image]];

/** Fills `byFace`. One pass at the end is far quicker than a growing list for each face. */
export function listByFace(images: Images): void {
  const counts = new Int32Array(images.surface.faces.length);
  for (let image = 0; image < images.count; image++) counts[faceOfImage(images, image)]++;
  const byFace = Array.from(counts, (count) => new Array<number>(count));
  for (let image = images.count - 1; image >= 0; image--) {
    const face = faceOfImage(images, image);
    byFace[face][--counts[face]] = image;
  }
  images.byFace = byFace;
}
