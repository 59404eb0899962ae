import { range } from '../math/lists.ts';
import { COPLANAR_SLOPE } from '../math/tolerances.ts';
import { areaVector, cross, distance, dot, length, subtract, unit, type Vec3 } from '../math/vec3.ts';
import {
  firstSpokes,
  type HalfEdges,
  headOf,
  nextEdge,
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
}

/** Groups the triangles of a convex hull into faces. A face is named by the triangle that it grew from. */
export class CoplanarFaces {
  readonly faceOf: Int32Array;
  private readonly normals: Vec3[] = [];
  private readonly widths: Float64Array;
  private readonly spokes: Int32Array;

  constructor(
    private readonly points: readonly Vec3[],
    private readonly mesh: HalfEdges,
    private readonly limits: MergeLimits,
  ) {
    const count = mesh.corners.length / 3;
    this.faceOf = new Int32Array(count);
    this.widths = new Float64Array(count);
    this.spokes = firstSpokes(mesh, points.length);
    for (let triangle = 0; triangle < count; triangle++) {
      const [a, b, c] = [0, 1, 2].map((corner) => points[mesh.corners[3 * triangle + corner]]);
      const normal = areaVector([a, b, c]);
      this.normals.push(unit(normal));
      this.widths[triangle] = length(normal) / Math.max(distance(a, b), distance(b, c), distance(c, a));
    }
    this.regroup(range(count), limits.tolerance);
  }

  /** The hull's vertices, ascending, less those inside a face, along an edge or next to an earlier one. */
  corners(): number[] {
    const { points, mesh, limits } = this;
    const isCorner = new Uint8Array(points.length);
    return range(points.length).filter((vertex) => {
      const spokes = spokesFrom(mesh, this.spokes[vertex]);
      const repeats = (spoke: number): boolean =>
        isCorner[headOf(mesh, spoke)] === 1 &&
        distance(points[vertex], points[headOf(mesh, spoke)]) <= limits.tolerance;
      isCorner[vertex] = this.facesAmong(spokes) >= 3 && !spokes.some(repeats) ? 1 : 0;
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

  /** Wide triangles go first: their planes are the best known, and they absorb the slivers. */
  private regroup(triangles: number[], tolerance: number): void {
    const { points, mesh, faceOf, widths } = this;
    for (const triangle of triangles) faceOf[triangle] = NONE;
    for (const seed of triangles.sort((a, b) => widths[b] - widths[a])) {
      if (faceOf[seed] !== NONE) continue;
      const reach = Math.min(tolerance, Math.max(this.limits.noise, COPLANAR_SLOPE * widths[seed]));
      const anchor = points[mesh.corners[3 * seed]];
      const members = [seed];
      faceOf[seed] = seed;
      for (const member of members) {
        for (let edge = 3 * member; edge < 3 * member + 3; edge++) {
          const neighbour = triangleOf(mesh.twins[edge]);
          if (faceOf[neighbour] !== NONE) continue;
          const apex = points[mesh.corners[previousEdge(mesh.twins[edge])]];
          if (Math.abs(dot(this.normals[seed], subtract(apex, anchor))) > reach) continue;
          faceOf[neighbour] = seed;
          members.push(neighbour);
        }
      }
    }
  }

  private facesAmong(edges: readonly number[]): number {
    return new Set(edges.map((edge) => this.faceOf[triangleOf(edge)])).size;
  }

  private isBoundary(edge: number): boolean {
    return this.faceOf[triangleOf(edge)] !== this.faceOf[triangleOf(this.mesh.twins[edge])];
  }

  private traceOutlines(): number[][] {
    const { twins } = this.mesh;
    const traced = new Uint8Array(twins.length);
    const outlines: number[][] = [];
    for (let first = 0; first < twins.length; first++) {
      if (traced[first] === 1 || !this.isBoundary(first)) continue;
      const outline: number[] = [];
      for (let edge = first; traced[edge] === 0;) {
        traced[edge] = 1;
        outline.push(edge);
        edge = nextEdge(edge);
        while (!this.isBoundary(edge)) edge = nextEdge(twins[edge]);
      }
      outlines.push(outline);
    }
    return outlines;
  }

  private faultyFaces(outlines: readonly number[][]): Set<number> {
    const faulty = new Set<number>();
    const outlined = new Set<number>();
    for (const outline of outlines) {
      const face = this.faceOf[triangleOf(outline[0])];
      if (outlined.has(face) || (outline.length > 3 && !this.isConvex(outline))) faulty.add(face);
      outlined.add(face);
    }
    for (const first of this.spokes) {
      const spokes = spokesFrom(this.mesh, first);
      const edges = spokes.filter((spoke) => this.isBoundary(spoke));
      if (edges.length >= 3 && this.facesAmong(edges) === edges.length) continue;
      for (const spoke of spokes) faulty.add(this.faceOf[triangleOf(spoke)]);
    }
    return faulty;
  }

  private isConvex(outline: readonly number[]): boolean {
    const ring = outline.map((edge) => this.points[this.mesh.corners[edge]]);
    const normal = unit(areaVector(ring));
    return ring.every((before, k) => {
      const corner = ring[(k + 1) % ring.length];
      const chord = subtract(ring[(k + 2) % ring.length], before);
      return dot(normal, cross(subtract(corner, before), unit(chord))) >= -this.limits.tolerance;
    });
  }
}
