import type { Progress } from '../math/listener.ts';
import {
  copyAt,
  distanceAt,
  dotAt,
  lengthAt,
  normaliseAt,
  putTriangleVector,
  triangleVectors,
  triangleWidths,
} from '../math/packed-vectors.ts';
import { sortedIndices } from '../math/sorting.ts';
import { LEVEL, MOST_DOUBT } from '../math/tolerances.ts';
import { NONE, previousEdge, triangleOf } from '../polyhedron/half-edges.ts';
import type { Mesh } from '../polyhedron/mesh.ts';

/** A mesh's triangles, gathered into faces that are flat as far as its rounding lets one tell. */
export interface Faces {
  /** How far a vertex may lie from the one that was meant. */
  doubt: number;
  /** For each triangle, the surest triangle of its face, which names the face. */
  faceOf: Int32Array;
  /** For each triangle that names a face, three vertices far apart in that face, anticlockwise. */
  spans: Uint32Array;
  /** The unit normal of each triangle's face, as x, y, z, and the angle by which rounding may have turned it. */
  normals: Float64Array;
  doubts: Float64Array;
}

/** The plane through a face's span. One object serves face after face. */
export class Plane {
  readonly normal = new Float64Array(3);
  /** What `weigh` found. */
  readonly weights = new Float64Array(3);
  /** Of each of the three vertices' barycentric coordinates. */
  private readonly gradients = new Float64Array(9);
  private origin = 0;

  constructor(
    private readonly positions: Float64Array,
    private readonly spans: Uint32Array,
  ) {}

  fit(face: number): void {
    const { positions, spans, normal, gradients } = this;
    this.origin = 3 * spans[3 * face];
    putTriangleVector(normal, 0, positions, spans[3 * face], spans[3 * face + 1], spans[3 * face + 2]);
    const inverse = 1 / dotAt(normal, 0, normal, 0);
    const x = normal[0] * inverse,
      y = normal[1] * inverse,
      z = normal[2] * inverse;
    for (let k = 0; k < 3; k++) {
      const from = 3 * spans[3 * face + ((k + 1) % 3)],
        to = 3 * spans[3 * face + ((k + 2) % 3)];
      const u = positions[to] - positions[from],
        v = positions[to + 1] - positions[from + 1],
        w = positions[to + 2] - positions[from + 2];
      gradients[3 * k] = y * w - z * v;
      gradients[3 * k + 1] = z * u - x * w;
      gradients[3 * k + 2] = x * v - y * u;
    }
    normaliseAt(normal, 0);
  }

  heightOf(vertex: number): number {
    return this.offsetAlong(this.normal, 0, vertex);
  }

  /** Finds a vertex's barycentric coordinates. */
  weigh(vertex: number): void {
    for (let k = 0; k < 3; k++) this.weights[k] = this.offsetAlong(this.gradients, k, vertex);
    this.weights[0] += 1;
  }

  /** How far from the plane a vertex that belongs in it can seem, when it and the three vertices each move by 1. */
  leverageAt(vertex: number): number {
    const { weights } = this;
    this.weigh(vertex);
    return 1 + (Math.abs(weights[0]) + Math.abs(weights[1]) + Math.abs(weights[2]));
  }

  /** The most that the plane's slope along a unit direction can change, when the three vertices each move by 1. */
  leverageAlong(direction: Float64Array): number {
    let total = 0;
    for (let k = 0; k < 3; k++) total += Math.abs(dotAt(this.gradients, k, direction, 0));
    return total;
  }

  private offsetAlong(vectors: Float64Array, index: number, vertex: number): number {
    const { positions, origin } = this;
    return (
      vectors[3 * index] * (positions[3 * vertex] - positions[origin]) +
      vectors[3 * index + 1] * (positions[3 * vertex + 1] - positions[origin + 1]) +
      vectors[3 * index + 2] * (positions[3 * vertex + 2] - positions[origin + 2])
    );
  }
}

const vector = new Float64Array(3);

/** The least height of a triangle; 0 if it has no area. */
export function widthOf(positions: Float64Array, spans: Uint32Array, triangle: number): number {
  const a = spans[3 * triangle],
    b = spans[3 * triangle + 1],
    c = spans[3 * triangle + 2];
  putTriangleVector(vector, 0, positions, a, b, c);
  return (
    lengthAt(vector, 0) /
      Math.max(distanceAt(positions, a, b), distanceAt(positions, b, c), distanceAt(positions, c, a)) || 0
  );
}

