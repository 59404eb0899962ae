import {
  copyAt,
  distanceAt,
  dotAt,
  lengthAt,
  normaliseAt,
  putAreaVector,
  putTriangleVector,
  triangleVectors,
  triangleWidths,
} from '../math/packed-vectors.ts';
import type { Progress } from '../math/listener.ts';
import { sortedIndices } from '../math/sorting.ts';
import { nextEdge, NONE, previousEdge, triangleOf } from '../polyhedron/half-edges.ts';
import { type Mesh, withoutCollapsed } from '../polyhedron/mesh.ts';
import { windOutward } from '../polyhedron/orient.ts';
import { type FaceWriter } from './face-table.ts';

/**
 * Adds a welded mesh's faces: its triangles, joined where they are within `noise` of one plane. An open mesh is a sheet.
 * Its vertices are the table's points from `firstPoint` on.
 */
export function addMeshFaces(
  writer: FaceWriter,
  object: number,
  input: Mesh,
  firstPoint: number,
  noise: number,
  onProgress?: Progress,
): void {
  const { mesh, twins, closed } = windOutward(withoutCollapsed(input));
  const { positions } = mesh;
  const joining = new Joining(mesh, twins, noise);
  const { normal, widths } = joining;
  const fitted = new Float64Array(3);
  const fit = (ring: readonly number[]): number => {
    putAreaVector(fitted, 0, positions, ring, 0, ring.length);
    return dotAt(fitted, 0, normal, 0);
  };
  const seeds = sortedIndices(widths.map((width) => -width));
  for (let k = 0; k < seeds.length; k++) {
    if (k % 4096 === 0) onProgress?.(k / seeds.length);
    const rings = joining.faceFrom(seeds[k]);
    if (!rings || rings.length === 0 || widths[seeds[k]] === 0) continue;
    if (rings.length > 1) rings.sort((a, b) => fit(b) - fit(a));
    for (const ring of rings) {
      for (const vertex of ring) writer.addCorner(firstPoint + vertex);
      writer.endRing();
    }
    // Rounding tilts the whole outline less than it does one triangle.
    fit(rings[0]);
    normaliseAt(fitted, 0);
    writer.endFace(object, dotAt(fitted, 0, normal, 0) > 0 ? fitted : normal, closed);
  }
}

/** A mesh whose triangles are being joined into faces. */
class Joining {
  /** Each triangle's least height. */
  readonly widths: Float64Array;
  /** That of the last seed. */
  readonly normal = new Float64Array(3);
  private readonly vector = new Float64Array(3);
  private readonly areaVectors: Float64Array;
  /** The triangle that each one's face grew from, or `NONE`. */
  private readonly seedOf: Int32Array;
  private readonly isTraced: Uint8Array;
  /** The triangles of the face in hand. */
  private readonly members: Int32Array;

  constructor(
    private readonly mesh: Mesh,
    private readonly twins: Int32Array,
    private readonly noise: number,
  ) {
    this.areaVectors = triangleVectors(mesh.positions, mesh.triangles);
    this.widths = triangleWidths(mesh.positions, mesh.triangles, this.areaVectors);
    this.seedOf = new Int32Array(this.widths.length).fill(NONE);
    this.members = new Int32Array(this.widths.length);
    this.isTraced = new Uint8Array(mesh.triangles.length);
  }

  /** The rings of vertices of the face that grows from a triangle, unless that is taken. */
  faceFrom(seed: number): number[][] | undefined {
    if (this.seedOf[seed] !== NONE) return undefined;
    copyAt(this.areaVectors, seed, this.normal, 0);
    normaliseAt(this.normal, 0);
    return this.ringsOf(seed, this.grow(seed));
  }

  /** Takes the free triangles that are reached from a seed within its plane, and returns their number. */
  private grow(seed: number): number {
    const { twins, areaVectors, widths, seedOf, members, normal, noise } = this;
    const { positions, triangles } = this.mesh;
    const anchor = 3 * triangles[3 * seed];
    let count = 1;
    members[0] = seedOf[seed] = seed;
    for (let k = 0; k < count; k++) {
      for (let edge = 3 * members[k]; edge < 3 * members[k] + 3; edge++) {
        const twin = twins[edge];
        const next = triangleOf(twin);
        if (twin === NONE || seedOf[next] !== NONE) continue;
        const far = 3 * triangles[previousEdge(twin)];
        const height =
          normal[0] * (positions[far] - positions[anchor]) +
          normal[1] * (positions[far + 1] - positions[anchor + 1]) +
          normal[2] * (positions[far + 2] - positions[anchor + 2]);
        if (Math.abs(height) > noise) continue;
        const foldsBack = widths[next] > noise && dotAt(areaVectors, next, normal, 0) <= 0;
        if (foldsBack) continue;
        seedOf[next] = seed;
        members[count++] = next;
      }
    }
    return count;
  }

  private isInner(edge: number, seed: number): boolean {
    return this.twins[edge] !== NONE && this.seedOf[triangleOf(this.twins[edge])] === seed;
  }

  /** The closed chains of those half-edges of a face that have no twin in it. */
  private ringsOf(seed: number, count: number): number[][] {
    const { twins, isTraced, members } = this;
    const rings: number[][] = [];
    for (let k = 0; k < 3 * count; k++) {
      let edge = 3 * members[triangleOf(k)] + (k % 3);
      if (isTraced[edge] || this.isInner(edge, seed)) continue;
      const ring: number[] = [];
      while (!isTraced[edge] && !this.isInner(edge, seed)) {
        isTraced[edge] = 1;
        ring.push(this.mesh.triangles[edge]);
        edge = nextEdge(edge);
        for (let turns = 0; this.isInner(edge, seed) && turns < 3 * count; turns++) edge = nextEdge(twins[edge]);
      }
      if (ring.length > 2) rings.push(this.withoutSpikes(ring));
    }
    return rings;
  }

  private isTip(before: number, tip: number, after: number): boolean {
    const { positions } = this.mesh;
    let along = 0;
    for (let axis = 0; axis < 3; axis++) {
      const own = positions[3 * tip + axis];
      along += (positions[3 * before + axis] - own) * (positions[3 * after + axis] - own);
    }
    if (!(along > 0)) return false;
    putTriangleVector(this.vector, 0, positions, before, tip, after);
    const longest = Math.max(
      distanceAt(positions, before, tip),
      distanceAt(positions, tip, after),
      distanceAt(positions, after, before),
    );
    return lengthAt(this.vector, 0) / longest <= this.noise;
  }

  /** A sliver lies in every plane through it. One that joins a face from outside makes its outline run out and back. */
  private withoutSpikes(ring: number[]): number[] {
    if (ring.length === 3) return ring;
    const kept: number[] = [];
    for (const corner of ring) {
      while (kept.length > 1 && this.isTip(kept[kept.length - 2], kept[kept.length - 1], corner)) kept.pop();
      kept.push(corner);
    }
    while (kept.length > 3) {
      if (this.isTip(kept[kept.length - 2], kept[kept.length - 1], kept[0])) kept.pop();
      else if (this.isTip(kept[kept.length - 1], kept[0], kept[1])) kept.shift();
      else break;
    }
    return kept.length > 2 ? kept : ring;
  }
}
