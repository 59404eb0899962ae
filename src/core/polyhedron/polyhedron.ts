import { fitToUnitBox, type Frame, toFrame } from '../math/frame.ts';
import { InputError } from '../math/input-error.ts';
import { argmax, cyclicPairs, range } from '../math/lists.ts';
import { COPLANAR, COPLANAR_SLOPE, FLAT, LEVEL } from '../math/tolerances.ts';
import { areaVector, dot, flatten, mean, scale, subtract, unit, type Vec3 } from '../math/vec3.ts';
import { CoplanarFaces, type MergeLimits } from './coplanar-faces.ts';
import { firstSpokes, type HalfEdges, headOf, NONE, spokesFrom } from './half-edges.ts';
import { quickhull } from './quickhull.ts';
import { spanningSimplex } from './simplex.ts';

/** A convex polyhedron. Every ring runs counter-clockwise seen from outside. */
export interface Polyhedron {
  frame: Frame;
  /** In the frame's working coordinates, and in the order of the input. */
  vertices: Vec3[];
  /** Each vertex's index among the input points. */
  inputIndices: number[];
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
}

/** Each pass drops what is within the tolerance of the rest; more passes would wear a curved surface away. */
const PRUNING_PASSES = 3;

const NO_VOLUME = ['are all at one place', 'all lie on one line (collinear)', 'all lie in one plane (flat)'];

/** How thick the points are, or an error that says how they fail to be solid. */
function thicknessOf(points: readonly Vec3[], frame: Frame): number {
  const { extents } = spanningSimplex(flatten(points));
  const dimension = extents.filter((extent) => extent > Math.max(frame.noise, FLAT * frame.size)).length;
  if (dimension < 3) {
    throw new InputError(
      `The shape's points ${NO_VOLUME[dimension]}, so they enclose no solid. It needs four points that are not in one plane.`,
    );
  }
  return extents[2];
}

interface PrunedHull {
  inputIndices: number[];
  vertices: Vec3[];
  triangles: HalfEdges;
  merged: CoplanarFaces;
}

/** The hull of those points that are true corners; every one of `vertices` is on it. */
function prunedHull(points: readonly Vec3[], limits: MergeLimits): PrunedHull {
  let inputIndices = range(points.length);
  for (let pass = 0; ; pass++) {
    const candidates = flatten(inputIndices.map((index) => points[index]));
    const hull = quickhull(candidates, spanningSimplex(candidates).corners);
    const spokes = firstSpokes(hull, inputIndices.length);
    const renumbered = new Int32Array(inputIndices.length);
    let count = 0;
    spokes.forEach((spoke, vertex) => (renumbered[vertex] = spoke === NONE ? NONE : count++));
    const onHull = inputIndices.filter((_, vertex) => spokes[vertex] !== NONE);

    const vertices = onHull.map((index) => points[index]);
    const triangles = { corners: hull.corners.map((vertex) => renumbered[vertex]), twins: hull.twins };
    const merged = new CoplanarFaces(vertices, triangles, limits);
    const corners = merged.corners();
    const done =
      corners.length === vertices.length ||
      pass === PRUNING_PASSES ||
      corners.length < 4 ||
      spanningSimplex(flatten(corners.map((corner) => vertices[corner]))).corners.length < 4;
    if (done) return { inputIndices: onHull, vertices, triangles, merged };
    inputIndices = corners.map((corner) => onHull[corner]);
  }
}

/** Faces start at their lowest vertex and are sorted, so that their numbers do not depend on the triangulation. */
function inVertexOrder(outlines: readonly number[][], { corners }: HalfEdges): number[][] {
  return outlines
    .map((outline) => {
      const start = argmax(outline.length, (k) => -corners[outline[k]]);
      return [...outline.slice(start), ...outline.slice(0, start)];
    })
    .sort((a, b) => corners[a[0]] - corners[b[0]] || corners[a[1]] - corners[b[1]]);
}

/** The steepest that a face's own edge is against that face. */
function warpOf(vertices: readonly Vec3[], faces: readonly number[][], normals: readonly Vec3[]): number {
  let warp = 0;
  faces.forEach((face, k) => {
    if (face.length === 3) return;
    for (const [a, b] of cyclicPairs(face)) {
      warp = Math.max(warp, Math.abs(dot(normals[k], unit(subtract(vertices[b], vertices[a])))));
    }
  });
  return warp;
}

/**
 * The convex hull of the points, with triangles merged into one face where they are coplanar to within
 * `flatness` of the model's size. Of repeated points the first is the vertex. Throws an `InputError` for
 * points that enclose no volume.
 */
export function convexPolyhedron(input: readonly Vec3[], flatness: number = COPLANAR): Polyhedron {
  if (input.length === 0) throw new InputError('The shape has no points.');
  const frame = fitToUnitBox(input);
  const points = input.map((point) => toFrame(frame, point));
  const allowed = Math.min(flatness * frame.size, COPLANAR_SLOPE * thicknessOf(points, frame));
  const limits = { tolerance: Math.max(frame.noise, allowed), noise: frame.noise };
  const { inputIndices, vertices, triangles, merged } = prunedHull(points, limits);

  const outlines = inVertexOrder(merged.outlines(), triangles);
  const faceAlong = new Int32Array(triangles.corners.length).fill(NONE);
  outlines.forEach((outline, face) => outline.forEach((edge) => (faceAlong[edge] = face)));
  const faces = outlines.map((outline) => outline.map((edge) => triangles.corners[edge]));
  const normals = faces.map((face) => unit(areaVector(face.map((vertex) => vertices[vertex]))));
  const edgesAt = Array.from(firstSpokes(triangles, vertices.length), (first) =>
    spokesFrom(triangles, first).filter((spoke) => faceAlong[spoke] !== NONE),
  );
  return {
    frame,
    vertices,
    inputIndices,
    faces,
    normals,
    neighbours: edgesAt.map((edges) => edges.map((edge) => headOf(triangles, edge))),
    facesAround: edgesAt.map((edges) => edges.map((edge) => faceAlong[edge])),
    triangles,
    levelSlope: Math.max(LEVEL, Math.min(COPLANAR_SLOPE, 4 * warpOf(vertices, faces, normals))),
  };
}

export interface PolyhedronEdge {
  ends: [number, number];
  faces: [left: number, right: number];
}

export function edgesOf({ neighbours, facesAround }: Polyhedron): PolyhedronEdge[] {
  return neighbours.flatMap((ring, vertex) =>
    ring.flatMap((other, k): PolyhedronEdge[] => {
      const around = facesAround[vertex];
      const right = around[(k + around.length - 1) % around.length];
      return vertex < other ? [{ ends: [vertex, other], faces: [around[k], right] }] : [];
    }),
  );
}

/**
 * The vertices of the polar dual about an inner point, one a face: the plane ⟨n, x⟩ = d becomes the point
 * n / d. The dual's faces are the rings `facesAround`.
 */
export function polarDual({ vertices, faces, normals }: Polyhedron, centre: Vec3 = mean(vertices)): Vec3[] {
  return normals.map((normal, face) => scale(normal, 1 / dot(normal, subtract(vertices[faces[face][0]], centre))));
}
