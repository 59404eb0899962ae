import earcut from 'earcut';
import { fromFrame } from '../math/frame.ts';
import { range } from '../math/lists.ts';
import { WELD } from '../math/tolerances.ts';
import { areaVector, dot, flatten, pointAt, subtract, tangentBasis, unit, type Vec3 } from '../math/vec3.ts';
import { Welder } from '../math/welder.ts';
import { cyclesOf, NONE, triangleOf } from './half-edges.ts';
import type { Polyhedron } from './polyhedron.ts';
import { MANY_CORNERS, sweepTriangles } from './sweep-triangles.ts';
import { withEveryCorner, withoutSlivers } from './triangulation.ts';

/** Any triangles: they need not be closed, connected or consistently wound. None at all is a point list. */
export interface Mesh {
  positions: Float64Array;
  triangles: Uint32Array;
}

export const pointsOf = ({ positions }: Mesh): Vec3[] => range(positions.length / 3).map((k) => pointAt(positions, k));

/**
 * Triangles that cover a flat polygon, which may be concave, and wind as it does. They index the outline's
 * corners, followed by the holes'. Without holes, n corners give n − 2 triangles, even if the polygon is bent.
 */
export function triangulatePolygon(outline: readonly Vec3[], holes: readonly (readonly Vec3[])[] = []): number[] {
  if (outline.length === 3 && holes.length === 0) return [0, 1, 2];
  const [u, v] = tangentBasis(unit(areaVector(outline)));
  const flat = [outline, ...holes].flat().flatMap((corner) => {
    const offset = subtract(corner, outline[0]);
    return [dot(offset, u), dot(offset, v)];
  });
  let start = 0;
  const holeStarts = holes.map((_, k) => (start += (holes[k - 1] ?? outline).length));
  const swept = flat.length > 2 * MANY_CORNERS && sweepTriangles(flat, holeStarts);
  if (swept) return withoutSlivers(flat, swept);
  const ears = earcut(flat, holeStarts);
  return holes.length > 0 ? ears : withoutSlivers(flat, withEveryCorner(outline, ears));
}

export function triangulateFaces(positions: Float64Array, faces: readonly (readonly number[])[]): Mesh {
  const triangles: number[] = [];
  for (const face of faces) {
    if (face.length === 3) triangles.push(face[0], face[1], face[2]);
    else for (const k of triangulatePolygon(face.map((vertex) => pointAt(positions, vertex)))) triangles.push(face[k]);
  }
  return { positions, triangles: Uint32Array.from(triangles) };
}

/** A solid's triangles, in the model's coordinates. */
export const meshOfSolid = ({ vertices, frame, triangles }: Polyhedron): Mesh => ({
  positions: flatten(vertices.map((vertex) => fromFrame(frame, vertex))),
  triangles: Uint32Array.from(triangles.corners),
});

/** Joins the vertices in use that are within `WELD` of each other, numbering them as the triangles first name them. */
export function weld({ positions, triangles }: Mesh): Mesh {
  const min = [Infinity, Infinity, Infinity];
  const max = [-Infinity, -Infinity, -Infinity];
  for (let corner = 0; corner < triangles.length; corner++) {
    for (let axis = 0; axis < 3; axis++) {
      const value = positions[3 * triangles[corner] + axis];
      if (value < min[axis]) min[axis] = value;
      if (value > max[axis]) max[axis] = value;
    }
  }
  const tolerance = WELD * Math.hypot(max[0] - min[0], max[1] - min[1], max[2] - min[2]);
  const welder = new Welder(pointAt(min, 0), tolerance, Math.min(triangles.length, positions.length / 3));
  const renumbered = new Uint32Array(triangles.length);
  const numbers = new Int32Array(positions.length / 3).fill(NONE);
  for (let corner = 0; corner < triangles.length; corner++) {
    const vertex = triangles[corner];
    if (numbers[vertex] === NONE)
      numbers[vertex] = welder.numberOf(positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]);
    renumbered[corner] = numbers[vertex];
  }
  return { positions: welder.positions(), triangles: renumbered };
}

const isProper = (triangles: Uint32Array, k: number): boolean =>
  triangles[3 * k] !== triangles[3 * k + 1] &&
  triangles[3 * k + 1] !== triangles[3 * k + 2] &&
  triangles[3 * k + 2] !== triangles[3 * k];

/** The triangles that name no vertex twice. */
export const properTriangles = ({ triangles }: Mesh): number[] =>
  range(triangles.length / 3).filter((k) => isProper(triangles, k));

export function withoutCollapsed(mesh: Mesh): Mesh {
  const { positions, triangles } = mesh;
  let first = 0;
  while (3 * first < triangles.length && isProper(triangles, first)) first++;
  if (3 * first === triangles.length) return mesh;
  const kept = properTriangles(mesh);
  return {
    positions,
    triangles: new Uint32Array(3 * kept.length).map((_, k) => triangles[3 * kept[triangleOf(k)] + (k % 3)]),
  };
}

export const edgeCycles = ({ positions, triangles }: Mesh): Int32Array => cyclesOf(triangles, positions.length / 3);

/** Each half-edge's twin, or `NONE` unless its edge has exactly two triangles. */
export function twinsOf(mesh: Mesh): Int32Array {
  const cycles = edgeCycles(mesh);
  const twins = new Int32Array(cycles.length);
  for (let edge = 0; edge < twins.length; edge++)
    twins[edge] = cycles[edge] !== edge && cycles[cycles[edge]] === edge ? cycles[edge] : NONE;
  return twins;
}

/** Whether every edge of a welded mesh has an even number of triangles. */
export function isClosed(mesh: Mesh): boolean {
  const cycles = edgeCycles(mesh);
  const counted = new Uint8Array(cycles.length);
  return (
    cycles.length > 0 &&
    cycles.every((_, first) => {
      let count = 0;
      for (let edge = first; counted[edge] === 0; edge = cycles[edge], count++) counted[edge] = 1;
      return count % 2 === 0;
    })
  );
}
