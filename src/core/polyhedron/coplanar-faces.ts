import { putPolygonNormal } from '../math/packed-vectors.ts';
import { sortedIndices } from '../math/sorting.ts';
import { cross, dot, offsetAt, pointAt, unit } from '../math/vec3.ts';
import type { Facets } from './facets.ts';
import { nextEdge, nextSpoke, NONE, previousEdge, triangleOf } from './half-edges.ts';
import type { Outlines } from './outlines.ts';

export interface MergeLimits {
  /** How far a face's vertex may be from its plane. */
  tolerance: number;
  /** A distance that is mere rounding, whatever the face's width. */
  noise: number;
  /** Beyond noise, a vertex may be off a face by no more than this share of its width. */
  slope: number;
}

const NORMAL = new Float64Array(3);

/** Groups the triangles of a convex hull into faces. A face is named by the triangle that it grew from. */
export class CoplanarFaces {
  private readonly faceOf: Int32Array;
  /** 1 for a half-edge with the same face on both sides. */
  private readonly isInner: Uint8Array;
  /** 1 for the corners of every triangle that has been merged with another. */
  private readonly isMergedAt: Uint8Array;
  /** The last count of `facesAt` in which each face was met. */
  private readonly metIn: Int32Array;
  private counts = 0;

  constructor(
    readonly facets: Facets,
    private readonly limits: MergeLimits,
  ) {
    const count = facets.widths.length;
    this.faceOf = new Int32Array(count).fill(NONE);
    this.isInner = new Uint8Array(3 * count);
    this.isMergedAt = new Uint8Array(facets.spokes.length);
    this.metIn = new Int32Array(count);
    this.group(limits.tolerance);
  }

  /** The hull's vertices, ascending, less those inside a face, along an edge or next to an earlier one. */
  corners(): Int32Array {
    const { facets, isMergedAt } = this;
    const isCrowded = this.crowdedVertices();
    const isCorner = new Uint8Array(facets.spokes.length);
    const found = new Int32Array(isCorner.length);
    let count = 0;
    for (let vertex = 0; vertex < isCorner.length; vertex++) {
      if (isCrowded[vertex] === 1 && this.isNextToAny(vertex, isCorner)) continue;
      if (isMergedAt[vertex] === 1 && this.facesAt(vertex) < 3) continue;
      isCorner[vertex] = 1;
      found[count++] = vertex;
    }
    return found.subarray(0, count);
  }

  /**
   * Each face's boundary half-edges, counter-clockwise. A group that is no convex polygon, as on a gently
   * curved surface, is first split into its truly flat parts and, failing that, into triangles.
   */
  outlines(): Outlines {
    for (const finer of [this.limits.noise, -Infinity]) {
      const outlines = this.traceOutlines();
      const isFaulty = this.faultyFaces(outlines);
      if (!isFaulty.includes(1)) return outlines;
      this.dissolve(isFaulty);
      this.group(finer);
    }
    return this.traceOutlines();
  }

