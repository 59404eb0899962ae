import { RAY_LIFT } from '../../math/tolerances.ts';
import { turn2, type Vec2 } from '../../math/vec2.ts';
import { addScaled, dot, pointAt, type Vec3 } from '../../math/vec3.ts';
import { areaOfPiece, areaOfPieces, cornersOfPiece, type Pieces, pointIn } from './pieces.ts';
import type { Workpiece } from './workpiece.ts';

/** A face that leans away from a ray by more than this, as a sine, is in its own way. */
const TURNED_AWAY = 0.02;

/** Steps of the plastic number's powers, which fill the square more evenly than chance. */
const STRIDES = [0.7548776662466927, 0.5698402909980532];

/** The point that two shares choose in a convex polygon, evenly by area. */
function pointOf(corners: readonly Vec2[], across: number, outward: number): Vec2 {
  const areas = corners.slice(2).map((corner, k) => turn2(corners[0], corners[k + 1], corner));
  let [wedge, rest] = [0, across * areas.reduce((total, area) => total + area)];
  while (wedge < areas.length - 1 && rest > areas[wedge]) rest -= areas[wedge++];
  const [side, out] = [rest / areas[wedge] || 0, Math.sqrt(outward)];
  const part = (k: number): number =>
    (1 - out) * corners[0][k] + out * ((1 - side) * corners[wedge + 1][k] + side * corners[wedge + 2][k]);
  return [part(0), part(1)];
}

/** Points spread evenly over some pieces. Their rays estimate what clipping would find, at a small part of its cost. */
export class Probes {
  readonly origins: Vec3[] = [];
  readonly normals: Vec3[] = [];
  /** What last stood in each one's way, which is tried first. */
  private readonly blockers: Int32Array;
  private readonly waiting: Int32Array;

  constructor(
    private readonly workpiece: Workpiece,
    pieces: Pieces,
    readonly count: number,
  ) {
    const { part } = workpiece;
    const total = areaOfPieces(part, pieces);
    let [index, passed] = [0, areaOfPiece(part, pieces, 0)];
    for (let k = 0; k < count; k++) {
      while (passed < ((k + 0.5) / count) * total && index < pieces.count - 1)
        passed += areaOfPiece(part, pieces, ++index);
      const [triangle, corners] = [pieces.triangles[index], cornersOfPiece(pieces, index)];
      const at = pointOf(corners, (0.5 + k * STRIDES[0]) % 1, (0.5 + k * STRIDES[1]) % 1);
      this.normals.push(pointAt(part.normals, triangle));
      this.origins.push(addScaled(pointIn(part, triangle, at), this.normals[k], RAY_LIFT * part.frame.size));
    }
    this.blockers = new Int32Array(count).fill(-1);
    this.waiting = new Int32Array(count);
  }

  sees(probe: number, way: Vec3): boolean {
    if (dot(this.normals[probe], way) < -TURNED_AWAY) return false;
    const { tree } = this.workpiece;
    if (this.blockers[probe] >= 0 && tree.blocks(this.blockers[probe], this.origins[probe], way)) return false;
    const blocker = tree.blockerOf(this.origins[probe], way);
    if (blocker >= 0) this.blockers[probe] = blocker;
    return blocker < 0;
  }

  /**
   * The share that sees along none of the ways, or Infinity once that is known to pass `limit`. The local test
   * comes first: a face that is turned away from every way needs no ray.
   */
  missedFrom(ways: readonly Vec3[], limit: number = 1): number {
    const { count, normals, blockers, waiting } = this;
    // Those that have been hidden before settle a poor direction soonest. They wait from the front, and the rest from the back.
    let front = 0,
      back = count;
    for (let probe = 0; probe < count; probe++) {
      let isOpen = false;
      for (let k = 0; k < ways.length && !isOpen; k++) isOpen = dot(normals[probe], ways[k]) >= -TURNED_AWAY;
      if (isOpen) waiting[blockers[probe] >= 0 ? front++ : --back] = probe;
    }
    let missed = back - front;
    for (let turn = 0; turn < front + count - back; turn++) {
      if (missed > limit * count) return Infinity;
      const probe = waiting[turn < front ? turn : count - 1 - turn + front];
      let way = 0;
      while (way < ways.length && !this.sees(probe, ways[way])) way++;
      if (way === ways.length) missed++;
    }
    return missed / this.count;
  }
}
