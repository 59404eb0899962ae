import { normaliseAt, triangleVectors } from '../math/packed-vectors.ts';
import { firstSpokes, type HalfEdges } from './half-edges.ts';

/** What merging needs to know of a hull's triangles, whatever its tolerance. */
export class Facets {
  /** Unit vectors, as x, y, z. */
  readonly normals: Float64Array;
  /** Each triangle's height over its longest side. */
  readonly widths: Float64Array;
  /** A half-edge out of each vertex. */
  readonly spokes: Int32Array;

  constructor(
    readonly xyz: Float64Array,
    readonly mesh: HalfEdges,
  ) {
    const { corners } = mesh;
    const normals = (this.normals = triangleVectors(xyz, corners));
    const widths = (this.widths = new Float64Array(corners.length / 3));
    this.spokes = firstSpokes(mesh, xyz.length / 3);
    for (let triangle = 0; triangle < widths.length; triangle++) {
      const at = 3 * triangle;
      const a = corners[at];
      const b = corners[at + 1];
      const c = corners[at + 2];
      const longest = Math.max(this.squaredGap(a, b), this.squaredGap(b, c), this.squaredGap(c, a));
      const squaredArea =
        normals[at] * normals[at] + normals[at + 1] * normals[at + 1] + normals[at + 2] * normals[at + 2];
      widths[triangle] = Math.sqrt(squaredArea) / Math.sqrt(longest);
      normaliseAt(normals, triangle);
    }
  }

  squaredGap(from: number, to: number): number {
    const { xyz } = this;
    const x = xyz[3 * to] - xyz[3 * from];
    const y = xyz[3 * to + 1] - xyz[3 * from + 1];
    const z = xyz[3 * to + 2] - xyz[3 * from + 2];
    return x * x + y * y + z * z;
  }

  /** How far a vertex is from a triangle's plane. */
  distanceFrom(triangle: number, vertex: number): number {
    const { xyz, normals } = this;
    const at = 3 * triangle;
    const from = 3 * this.mesh.corners[at];
    const to = 3 * vertex;
    return Math.abs(
      normals[at] * (xyz[to] - xyz[from]) +
        normals[at + 1] * (xyz[to + 1] - xyz[from + 1]) +
        normals[at + 2] * (xyz[to + 2] - xyz[from + 2]),
    );
  }
}
