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

/** Copies the plates' corners. */
function takeCorners(plates: readonly Plate[], { xs, ys, next, plateOf, firstSide }: Outlines): void {
  for (let plate = 0, side = 0; plate < plates.length; firstSide[++plate] = side) {
    const { rims, from, to } = plates[plate];
    for (let k = from; k < to; k++, side++) {
      xs[side] = rims.xs[k];
      ys[side] = rims.ys[k];
      next[side] = rims.next[k] - k + side;
      plateOf[side] = plate;
    }
  }
}

/** The sides as they were before snapping. */
interface Steps {
  dxs: Float64Array;
  dys: Float64Array;
  lengths: Float64Array;
}

function measureSides({ xs, ys, next }: Outlines, { dxs, dys, lengths }: Steps): void {
  for (let side = 0; side < xs.length; side++) {
    const dx = (dxs[side] = xs[next[side]] - xs[side]);
    const dy = (dys[side] = ys[next[side]] - ys[side]);
    lengths[side] = Math.sqrt(dx * dx + dy * dy);
  }
}

/** A direction flatter than this, against the sweep line, would make x as a function of y lose too many digits. */
const FLATTEST = 1e-4;

/**
 * Makes the plates exactly c-oriented, moving nothing by more than about `noise`. Undefined if they have more
 * than `most` directions of side, or one along the sweep line, or if snapping would fold an outline.
 */
export function snapOutlines(plates: readonly Plate[], noise: number, most: number): Outlines | undefined {
  const count = plates.reduce((total, { from, to }) => total + to - from, 0);
  const outlines: Outlines = {
    slopes: [],
    classOf: new Int32Array(count),
    offsets: new Float64Array(count),
    xs: new Float64Array(count),
    ys: new Float64Array(count),
    next: new Int32Array(count),
    plateOf: new Int32Array(count),
    firstSide: new Int32Array(plates.length + 1),
    planeOf: new Int32Array(plates.length),
    planes: [],
    bases: new Float64Array(plates.length),
  };
  const steps = { dxs: new Float64Array(count), dys: new Float64Array(count), lengths: new Float64Array(count) };
  takeCorners(plates, outlines);
  measureSides(outlines, steps);
  if (!findSlopes(outlines, steps, noise, most)) return undefined;
  turnSides(outlines, steps);
  moveCorners(outlines);
  if (isFolded(outlines, steps.dys) || !findPlanes(plates, outlines, steps.lengths, most * most)) return undefined;
  tiltPlates(plates, outlines);
  return outlines;
}

function findSlopes({ slopes, classOf }: Outlines, { dxs, dys, lengths }: Steps, noise: number, most: number): boolean {
  // The end of a strip is itself about as short as the noise, and must not be turned onto the strip's side.
  const isParallel = (side: number, leader: number): boolean =>
    Math.abs(dxs[side] * dys[leader] - dys[side] * dxs[leader]) <=
    lengths[leader] * Math.min(noise, 0.1 * lengths[side]);
  const leaders = classify(lengths, isParallel, most, classOf);
  if (!leaders || leaders.some((leader) => Math.abs(dys[leader]) <= FLATTEST * lengths[leader])) return false;
  for (const leader of leaders) slopes.push(dxs[leader] / dys[leader]);
  return true;
}

/** Turns each side about its middle into the direction of its class. */
function turnSides({ xs, ys, slopes, classOf, offsets }: Outlines, { dxs, dys }: Steps): void {
  for (let side = 0; side < xs.length; side++)
    offsets[side] = xs[side] + dxs[side] / 2 - slopes[classOf[side]] * (ys[side] + dys[side] / 2);
}

/** Puts each corner where its two snapped sides meet. */
function moveCorners({ slopes, classOf, offsets, xs, ys, next }: Outlines): void {
  for (let side = 0; side < xs.length; side++) {
    const corner = next[side];
    if (classOf[side] === classOf[corner]) continue;
    ys[corner] = (offsets[corner] - offsets[side]) / (slopes[classOf[side]] - slopes[classOf[corner]]);
    xs[corner] = offsets[side] + slopes[classOf[side]] * ys[corner];
  }
}

/** Whether a side now runs against its old rise `dys`, or doubles back along the one before it. */
function isFolded({ classOf, ys, next }: Outlines, dys: Float64Array): boolean {
  for (let side = 0; side < ys.length; side++) {
    const after = next[side];
    if (!((ys[after] - ys[side]) * dys[side] > 0)) return true;
    if (classOf[side] === classOf[after] && dys[side] * dys[after] < 0) return true;
  }
  return false;
}

function findPlanes(
  plates: readonly Plate[],
  { xs, ys, firstSide, planeOf, planes }: Outlines,
  lengths: Float64Array,
  most: number,
): boolean {
  const isLevelWith = (plate: number, leader: number): boolean => {
    const own = plates[plate];
    const tiltX = own.slopeX - plates[leader].slopeX;
    const tiltY = own.slopeY - plates[leader].slopeY;
    const first = firstSide[plate];
    for (let side = first + 1; side < firstSide[plate + 1]; side++)
      if (Math.abs(tiltX * (xs[side] - xs[first]) + tiltY * (ys[side] - ys[first])) > own.play / 4) return false;
    return true;
  };
  const leaders = classify(sizesOf(firstSide, lengths), isLevelWith, most, planeOf);
  for (const leader of leaders ?? []) planes.push({ slopeX: plates[leader].slopeX, slopeY: plates[leader].slopeY });
  return leaders !== undefined;
}

function sizesOf(firstSide: Int32Array, lengths: Float64Array): Float64Array {
  const sizes = new Float64Array(firstSide.length - 1);
  for (let plate = 0; plate < sizes.length; plate++)
    sizes[plate] = lengths[firstSide[plate]] * lengths[firstSide[plate] + 1];
  return sizes;
}

/** Tilts each plate about its first corner into the plane of its class. */
function tiltPlates(plates: readonly Plate[], { xs, ys, firstSide, planeOf, planes, bases }: Outlines): void {
  for (let plate = 0; plate < bases.length; plate++) {
    const { base, slopeX, slopeY } = plates[plate];
    const plane = planes[planeOf[plate]];
    bases[plate] =
      base + (slopeX - plane.slopeX) * xs[firstSide[plate]] + (slopeY - plane.slopeY) * ys[firstSide[plate]];
  }
}
