import { type Frame, toFrame } from '../../math/frame.ts';
import { distinct, LineTally, SAME_LINE } from '../../math/lines.ts';
import { range } from '../../math/lists.ts';
import { toRadians } from '../../math/scalar.ts';
import {
  angleBetween,
  type Bounds,
  boundsOf,
  distance,
  flatten,
  length,
  offsetAt,
  pointAt,
  triangleVector,
  unit,
  type Vec3,
} from '../../math/vec3.ts';
import { nextEdge, NONE, triangleOf } from '../../polyhedron/half-edges.ts';
import { isClosed, type Mesh, pointsOf, triangulatePolygon, twinsOf, withoutCollapsed } from '../../polyhedron/mesh.ts';
import { windOutward } from '../../polyhedron/orient.ts';
import { TriangleTree } from '../../polyhedron/triangle-tree.ts';
import type { RawObject } from '../placement.ts';

/** One object as triangles in working coordinates, wound outward. A segment is one triangle with no area. */
export interface Solid extends Mesh, Bounds {
  isClosed: boolean;
  tree: TriangleTree;
  /** Zero for a sliver, whose normal is rounding. */
  normals: Vec3[];
  areas: number[];
  /** The diagonal of its box. */
  size: number;
  /** Its own axes: the normals of its largest faces and the lines of its longest creases, the weightiest first. */
  axes: Vec3[];
  /** About how far its facets lie from the curved surfaces that they stand for. */
  sagitta: number;
}

/** Facets that bend by less than this are taken for one curved surface. */
const SMOOTH = toRadians(35);
const AXES = 3;

function meshOf(raw: RawObject, frame: Frame): Mesh {
  const placed = (points: readonly Vec3[]): Float64Array => flatten(points.map((point) => toFrame(frame, point)));
  if ('mesh' in raw) return windOutward(withoutCollapsed({ ...raw.mesh, positions: placed(pointsOf(raw.mesh)) })).mesh;
  const [outline, ...holes] = raw.rings;
  return {
    positions: placed(raw.rings.flat()),
    triangles: Uint32Array.from(outline.length === 2 ? [0, 1, 1] : triangulatePolygon(outline, holes)),
  };
}

export function solidOf(raw: RawObject, frame: Frame, contact: number): Solid {
  const mesh = meshOf(raw, frame);
  const { positions, triangles } = mesh;
  const sideOf = (edge: number): Vec3 => offsetAt(positions, triangles[edge], triangles[nextEdge(edge)]);
  const vectors = range(triangles.length / 3).map((k) => triangleVector(positions, ...pointAt(triangles, k)));
  const areas = vectors.map((vector) => length(vector) / 2);
  const normals = vectors.map((vector, k): Vec3 =>
    length(vector) > (contact / 4) * (length(sideOf(3 * k)) + length(sideOf(3 * k + 1))) ? unit(vector) : [0, 0, 0],
  );
  const [faces, creases] = [new LineTally(), new LineTally()];
  normals.forEach((normal, k) => length(normal) > 0 && faces.add(normal, areas[k]));
  let sagitta = 0;
  twinsOf(mesh).forEach((twin, edge) => {
    if (twin !== NONE && twin < edge) return;
    const side = sideOf(edge);
    const [own, other] = [triangleOf(edge), triangleOf(twin)];
    const bend = twin === NONE ? Math.PI : angleBetween(normals[own], normals[other]);
    if (bend < SAME_LINE || length(side) === 0) return;
    creases.add(unit(side), length(side));
    if (bend < SMOOTH)
      sagitta = Math.max(sagitta, (((2 * Math.min(areas[own], areas[other])) / length(side)) * bend) / 8);
  });
  const [runs, fronts] = [creases.heaviest(AXES), faces.heaviest(AXES)];
  const axes = distinct(
    range(AXES)
      .flatMap((k) => [runs[k], fronts[k]])
      .filter(Boolean),
    (axis) => axis,
    SAME_LINE / 100,
  );
  const bounds = boundsOf(pointsOf(mesh));
  return {
    ...mesh,
    ...bounds,
    isClosed: isClosed(mesh),
    tree: new TriangleTree(mesh),
    normals,
    areas,
    size: distance(bounds.min, bounds.max),
    axes,
    sagitta,
  };
}
