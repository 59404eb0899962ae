import { distance2, moveBy, type Vec2 } from '../math/vec2.ts';
import type { Vec3 } from '../math/vec3.ts';
import { imageAt, type Images, isSource } from './images.ts';
import { SliceTree } from './slice-tree.ts';
import { layoutMotion, type Slice, slicesOfFace } from './slices.ts';
import { againstEdge, toSpace } from './surface.ts';

export interface Layout {
  /** The ridge tree's segments, each once. */
  ridges: [Vec3, Vec3][];
  /** Anticlockwise about the source at the origin, which is one of its corners when it is a vertex. */
  outline: Vec2[];
  farthest: { at: Vec3; distance: number };
}

/** The ridge tree, the planar layout and the farthest point. `onSlice` sees each slice, which is not kept. */
export function layOut(images: Images, onSlice?: (slice: Slice) => void): Layout {
  const childOf = childFinder(images);
  const tree = new SliceTree(images);
  const ridges: Layout['ridges'] = [];
  let farthest = { at: images.source.at, distance: 0 };
  images.surface.faces.forEach((_, face) => {
    for (const slice of slicesOfFace(images, face)) {
      onSlice?.(slice);
      sortSides(images, face, slice, childOf, tree, ridges);
      farthest = fartherOf(images, face, slice, farthest);
    }
  });
  return { ridges, outline: tree.outline(), farthest };
}

/** The image that another becomes across a half-edge, or -1. */
type ChildOf = (image: number, exit: number) => number;

function childFinder({ count, parent, entry, surface, source }: Images): ChildOf {
  const firstChild = new Int32Array(count).fill(-1);
  const sibling = new Int32Array(count);
  for (let image = source.faces.length; image < count; image++) {
    sibling[image] = firstChild[parent[image]];
    firstChild[parent[image]] = image;
  }
  return (image, exit) => {
    let child = firstChild[image];
    while (child >= 0 && entry[child] !== surface.twins[exit]) child = sibling[child];
    return child;
  };
}

/** The slice's first side after the one that its paths come in by. */
function firstSideOf(images: Images, { image, across }: Slice): number {
  const entry = isSource(images, image) ? images.source.spokes[image] : images.entry[image];
  return entry === undefined ? 0 : across.indexOf(~entry) + 1;
}

/** A side that paths leave by is a hinge. One that they end at is a ridge, and so a bank of the layout. */
function sortSides(
  images: Images,
  face: number,
  slice: Slice,
  childOf: ChildOf,
  tree: SliceTree,
  ridges: Layout['ridges'],
): void {
  const { surface } = images;
  const { image, corners, across } = slice;
  const at = imageAt(images, image);
  const motion = layoutMotion(images, image);
  for (let k = firstSideOf(images, slice), end = k + corners.length; k < end; k++) {
    const from = corners[k % corners.length];
    const to = corners[(k + 1) % corners.length];
    const other = across[k % corners.length];
    const isOnEdge = other < 0;
    const child = isOnEdge ? childOf(image, ~other) : -1;
    if (child >= 0) tree.addHinge(image, child);
    if (child >= 0 || distance2(from, to) <= surface.nearness / 10) continue;
    const isWayIn = isOnEdge && againstEdge(surface, ~other, at)[1] <= surface.nearness / 10;
    if (isWayIn) continue;
    tree.addBank(image, moveBy(motion, from), moveBy(motion, to));
    const isFirstBank = isOnEdge ? ~other < surface.twins[~other] : image < other;
    if (isFirstBank) ridges.push([toSpace(surface, face, from), toSpace(surface, face, to)]);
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
