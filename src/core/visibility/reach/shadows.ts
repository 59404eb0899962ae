import type { Progress } from '../../math/listener.ts';
import { seenAlong } from '../../math/packed-vectors.ts';
import { RAY_LIFT, THINNEST_PIECE } from '../../math/tolerances.ts';
import { boundsOf, flatten, tangentBasis, type Vec3 } from '../../math/vec3.ts';
import { nextEdge, NONE, triangleOf } from '../../polyhedron/half-edges.ts';
import { FlatGrid } from '../flat-grid.ts';
import type { Part } from '../part.ts';
import { Cutter, MIXED } from './cutter.ts';
import { PieceList, type Pieces } from './pieces.ts';

const [LIT, DARK] = [0, 1];

/**
 * A part's shadows along a line, both ways. A shadow can end only under an edge of the part's outline, so each
 * piece is cut along those, and one ray then tells for the whole of each part.
 */
export class Shadows {
  /** Two across the direction, and then the direction. */
  private readonly axes: Float64Array;
  /** The vertices, with z along the direction. */
  private readonly points: Float64Array;
  /** Each triangle's least and greatest z. */
  private readonly heights: Float64Array;
  /** What can stop a ray along the direction, and against it. A ray that meets a closed part leaves it by a face. */
  private readonly covers: FlatGrid[];
  private readonly outline: number[] = [];
  private readonly outlines: FlatGrid;
  private readonly wedge = new Float64Array(6);

  constructor(
    private readonly part: Part,
    direction: Vec3,
  ) {
    const count = part.areas.length;
    const axes = [...tangentBasis(direction), direction];
    this.axes = flatten(axes);
    this.points = seenAlong(part.positions, axes);
    const bounds = boundsOf(this.points);
    const ahead = new FlatGrid(bounds, count, 3 * count);
    this.covers = [ahead, part.closed ? new FlatGrid(bounds, count, 3 * count) : ahead];
    this.heights = new Float64Array(2 * count);
    this.outlines = new FlatGrid(bounds, count, 1024);
    this.listOutline(this.listCovers());
  }

  /** Returns which way each triangle faces. */
  private listCovers(): Int8Array {
    const { points, heights } = this;
    const { triangles, closed, frame } = this.part;
    const count = triangles.length / 3;
    const facings = new Int8Array(count);
    const thinnest = THINNEST_PIECE * frame.size;
    for (let triangle = 0; triangle < count; triangle++) {
      const a = 3 * triangles[3 * triangle],
        b = 3 * triangles[3 * triangle + 1],
        c = 3 * triangles[3 * triangle + 2];
      const bx = points[b] - points[a],
        by = points[b + 1] - points[a + 1];
      const cx = points[c] - points[a],
        cy = points[c + 1] - points[a + 1];
      const twiceArea = bx * cy - by * cx;
      if (twiceArea === 0) continue;
      heights[2 * triangle] = Math.min(points[a + 2], points[b + 2], points[c + 2]);
      heights[2 * triangle + 1] = Math.max(points[a + 2], points[b + 2], points[c + 2]);
      const covers = this.covers[twiceArea > 0 ? 0 : 1];
      covers.add(triangle, covers.coverRoughly(points, a, b, c));
      const isEdgeOn = twiceArea * twiceArea < (thinnest * thinnest * (bx * bx + by * by + cx * cx + cy * cy)) / 16;
      // A closed part is outlined by the triangles that face one way.
      facings[triangle] = isEdgeOn || (closed && twiceArea < 0) ? 0 : Math.sign(twiceArea);
    }
    return facings;
  }

  private listOutline(facings: Int8Array): void {
    const { points, outlines } = this;
    const { triangles, twins, frame } = this.part;
    const thinnest = THINNEST_PIECE * frame.size;
    for (let edge = 0; edge < twins.length; edge++) {
      const twin = twins[edge];
      if (
        twin !== NONE &&
        (twin < edge ||
          (facings[triangleOf(edge)] === facings[triangleOf(twin)] && triangles[edge] !== triangles[twin]))
      )
        continue;
      const a = 3 * triangles[edge],
        b = 3 * triangles[nextEdge(edge)];
      if (Math.abs(points[a] - points[b]) + Math.abs(points[a + 1] - points[b + 1]) < thinnest) continue;
      outlines.add(this.outline.length / 6, outlines.cover(points, a, b, b));
      this.outline.push(points[a], points[a + 1], points[a + 2], points[b], points[b + 1], points[b + 2]);
    }
  }

