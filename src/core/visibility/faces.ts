import { sortedIndices } from '../math/sorting.ts';
import { LEVEL, MOST_DOUBT } from '../math/tolerances.ts';
import {
  cross,
  dot,
  length,
  offsetAt,
  pointAt,
  putAt,
  scale,
  subtract,
  triangleVector,
  unit,
  type Vec3,
} from '../math/vec3.ts';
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

/** The plane through three vertices, with the gradient of each one's barycentric coordinate. */
export interface Plane {
  origin: Vec3;
  normal: Vec3;
  gradients: [Vec3, Vec3, Vec3];
}

export function planeOf(positions: Float64Array, spans: Uint32Array, face: number): Plane {
  const [a, b, c] = pointAt(spans, face);
  const area = triangleVector(positions, a, b, c);
  const inverse = scale(area, 1 / dot(area, area));
  const across = (from: number, to: number): Vec3 => cross(inverse, offsetAt(positions, from, to));
  return { origin: pointAt(positions, a), normal: unit(area), gradients: [across(b, c), across(c, a), across(a, b)] };
}

function barycentric({ origin, gradients }: Plane, point: Vec3): Vec3 {
  const offset = subtract(point, origin);
  return [1 + dot(gradients[0], offset), dot(gradients[1], offset), dot(gradients[2], offset)];
}

const absoluteSum = (parts: Vec3): number => Math.abs(parts[0]) + Math.abs(parts[1]) + Math.abs(parts[2]);

export const heightOver = ({ origin, normal }: Plane, point: Vec3): number => dot(normal, subtract(point, origin));

/** How far from the plane a point that belongs in it can seem, when it and the three vertices each move by 1. */
export const leverageAt = (plane: Plane, point: Vec3): number => 1 + absoluteSum(barycentric(plane, point));

/** The most that the plane's slope along a unit direction can change, when the three vertices each move by 1. */
export const leverageAlong = ({ gradients: [a, b, c] }: Plane, direction: Vec3): number =>
  absoluteSum([dot(a, direction), dot(b, direction), dot(c, direction)]);

/** The least height of a triangle; 0 if it has no area. */
export function widthOf(positions: Float64Array, spans: Uint32Array, triangle: number): number {
  const [a, b, c] = pointAt(spans, triangle);
  const side = (from: number, to: number): number => length(offsetAt(positions, from, to));
  return length(triangleVector(positions, a, b, c)) / Math.max(side(a, b), side(b, c), side(c, a)) || 0;
}

/** Puts a vertex in a face's span if that makes its area more than `gain` times as large. Returns the span's plane. */
function widen(
  positions: Float64Array,
  spans: Uint32Array,
  face: number,
  plane: Plane,
  vertex: number,
  gain: number,
): Plane {
  const weights = barycentric(plane, pointAt(positions, vertex));
  const most = Math.max(Math.abs(weights[0]), Math.abs(weights[1]), Math.abs(weights[2]));
  if (most <= gain) return plane;
  const out = weights.findIndex((weight) => Math.abs(weight) === most);
  const [next, last] = [spans[3 * face + ((out + 1) % 3)], spans[3 * face + ((out + 2) % 3)]];
  spans.set(weights[out] > 0 ? [vertex, next, last] : [vertex, last, next], 3 * face);
  return planeOf(positions, spans, face);
}

/** Gives the seed's face every free triangle that can be reached without leaving its plane. */
function growFace({ positions, triangles }: Mesh, twins: Int32Array, faces: Faces, seed: number): void {
  const { doubt, faceOf, spans } = faces;
  let plane = planeOf(positions, spans, seed);
  const members = [seed];
  const vertices: number[] = [];
  for (const triangle of members) {
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      if (twins[edge] === NONE || faceOf[triangleOf(twins[edge])] !== NONE) continue;
      const vertex = triangles[previousEdge(twins[edge])];
      const point = pointAt(positions, vertex);
      if (Math.abs(heightOver(plane, point)) > doubt * leverageAt(plane, point)) continue;
      if (isFoldedBack({ positions, triangles }, triangleOf(twins[edge]), plane.normal, doubt)) continue;
      faceOf[triangleOf(twins[edge])] = seed;
      members.push(triangleOf(twins[edge]));
      vertices.push(vertex);
      // A plane that followed every new vertex would creep round a finely faceted curve.
      plane = widen(positions, spans, seed, plane, vertex, 2);
    }
  }
  for (const vertex of vertices) plane = widen(positions, spans, seed, plane, vertex, 1);
}

/** Whether a triangle faces away from `normal`, and is too wide for rounding to have turned it over. */
const isFoldedBack = ({ positions, triangles }: Mesh, triangle: number, normal: Vec3, doubt: number): boolean =>
  dot(triangleVector(positions, ...pointAt(triangles, triangle)), normal) < 0 &&
  widthOf(positions, triangles, triangle) > 2 * doubt;

/**
 * Grows faces from the widest triangles, in O(n log n). A sliver's own normal says little, so it gets that of
 * the face it lies in. `doubt` must be positive.
 */
export function facesOf(mesh: Mesh, twins: Int32Array, doubt: number): Faces {
  const { positions, triangles } = mesh;
  const count = triangles.length / 3;
  const widths = new Float64Array(count).map((_, triangle) => widthOf(positions, triangles, triangle));
  const faces: Faces = {
    doubt,
    faceOf: new Int32Array(count).fill(NONE),
    spans: triangles.slice(),
    normals: new Float64Array(3 * count),
    doubts: new Float64Array(count),
  };
  for (const seed of sortedIndices(widths).reverse()) {
    if (faces.faceOf[seed] !== NONE) continue;
    faces.faceOf[seed] = seed;
    if (widths[seed] > 0) growFace(mesh, twins, faces, seed);
  }
  faces.faceOf.forEach((face, triangle) => {
    const isSure = 2 * doubt <= LEVEL * widths[triangle];
    const [a, b, c] = isSure ? pointAt(triangles, triangle) : pointAt(faces.spans, face);
    putAt(faces.normals, triangle, unit(triangleVector(positions, a, b, c)));
    faces.doubts[triangle] = isSure ? 0 : Math.min(MOST_DOUBT, (2 * doubt) / widthOf(positions, faces.spans, face));
  });
  return faces;
}