  /** 1 for every vertex that may have an edge within the tolerance. A triangle is no wider than its shortest side. */
  private crowdedVertices(): Uint8Array {
    const { widths, mesh, spokes } = this.facets;
    const isCrowded = new Uint8Array(spokes.length);
    for (let triangle = 0; triangle < widths.length; triangle++) {
      if (widths[triangle] > 2 * this.limits.tolerance) continue;
      for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) isCrowded[mesh.corners[edge]] = 1;
    }
    return isCrowded;
  }

  private isNextToAny(vertex: number, isChosen: Uint8Array): boolean {
    const { facets } = this;
    let spoke = facets.spokes[vertex];
    do {
      const other = facets.mesh.corners[nextEdge(spoke)];
      if (isChosen[other] === 1 && Math.sqrt(facets.squaredGap(vertex, other)) <= this.limits.tolerance) return true;
      spoke = nextSpoke(facets.mesh, spoke);
    } while (spoke !== facets.spokes[vertex]);
    return false;
  }

  private dissolve(isChosen: Uint8Array): void {
    const { faceOf, isInner } = this;
    for (let triangle = 0; triangle < faceOf.length; triangle++) {
      if (isChosen[faceOf[triangle]] === 0) continue;
      faceOf[triangle] = NONE;
      isInner[3 * triangle] = isInner[3 * triangle + 1] = isInner[3 * triangle + 2] = 0;
    }
  }

  /** How far from the plane of `seed` a vertex of its face may be. */
  private reachOf(seed: number, tolerance: number): number {
    return Math.min(tolerance, Math.max(this.limits.noise, this.limits.slope * this.facets.widths[seed]));
  }

  /** The triangles without a face that have a neighbour in their plane. Most of those of a curved hull have none. */
  private seeds(tolerance: number): number[] {
    const { facets, faceOf } = this;
    const { corners, twins } = facets.mesh;
    const seeds: number[] = [];
    for (let triangle = 0; triangle < faceOf.length; triangle++) {
      if (faceOf[triangle] !== NONE) continue;
      const reach = this.reachOf(triangle, tolerance);
      for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
        if (facets.distanceFrom(triangle, corners[previousEdge(twins[edge])]) > reach) continue;
        seeds.push(triangle);
        break;
      }
    }
    return seeds;
  }

  /** Gives a face to each triangle that has none. Wide ones go first: their planes are the best known. */
  private group(tolerance: number): void {
    const { faceOf, facets } = this;
    const seeds = this.seeds(tolerance);
    const narrowness = new Float64Array(seeds.length);
    for (let k = 0; k < seeds.length; k++) narrowness[k] = -facets.widths[seeds[k]];
    const order = sortedIndices(narrowness);
    const members = new Int32Array(faceOf.length);
    for (let k = 0; k < order.length; k++)
      if (faceOf[seeds[order[k]]] === NONE) this.grow(seeds[order[k]], tolerance, members);
    for (let triangle = 0; triangle < faceOf.length; triangle++)
      if (faceOf[triangle] === NONE) faceOf[triangle] = triangle;
  }

  /** A seed absorbs the narrower triangles in its plane. */
  private grow(seed: number, tolerance: number, members: Int32Array): void {
    const { faceOf, facets, isInner, isMergedAt } = this;
    const { widths } = facets;
    const { corners, twins } = facets.mesh;
    const reach = this.reachOf(seed, tolerance);
    faceOf[seed] = members[0] = seed;
    for (let k = 0, size = 1; k < size; k++) {
      for (let edge = 3 * members[k]; edge < 3 * members[k] + 3; edge++) {
        const twin = twins[edge];
        const other = triangleOf(twin);
        if (faceOf[other] === NONE) {
          const isEarlier = widths[other] > widths[seed] || (widths[other] === widths[seed] && other < seed);
          if (isEarlier || facets.distanceFrom(seed, corners[previousEdge(twin)]) > reach) continue;
          faceOf[other] = seed;
          members[size++] = other;
        }
        if (faceOf[other] !== seed) continue;
        isInner[edge] = isInner[twin] = 1;
        isMergedAt[corners[edge]] = isMergedAt[corners[previousEdge(edge)]] = 1;
      }
    }
  }

  /** How many faces meet at a vertex. */
  private facesAt(vertex: number): number {
    const { faceOf, metIn } = this;
    const { mesh, spokes } = this.facets;
    const count = ++this.counts;
    let faces = 0;
    let spoke = spokes[vertex];
    do {
      const face = faceOf[triangleOf(spoke)];
      if (metIn[face] !== count) faces++;
      metIn[face] = count;
      spoke = nextSpoke(mesh, spoke);
    } while (spoke !== spokes[vertex]);
    return faces;
  }

  private traceOutlines(): Outlines {
    const { twins } = this.facets.mesh;
    const { isInner } = this;
    const isDone = isInner.slice();
    const starts = new Int32Array(twins.length / 3 + 1);
    const edges = new Int32Array(twins.length);
    let count = 0;
    let used = 0;
    for (let first = 0; first < twins.length; first++) {
      if (isDone[first] === 1) continue;
      for (let edge = first; isDone[edge] === 0;) {
        isDone[edge] = 1;
        edges[used++] = edge;
        edge = nextEdge(edge);
        while (isInner[edge] === 1) edge = nextEdge(twins[edge]);
      }
      starts[++count] = used;
    }
    return { starts: starts.subarray(0, count + 1), edges: edges.subarray(0, used) };
  }

  /** 1 for a face that has two outlines or is not convex, and for all at a vertex that is no proper corner. */
  private faultyFaces({ starts, edges }: Outlines): Uint8Array {
    const { faceOf, isMergedAt } = this;
    const { mesh, spokes } = this.facets;
    const isFaulty = new Uint8Array(faceOf.length);
    const isOutlined = new Uint8Array(faceOf.length);
    for (let ring = 0; ring + 1 < starts.length; ring++) {
      const face = faceOf[triangleOf(edges[starts[ring]])];
      const isPolygon = starts[ring + 1] - starts[ring] > 3;
      if (isOutlined[face] === 1 || (isPolygon && !this.isConvex(edges, starts[ring], starts[ring + 1])))
        isFaulty[face] = 1;
      isOutlined[face] = 1;
    }
    const degrees = new Int32Array(spokes.length);
    for (let k = 0; k < edges.length; k++) degrees[mesh.corners[edges[k]]]++;
    for (let vertex = 0; vertex < spokes.length; vertex++) {
      if (degrees[vertex] >= 3 && (isMergedAt[vertex] === 0 || this.facesAt(vertex) === degrees[vertex])) continue;
      let spoke = spokes[vertex];
      do {
        isFaulty[faceOf[triangleOf(spoke)]] = 1;
        spoke = nextSpoke(mesh, spoke);
      } while (spoke !== spokes[vertex]);
    }
    return isFaulty;
  }

  private isConvex(edges: Int32Array, from: number, to: number): boolean {
    const { xyz, mesh } = this.facets;
    const ring = new Array<number>(to - from);
    for (let k = from; k < to; k++) ring[k - from] = mesh.corners[edges[k]];
    putPolygonNormal(NORMAL, 0, xyz, ring);
    const normal = pointAt(NORMAL, 0);
    for (let k = 0; k < ring.length; k++) {
      const side = offsetAt(xyz, ring[k], ring[(k + 1) % ring.length]);
      const chord = offsetAt(xyz, ring[k], ring[(k + 2) % ring.length]);
      // Most corners turn the right way, which shows without a square root.
      if (dot(normal, cross(side, chord)) > 0) continue;
      if (dot(normal, cross(side, unit(chord))) < -this.limits.tolerance) return false;
    }
    return true;
  }
}