  /** What of the pieces a ray leaves from along the direction, or with `way` -1 against it, and the rest. */
  split(pieces: Pieces, way: 1 | -1, onProgress?: Progress): [lit: Pieces, dark: Pieces] {
    const sorted = [new PieceList(pieces.count), new PieceList(pieces.count)];
    let triangle = 0;
    const cutter: Cutter = new Cutter(
      this.outline,
      THINNEST_PIECE * this.part.frame.size,
      (point) => (this.isBlocked(point, way, triangle) ? DARK : LIT),
      (from, to, label) => sorted[label].add(triangle, cutter.corners, from, to),
    );
    cutter.way = way;
    const seenFor = new Int32Array(this.outline.length / 6).fill(-1);
    for (let piece = 0; piece < pieces.count; piece++) {
      if (piece % 16_384 === 0) onProgress?.(piece / pieces.count);
      triangle = pieces.triangles[piece];
      this.putFrame(cutter.frame, triangle);
      cutter.take(pieces, piece);
      this.offerOutline(cutter, seenFor, piece);
      const label = cutter.cut();
      if (label !== MIXED) sorted[label].take(pieces, piece);
    }
    return [sorted[LIT].finish(), sorted[DARK].finish()];
  }

  private putFrame(frame: Float64Array, triangle: number): void {
    const { part, points } = this;
    const lift = RAY_LIFT * part.frame.size;
    const a = 3 * part.triangles[3 * triangle],
      b = 3 * part.triangles[3 * triangle + 1],
      c = 3 * part.triangles[3 * triangle + 2];
    for (let axis = 0; axis < 3; axis++) {
      frame[axis] = points[a + axis] + lift * this.normalAlong(triangle, axis);
      frame[axis + 3] = points[b + axis] - points[a + axis];
      frame[axis + 6] = points[c + axis] - points[a + axis];
    }
  }

  /** Names the outline's edges that may pass over the cutter's piece. `seenFor` has the last piece that met each. */
  private offerOutline(cutter: Cutter, seenFor: Int32Array, piece: number): void {
    const { outline, outlines, wedge } = this;
    const { heads, entries, cells } = outlines;
    const { frame, corners, size, way } = cutter;
    const floor = way * frame[2] + Math.min(0, way * frame[5], way * frame[8]);
    for (let last = 4; last < size; last += 2) {
      for (let k = 0; k < 6; k += 2) {
        const corner = k === 0 ? 0 : last + k - 4;
        wedge[k] = frame[0] + corners[corner] * frame[3] + corners[corner + 1] * frame[6];
        wedge[k + 1] = frame[1] + corners[corner] * frame[4] + corners[corner + 1] * frame[7];
      }
      if (outlines.isEmpty(outlines.coverRoughly(wedge, 0, 2, 4))) continue;
      for (let k = outlines.cover(wedge, 0, 2, 4); k-- > 0;) {
        for (let entry = heads[cells[k]]; entry > 0; entry = entries[entry + 1]) {
          const edge = entries[entry];
          if (seenFor[edge] === piece) continue;
          seenFor[edge] = piece;
          if (way * outline[6 * edge + 2] > floor || way * outline[6 * edge + 5] > floor) cutter.offer(edge);
        }
      }
    }
  }

  private normalAlong(triangle: number, axis: number): number {
    const { axes } = this;
    const { normals } = this.part;
    return (
      normals[3 * triangle] * axes[3 * axis] +
      normals[3 * triangle + 1] * axes[3 * axis + 1] +
      normals[3 * triangle + 2] * axes[3 * axis + 2]
    );
  }

  private isBlocked(point: Float64Array, way: number, own: number): boolean {
    if (way * this.normalAlong(own, 2) < 0 && this.blocks(own, point, way)) return true;
    const { heights } = this;
    const covers = this.covers[way > 0 ? 0 : 1];
    const { entries } = covers;
    const end = way > 0 ? 1 : 0;
    for (let entry = covers.heads[covers.cellAt(point[0], point[1])]; entry > 0; entry = entries[entry + 1]) {
      const triangle = entries[entry];
      if (way * heights[2 * triangle + end] > way * point[2] && this.blocks(triangle, point, way)) return true;
    }
    return false;
  }

  private blocks(triangle: number, point: Float64Array, way: number): boolean {
    const x = point[0],
      y = point[1],
      z = point[2];
    const { points } = this;
    const { triangles } = this.part;
    const a = 3 * triangles[3 * triangle],
      b = 3 * triangles[3 * triangle + 1],
      c = 3 * triangles[3 * triangle + 2];
    const ax = points[a] - x,
      ay = points[a + 1] - y;
    const bx = points[b] - x,
      by = points[b + 1] - y;
    const cx = points[c] - x,
      cy = points[c + 1] - y;
    const u = bx * cy - by * cx,
      v = cx * ay - cy * ax,
      w = ax * by - ay * bx;
    if (u * v < 0 || v * w < 0 || w * u < 0) return false;
    // A wall seen edge on spans no area, and leaves nothing but rounding in the three.
    if (Math.abs(u + v + w) < 1e-15) return false;
    return way * ((u * points[a + 2] + v * points[b + 2] + w * points[c + 2]) / (u + v + w) - z) > 0;
  }
}
