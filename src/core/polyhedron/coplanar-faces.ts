import { range } from '../math/lists.ts';
import { sortedIndices } from '../math/sorting.ts';
import {
  areaVector,
  cross,
  dot,
  length,
  offsetAt,
  pointAt,
  putAt,
  subtract,
  triangleVector,
  unit,
} from '../math/vec3.ts';
import {
  firstSpokes,
  type HalfEdges,
  headOf,
  nextEdge,
  nextSpoke,
  NONE,
  previousEdge,
  spokesFrom,
  triangleOf,
} from './half-edges.ts';

export interface MergeLimits {
  /** How far a face's vertex may be from its plane. */
  tolerance: number;
  /** A distance that is mere rounding, whatever the face's width. */
  noise: number;
  /** Beyond noise, a vertex may be off a face by no more than this share of its width. */
  slope: number;
}

/** Groups the triangles of a convex hull into faces. A face is named by the triangle that it grew from. */
export class CoplanarFaces {
  private readonly faceOf: Int32Array;
  private readonly normals: Float64Array;
  private readonly widths: Float64Array;
  private readonly spokes: Int32Array;
  /** The last count of `facesAt` in which each face was met. */
  private readonly metIn: Int32Array;
  private counts = 0;

  constructor(
    private readonly xyz: Float64Array,
    private readonly mesh: HalfEdges,
    private readonly limits: MergeLimits,
  ) {
    const { corners } = mesh;
    const count = corners.length / 3;
    this.faceOf = new Int32Array(count);
    this.metIn = new Int32Array(count);
    this.normals = new Float64Array(3 * count);
    this.widths = new Float64Array(count);
    this.spokes = firstSpokes(mesh, xyz.length / 3);
    for (let triangle = 0; triangle < count; triangle++) {
      const edge = 3 * triangle;
      const normal = triangleVector(xyz, corners[edge], corners[edge + 1], corners[edge + 2]);
      putAt(this.normals, triangle, unit(normal));
      this.widths[triangle] =
        length(normal) / Math.max(this.lengthOf(edge), this.lengthOf(edge + 1), this.lengthOf(edge + 2));
    }
    this.regroup(range(count), limits.tolerance);
  }

  /** The hull's vertices, ascending, less those inside a face, along an edge or next to an earlier one. */
  corners(): number[] {
    const { mesh, limits, spokes } = this;
    const isCorner = new Uint8Array(spokes.length);
    return range(spokes.length).filter((vertex) => {
      let spoke = spokes[vertex];
      do {
        if (isCorner[headOf(mesh, spoke)] === 1 && this.lengthOf(spoke) <= limits.tolerance) return false;
        spoke = nextSpoke(mesh, spoke);
      } while (spoke !== spokes[vertex]);
      isCorner[vertex] = this.facesAt(vertex).faces >= 3 ? 1 : 0;
      return isCorner[vertex] === 1;
    });
  }

  /**
   * Each face's boundary half-edges, counter-clockwise. A group that is no convex polygon, as on a gently
   * curved surface, is first split into its truly flat parts and, failing that, into triangles.
   */
  outlines(): number[][] {
    for (const finer of [this.limits.noise, -Infinity]) {
      const outlines = this.traceOutlines();
      const faulty = this.faultyFaces(outlines);
      if (faulty.size === 0) return outlines;
      const triangles = range(this.faceOf.length).filter((triangle) => faulty.has(this.faceOf[triangle]));
      this.regroup(triangles, finer);
    }
    return this.traceOutlines();
  }

  private lengthOf(edge: number): number {
    return length(offsetAt(this.xyz, this.mesh.corners[edge], headOf(this.mesh, edge)));
  }

  /** Whether the triangle beyond a half-edge lies in the plane of `seed`. */
  private joins(seed: number, edge: number, tolerance: number): boolean {
    const { corners, twins } = this.mesh;
    const reach = Math.min(tolerance, Math.max(this.limits.noise, this.limits.slope * this.widths[seed]));
    return (
      Math.abs(
        dot(pointAt(this.normals, seed), offsetAt(this.xyz, corners[3 * seed], corners[previousEdge(twins[edge])])),
      ) <= reach
    );
  }

