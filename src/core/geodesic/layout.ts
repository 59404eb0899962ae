import { Records } from '../math/records.ts';
import { distance2, moveBy, turn2, type Vec2 } from '../math/vec2.ts';
import type { Vec3 } from '../math/vec3.ts';
import { ENTRY, HISTORY, imageAt, type Images, isSource, PARENT } from './propagation.ts';
import { layoutMotion, type Slice, slicesOfFace } from './slices.ts';
import { againstEdge, toSpace } from './surface.ts';

export interface Layout {
  /** The ridge tree's segments, each once. */
  ridges: [Vec3, Vec3][];
  /** Anticlockwise about the source at the origin, which is one of its corners when it is a vertex. */
  outline: Vec2[];
  farthest: { at: Vec3; distance: number };
}

const SOURCE: Vec2 = [0, 0];

/** Finds the image that another becomes across a half-edge. */
function childFinder({ count, history, surface, source }: Images): (image: number, exit: number) => number {
  const firstChild = new Int32Array(count).fill(-1);
  const sibling = new Int32Array(count);
  for (let image = source.faces.length; image < count; image++) {
    sibling[image] = firstChild[history[HISTORY * image + PARENT]];
    firstChild[history[HISTORY * image + PARENT]] = image;
  }
  return (image, exit) => {
    let child = firstChild[image];
    while (child >= 0 && history[HISTORY * child + ENTRY] !== surface.twins[exit]) child = sibling[child];
    return child;
  };
}

/** Each slice's sides after the one that paths come in by: a hinge to the next slice, or a piece of the outline. */
class Sides {
  /** The image beyond each side, or the complement (~) of its row in `banks`. */
  readonly beyond = new Records(new Int32Array(0), 1);
  readonly banks = new Records(new Float64Array(0), 4);
  readonly first: Int32Array;
  readonly end: Int32Array;

  constructor(imageCount: number) {
    this.first = new Int32Array(imageCount);
    this.end = new Int32Array(imageCount);
  }

  addHinge(child: number): void {
    const at = this.beyond.add();
    this.beyond.data[at] = child;
  }

  addBank(from: Vec2, to: Vec2): void {
    this.addHinge(~this.banks.count);
    const at = this.banks.add();
    this.banks.data.set([from[0], from[1], to[0], to[1]], at);
  }
}

/** Walks round the tree of slices. Sorting by angle would not do: beside a nearly flat vertex the outline is all but radial. */
function outlineOf({ source, surface: { nearness } }: Images, { beyond, banks, first, end }: Sides): Vec2[] {
  const outline: Vec2[] = source.kind === 'vertex' ? [SOURCE] : [];
  const isStraight = (a: Vec2, b: Vec2, c: Vec2): boolean =>
    Math.abs(turn2(a, b, c)) <= (nearness / 100) * distance2(a, c) &&
    Math.max(distance2(a, b), distance2(b, c)) <= distance2(a, c);
  const goTo = (point: Vec2): void => {
    const [before, last] = [outline.at(-2), outline.at(-1)];
    if (last && distance2(last, point) <= nearness) return;
    if (before && last && before !== SOURCE && isStraight(before, last, point)) outline.pop();
    outline.push(point);
  };
  const pending = [...source.faces.keys()].reverse();
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (next >= 0) for (let side = end[next] - 1; side >= first[next]; side--) pending.push(beyond.data[side]);
    else for (const at of [4 * ~next, 4 * ~next + 2]) goTo([banks.data[at], banks.data[at + 1]]);
  }
  if (distance2(outline[0], outline[outline.length - 1]) <= nearness) outline.pop();
  return outline;
}

/** The ridge tree, the planar layout and the farthest point. `onSlice` sees each slice, which is not kept. */
export function layOut(images: Images, onSlice?: (slice: Slice) => void): Layout {
  const { surface, source, history } = images;
  const childOf = childFinder(images);
  const sides = new Sides(images.count);
  const ridges: Layout['ridges'] = [];
  let farthest = { at: source.at, distance: 0 };

  const trace = (face: number, { image, corners, across }: Slice): void => {
    const at = imageAt(images, image);
    const motion = layoutMotion(images, image);
    const entry = isSource(images, image) ? source.spokes[image] : history[HISTORY * image + ENTRY];
    const start = entry === undefined ? 0 : across.indexOf(~entry) + 1;
    sides.first[image] = sides.beyond.count;
    for (let k = start; k < start + corners.length; k++) {
      const [from, to, other] = [
        corners[k % corners.length],
        corners[(k + 1) % corners.length],
        across[k % corners.length],
      ];
      if (distance2(from, at) > farthest.distance)
        farthest = { at: toSpace(surface, face, from), distance: distance2(from, at) };
      const child = other < 0 ? childOf(image, ~other) : -1;
      if (child >= 0) sides.addHinge(child);
      if (child >= 0 || distance2(from, to) <= surface.nearness / 10) continue;
      if (other < 0 && againstEdge(surface, ~other, at)[1] <= surface.nearness / 10) continue;
      sides.addBank(moveBy(motion, from), moveBy(motion, to));
      if (other < 0 ? ~other < surface.twins[~other] : image < other)
        ridges.push([toSpace(surface, face, from), toSpace(surface, face, to)]);
    }
    sides.end[image] = sides.beyond.count;
  };
  surface.faces.forEach((_, face) => {
    for (const slice of slicesOfFace(images, face)) {
      onSlice?.(slice);
      trace(face, slice);
    }
  });
  return { ridges, outline: outlineOf(images, sides), farthest };
}
