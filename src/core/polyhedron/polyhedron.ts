import { fitToUnitBox, type Frame, toFrame } from '../math/frame.ts';
import { InputError } from '../math/input-error.ts';
import { argmax, cyclicPairs, range } from '../math/lists.ts';
import type { Precision } from '../math/precision.ts';
import { sortedIndices } from '../math/sorting.ts';
import { COPLANAR, COPLANAR_SLOPE, FLAT, LEVEL, ROUNDED_SLOPE } from '../math/tolerances.ts';
import {
  areaVector,
  dot,
  gather,
  mean,
  pointAt,
  putAt,
  scale,
  subtract,
  triangleVector,
  unit,
  type Vec3,
} from '../math/vec3.ts';
import { CoplanarFaces, type MergeLimits } from './coplanar-faces.ts';
import { firstSpokes, type HalfEdges, headOf, NONE, spokesFrom } from './half-edges.ts';
import { withOnly } from './hierarchy.ts';
import { quickhull } from './quickhull.ts';
import { type Simplex, spanningSimplex } from './simplex.ts';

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

/** Each pass drops what is within the tolerance of the rest; more passes would wear a curved surface away. */
const PRUNING_PASSES = 3;

/** When less than this share of the vertices is dropped, their holes are closed rather than the hull rebuilt. */
const FEW = 0.01;

const NO_VOLUME = ['are all at one place', 'all lie on one line (collinear)', 'all lie in one plane (flat)'];

/** How thick the points are, or an error that says how they fail to be solid. */
function thicknessOf({ extents }: Simplex, frame: Frame): number {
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
  xyz: Float64Array;
  triangles: HalfEdges;
  merged: CoplanarFaces;
}

/** The hull of those points that are true corners; every one of `xyz` is on it. */
function prunedHull(points: Float64Array, whole: HalfEdges, limits: MergeLimits): PrunedHull {
  let inputIndices = range(points.length / 3);
  let hull = whole;
  for (let pass = 0; ; pass++) {
    const spokes = firstSpokes(hull, inputIndices.length);
    const renumbered = new Int32Array(inputIndices.length);
    let count = 0;
    spokes.forEach((spoke, vertex) => (renumbered[vertex] = spoke === NONE ? NONE : count++));
    const onHull = inputIndices.filter((_, vertex) => spokes[vertex] !== NONE);

    const xyz = gather(points, onHull);
    const triangles = { corners: hull.corners.map((vertex) => renumbered[vertex]), twins: hull.twins };
    const merged = new CoplanarFaces(xyz, triangles, limits);
    const corners = merged.corners();
    const result = { inputIndices: onHull, xyz, triangles, merged };
    if (corners.length === onHull.length || pass === PRUNING_PASSES || corners.length < 4) return result;
    const kept = gather(xyz, corners);
    const simplex = spanningSimplex(kept).corners;
    if (simplex.length < 4) return result;
    const mended = corners.length > (1 - FEW) * onHull.length ? withOnly(xyz, triangles, corners) : undefined;
    [hull, inputIndices] = mended
      ? [mended, onHull]
      : [quickhull(kept, simplex), corners.map((corner) => onHull[corner])];
  }
}

/** Faces start at their lowest vertex and are sorted, so that their numbers do not depend on the triangulation. */
function inVertexOrder(outlines: readonly number[][], { corners }: HalfEdges): number[][] {
  const keys = new Float64Array(outlines.length);
  const turned = outlines.map((outline, face) => {
    const start = argmax(outline.length, (k) => -corners[outline[k]]);
    const edges = start === 0 ? outline : outline.map((_, k) => outline[(start + k) % outline.length]);
    keys[face] = corners[edges[0]] * corners.length + corners[edges[1]];
    return edges;
  });
  const order = sortedIndices(keys);
  return turned.map((_, k) => turned[order[k]]);
}

/** How far rounding the input can put a corner off the plane of three others of its face. */
const roundingOf = ({ precision, doubt }: Frame): number => (precision.kind === 'full' ? 0 : 4 * doubt);

