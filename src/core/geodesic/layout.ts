import type { Progress } from '../math/listener.ts';
import { argmax } from '../math/lists.ts';
import { modulo } from '../math/scalar.ts';
import { distance2, moveBy, type Vec2 } from '../math/vec2.ts';
import type { Vec3 } from '../math/vec3.ts';
import { imageAt, type Images, isSource, isWayIn } from './images.ts';
import { Ridges } from './ridges.ts';
import { SliceTree } from './slice-tree.ts';
import { layoutMotion, type Slice, slicesOfFace } from './slices.ts';
import { againstEdge, edgeLength, toSpace } from './surface.ts';

export interface Layout {
  /** The ridge tree's segments, each once. */
  ridges: [Vec3, Vec3][];
  /** Anticlockwise about the source at the origin, which is one of its corners when it is a vertex. */
  outline: Vec2[];
  farthest: { at: Vec3; distance: number };
}

export interface LayoutWatch {
  /** Sees each slice, which is not kept. */
  onSlice?: (slice: Slice) => void;
  onProgress?: Progress;
}

/** The ridge tree, the planar layout and the farthest point. */
export function layOut(images: Images, watch: LayoutWatch = {}): Layout {
  const childrenOf = childFinder(images);
  const tree = new SliceTree(images);
  const ridges = new Ridges(images);
  let farthest = { at: images.source.at, distance: 0 };
  images.byFace.forEach((_, face) => {
    for (const slice of slicesOfFace(images, face)) {
      watch.onSlice?.(slice);
      sortSides(images, slice, childrenOf(slice.image), tree, ridges);
      farthest = fartherOf(images, face, slice, farthest);
    }
    watch.onProgress?.(face / images.byFace.length);
  });
  hingeThinSlices(images, childrenOf, tree);
  return { ridges: ridges.segments(), outline: tree.outline(), farthest };
}

/** Gives the images that an image becomes across the edges of its face. */
function childFinder({ count, parent, source }: Images): (image: number) => number[] {
  const firstChild = new Int32Array(count).fill(-1);
  const sibling = new Int32Array(count);
  for (let image = source.faces.length; image < count; image++) {
    sibling[image] = firstChild[parent[image]];
    firstChild[parent[image]] = image;
  }
  return (image) => {
    const children: number[] = [];
    for (let child = firstChild[image]; child >= 0; child = sibling[child]) children.push(child);
    return children;
  };
}

const exitTo = ({ surface, entry }: Images, child: number): number => surface.twins[entry[child]];

/** A slice that is too thin to have a side still carries those beyond it. */
function hingeThinSlices(images: Images, childrenOf: (image: number) => number[], tree: SliceTree): void {
  for (let image = images.count - 1; image >= 0; image--) {
    if (tree.hasSides(image)) continue;
    const turnTo = (child: number): number =>
      modulo(exitTo(images, child) - images.entry[image], images.surface.twins.length);
    const beyond = childrenOf(image).filter((child) => tree.hasSides(child));
    for (const child of beyond.sort((a, b) => turnTo(a) - turnTo(b))) tree.addHinge(image, child);
  }
}

/** The side of a slice that a child is hinged on or, where rounding has left it none, the complement (~) of the nearest corner. */
function hingeOf(images: Images, { corners, across }: Slice, child: number): number {
  const exit = exitTo(images, child);
  const side = across.indexOf(~exit);
  if (side >= 0) return side;
  const gapFrom = (corner: Vec2): number => {
    const [along, height] = againstEdge(images.surface, exit, corner);
    return Math.hypot(height, Math.max(0, -along, along - edgeLength(images.surface, exit)));
  };
  return ~argmax(corners.length, (k) => -gapFrom(corners[k]));
}

/** The slice's first side after the one that its paths come in by. */
function firstSideOf(images: Images, { image, across }: Slice): number {
  const entry = isSource(images, image) ? images.source.spokes[image] : images.entry[image];
  return entry === undefined ? 0 : across.indexOf(~entry) + 1;
}

/** A side that paths leave by is a hinge. One that they end at is a ridge, and so a bank of the layout. */
function sortSides(images: Images, slice: Slice, children: readonly number[], tree: SliceTree, ridges: Ridges): void {
  const { image, corners, across } = slice;
  const motion = layoutMotion(images, image);
  const hinges = children.map((child) => hingeOf(images, slice, child));
  for (let k = firstSideOf(images, slice), end = k + corners.length; k < end; k++) {
    const from = corners[k % corners.length];
    const to = corners[(k + 1) % corners.length];
    const other = across[k % corners.length];
    const side = k % corners.length;
    for (let c = 0; c < children.length; c++) if (hinges[c] === ~side) tree.addHinge(image, children[c]);
    const hinge = hinges.indexOf(side);
    if (hinge >= 0) {
      tree.addHinge(image, children[hinge]);
      ridges.addCrossing('out', children[hinge], ~other, from, to);
    } else if (other < 0 && isWayIn(images, image, ~other)) {
      ridges.addCrossing('in', image, ~other, from, to);
    } else if (distance2(from, to) > images.surface.nearness / 10) {
      tree.addBank(image, moveBy(motion, from), moveBy(motion, to));
      ridges.addBank(image, other, from, to);
    }
  }
}

/** The slice's farthest corner, if that is beyond the farthest point known. */
function fartherOf(images: Images, face: number, slice: Slice, known: Layout['farthest']): Layout['farthest'] {
  const { image, corners } = slice;
  const at = imageAt(images, image);
  let farthest = known;
  for (let k = firstSideOf(images, slice), end = k + corners.length; k < end; k++) {
    const corner = corners[k % corners.length];
    const distance = distance2(corner, at);
    if (distance > farthest.distance) farthest = { at: toSpace(images.surface, face, corner), distance };
  }
  return farthest;
}
