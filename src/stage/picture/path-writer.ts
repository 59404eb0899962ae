import { packedList, triplesOf } from '../../core/math/packed-list.ts';
import { dotAt } from '../../core/math/packed-vectors.ts';
import { pointAt, type Vec3 } from '../../core/math/vec3.ts';
import { arc, ARC_STEP } from './marks.ts';
import { FEWEST_PACKED, type Paths } from './strands.ts';

const STRAIGHT_ENOUGH = Math.cos(ARC_STEP);
/** The cosine of the longest arc that is written without a list of its points. */
export const SHORT_ARC = Math.cos(0.25);

/** Gathers the items of `lines`, `faces` or `regions` in a typed array, with no object for each corner. */
export class PathWriter {
  private xyz: Float64Array;
  private at = 0;
  private readonly starts = [0];

  /** It grows past the corners expected, at some cost. */
  constructor(expected: number = 0) {
    this.xyz = new Float64Array(3 * Math.max(expected, 64));
  }

  get count(): number {
    return this.starts.length - 1;
  }

  /** Adds point number `index` of a flat x, y, z array to the open path. */
  corner(xyz: Float64Array, index: number): void {
    this.add(xyz[3 * index], xyz[3 * index + 1], xyz[3 * index + 2]);
  }

  /** Ends the open path. */
  end(): void {
    this.starts.push(this.at / 3);
  }

  path(points: readonly Vec3[]): void {
    for (const point of points) this.add(point[0], point[1], point[2]);
    this.end();
  }

  /** Adds the `arc` between two points of a flat x, y, z array. */
  arc(xyz: Float64Array, from: number, to: number): void {
    const cosine = dotAt(xyz, from, xyz, to);
    if (cosine < SHORT_ARC) return this.path(arc(pointAt(xyz, from), pointAt(xyz, to)));
    this.corner(xyz, from);
    if (cosine < STRAIGHT_ENOUGH) {
      const angle = Math.acos(cosine);
      const pieces = Math.ceil(angle / ARC_STEP);
      const sine = Math.sqrt(1 - cosine * cosine);
      for (let k = 1; k < pieces; k++) {
        const back = Math.sin((angle * (pieces - k)) / pieces) / sine;
        const on = Math.sin((angle * k) / pieces) / sine;
        this.add(
          back * xyz[3 * from] + on * xyz[3 * to],
          back * xyz[3 * from + 1] + on * xyz[3 * to + 1],
          back * xyz[3 * from + 2] + on * xyz[3 * to + 2],
        );
      }
    }
    this.corner(xyz, to);
    this.end();
  }

  paths(): Paths {
    const entries = triplesOf(this.xyz.subarray(0, this.at));
    return packedList({ kind: 'lists', entries, starts: new Uint32Array(this.starts) }, this.count, FEWEST_PACKED);
  }

  private add(x: number, y: number, z: number): void {
    if (this.at === this.xyz.length) {
      const larger = new Float64Array(2 * this.at);
      larger.set(this.xyz);
      this.xyz = larger;
    }
    this.xyz[this.at++] = x;
    this.xyz[this.at++] = y;
    this.xyz[this.at++] = z;
  }
}

/** The `arc` between each two points that `ends` names. */
export function arcsBetween(xyz: Float64Array, ends: ArrayLike<number>): Paths {
  const writer = new PathWriter(ends.length);
  for (let k = 0; k < ends.length; k += 2) writer.arc(xyz, ends[k], ends[k + 1]);
  return writer.paths();
}
