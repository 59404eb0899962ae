import type { Vec3 } from './vec3.ts';

/** A grid cell is this many tolerances wide, so that few points are near enough to a wall to look behind it. */
const CELL = 256;
/** Keeps round coordinates off the walls. */
const GRID_SHIFT = 0.37;

/** Numbers points in order of arrival, giving the same number to those within a tolerance along each axis. */
export class Welder {
  count = 0;
  private readonly xyz: Float64Array;
  private readonly buckets: Int32Array;
  private readonly nextInBucket: Int32Array;
  private readonly cellsPerUnit: number;

  /** `origin` is any point near the others. */
  constructor(
    private readonly origin: Vec3,
    private readonly tolerance: number,
    capacity: number,
  ) {
    this.xyz = new Float64Array(3 * capacity);
    this.buckets = new Int32Array(2 ** Math.ceil(Math.log2(capacity + 2))).fill(-1);
    this.nextInBucket = new Int32Array(capacity);
    const perUnit = 1 / (CELL * tolerance);
    this.cellsPerUnit = Number.isFinite(perUnit) ? perUnit : 0;
  }

  numberOf(x: number, y: number, z: number): number {
    const { xyz, buckets, nextInBucket, tolerance, origin, cellsPerUnit } = this;
    const u = (x - origin[0]) * cellsPerUnit + GRID_SHIFT;
    const v = (y - origin[1]) * cellsPerUnit + GRID_SHIFT;
    const w = (z - origin[2]) * cellsPerUnit + GRID_SHIFT;
    for (let i = Math.floor(u - 1 / CELL); i <= u + 1 / CELL; i++) {
      for (let j = Math.floor(v - 1 / CELL); j <= v + 1 / CELL; j++) {
        for (let k = Math.floor(w - 1 / CELL); k <= w + 1 / CELL; k++) {
          for (let other = buckets[this.bucketOf(i, j, k)]; other >= 0; other = nextInBucket[other]) {
            const isSame =
              Math.abs(xyz[3 * other] - x) <= tolerance &&
              Math.abs(xyz[3 * other + 1] - y) <= tolerance &&
              Math.abs(xyz[3 * other + 2] - z) <= tolerance;
            if (isSame) return other;
          }
        }
      }
    }
    const bucket = this.bucketOf(Math.floor(u), Math.floor(v), Math.floor(w));
    const number = this.count++;
    nextInBucket[number] = buckets[bucket];
    buckets[bucket] = number;
    xyz[3 * number] = x;
    xyz[3 * number + 1] = y;
    xyz[3 * number + 2] = z;
    return number;
  }

  /** The first point of each number. */
  positions(): Float64Array {
    return this.xyz.slice(0, 3 * this.count);
  }

  private bucketOf(i: number, j: number, k: number): number {
    const mixed = Math.imul(i, 0x9e3779b1) ^ Math.imul(j, 0x85ebca6b) ^ Math.imul(k, 0xc2b2ae35);
    return (mixed ^ (mixed >>> 15)) & (this.buckets.length - 1);
  }
}
