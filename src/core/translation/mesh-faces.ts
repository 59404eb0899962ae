import { range } from '../math/lists.ts';
import { areaVector, distance, dot, length, pointAt, subtract, unit, type Vec3 } from '../math/vec3.ts';
import { edgeOf, nextEdge, NONE, previousEdge, triangleOf } from '../polyhedron/half-edges.ts';
import { isClosed, type Mesh, twinsOf, weld, withoutCollapsed } from '../polyhedron/mesh.ts';
import { cornersOf, windOutward } from '../polyhedron/orient.ts';
import type { Face } from './faces.ts';

/** A mesh whose triangles are being joined into faces. */
interface Joining {
  mesh: Mesh;
  twins: Int32Array;
  areaVectors: Vec3[];
  /** Each triangle's least height. */
  widths: number[];
  /** The triangle that each one's face grew from, or `NONE`. */
  seedOf: Int32Array;
  isTraced: Uint8Array;
}

/** A mesh's faces: its triangles, joined where they are within `noise` of one plane. An open mesh is a sheet. */
export function meshFaces(object: number, input: Mesh, noise: number): Face[] {
  const { mesh } = windOutward(withoutCollapsed(weld(input)));
  const isSolid = isClosed(mesh);
  const joining = startJoining(mesh);
  const { areaVectors, widths, seedOf } = joining;
  return range(widths.length)
    .sort((a, b) => widths[b] - widths[a])
    .flatMap((seed) => {
      if (seedOf[seed] !== NONE) return [];
      const normal = unit(areaVectors[seed]);
      const rings = ringsOf(joining, seed, growFace(joining, seed, normal, noise)).map((ring) =>
        withoutSpikes(ring, noise),
      );
      rings.sort((a, b) => dot(areaVector(b), normal) - dot(areaVector(a), normal));
      if (rings.length === 0 || widths[seed] === 0) return [];
      // Rounding tilts the whole outline less than it does one triangle.
      const fitted = unit(areaVector(rings[0]));
      return [{ object, rings, normal: dot(fitted, normal) > 0 ? fitted : normal, isSolid }];
    });
}

const widthOf = ([a, b, c]: readonly Vec3[], vector: Vec3 = areaVector([a, b, c])): number =>
  length(vector) / Math.max(distance(a, b), distance(b, c), distance(c, a));

function startJoining(mesh: Mesh): Joining {
  const areaVectors = range(mesh.triangles.length / 3).map((triangle) => areaVector(cornersOf(mesh, triangle)));
  const widths = areaVectors.map((vector, triangle) => widthOf(cornersOf(mesh, triangle), vector));
  const seedOf = new Int32Array(widths.length).fill(NONE);
  return { mesh, twins: twinsOf(mesh), areaVectors, widths, seedOf, isTraced: new Uint8Array(mesh.triangles.length) };
}

/** Takes the free triangles that are reached from a seed within its plane, and returns all their half-edges. */
function growFace(
  { mesh, twins, areaVectors, widths, seedOf }: Joining,
  seed: number,
  normal: Vec3,
  noise: number,
): number[] {
  const [anchor] = cornersOf(mesh, seed);
  const edges: number[] = [];
  const take = (triangle: number): void => {
    seedOf[triangle] = seed;
    for (let side = 0; side < 3; side++) edges.push(edgeOf(triangle, side));
  };
  take(seed);
  for (const edge of edges) {
    const twin = twins[edge];
    const next = triangleOf(twin);
    if (twin === NONE || seedOf[next] !== NONE) continue;
    const foldsBack = widths[next] > noise && dot(areaVectors[next], normal) <= 0;
    const farCorner = pointAt(mesh.positions, mesh.triangles[previousEdge(twin)]);
    if (!foldsBack && Math.abs(dot(normal, subtract(farCorner, anchor))) <= noise) take(next);
  }
  return edges;
}

/** The closed chains of those half-edges of a face that have no twin in it. */
function ringsOf({ mesh, twins, seedOf, isTraced }: Joining, seed: number, edges: readonly number[]): Vec3[][] {
  const isInner = (edge: number): boolean => twins[edge] !== NONE && seedOf[triangleOf(twins[edge])] === seed;
  return edges.flatMap((first) => {
    const ring: Vec3[] = [];
    for (let edge = first; !isTraced[edge] && !isInner(edge);) {
      isTraced[edge] = 1;
      ring.push(pointAt(mesh.positions, mesh.triangles[edge]));
      edge = nextEdge(edge);
      for (let turns = 0; isInner(edge) && turns < edges.length; turns++) edge = nextEdge(twins[edge]);
    }
    return ring.length > 2 ? [ring] : [];
  });
}

/** A sliver lies in every plane through it. One that joins a face from outside makes its outline run out and back. */
function withoutSpikes(ring: readonly Vec3[], noise: number): Vec3[] {
  const isTip = (a: Vec3, tip: Vec3, c: Vec3): boolean =>
    dot(subtract(a, tip), subtract(c, tip)) > 0 && widthOf([a, tip, c]) <= noise;
  const kept: Vec3[] = [];
  for (const corner of ring) {
    while (kept.length > 1 && isTip(kept[kept.length - 2], kept[kept.length - 1], corner)) kept.pop();
    kept.push(corner);
  }
  while (kept.length > 3) {
    if (isTip(kept[kept.length - 2], kept[kept.length - 1], kept[0])) kept.pop();
    else if (isTip(kept[kept.length - 1], kept[0], kept[1])) kept.shift();
    else break;
  }
  return kept.length > 2 ? kept : [...ring];
}
