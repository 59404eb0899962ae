import type { Listener } from '../math/listener.ts';
import { compose, fromRotationVector, IDENTITY, rotate, type Rotation } from '../math/rotation.ts';
import { modulo } from '../math/scalar.ts';
import type { Vec3 } from '../math/vec3.ts';

/** Angles about the axis are measured from the equator, and stand for a point and its antipode alike. */
export interface GapStep {
  kind: 'gap' | 'rotate';
  /** 0 for the first rotation, about x, and 1 for the second, about y. */
  axis: 0 | 1;
  angles: Float64Array;
  gap: { from: number; to: number };
  /** The points' pose at this step: before the rotation for `gap`, and after it for `rotate`. */
  pose: Rotation;
}

/** Gonzalez's method, in linear time: the widest gap spans a border between n equal buckets. Angles are modulo π. */
export function largestGap(angles: ArrayLike<number>): { from: number; to: number } {
  const count = angles.length + 1;
  const lows = new Float64Array(count).fill(Infinity);
  const highs = new Float64Array(count).fill(-Infinity);
  const base = angles[0] ?? Math.PI / 2;
  for (let k = 0; k < angles.length; k++) {
    const offset = modulo(angles[k] - base, Math.PI);
    const bucket = Math.min(count - 1, Math.floor((offset / Math.PI) * count));
    lows[bucket] = Math.min(lows[bucket], offset);
    highs[bucket] = Math.max(highs[bucket], offset);
  }
  let widest = { from: base, to: base };
  let last = 0;
  for (let bucket = 0; bucket <= count; bucket++) {
    const low = lows[bucket] ?? Math.PI;
    if (low === Infinity) continue;
    if (low - last > widest.to - widest.from) widest = { from: base + last, to: base + low };
    last = highs[bucket];
  }
  return widest;
}

/** Both kinds run anticlockwise about their axis: from y towards z, and from x towards −z. A point on the axis has none. */
function anglesAbout(axis: 0 | 1, points: readonly Vec3[], pose: Rotation): Float64Array {
  const angles = new Float64Array(points.length);
  let count = 0;
  for (let k = 0; k < points.length; k++) {
    const turned = rotate(pose, points[k]);
    const rise = axis === 0 ? turned[2] : -turned[2];
    const run = axis === 0 ? turned[1] : turned[0];
    if (rise !== 0 || run !== 0) angles[count++] = modulo(Math.atan2(rise, run), Math.PI);
  }
  return angles.subarray(0, count);
}

/** Chen and Woo's algorithm P: two rotations after which no point is on the equator, each turning the largest gap onto it. */
export function initialRotations(points: readonly Vec3[], listen?: Listener<GapStep>): Rotation {
  let pose = IDENTITY;
  for (const axis of [0, 1] as const) {
    const angles = anglesAbout(axis, points, pose);
    const gap = largestGap(angles);
    listen?.({ kind: 'gap', axis, angles, gap, pose });
    const turn = Math.PI / 2 - modulo((gap.from + gap.to) / 2 + Math.PI / 2, Math.PI);
    pose = compose(pose, fromRotationVector(axis === 0 ? [turn, 0, 0] : [0, turn, 0]));
    listen?.({
      kind: 'rotate',
      axis,
      angles: angles.map((angle) => angle + turn),
      gap: { from: gap.from + turn, to: gap.to + turn },
      pose,
    });
  }
  return pose;
}
