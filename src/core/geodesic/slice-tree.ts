import { growColumns } from '../math/columns.ts';
import { distance2, moveBy, turn2, type Vec2 } from '../math/vec2.ts';
import type { Images } from './images.ts';
import { layoutMotion } from './slices.ts';
import { edgeLength } from './surface.ts';

const SOURCE: Vec2 = [0, 0];

/**
 * The slices as a tree. Each lists its sides after the one that paths come in by: a hinge to the next slice,
 * or a bank, which is a piece of the outline.
 */
export class SliceTree {
  /** The image beyond each side, or the complement (~) of its bank. */
  private readonly sides = { count: 0, beyond: new Int32Array(0) };
  private readonly banks = {
    count: 0,
    fromX: new Float64Array(0),
    fromY: new Float64Array(0),
    toX: new Float64Array(0),
    toY: new Float64Array(0),
  };
  private readonly firstSide: Int32Array;
  private readonly sideCount: Int32Array;

  constructor(private readonly images: Images) {
    this.firstSide = new Int32Array(images.count);
    this.sideCount = new Int32Array(images.count);
  }

  hasSides(image: number): boolean {
    return this.sideCount[image] > 0;
  }

  addHinge(image: number, child: number): void {
    this.addSide(image, child);
  }

  addBank(image: number, from: Vec2, to: Vec2): void {
    const { banks } = this;
    if (banks.count === banks.fromX.length) growColumns(banks);
    const bank = banks.count++;
    banks.fromX[bank] = from[0];
    banks.fromY[bank] = from[1];
    banks.toX[bank] = to[0];
    banks.toY[bank] = to[1];
    this.addSide(image, ~bank);
  }

  /** Walks round the tree. Sorting by angle would not do: beside a nearly flat vertex the outline is all but radial. */
  outline(): Vec2[] {
    const { sides, banks, firstSide, sideCount } = this;
    const { source, surface } = this.images;
    const cut = source.kind === 'vertex' ? endsOfCut(this.images) : undefined;
    const outline: Vec2[] = cut ? [SOURCE, cut[0]] : [];
    const pending = [...source.faces.keys()].reverse();
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      if (next >= 0) {
        for (let k = sideCount[next] - 1; k >= 0; k--) pending.push(sides.beyond[firstSide[next] + k]);
      } else {
        extend(outline, [banks.fromX[~next], banks.fromY[~next]], surface.nearness);
        extend(outline, [banks.toX[~next], banks.toY[~next]], surface.nearness);
      }
    }
    if (cut) extend(outline, cut[1], surface.nearness);
    if (outline.length > 1 && distance2(outline[0], outline[outline.length - 1]) <= surface.nearness) outline.pop();
    return outline;
  }

  /** A slice's sides must come in order, with no other slice's between them. */
  private addSide(image: number, beyond: number): void {
    const { sides } = this;
    if (sides.count === sides.beyond.length) growColumns(sides);
    if (this.sideCount[image]++ === 0) this.firstSide[image] = sides.count;
    sides.beyond[sides.count++] = beyond;
  }
}

/** A source on a vertex is cut open along its first edge. This is that edge's far end, on either side of the gap. */
function endsOfCut(images: Images): [first: Vec2, last: Vec2] {
  const { surface, source } = images;
  const [x, y] = [surface.edges.x, surface.edges.y].map((column) => column[surface.twins[source.spokes[0]]]);
  return [[edgeLength(surface, source.spokes[0]), 0], moveBy(layoutMotion(images, source.faces.length - 1), [x, y])];
}

const isStraight = (a: Vec2, b: Vec2, c: Vec2, nearness: number): boolean =>
  Math.abs(turn2(a, b, c)) <= (nearness / 100) * distance2(a, c) &&
  Math.max(distance2(a, b), distance2(b, c)) <= distance2(a, c);

/** Adds a point, leaving no repeated or straight corner. */
function extend(outline: Vec2[], point: Vec2, nearness: number): void {
  const before = outline.at(-2);
  const last = outline.at(-1);
  if (last && distance2(last, point) <= nearness) return;
  if (before && last && before !== SOURCE && isStraight(before, last, point, nearness)) outline.pop();
  outline.push(point);
}
