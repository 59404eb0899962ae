// Whether one object would hit another, over the whole of a straight move.
import Flatbush from 'flatbush';
import { dotAt, seenAlong } from '../../math/packed-vectors.ts';
import { ON_PLANE } from '../../math/tolerances.ts';
import { boundsOf, dot, flatten, lerp, mean, negate, pointAt, tangentBasis, type Vec3 } from '../../math/vec3.ts';
import { erodedCorners } from './erosion.ts';
import type { Solid } from './solids.ts';

/** Whether `mover`, going along a unit direction for ever, would pass through `other`. */
export type Hits = (mover: number, other: number, direction: Vec3) => boolean;

/** An object seen along a line: its box, and its triangles with z along the line. */
interface Sighting {
  box: number[];
  /** Those that face along the line, and against it. Both have all of a sheet's. */
  sides?: { corners: Float64Array; ahead: number[]; behind: number[]; index?: Flatbush };
}

/** A solid's face that leans less than this, as a sine, slides and hits nothing first. */
const EDGE_ON = 1e-9;
/** So many numbers of projected triangles are remembered. */
const MOST_HELD = 30_000_000;

const twiceArea = (a: Vec3, b: Vec3, c: Vec3): number => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

const cornersAt = (corners: Float64Array, triangle: number): Vec3[] => [
  pointAt(corners, 3 * triangle),
  pointAt(corners, 3 * triangle + 1),
  pointAt(corners, 3 * triangle + 2),
];

function extentOf(corners: Float64Array, triangle: number, axis: number, side: 1 | -1): number {
  const at = 9 * triangle + axis;
  return side * Math.max(side * corners[at], side * corners[at + 3], side * corners[at + 6]);
}

/** Whether some of `piece` lies over the triangle `floor`, or with `way` -1 under it, by more than `slack` every way. */
function liesOver(piece: Vec3[], floor: Vec3[], way: number, slack: number): boolean {
  const area = twiceArea(floor[0], floor[1], floor[2]);
  if (Math.abs(area) < ON_PLANE) return false;
  let rest = piece;
  for (let k = 0; k < 3 && rest.length > 0; k++) {
    const [from, to] = [floor[k], floor[(k + 1) % 3]];
    const margin = slack * Math.sqrt((to[0] - from[0]) ** 2 + (to[1] - from[1]) ** 2);
    const heights = rest.map((corner) => Math.sign(area) * twiceArea(from, to, corner) - margin);
    const kept: Vec3[] = [];
    for (let own = 0; own < rest.length; own++) {
      const next = (own + 1) % rest.length;
      if (heights[own] > 0) kept.push(rest[own]);
      if (heights[own] > 0 !== heights[next] > 0)
        kept.push(lerp(rest[own], rest[next], heights[own] / (heights[own] - heights[next])));
    }
    rest = kept;
  }
  if (rest.length === 0) return false;
  const [a, b, c] = floor;
  const middle = mean(rest);
  const height =
    (twiceArea(middle, b, c) * a[2] + twiceArea(a, middle, c) * b[2] + twiceArea(a, b, middle) * c[2]) / area;
  return way * (middle[2] - height) > slack;
}

