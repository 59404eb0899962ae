import {
  add,
  areaVector,
  type Bounds,
  boundsOf,
  dot,
  length,
  ORIGIN,
  pointAt,
  sphericalArea,
  subtract,
  unit,
  type Vec3,
} from '../math/vec3.ts';
import { range } from '../math/lists.ts';
import { nextEdge, triangleOf } from './half-edges.ts';
import { edgeCycles, type Mesh } from './mesh.ts';

export const cornersOf = ({ positions, triangles }: Mesh, triangle: number): [Vec3, Vec3, Vec3] => [
  pointAt(positions, triangles[3 * triangle]),
  pointAt(positions, triangles[3 * triangle + 1]),
  pointAt(positions, triangles[3 * triangle + 2]),
];

/** A shell whose openings are less than this share of its area still has an inside. */
const NEARLY_CLOSED = 0.1;

interface Shell {
  triangles: number[];
  /** Whether most of its area was wound towards its own inside. */
  wasInward: boolean;
  bounds: Bounds;
}

/** The triangles reached from one across edges that have exactly two, with `flipped` set so that they agree with it. */
function growShell({ triangles }: Mesh, cycles: Int32Array, seed: number, flipped: Int8Array): number[] {
  const shell = [seed];
  flipped[seed] = 0;
  for (const triangle of shell) {
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      const other = cycles[edge];
      if (other === edge || cycles[other] !== edge || flipped[triangleOf(other)] >= 0) continue;
      flipped[triangleOf(other)] = flipped[triangle] ^ (triangles[other] === triangles[nextEdge(edge)] ? 0 : 1);
      shell.push(triangleOf(other));
    }
  }
  return shell;
}

/** The signed angle that a triangle fills, seen from a point behind it. Those of a closed shell sum to 4π inside it. */
export function solidAngle(corners: readonly Vec3[], point: Vec3): number {
  const [a, b, c] = corners.map((corner) => unit(subtract(corner, point)));
  return sphericalArea(a, b, c);
}

/** How many times the outward-wound triangles wrap round a point: 1 inside a closed shell, 0 outside. */
const windingNumber = (mesh: Mesh, triangles: readonly number[], flipped: Int8Array, point: Vec3): number =>
  triangles.reduce(
    (angle, triangle) => angle + (flipped[triangle] ? -1 : 1) * solidAngle(cornersOf(mesh, triangle), point),
    0,
  ) /
  (4 * Math.PI);

/**
 * Winds a welded mesh outward. A sheet keeps the winding that most of it has, and a shell wound against one
 * that encloses it stays a cavity. Returns how many triangles were turned over.
 */
export function windOutward(mesh: Mesh): { mesh: Mesh; turned: number } {
  const count = mesh.triangles.length / 3;
  const cycles = edgeCycles(mesh);
  const flipped = new Int8Array(count).fill(-1);
  const turnOver = (triangles: readonly number[]): void => triangles.forEach((triangle) => (flipped[triangle] ^= 1));
  const shells: Shell[] = [];

  for (const seed of range(count)) {
    if (flipped[seed] >= 0) continue;
    const triangles = growShell(mesh, cycles, seed, flipped);
    const [anchor] = cornersOf(mesh, seed);
    let [area, agreement, volume, opening] = [0, 0, 0, ORIGIN];
    for (const triangle of triangles) {
      const corners = cornersOf(mesh, triangle);
      const normal = areaVector(flipped[triangle] ? corners.toReversed() : corners);
      area += length(normal);
      agreement += flipped[triangle] ? -length(normal) : length(normal);
      volume += dot(normal, subtract(corners[0], anchor));
      opening = add(opening, normal);
    }
    const hasInside = length(opening) < NEARLY_CLOSED * area;
    if ((hasInside ? volume : agreement) < 0) turnOver(triangles);
    if (hasInside)
      shells.push({
        triangles,
        wasInward: volume * agreement < 0,
        bounds: boundsOf(triangles.flatMap((each) => cornersOf(mesh, each))),
      });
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

  const triangles = mesh.triangles.map((vertex, corner) =>
    flipped[triangleOf(corner)] && corner % 3 > 0 ? mesh.triangles[corner + (corner % 3 === 1 ? 1 : -1)] : vertex,
  );
  return { mesh: { positions: mesh.positions, triangles }, turned: flipped.reduce((total, each) => total + each, 0) };
}
