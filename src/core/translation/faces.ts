import { range } from '../math/lists.ts';
import { areaVector, distance, dot, length, pointAt, subtract, unit, type Vec3 } from '../math/vec3.ts';
import { nextEdge, previousEdge, triangleOf } from '../polyhedron/half-edges.ts';
import { edgeCycles, isClosed, type Mesh, triangulatePolygon, weld, withoutCollapsed } from '../polyhedron/mesh.ts';
import { cornersOf, windOutward } from '../polyhedron/orient.ts';

/** A flat piece of an object. A segment is a face with one ring of two points and no normal. */
export interface Face {
  object: number;
  /** The outline, anticlockwise about the normal, and then any holes, clockwise. */
  rings: Vec3[][];
  normal: Vec3;
  /** Whether it bounds a solid, and so has an inside behind it. */
  isSolid: boolean;
}

export const isSegment = ({ rings }: Face): boolean => rings[0].length === 2;

export const segmentFace = (object: number, ends: readonly Vec3[]): Face => ({
  object,
  rings: [[...ends]],
  normal: [0, 0, 0],
  isSolid: false,
});

export function polygonFace(object: number, [outline, ...holes]: readonly (readonly Vec3[])[]): Face {
  const normal = unit(areaVector(outline));
  return {
    object,
    normal,
    isSolid: false,
    rings: [[...outline], ...holes.map((hole) => (dot(areaVector(hole), normal) > 0 ? hole.toReversed() : [...hole]))],
  };
}

export function trianglesOfFace({ rings }: Face): Vec3[][] {
  if (rings[0].length < 3) return [];
  const corners = rings.flat();
  const indices = triangulatePolygon(rings[0], rings.slice(1));
  return range(indices.length / 3).map((k) => indices.slice(3 * k, 3 * k + 3).map((index) => corners[index]));
}

/** A mesh's faces: its triangles, joined where they are within `noise` of one plane. An open mesh is a sheet. */
export function meshFaces(object: number, input: Mesh, noise: number): Face[] {
  const { mesh } = windOutward(withoutCollapsed(weld(input)));
  const { positions, triangles } = mesh;
  const isSolid = isClosed(mesh);
  const cycles = edgeCycles(mesh);
  const twinOf = (edge: number): number => (cycles[edge] !== edge && cycles[cycles[edge]] === edge ? cycles[edge] : -1);
  const normals = range(triangles.length / 3).map((triangle) => areaVector(cornersOf(mesh, triangle)));
  const widths = normals.map((normal, triangle) => {
    const [a, b, c] = cornersOf(mesh, triangle);
    return length(normal) / Math.max(distance(a, b), distance(b, c), distance(c, a));
  });
  const faceOf = new Int32Array(normals.length).fill(-1);
  const traced = new Uint8Array(triangles.length);

  return range(normals.length)
    .sort((a, b) => widths[b] - widths[a])
    .flatMap((seed) => {
      if (faceOf[seed] >= 0) return [];
      const normal = unit(normals[seed]);
      const [anchor] = cornersOf(mesh, seed);
      const edges = range(3).map((k) => 3 * seed + k);
      faceOf[seed] = seed;
      for (const edge of edges) {
        const twin = twinOf(edge);
        const next = triangleOf(twin);
        if (twin < 0 || faceOf[next] >= 0 || (widths[next] > noise && dot(normals[next], normal) <= 0)) continue;
        if (Math.abs(dot(normal, subtract(pointAt(positions, triangles[previousEdge(twin)]), anchor))) > noise)
          continue;
        faceOf[next] = seed;
        edges.push(3 * next, 3 * next + 1, 3 * next + 2);
      }

      const isInner = (edge: number): boolean => twinOf(edge) >= 0 && faceOf[triangleOf(twinOf(edge))] === seed;
      const rings = edges.flatMap((first) => {
        const ring: Vec3[] = [];
        for (let edge = first; !traced[edge] && !isInner(edge);) {
          traced[edge] = 1;
          ring.push(pointAt(positions, triangles[edge]));
          edge = nextEdge(edge);
          for (let turns = 0; isInner(edge) && turns < edges.length; turns++) edge = nextEdge(twinOf(edge));
        }
        return ring.length > 2 ? [ring] : [];
      });
      rings.sort((a, b) => dot(areaVector(b), normal) - dot(areaVector(a), normal));
      return rings.length > 0 && widths[seed] > 0 ? [{ object, rings, normal, isSolid }] : [];
    });
}

/**
 * Sorts items into classes. Each class is led by the largest item left, and takes all that fit it.
 * Undefined if that needs more than `most`.
 */
export function classify(
  sizes: ArrayLike<number>,
  fits: (item: number, leader: number) => boolean,
  most: number,
): { leaders: number[]; classOf: Int32Array } | undefined {
  const classOf = new Int32Array(sizes.length);
  const left = range(sizes.length);
  const leaders: number[] = [];
  for (let count = left.length; count > 0;) {
    if (leaders.length === most) return undefined;
    let leader = left[0];
    for (let k = 1; k < count; k++) if (sizes[left[k]] > sizes[leader]) leader = left[k];
    let kept = 0;
    for (let k = 0; k < count; k++) {
      if (left[k] === leader || fits(left[k], leader)) classOf[left[k]] = leaders.length;
      else left[kept++] = left[k];
    }
    count = kept;
    leaders.push(leader);
  }
  return { leaders, classOf };
}

/** The paper's c: how many directions the edges have, to within `noise` over each edge's length. At most `most` are told apart. */
export function countOrientations(faces: readonly Face[], noise: number, most: number): number | undefined {
  const edges: number[] = [];
  const lengths: number[] = [];
  for (const { rings } of faces) {
    for (const ring of rings) {
      for (let k = 0; k < ring.length; k++) {
        const from = ring[k];
        const to = ring[(k + 1) % ring.length];
        edges.push(to[0] - from[0], to[1] - from[1], to[2] - from[2]);
        lengths.push(distance(from, to));
      }
    }
  }
  const fits = (edge: number, leader: number): boolean => {
    const [a, b] = [3 * edge, 3 * leader];
    const x = edges[a + 1] * edges[b + 2] - edges[a + 2] * edges[b + 1];
    const y = edges[a + 2] * edges[b] - edges[a] * edges[b + 2];
    const z = edges[a] * edges[b + 1] - edges[a + 1] * edges[b];
    return x * x + y * y + z * z <= (noise * lengths[leader]) ** 2;
  };
  return classify(lengths, fits, most)?.leaders.length;
}