/** Each solid is first worn down by half the fit, so that those which only touch, or overlap by less, are apart. */
export function sweeperOf(solids: readonly Solid[], fit: number, contact: number): Hits {
  const worn = solids.map((): Float64Array | undefined => undefined);
  const eroded = (object: number): Float64Array =>
    (worn[object] ??= erodedCorners(solids[object], (Math.max(fit, contact) + contact) / 2));
  const lines = new Map<string, { axes: Vec3[]; sightings: (Sighting | undefined)[]; answers: Map<number, boolean> }>();

  const boxOf = (object: number, axes: readonly Vec3[]): number[] => {
    const { min, max } = boundsOf(seenAlong(solids[object].positions, axes));
    return [...min, ...max];
  };
  let held = 0;
  const sidesOf = (object: number, sighting: Sighting, axes: readonly Vec3[]): NonNullable<Sighting['sides']> => {
    if (sighting.sides) return sighting.sides;
    held += eroded(object).length;
    if (held > MOST_HELD) {
      held = 0;
      for (const { sightings } of lines.values()) for (const each of sightings) if (each) each.sides = undefined;
    }
    const { normals, isClosed } = solids[object];
    const line = flatten([axes[2]]);
    const facing = (way: number): number[] => {
      const found: number[] = [];
      for (let k = 0; 3 * k < normals.length; k++)
        if (!isClosed || way * dotAt(normals, k, line, 0) > EDGE_ON) found.push(k);
      return found;
    };
    return (sighting.sides = { corners: seenAlong(eroded(object), axes), ahead: facing(1), behind: facing(-1) });
  };

  const sweep = (mover: number, other: number, axes: Vec3[], sightings: (Sighting | undefined)[]): boolean => {
    const [own, theirs] = [mover, other].map((object) => (sightings[object] ??= { box: boxOf(object, axes) }));
    if (
      own.box[2] >= theirs.box[5] ||
      [0, 1].some((k) => own.box[k] > theirs.box[k + 3] || theirs.box[k] > own.box[k + 3])
    )
      return false;
    const [moving, still] = [sidesOf(mover, own, axes), sidesOf(other, theirs, axes)];
    if (still.behind.length === 0) return false;
    if (!still.index) {
      const { corners } = still;
      still.index = new Flatbush(still.behind.length, 8);
      for (const k of still.behind)
        still.index.add(
          extentOf(corners, k, 0, -1),
          extentOf(corners, k, 1, -1),
          extentOf(corners, k, 0, 1),
          extentOf(corners, k, 1, 1),
        );
      still.index.finish();
    }
    const { index } = still;
    const { corners } = moving;
    // Two sheets may only touch. A worn solid touches nothing, and its triangles must leave no crack between them.
    const slack = solids[mover].isClosed || solids[other].isClosed ? -ON_PLANE : contact;
    return moving.ahead.some((triangle) => {
      const floor = extentOf(corners, triangle, 2, -1);
      if (floor >= theirs.box[5]) return false;
      const near = index.search(
        extentOf(corners, triangle, 0, -1),
        extentOf(corners, triangle, 1, -1),
        extentOf(corners, triangle, 0, 1),
        extentOf(corners, triangle, 1, 1),
      );
      return near.some((place) => {
        if (extentOf(still.corners, still.behind[place], 2, 1) <= floor) return false;
        const [a, b] = [cornersAt(corners, triangle), cornersAt(still.corners, still.behind[place])];
        // The one that is seen more nearly edge on is clipped by the other.
        return Math.abs(twiceArea(a[0], a[1], a[2])) > Math.abs(twiceArea(b[0], b[1], b[2]))
          ? liesOver(b, a, 1, slack)
          : liesOver(a, b, -1, slack);
      });
    });
  };

  const known = new WeakMap<Vec3, [key: string, isReversed: boolean]>();
  return (mover, other, direction) => {
    if (!known.has(direction)) {
      const isReversed = dot(direction, [0.62, 0.53, 0.58]) < 0;
      const line = isReversed ? negate(direction) : direction;
      const key = line.map((part) => Math.round(1e8 * part) + 0).join();
      if (!lines.has(key)) lines.set(key, { axes: [...tangentBasis(line), line], sightings: [], answers: new Map() });
      known.set(direction, [key, isReversed]);
    }
    const [key, isReversed] = known.get(direction) as [string, boolean];
    const { axes, sightings, answers } = lines.get(key) as NonNullable<ReturnType<typeof lines.get>>;
    const [first, second] = isReversed ? [other, mover] : [mover, other];
    const pair = first * solids.length + second;
    if (!answers.has(pair)) answers.set(pair, sweep(first, second, axes, sightings));
    return answers.get(pair) as boolean;
  };
}
