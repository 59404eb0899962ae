import { ON_SURFACE } from '../../math/tolerances.ts';
import { distance, lerp, pointAt, type Vec3 } from '../../math/vec3.ts';
import { nextEdge } from '../../polyhedron/half-edges.ts';
import { nearestOn } from '../../polyhedron/nearest.ts';
import { TriangleTree } from '../../polyhedron/triangle-tree.ts';
import type { Terrain } from './terrain.ts';
import { TriangleRuns } from './triangle-runs.ts';

/** A point of a triangle, with the vertex that it is at, or -1. */
export interface Spot {
  triangle: number;
  at: Vec3;
  vertex: number;
}

/** The point that is `x` along a half-edge. */
export const pointOnEdge = ({ positions, triangles, shapes }: Terrain, edge: number, x: number): Vec3 =>
  lerp(pointAt(positions, triangles[edge]), pointAt(positions, triangles[nextEdge(edge)]), x / shapes[3 * edge]);

/** A point of a half-edge's triangle, in that half-edge's frame. */
export function inFrameOf({ positions, triangles, shapes }: Terrain, edge: number, at: Vec3): [x: number, y: number] {
  const a = 3 * triangles[edge],
    b = 3 * triangles[nextEdge(edge)];
  const ux = positions[b] - positions[a],
    uy = positions[b + 1] - positions[a + 1],
    uz = positions[b + 2] - positions[a + 2];
  const vx = at[0] - positions[a],
    vy = at[1] - positions[a + 1],
    vz = at[2] - positions[a + 2];
  const across = Math.sqrt((uy * vz - uz * vy) ** 2 + (uz * vx - ux * vz) ** 2 + (ux * vy - uy * vx) ** 2);
  return [(ux * vx + uy * vy + uz * vz) / shapes[3 * edge], across / shapes[3 * edge]];
}

/** Marks the triangles that hold some spots. */
export function trianglesUnder({ triangles }: Terrain, spots: readonly Spot[]): Uint8Array {
  const mask = new Uint8Array(triangles.length / 3);
  for (const { triangle } of spots) mask[triangle] = 1;
  return mask;
}

/** So many points are placed by a scan. More pay for a tree of boxes. */
const MOST_SCANS = 16;
/** Building that tree costs about as much as looking at each triangle this many times. */
const COST_OF_TREE = 50;

/** Finds the nearest points of the surface. One that `isLasting` is asked for any number of them, one by one. */
export function locatorOf(terrain: Terrain, isLasting: boolean = false): (points: readonly Vec3[]) => Spot[] {
  const { positions, triangles, frame } = terrain;
  const runs = new TriangleRuns(terrain);
  let tree: TriangleTree | undefined;
  const locate = (point: Vec3): Spot => {
    const best = nearestOn(terrain, point, tree ?? runs);
    const isAt = (vertex: number): boolean => distance(pointAt(positions, vertex), best.at) <= ON_SURFACE * frame.size;
    const vertex = pointAt(triangles, best.triangle).find(isAt) ?? -1;
    return { triangle: best.triangle, at: vertex < 0 ? best.at : pointAt(positions, vertex), vertex };
  };
  return (points) => {
    if (points.length > MOST_SCANS || (isLasting && runs.visits > (COST_OF_TREE * triangles.length) / 3))
      tree ??= new TriangleTree(terrain);
    return points.map(locate);
  };
}
