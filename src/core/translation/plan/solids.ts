import { type Frame, toFrameAll } from '../../math/frame.ts';
import { distinct, LineTally, SAME_LINE } from '../../math/lines.ts';
import { range } from '../../math/lists.ts';
import { angleAt, distanceAt, lengthAt, normaliseAt, putOffset, triangleVectors } from '../../math/packed-vectors.ts';
import { toRadians } from '../../math/scalar.ts';
import { type Bounds, boundsOf, distance, type Vec3 } from '../../math/vec3.ts';
import { nextEdge, NONE, triangleOf } from '../../polyhedron/half-edges.ts';
import { isClosed, type Mesh, triangulatePolygon, twinsOf, withoutCollapsed } from '../../polyhedron/mesh.ts';
import { windOutward } from '../../polyhedron/orient.ts';
import { TriangleTree } from '../../polyhedron/triangle-tree.ts';
import type { RawObject } from '../placement.ts';

/** One object as triangles in working coordinates, wound outward. A segment is one triangle with no area. */
export interface Solid extends Mesh, Bounds {
  isClosed: boolean;
  /** Built when first asked for: parts that are apart need none. */
  tree: () => TriangleTree;
  /** x, y, z of each triangle's. Zero for a sliver, whose normal is rounding. */
  normals: Float64Array;
  areas: Float64Array;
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

function meshOf(raw: RawObject, frame: Frame): { mesh: Mesh; twins: Int32Array; closed: boolean } {
  if ('mesh' in raw)
    return windOutward(withoutCollapsed({ ...raw.mesh, positions: toFrameAll(frame, raw.mesh.positions) }));
  const [outline, ...holes] = raw.rings;
  const mesh = {
    positions: toFrameAll(frame, raw.rings.flat()),
    triangles: Uint32Array.from(outline.length === 2 ? [0, 1, 1] : triangulatePolygon(outline, holes)),
  };
  return { mesh, twins: twinsOf(mesh), closed: isClosed(mesh) };
}

type Facets = Pick<Solid, 'normals' | 'areas'>;

/** Also tallies the normals. */
function facetsOf({ positions, triangles }: Mesh, contact: number, faces: LineTally): Facets {
  const normals = triangleVectors(positions, triangles);
  const areas = new Float64Array(triangles.length / 3);
  for (let k = 0; k < areas.length; k++) {
    const middle = triangles[3 * k + 1];
    const sides = distanceAt(positions, triangles[3 * k], middle) + distanceAt(positions, middle, triangles[3 * k + 2]);
    areas[k] = lengthAt(normals, k) / 2;
    if (2 * areas[k] > (contact / 4) * sides) {
      normaliseAt(normals, k);
      faces.addAt(normals, k, areas[k]);
    } else normals.fill(0, 3 * k, 3 * k + 3);
  }
  return { normals, areas };
}

/** Also tallies the creases. */
function sagittaOf(
  { positions, triangles }: Mesh,
  twins: Int32Array,
  { normals, areas }: Facets,
  creases: LineTally,
): number {
  const side = new Float64Array(3);
  let sagitta = 0;
  for (let edge = 0; edge < twins.length; edge++) {
    const twin = twins[edge];
    if (twin !== NONE && twin < edge) continue;
    const own = triangleOf(edge),
      other = triangleOf(twin);
    const bend = twin === NONE ? Math.PI : angleAt(normals, own, other);
    if (bend < SAME_LINE) continue;
    putOffset(side, 0, positions, triangles[edge], triangles[nextEdge(edge)]);
    const span = lengthAt(side, 0);
    if (span === 0) continue;
    normaliseAt(side, 0);
    creases.addAt(side, 0, span);
    if (bend < SMOOTH) sagitta = Math.max(sagitta, (((2 * Math.min(areas[own], areas[other])) / span) * bend) / 8);
  }
  return sagitta;
}

export function solidOf(raw: RawObject, frame: Frame, contact: number): Solid {
  const { mesh, twins, closed } = meshOf(raw, frame);
  const [faces, creases] = [new LineTally(), new LineTally()];
  const facets = facetsOf(mesh, contact, faces);
  const sagitta = sagittaOf(mesh, twins, facets, creases);
  const [runs, fronts] = [creases.heaviest(AXES), faces.heaviest(AXES)];
  const axes = distinct(
    range(AXES)
      .flatMap((k) => [runs[k], fronts[k]])
      .filter(Boolean),
    (axis) => axis,
    SAME_LINE / 100,
  );
  const bounds = boundsOf(mesh.positions);
  let tree: TriangleTree | undefined;
  return {
    ...mesh,
    ...bounds,
    isClosed: closed,
    tree: () => (tree ??= new TriangleTree(mesh)),
    ...facets,
    size: distance(bounds.min, bounds.max),
    axes,
    sagitta,
  };
}
