import { lengthAt, putTriangleVector } from '../math/packed-vectors.ts';
import { type Bounds, length, pointAt, sphericalArea, subtract, unit, type Vec3 } from '../math/vec3.ts';
import { nextEdge, NONE, triangleOf } from './half-edges.ts';
import { isClosed, type Mesh, twinsOf } from './mesh.ts';

export const cornersOf = ({ positions, triangles }: Mesh, triangle: number): [Vec3, Vec3, Vec3] => [
  pointAt(positions, triangles[3 * triangle]),
  pointAt(positions, triangles[3 * triangle + 1]),
  pointAt(positions, triangles[3 * triangle + 2]),
];

/** A shell whose openings are less than this share of its area still has an inside. */
const NEARLY_CLOSED = 0.1;

interface Shell {
  triangles: Int32Array;
  /** Whether most of its area was wound towards its own inside. */
  wasInward: boolean;
  bounds: Bounds;
}

/**
 * The triangles reached from one across edges that have exactly two, with `flipped` set so that they agree with it.
 * They are written to the start of `room`.
 */
function growShell(
  { triangles }: Mesh,
  twins: Int32Array,
  seed: number,
  flipped: Int8Array,
  room: Int32Array,
): Int32Array {
  let count = 1;
  room[0] = seed;
  flipped[seed] = 0;
  for (let k = 0; k < count; k++) {
    const triangle = room[k];
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      const other = twins[edge];
      if (other === NONE || flipped[triangleOf(other)] >= 0) continue;
      flipped[triangleOf(other)] = flipped[triangle] ^ (triangles[other] === triangles[nextEdge(edge)] ? 0 : 1);
      room[count++] = triangleOf(other);
    }
  }
  return room.subarray(0, count);
}

export interface Measures extends Bounds {
  /** Twice the area, and the same with that of the flipped triangles taken away. */
  area: number;
  agreement: number;
  /** Six times the signed volume. */
  volume: number;
  /** The length of the sum of the area vectors. */
  opening: number;
}

const vector = new Float64Array(3);

/** Of some triangles, of which any that are `flipped` count as turned over. */
export function measureShell({ positions, triangles }: Mesh, shell: Int32Array, flipped?: Int8Array): Measures {
  const anchor = 3 * triangles[3 * shell[0]];
  const min: [number, number, number] = [Infinity, Infinity, Infinity];
  const max: [number, number, number] = [-Infinity, -Infinity, -Infinity];
  const opening: [number, number, number] = [0, 0, 0];
  let area = 0,
    agreement = 0,
    volume = 0;
  for (let k = 0; k < shell.length; k++) {
    const triangle = shell[k];
    const isFlipped = flipped?.[triangle] === 1;
    const a = triangles[3 * triangle],
      b = triangles[3 * triangle + 1],
      c = triangles[3 * triangle + 2];
    putTriangleVector(vector, 0, positions, isFlipped ? c : a, b, isFlipped ? a : c);
    const own = lengthAt(vector, 0);
    area += own;
    agreement += isFlipped ? -own : own;
    let cone = 0;
    for (let axis = 0; axis < 3; axis++) {
      cone += vector[axis] * (positions[3 * a + axis] - positions[anchor + axis]);
      opening[axis] += vector[axis];
      for (let corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
        const value = positions[3 * triangles[corner] + axis];
        if (value < min[axis]) min[axis] = value;
        if (value > max[axis]) max[axis] = value;
      }
    }
    volume += cone;
  }
  return { area, agreement, volume, opening: length(opening), min, max };
}

/** The signed angle that a triangle fills, seen from a point behind it. Those of a closed shell sum to 4π inside it. */
export function solidAngle(corners: readonly Vec3[], point: Vec3): number {
  const [a, b, c] = corners.map((corner) => unit(subtract(corner, point)));
  return sphericalArea(a, b, c);
}

/** How many times the outward-wound triangles wrap round a point: 1 inside a closed shell, 0 outside. */
const windingNumber = (mesh: Mesh, triangles: Int32Array, flipped: Int8Array, point: Vec3): number =>
  triangles.reduce(
    (angle, triangle) => angle + (flipped[triangle] ? -1 : 1) * solidAngle(cornersOf(mesh, triangle), point),
    0,
  ) /
  (4 * Math.PI);

/**
 * Winds a welded mesh outward. A sheet keeps the winding that most of it has, and a shell wound against one
 * that encloses it stays a cavity. Returns how many triangles were turned over, and the result's `twinsOf` and `isClosed`.
 */
export function windOutward(mesh: Mesh): { mesh: Mesh; turned: number; twins: Int32Array; closed: boolean } {
  const count = mesh.triangles.length / 3;
  const twins = twinsOf(mesh);
  const flipped = new Int8Array(count).fill(-1);
  const turnOver = (triangles: Int32Array): void => triangles.forEach((triangle) => (flipped[triangle] ^= 1));
  const shells: Shell[] = [];

  for (let seed = 0, room: Int32Array = new Int32Array(count); seed < count; seed++) {
    if (flipped[seed] >= 0) continue;
    const triangles = growShell(mesh, twins, seed, flipped, room);
    room = room.subarray(triangles.length);
    const { area, agreement, volume, opening, ...bounds } = measureShell(mesh, triangles, flipped);
    const hasInside = opening < NEARLY_CLOSED * area;
    if ((hasInside ? volume : agreement) < 0) turnOver(triangles);
    if (hasInside) shells.push({ triangles, wasInward: volume * agreement < 0, bounds });
  }

  const encloses = (outer: Shell, inner: Shell): boolean =>
    outer.bounds.min.every(
      (low, axis) => low < inner.bounds.min[axis] && inner.bounds.max[axis] < outer.bounds.max[axis],
    ) && windingNumber(mesh, outer.triangles, flipped, cornersOf(mesh, inner.triangles[0])[0]) > 0.5;
  const [inward, outward] = [true, false].map((wasInward) => shells.filter((shell) => shell.wasInward === wasInward));
  const cavities = shells.filter((inner) =>
    (inner.wasInward ? outward : inward).some((outer) => encloses(outer, inner)),
  );
  for (const { triangles } of cavities) turnOver(triangles);

  const triangles = mesh.triangles.slice();
  let turned = 0;
  for (let triangle = 0; triangle < count; triangle++) {
    if (flipped[triangle] === 0) continue;
    triangles[3 * triangle + 1] = mesh.triangles[3 * triangle + 2];
    triangles[3 * triangle + 2] = mesh.triangles[3 * triangle + 1];
    turned++;
  }
  const wound = { positions: mesh.positions, triangles };
  const closed = (count > 0 && !twins.includes(NONE)) || isClosed(mesh);
  return { mesh: wound, turned, twins: turned > 0 ? twinsOf(wound) : twins, closed };
}
