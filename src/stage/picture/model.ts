import { toFrame } from '../../core/math/frame.ts';
import { range, sum } from '../../core/math/lists.ts';
import { toRadians } from '../../core/math/scalar.ts';
import { angleBetween, areaVector, length, type Vec3 } from '../../core/math/vec3.ts';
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

/** A welded mesh's triangles, and its sharp and open edges, with each vertex at its place among `points`. */
export function lookOfMesh(
  { triangles }: Mesh,
  twins: Int32Array,
  points: readonly Vec3[],
  crease: number = CREASE,
): { polygons: Vec3[][]; creases: Lines } {
  const polygons = range(triangles.length / 3).map((k) => [0, 1, 2].map((corner) => points[triangles[3 * k + corner]]));
  const normals = polygons.map(areaVector);
  const bendAt = (edge: number): number => {
    const angle = angleBetween(normals[triangleOf(edge)], normals[triangleOf(twins[edge])]);
    return triangles[edge] === triangles[twins[edge]] ? Math.PI - angle : angle;
  };
  const sharp = range(twins.length).filter((edge) => twins[edge] < 0 || (edge < twins[edge] && bendAt(edge) > crease));
  const shown = sharp.length > MOST_CREASES ? [] : sharp;
  const ends = shown.map((edge) => [points[triangles[edge]], points[triangles[nextEdge(edge)]]]);
  const ghost = ends.length > 400 ? 0.04 : 0.12;
  return { polygons, creases: lines(ends, 'ink', ends.length > 1000 ? 1 : 1.7, { ghost }) };
}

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
    const { polygons, creases } = lookOfMesh(mesh, twinsOf(mesh), points);
    if (Math.abs(areaOf(polygons) / areaOf(hull.polygons) - 1) < LOOKS_CONVEX) return undefined;
    return [faces(polygons, 'solid', 'solid', { relief: true }), { ...creases, ghost: 0 }];
  },
);

/** A hull's faces, made clear so that the model shows through. */
export const asGlass = (mark: Faces): Faces => ({ ...mark, finish: 'glass', opacity: 0.3 });