  /** Wide triangles go first: their planes are the best known, and they absorb the slivers. */
  private regroup(triangles: readonly number[], tolerance: number): void {
    const { mesh, faceOf, widths } = this;
    // Most triangles of a curved hull join nothing, which is far quicker to find out in their own order.
    const canGrow = new Uint8Array(triangles.length);
    const narrowness = new Float64Array(triangles.length);
    triangles.forEach((triangle, k) => {
      faceOf[triangle] = NONE;
      narrowness[k] = -widths[triangle];
      for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++)
        if (this.joins(triangle, edge, tolerance)) canGrow[k] = 1;
    });
    for (const k of sortedIndices(narrowness)) {
      const seed = triangles[k];
      if (faceOf[seed] !== NONE) continue;
      faceOf[seed] = seed;
      if (canGrow[k] === 0) continue;
      const members = [seed];
      for (const member of members) {
        for (let edge = 3 * member; edge < 3 * member + 3; edge++) {
          const neighbour = triangleOf(mesh.twins[edge]);
          if (faceOf[neighbour] !== NONE || !this.joins(seed, edge, tolerance)) continue;
          faceOf[neighbour] = seed;
          members.push(neighbour);
        }
      }
    }
  }

  /** How many faces meet at a vertex, and how many edges part them. */
  private facesAt(vertex: number): { faces: number; edges: number } {
    const { mesh, faceOf, metIn } = this;
    const count = ++this.counts;
    const met = { faces: 0, edges: 0 };
    let spoke = this.spokes[vertex];
    do {
      const face = faceOf[triangleOf(spoke)];
      if (metIn[face] !== count) met.faces++;
      if (this.isBoundary(spoke)) met.edges++;
      metIn[face] = count;
      spoke = nextSpoke(mesh, spoke);
    } while (spoke !== this.spokes[vertex]);
    return met;
  }

  private isBoundary(edge: number): boolean {
    return this.faceOf[triangleOf(edge)] !== this.faceOf[triangleOf(this.mesh.twins[edge])];
  }

  private traceOutlines(): number[][] {
    const { twins } = this.mesh;
    const traced = new Uint8Array(twins.length);
    const outlines: number[][] = [];
    const outline: number[] = [];
    for (let first = 0; first < twins.length; first++) {
      if (traced[first] === 1 || !this.isBoundary(first)) continue;
      let size = 0;
      for (let edge = first; traced[edge] === 0;) {
        traced[edge] = 1;
        outline[size++] = edge;
        edge = nextEdge(edge);
        while (!this.isBoundary(edge)) edge = nextEdge(twins[edge]);
      }
      outlines.push(outline.slice(0, size));
    }
    return outlines;
  }

  private faultyFaces(outlines: readonly number[][]): Set<number> {
    const faulty = new Set<number>();
    const isOutlined = new Uint8Array(this.faceOf.length);
    for (const outline of outlines) {
      const face = this.faceOf[triangleOf(outline[0])];
      if (isOutlined[face] === 1 || (outline.length > 3 && !this.isConvex(outline))) faulty.add(face);
      isOutlined[face] = 1;
    }
    this.spokes.forEach((first, vertex) => {
      const { faces, edges } = this.facesAt(vertex);
      if (edges >= 3 && faces === edges) return;
      for (const spoke of spokesFrom(this.mesh, first)) faulty.add(this.faceOf[triangleOf(spoke)]);
    });
    return faulty;
  }

  private isConvex(outline: readonly number[]): boolean {
    const ring = outline.map((edge) => pointAt(this.xyz, this.mesh.corners[edge]));
    const normal = unit(areaVector(ring));
    return ring.every((before, k) => {
      const corner = ring[(k + 1) % ring.length];
      const chord = subtract(ring[(k + 2) % ring.length], before);
      return dot(normal, cross(subtract(corner, before), unit(chord))) >= -this.limits.tolerance;
    });
  }
}