/** Puts a vertex in a face's span, and refits its plane, if that makes its area more than `gain` times as large. */
function widen(spans: Uint32Array, face: number, plane: Plane, vertex: number, gain: number): void {
  const { weights } = plane;
  plane.weigh(vertex);
  const most = Math.max(Math.abs(weights[0]), Math.abs(weights[1]), Math.abs(weights[2]));
  if (!(most > gain)) return;
  const out = Math.abs(weights[0]) === most ? 0 : Math.abs(weights[1]) === most ? 1 : 2;
  const next = spans[3 * face + ((out + 1) % 3)],
    last = spans[3 * face + ((out + 2) % 3)];
  spans[3 * face] = vertex;
  spans[3 * face + 1] = weights[out] > 0 ? next : last;
  spans[3 * face + 2] = weights[out] > 0 ? last : next;
  plane.fit(face);
}

/** A mesh whose faces are being grown. Until that is done, `faces.normals` are the triangles' area vectors. */
interface Growing {
  triangles: Uint32Array;
  twins: Int32Array;
  widths: Float64Array;
  faces: Faces;
  plane: Plane;
  /** The half-edges across which the face in hand took its triangles. */
  entries: Int32Array;
}

/** Gives the seed's face every free triangle that can be reached without leaving its plane. */
function growFace({ triangles, twins, widths, faces, plane, entries }: Growing, seed: number): void {
  const { doubt, faceOf, spans, normals } = faces;
  plane.fit(seed);
  entries[0] = 3 * seed;
  let count = 1;
  for (let k = 0; k < count; k++) {
    const first = 3 * triangleOf(entries[k]);
    for (let edge = first; edge < first + 3; edge++) {
      const next = triangleOf(twins[edge]);
      if (twins[edge] === NONE || faceOf[next] !== NONE) continue;
      const vertex = triangles[previousEdge(twins[edge])];
      if (Math.abs(plane.heightOf(vertex)) > doubt * plane.leverageAt(vertex)) continue;
      // It faces away, and is too wide for rounding to have turned it over.
      if (dotAt(normals, next, plane.normal, 0) < 0 && widths[next] > 2 * doubt) continue;
      faceOf[next] = seed;
      entries[count++] = twins[edge];
      // A plane that followed every new vertex would creep round a finely faceted curve.
      widen(spans, seed, plane, vertex, 2);
    }
  }
  for (let k = 1; k < count; k++) widen(spans, seed, plane, triangles[previousEdge(entries[k])], 1);
}

function finishNormals(
  positions: Float64Array,
  { doubt, faceOf, spans, normals, doubts }: Faces,
  widths: Float64Array,
): void {
  for (let triangle = 0; triangle < faceOf.length; triangle++) {
    if (!(2 * doubt <= LEVEL * widths[triangle])) {
      doubts[triangle] = Math.min(MOST_DOUBT, (2 * doubt) / widthOf(positions, spans, faceOf[triangle]));
      // `widthOf` has left the span's area vector there.
      copyAt(vector, 0, normals, triangle);
    }
    normaliseAt(normals, triangle);
  }
}

/**
 * Grows faces from the widest triangles, in O(n log n). A sliver's own normal says little, so it gets that of
 * the face it lies in. `doubt` must be positive.
 */
export function facesOf(
  { positions, triangles }: Mesh,
  twins: Int32Array,
  doubt: number,
  onProgress?: Progress,
): Faces {
  const count = triangles.length / 3;
  const faces: Faces = {
    doubt,
    faceOf: new Int32Array(count).fill(NONE),
    spans: triangles.slice(),
    normals: triangleVectors(positions, triangles),
    doubts: new Float64Array(count),
  };
  const widths = triangleWidths(positions, triangles, faces.normals);
  const growing = {
    triangles,
    twins,
    widths,
    faces,
    plane: new Plane(positions, faces.spans),
    entries: new Int32Array(count),
  };
  const seeds = sortedIndices(widths).reverse();
  for (let k = 0; k < count; k++) {
    const seed = seeds[k];
    if (k % 16_384 === 0) onProgress?.(k / count);
    if (faces.faceOf[seed] !== NONE) continue;
    faces.faceOf[seed] = seed;
    if (widths[seed] > 0) growFace(growing, seed);
  }
  finishNormals(positions, faces, widths);
  return faces;
}
