import { sum } from '../math/lists.ts';
import { dot, length, offsetAt, subtract, TAU, type Vec3 } from '../math/vec3.ts';
import { extremeVertex } from '../polyhedron/extreme-vertex.ts';
import { arcCrossing, polygonArea, type SphericalPolygon, splitPolygon } from '../sphere/polygon.ts';
import { cellCorners } from '../sphere/voronoi-cells.ts';
import { type ExtremeModel, extremeOfFace } from './model.ts';

/** Where the face with the nearest normal holds no extreme vertex. */
export interface LemmaFailure {
  /** Convex and disjoint, each inside the Voronoi region of its `face`. */
  pieces: { face: number; polygon: SphericalPolygon }[];
  /** Their share of the sphere, 0 to 1. */
  share: number;
}

/** Up to this degree, scanning a vertex's neighbours is quicker than a descent of the hierarchy. */
const SCANNED_DEGREE = 24;

/** The offset from `vertex` to one that is farther along `direction`, if there is one. */
function offsetToRival({ solid, hierarchy }: ExtremeModel, vertex: number, direction: Vec3): Vec3 | undefined {
  const { vertices, neighbours, levelSlope } = solid;
  const rivals =
    neighbours[vertex].length <= SCANNED_DEGREE ? neighbours[vertex] : [extremeVertex(hierarchy, direction)];
  const { xyz } = hierarchy;
  for (let k = 0; k < rivals.length; k++) {
    if (!(dot(offsetAt(xyz, vertex, rivals[k]), direction) > 0)) continue;
    const offset = subtract(vertices[rivals[k]], vertices[vertex]);
    if (dot(offset, direction) > levelSlope * length(offset)) return offset;
  }
  return undefined;
}

/** Cuts the face's region into triangles about its normal, in each of which Kim's method names one vertex. */
function forEachSector(
  model: ExtremeModel,
  face: number,
  visit: (face: number, vertex: number, from: Vec3, to: Vec3) => void,
): void {
  const ring = model.solid.faces[face];
  const corners = cellCorners(model.voronoi, face);
  for (let side = 0; side < corners.length; side++) {
    let from = corners[side];
    const to = corners[(side + 1) % corners.length];
    const first = extremeOfFace(model, face, from).corner;
    for (let k = first; k < first + ring.length; k++) {
      const vertex = ring[k % ring.length];
      const edge = offsetAt(model.hierarchy.xyz, vertex, ring[(k + 1) % ring.length]);
      const rise = dot(edge, to);
      const end = rise > 0 ? arcCrossing(from, Math.min(0, dot(edge, from)), to, rise) : to;
      visit(face, vertex, from, end);
      if (!(rise > 0)) break;
      from = end;
    }
  }
}

/**
 * The exact region where Kim's Lemma 1 fails. The named vertex is right in its own cell of the normal fan,
 * which is convex, so each sector is cut down until all its corners are right; what is cut off fails.
 */
export function lemmaOneFailure(model: ExtremeModel): LemmaFailure {
  const pieces: LemmaFailure['pieces'] = [];
  const { normals } = model.solid;
  const cutDown = (face: number, vertex: number, from: Vec3, to: Vec3): void => {
    if (!offsetToRival(model, vertex, from) && !offsetToRival(model, vertex, to)) return;
    let rest = [normals[face], from, to];
    const right = new Set([normals[face]]);
    for (let corner: Vec3 | undefined = from; corner; corner = rest.find((each) => !right.has(each))) {
      const offset = offsetToRival(model, vertex, corner);
      right.add(corner);
      if (!offset) continue;
      const { inside, outside } = splitPolygon(rest, offset);
      if (polygonArea(inside) > 0) pieces.push({ face, polygon: inside });
      rest = outside;
    }
  };
  for (let face = 0; face < normals.length; face++) forEachSector(model, face, cutDown);
  return { pieces, share: sum(pieces.map(({ polygon }) => polygonArea(polygon))) / (2 * TAU) };
}
