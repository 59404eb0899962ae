import type { Frame } from '../math/frame.ts';
import { putPolygonNormal } from '../math/packed-vectors.ts';
import type { Precision } from '../math/precision.ts';
import { COPLANAR, COPLANAR_SLOPE, LEVEL } from '../math/tolerances.ts';
import { dot, mean, type Points, scale, subtract, unit, unpacked, type Vec3 } from '../math/vec3.ts';
import { firstSpokes, type HalfEdges, headOf, nextSpoke, NONE } from './half-edges.ts';
import { exactHull, type MergedHull, mergeFaces, roundingOf } from './hull-faces.ts';
import { listOf, ringsOf } from './outlines.ts';

/** A convex polyhedron. Every ring runs counter-clockwise seen from outside. */
export interface Polyhedron {
  frame: Frame;
  /** In the frame's working coordinates, and in the order of the input. */
  vertices: Vec3[];
  /** Each vertex's index among the input points. */
  inputIndices: number[];
  /** What its file calls each vertex. Any may be empty. */
  names?: readonly string[];
  faces: number[][];
  normals: Vec3[];
  /** The vertices joined to each vertex by an edge. */
  neighbours: number[][];
  /** The faces at each vertex; number k lies between neighbours k and k + 1. */
  facesAround: number[][];
  /** The exact hull of the vertices, of which the faces are unions. */
  triangles: HalfEdges;
  /** An edge of no more slope is level: `LEVEL`, or more where merged faces are not quite flat. */
  levelSlope: number;
  /** The most by which two corners of a face differ in height over it. */
  warp: number;
}

/** Whether some faces that are kept apart may have been one before the input was rounded. */
export function hasDoubtfulEdges(solid: Polyhedron): boolean {
  const { frame, vertices, faces, normals } = solid;
  const liesOn = (face: number, other: number): boolean =>
    faces[face].every(
      (vertex) =>
        Math.abs(dot(normals[other], subtract(vertices[vertex], vertices[faces[other][0]]))) <= roundingOf(frame),
    );
  const isCoarse = roundingOf(frame) > COPLANAR * frame.size;
  const isDoubtful = (around: readonly number[]): boolean =>
    around.some((face, k) => liesOn(face, around[(k + 1) % around.length]));
  return isCoarse && solid.facesAround.some(isDoubtful);
}

/** How far faces are from flat: the steepest that a face's own edge is against it, and its corners' spread in height. */
function warpOf(
  vertices: readonly Vec3[],
  faces: readonly number[][],
  normals: readonly Vec3[],
): Pick<Polyhedron, 'levelSlope' | 'warp'> {
  let slope = 0;
  let warp = 0;
  for (let k = 0; k < faces.length; k++) {
    const face = faces[k];
    if (face.length === 3) continue;
    let low = Infinity;
    let high = -Infinity;
    for (let corner = 0; corner < face.length; corner++) {
      const from = vertices[face[corner]];
      const height = dot(normals[k], from);
      low = Math.min(low, height);
      high = Math.max(high, height);
      const along = unit(subtract(vertices[face[(corner + 1) % face.length]], from));
      slope = Math.max(slope, Math.abs(dot(normals[k], along)));
    }
    warp = Math.max(warp, high - low);
  }
  return { levelSlope: Math.max(LEVEL, Math.min(COPLANAR_SLOPE, 4 * slope)), warp };
}

function adjacencyOf({ xyz, triangles, outlines }: MergedHull): Pick<Polyhedron, 'neighbours' | 'facesAround'> {
  const { starts, edges } = outlines;
  const faceAlong = new Int32Array(triangles.corners.length).fill(NONE);
  for (let face = 0; face + 1 < starts.length; face++)
    for (let k = starts[face]; k < starts[face + 1]; k++) faceAlong[edges[k]] = face;
  const spokes = firstSpokes(triangles, xyz.length / 3);
  const neighbours = new Array<number[]>(spokes.length);
  const facesAround = new Array<number[]>(spokes.length);
  const heads = new Int32Array(spokes.length);
  const faces = new Int32Array(spokes.length);
  for (let vertex = 0; vertex < spokes.length; vertex++) {
    let degree = 0;
    let spoke = spokes[vertex];
    do {
      heads[degree] = headOf(triangles, spoke);
      faces[degree] = faceAlong[spoke];
      if (faceAlong[spoke] !== NONE) degree++;
      spoke = nextSpoke(triangles, spoke);
    } while (spoke !== spokes[vertex]);
    neighbours[vertex] = listOf(heads, 0, degree);
    facesAround[vertex] = listOf(faces, 0, degree);
  }
  return { neighbours, facesAround };
}

/**
 * The convex hull of the points, with triangles merged into one face where they are coplanar to within
 * `flatness` of the model's size or, unless less than the usual is asked for, to within its rounding. Of repeated
 * points the first is the vertex. Throws an `InputError` for points that enclose no volume. A caller who
 * knows the triangles of the hull gives them as `known`.
 */
export function convexPolyhedron(
  input: Points,
  flatness: number = COPLANAR,
  precision?: Precision,
  known?: HalfEdges,
): Polyhedron {
  const whole = exactHull(input, precision, known);
  const merged = mergeFaces(whole, flatness);
  const { inputIndices, xyz, triangles, outlines } = merged;
  const vertices = unpacked(xyz) as Vec3[];
  const faces = ringsOf(outlines, triangles);
  const packedNormals = new Float64Array(3 * faces.length);
  for (let face = 0; face < faces.length; face++) putPolygonNormal(packedNormals, face, xyz, faces[face]);
  const normals = unpacked(packedNormals) as Vec3[];
  return {
    frame: whole.frame,
    vertices,
    inputIndices: listOf(inputIndices, 0, inputIndices.length),
    faces,
    normals,
    ...adjacencyOf(merged),
    triangles,
    ...warpOf(vertices, faces, normals),
  };
}

export interface PolyhedronEdge {
  ends: [number, number];
  faces: [left: number, right: number];
}

export function edgesOf({ neighbours, facesAround }: Polyhedron): PolyhedronEdge[] {
  const edges: PolyhedronEdge[] = [];
  for (let vertex = 0; vertex < neighbours.length; vertex++) {
    const ring = neighbours[vertex];
    const around = facesAround[vertex];
    for (let k = 0; k < ring.length; k++)
      if (vertex < ring[k])
        edges.push({ ends: [vertex, ring[k]], faces: [around[k], around[(k || around.length) - 1]] });
  }
  return edges;
}

/**
 * The vertices of the polar dual about an inner point, one a face: the plane ⟨n, x⟩ = d becomes the point
 * n / d. The dual's faces are the rings `facesAround`.
 */
export function polarDual({ vertices, faces, normals }: Polyhedron, centre: Vec3 = mean(vertices)): Vec3[] {
  return normals.map((normal, face) => scale(normal, 1 / dot(normal, subtract(vertices[faces[face][0]], centre))));
}
