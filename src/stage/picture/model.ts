import { toFrame } from '../../core/math/frame.ts';
import { range, sum } from '../../core/math/lists.ts';
import { toRadians } from '../../core/math/scalar.ts';
import { areaVector, dot, length, pointAt, putAt, triangleVector, unit, type Vec3 } from '../../core/math/vec3.ts';
import { nextEdge, triangleOf } from '../../core/polyhedron/half-edges.ts';
import { type Mesh, pointsOf, twinsOf, weld, withoutCollapsed } from '../../core/polyhedron/mesh.ts';
import type { Polyhedron } from '../../core/polyhedron/polyhedron.ts';
import { meshOfShape, type Shape } from '../../scene/shape.ts';
import type { Faces, Figure, Lines } from './figure.ts';
import { faces, lines } from './marks.ts';
import { lastOf } from './memo.ts';
import { lookOf } from './solid.ts';

/** Edges that bend by more than this are drawn. */
const CREASE = toRadians(28);
/** A rough scan has more, and they would only blacken it. */
const MOST_CREASES = 30_000;
/** A mesh with the area of its hull, to within this share, looks no different from it. */
const LOOKS_CONVEX = 1e-3;

/** A welded mesh's sharp and open edges. `place` gives where a vertex is drawn. */
export function creasesOf(mesh: Mesh, place: (vertex: number) => Vec3, crease: number = CREASE): Lines {
  const { positions, triangles } = mesh;
  const twins = twinsOf(mesh);
  const normals = new Float64Array(triangles.length);
  for (let k = 0; k < triangles.length; k += 3)
    putAt(normals, k / 3, unit(triangleVector(positions, triangles[k], triangles[k + 1], triangles[k + 2])));
  const least = Math.cos(crease);
  const ends: Vec3[][] = [];
  for (let edge = 0; edge < twins.length && ends.length <= MOST_CREASES; edge++) {
    const twin = twins[edge];
    if (twin >= 0 && twin < edge) continue;
    const cosine = twin < 0 ? -1 : dot(pointAt(normals, triangleOf(edge)), pointAt(normals, triangleOf(twin)));
    if ((triangles[edge] === triangles[twin] ? -cosine : cosine) < least)
      ends.push([place(triangles[edge]), place(triangles[nextEdge(edge)])]);
  }
  const ghost = ends.length > 400 ? 0.04 : 0.12;
  return lines(ends.length > MOST_CREASES ? [] : ends, 'ink', ends.length > 1000 ? 1 : 1.7, { ghost });
}

/** A welded mesh's triangles and creases, with each vertex at its place among `points`. */
export const lookOfMesh = (
  mesh: Mesh,
  points: readonly Vec3[],
  crease?: number,
): { polygons: Vec3[][]; creases: Lines } => ({
  polygons: range(mesh.triangles.length / 3).map((k) => pointAt(mesh.triangles, k).map((vertex) => points[vertex])),
  creases: creasesOf(mesh, (vertex) => points[vertex], crease),
});

const areaOf = (polygons: readonly Vec3[][]): number => sum(polygons.map((polygon) => length(areaVector(polygon))));

/**
 * A mesh where `lookOf` draws its hull, unless the two look the same. `toSolid` gives a point's coordinates in the
 * solid's own model, where that is not the mesh's.
 */
export const modelInHull = lastOf(
  (shape: Shape | undefined, solid: Polyhedron, toSolid?: (point: Vec3) => Vec3): Figure | undefined => {
    if (!shape || !('faces' in shape)) return undefined;
    const hull = lookOf(solid);
    const mesh = withoutCollapsed(weld(meshOfShape(shape)));
    const points = pointsOf(mesh).map((point) => hull.fit(toFrame(solid.frame, toSolid?.(point) ?? point)));
    const { polygons, creases } = lookOfMesh(mesh, points);
    if (Math.abs(areaOf(polygons) / areaOf(hull.polygons) - 1) < LOOKS_CONVEX) return undefined;
    return [faces(polygons, 'solid', 'solid', { relief: true }), { ...creases, ghost: 0 }];
  },
);

/** A hull's faces, made clear so that the model shows through. */
export const asGlass = (mark: Faces): Faces => ({ ...mark, finish: 'glass', opacity: 0.3 });
