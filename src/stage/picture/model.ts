import { toFrame } from '../../core/math/frame.ts';
import type { NumberArray } from '../../core/math/packed-list.ts';
import { toRadians } from '../../core/math/scalar.ts';
import { flatten, length, pointAt, putAt, triangleVector, unit, type Vec3 } from '../../core/math/vec3.ts';
import { nextEdge, triangleOf } from '../../core/polyhedron/half-edges.ts';
import { type Mesh, twinsOf, weld, withoutCollapsed } from '../../core/polyhedron/mesh.ts';
import type { Polyhedron } from '../../core/polyhedron/polyhedron.ts';
import { meshOfShape, type Shape } from '../../scene/shape.ts';
import { ahead } from './ahead.ts';
import type { Faces, Figure, Lines } from './figure.ts';
import { faces, lines } from './marks.ts';
import { lookOf } from './solid.ts';
import { packedPaths } from './strands.ts';

/** Edges that bend by more than this are drawn. */
const CREASE = toRadians(28);
/** A rough scan has more, and they would only blacken it. */
const MOST_CREASES = 30_000;
/** A mesh with the area of its hull, to within this share, looks no different from it. */
const LOOKS_CONVEX = 1e-3;

/** The ends of a welded mesh's sharp and open edges, or none if they are too many to draw. */
export function sharpEdgesOf(mesh: Mesh, crease: number = CREASE): Uint32Array {
  const { positions, triangles } = mesh;
  const twins = twinsOf(mesh);
  const normals = new Float64Array(triangles.length);
  for (let k = 0; k < triangles.length; k += 3)
    putAt(normals, k / 3, unit(triangleVector(positions, triangles[k], triangles[k + 1], triangles[k + 2])));
  const least = Math.cos(crease);
  const ends: number[] = [];
  for (let edge = 0; edge < twins.length && ends.length <= 2 * MOST_CREASES; edge++) {
    const twin = twins[edge];
    if (twin >= 0 && twin < edge) continue;
    const own = 3 * triangleOf(edge);
    const other = 3 * triangleOf(twin);
    const cosine =
      twin < 0
        ? -1
        : normals[own] * normals[other] + normals[own + 1] * normals[other + 1] + normals[own + 2] * normals[other + 2];
    if ((triangles[edge] === triangles[twin] ? -cosine : cosine) < least)
      ends.push(triangles[edge], triangles[nextEdge(edge)]);
  }
  return Uint32Array.from(ends.length > 2 * MOST_CREASES ? [] : ends);
}

/** Those edges, drawn with the mesh's vertices at `placed`. */
export function creasesOf(mesh: Mesh, placed: NumberArray = mesh.positions, crease?: number): Lines {
  const items = packedPaths(placed, sharpEdgesOf(mesh, crease), 2);
  const count = items.length;
  return lines(items, 'ink', count > 1000 ? 1 : 1.7, { ghost: count > 400 ? 0.04 : 0.12 });
}

export function mapPoints(xyz: Float64Array, place: (point: Vec3) => Vec3): Float64Array {
  const placed = new Float64Array(xyz.length);
  for (let k = 0; k < xyz.length / 3; k++) putAt(placed, k, place(pointAt(xyz, k)));
  return placed;
}

export const inGrey = (placed: NumberArray, triangles: Uint32Array): Faces =>
  faces(packedPaths(placed, triangles, 3), 'solid', 'solid', { relief: true });

function areaOf(xyz: Float64Array, corners: ArrayLike<number>): number {
  let area = 0;
  for (let k = 0; k < corners.length; k += 3)
    area += length(triangleVector(xyz, corners[k], corners[k + 1], corners[k + 2]));
  return area;
}

/**
 * A mesh where `lookOf` draws its hull, unless the two look the same. `toSolid` gives a point's coordinates in the
 * solid's own model, where that is not the mesh's.
 */
export const modelInHull = (
  shape: Shape | undefined,
  solid: Polyhedron,
  toSolid?: (point: Vec3) => Vec3,
): Figure | undefined =>
  ahead('model in hull', solid, [], () => {
    if (!shape || !('faces' in shape)) return undefined;
    const hull = lookOf(solid);
    const mesh = withoutCollapsed(weld(meshOfShape(shape)));
    const placed = mapPoints(mesh.positions, (point) => hull.fit(toFrame(solid.frame, toSolid?.(point) ?? point)));
    const hullArea = areaOf(flatten(solid.vertices), solid.triangles.corners) / hull.radius ** 2;
    return Math.abs(areaOf(placed, mesh.triangles) / hullArea - 1) < LOOKS_CONVEX
      ? undefined
      : [inGrey(placed, mesh.triangles), { ...creasesOf(mesh, placed), ghost: 0 }];
  });

/** A hull's faces, made clear so that the model shows through. */
export const asGlass = (mark: Faces): Faces => ({ ...mark, finish: 'glass', opacity: 0.3 });
