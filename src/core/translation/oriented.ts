import { range } from '../math/lists.ts';
import { classify } from './orientations.ts';
import type { Plate } from './plates.ts';

/**
 * The plates' sides, each snapped to one of a few directions. Side k lies on the line x = offsets[k] + slope · y
 * of its class, from corner k to corner `next[k]`.
 */
export interface Outlines {
  slopes: number[];
  classOf: Int32Array;
  offsets: Float64Array;
  xs: Float64Array;
  ys: Float64Array;
  next: Int32Array;
  plateOf: Int32Array;
  /** Each plate's first side, and at the end their number. */
  firstSide: Int32Array;
  /** The plates' planes, snapped in the same way: each one's class, and its height over the origin. */
  planeOf: Int32Array;
  planes: { slopeX: number; slopeY: number }[];
  bases: Float64Array;
}

type Rings = Pick<Outlines, 'xs' | 'ys' | 'next' | 'plateOf' | 'firstSide'>;
type Sides = Pick<Outlines, 'slopes' | 'classOf' | 'offsets'>;
type Planes = Pick<Outlines, 'planeOf' | 'planes' | 'bases'>;

function flattenRings(plates: readonly Plate[]): Rings {
  const firstSide = new Int32Array(plates.length + 1);
  for (let k = 0; k < plates.length; k++) firstSide[k + 1] = firstSide[k] + plates[k].to - plates[k].from;
  const count = firstSide[plates.length];
  const flat = {
    xs: new Float64Array(count),
    ys: new Float64Array(count),
    next: new Int32Array(count),
    plateOf: new Int32Array(count),
    firstSide,
  };
  for (let plate = 0, side = 0; plate < plates.length; plate++) {
    const { rims, from, to } = plates[plate];
    for (let k = from; k < to; k++, side++) {
      flat.xs[side] = rims.xs[k];
      flat.ys[side] = rims.ys[k];
      flat.next[side] = rims.next[k] - k + side;
      flat.plateOf[side] = plate;
    }
  }
  return flat;
}

/** A direction flatter than this, against the sweep line, would make x as a function of y lose too many digits. */
const FLATTEST = 1e-4;

/**
 * Makes the plates exactly c-oriented, moving nothing by more than about `noise`. Undefined if they have more
 * than `most` directions of side, or one along the sweep line, or if snapping would fold an outline.
 */
export function snapOutlines(plates: readonly Plate[], noise: number, most: number): Outlines | undefined {
  const rings = flattenRings(plates);
  const snapped = snapSides(rings, noise, most);
  if (!snapped) return undefined;
  const { lengths, dys, ...sides } = snapped;
  moveCornersOnto(sides, rings);
  if (isFolded(sides, rings, dys)) return undefined;
  const planes = snapPlanes(plates, rings, lengths, most * most);
  return planes && { ...rings, ...sides, ...planes };
}

/** Turns each side about its middle into the direction of its class. */
function snapSides(
  { xs, ys, next }: Rings,
  noise: number,
  most: number,
): (Sides & { lengths: Float64Array; dys: Float64Array }) | undefined {
  const [dxs, dys, lengths, offsets] = range(4).map(() => new Float64Array(xs.length));
  for (let side = 0; side < xs.length; side++) {
    dxs[side] = xs[next[side]] - xs[side];
    dys[side] = ys[next[side]] - ys[side];
    lengths[side] = Math.sqrt(dxs[side] * dxs[side] + dys[side] * dys[side]);
  }
  // The end of a strip is itself about as short as the noise, and must not be turned onto the strip's side.
  const isParallel = (side: number, leader: number): boolean =>
    Math.abs(dxs[side] * dys[leader] - dys[side] * dxs[leader]) <=
    lengths[leader] * Math.min(noise, 0.1 * lengths[side]);
  const sides = classify(lengths, isParallel, most);
  if (!sides || sides.leaders.some((leader) => Math.abs(dys[leader]) <= FLATTEST * lengths[leader])) return undefined;
  const { classOf } = sides;
  const slopes = sides.leaders.map((leader) => dxs[leader] / dys[leader]);
  for (let side = 0; side < xs.length; side++)
    offsets[side] = xs[side] + dxs[side] / 2 - slopes[classOf[side]] * (ys[side] + dys[side] / 2);
  return { slopes, classOf, offsets, lengths, dys };
}

/** Puts each corner where its two snapped sides meet. */
function moveCornersOnto({ slopes, classOf, offsets }: Sides, { xs, ys, next }: Rings): void {
  for (let side = 0; side < xs.length; side++) {
    const corner = next[side];
    if (classOf[side] === classOf[corner]) continue;
    ys[corner] = (offsets[corner] - offsets[side]) / (slopes[classOf[side]] - slopes[classOf[corner]]);
    xs[corner] = offsets[side] + slopes[classOf[side]] * ys[corner];
  }
}

/** Whether a side now runs against its old rise `dys`, or doubles back along the one before it. */
function isFolded({ classOf }: Sides, { ys, next }: Rings, dys: Float64Array): boolean {
  for (let side = 0; side < ys.length; side++) {
    const after = next[side];
    if (!((ys[after] - ys[side]) * dys[side] > 0)) return true;
    if (classOf[side] === classOf[after] && dys[side] * dys[after] < 0) return true;
  }
  return false;
}

/** Tilts each plate about its first corner into the plane of its class. */
function snapPlanes(
  plates: readonly Plate[],
  { xs, ys, firstSide }: Rings,
  lengths: Float64Array,
  most: number,
): Planes | undefined {
  const tiltOver = (plate: number, leader: number, side: number): number =>
    (plates[plate].slopeX - plates[leader].slopeX) * (xs[side] - xs[firstSide[plate]]) +
    (plates[plate].slopeY - plates[leader].slopeY) * (ys[side] - ys[firstSide[plate]]);
  const isLevelWith = (plate: number, leader: number): boolean => {
    for (let side = firstSide[plate] + 1; side < firstSide[plate + 1]; side++)
      if (Math.abs(tiltOver(plate, leader, side)) > plates[plate].play / 4) return false;
    return true;
  };
  const sizes = new Float64Array(plates.length);
  for (let plate = 0; plate < sizes.length; plate++)
    sizes[plate] = lengths[firstSide[plate]] * lengths[firstSide[plate] + 1];
  const tilts = classify(sizes, isLevelWith, most);
  if (!tilts) return undefined;
  const planes = tilts.leaders.map((leader) => ({ slopeX: plates[leader].slopeX, slopeY: plates[leader].slopeY }));
  const bases = new Float64Array(plates.length);
  for (let plate = 0; plate < bases.length; plate++) {
    const { base, slopeX, slopeY } = plates[plate];
    const plane = planes[tilts.classOf[plate]];
    bases[plate] =
      base + (slopeX - plane.slopeX) * xs[firstSide[plate]] + (slopeY - plane.slopeY) * ys[firstSide[plate]];
  }
  return { planeOf: tilts.classOf, planes, bases };
}