/** Whether some faces that are kept apart may have been one before the input was rounded. */
export function hasDoubtfulEdges(solid: Polyhedron): boolean {
  const { frame, vertices, faces, normals } = solid;
  const liesOn = (face: number, other: number): boolean =>
    faces[face].every(
      (vertex) =>
        Math.abs(dot(normals[other], subtract(vertices[vertex], vertices[faces[other][0]]))) <= roundingOf(frame),
    );
  const isCoarse = roundingOf(frame) > COPLANAR * frame.size;
  return isCoarse && edgesOf(solid).some(({ faces: [left, right] }) => liesOn(left, right) || liesOn(right, left));
}

/** How far faces are from flat: the steepest that a face's own edge is against it, and its corners' spread in height. */
function warpOf(
  vertices: readonly Vec3[],
  faces: readonly number[][],
  normals: readonly Vec3[],
): Pick<Polyhedron, 'levelSlope' | 'warp'> {
  let [slope, warp] = [0, 0];
  faces.forEach((face, k) => {
    if (face.length === 3) return;
    let [low, high] = [Infinity, -Infinity];
    for (const [a, b] of cyclicPairs(face)) {
      const height = dot(normals[k], vertices[a]);
      [low, high] = [Math.min(low, height), Math.max(high, height)];
      slope = Math.max(slope, Math.abs(dot(normals[k], unit(subtract(vertices[b], vertices[a])))));
    }
    warp = Math.max(warp, high - low);
  });
  return { levelSlope: Math.max(LEVEL, Math.min(COPLANAR_SLOPE, 4 * slope)), warp };
}

/**
 * The convex hull of the points, with triangles merged into one face where they are coplanar to within
 * `flatness` of the model's size or, unless less than the usual is asked for, to within its rounding. Of repeated
 * points the first is the vertex. Throws an `InputError` for points that enclose no volume. A caller who
 * knows the triangles of the hull gives them as `known`.
 */
export function convexPolyhedron(
  input: readonly Vec3[],
  flatness: number = COPLANAR,
  precision?: Precision,
  known?: HalfEdges,
): Polyhedron {
  if (input.length === 0) throw new InputError('The shape has no points.');
  const frame = fitToUnitBox(input, precision);
  const points = new Float64Array(3 * input.length);
  input.forEach((point, k) => putAt(points, k, toFrame(frame, point)));
  const simplex = spanningSimplex(points);
  const thickness = thicknessOf(simplex, frame);
  const limitsFor = (allowed: number, slope: number): MergeLimits => ({
    tolerance: Math.max(frame.noise, Math.min(allowed, slope * thickness)),
    noise: frame.noise,
    slope,
  });
  const rounding = roundingOf(frame);
  const isRounded = flatness >= COPLANAR && rounding > 0;
  const limits = limitsFor(flatness * frame.size, COPLANAR_SLOPE);
  const { inputIndices, xyz, triangles, merged } = prunedHull(
    points,
    known ?? quickhull(points, simplex.corners),
    limits,
  );
  const vertices = inputIndices.map((_, vertex) => pointAt(xyz, vertex));

  // Rounding may have bent a face by more than a vertex may be dropped for. Its corners are then kept as they are.
  const mended = isRounded && new CoplanarFaces(xyz, triangles, limitsFor(rounding, ROUNDED_SLOPE)).outlines();
  const plain = merged.outlines();
  const outlines = inVertexOrder(mended && mended.length < plain.length ? mended : plain, triangles);
  const faceAlong = new Int32Array(triangles.corners.length).fill(NONE);
  outlines.forEach((outline, face) => outline.forEach((edge) => (faceAlong[edge] = face)));
  const faces = outlines.map((outline) => outline.map((edge) => triangles.corners[edge]));
  const normals = faces.map((face) =>
    unit(
      face.length === 3
        ? triangleVector(xyz, face[0], face[1], face[2])
        : areaVector(face.map((vertex) => vertices[vertex])),
    ),
  );
  const neighbours: number[][] = [];
  const facesAround: number[][] = [];
  for (const first of firstSpokes(triangles, vertices.length)) {
    const edges = spokesFrom(triangles, first).filter((spoke) => faceAlong[spoke] !== NONE);
    neighbours.push(edges.map((edge) => headOf(triangles, edge)));
    facesAround.push(edges.map((edge) => faceAlong[edge]));
  }
  return {
    frame,
    vertices,
    inputIndices,
    faces,
    normals,
    neighbours,
    facesAround,
    triangles,
    ...warpOf(vertices, faces, normals),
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
