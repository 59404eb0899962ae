import { cyclicPairs, sum } from '../math/lists.ts';
import { dot, length, subtract, TAU, type Vec3 } from '../math/vec3.ts';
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
  const neighbours = solid.neighbours[vertex];
  const rivals = neighbours.length <= SCANNED_DEGREE ? neighbours : [extremeVertex(hierarchy, direction)];
  for (const rival of rivals) {
    const offset = subtract(solid.vertices[rival], solid.vertices[vertex]);
    if (dot(offset, direction) > solid.levelSlope * length(offset)) return offset;
  }
  return undefined;
}

/** Cuts the face's region into triangles about its normal, in each of which Kim's method names one vertex. */
function* sectors(model: ExtremeModel, face: number): Generator<{ vertex: number; from: Vec3; to: Vec3 }> {
  const { solid, voronoi } = model;
  const ring = solid.faces[face];
  for (const [start, to] of cyclicPairs(cellCorners(voronoi, face))) {
    let from = start;
    const first = extremeOfFace(model, face, from).corner;
    for (let k = first; k < first + ring.length; k++) {
      const vertex = ring[k % ring.length];
      const edge = subtract(solid.vertices[ring[(k + 1) % ring.length]], solid.vertices[vertex]);
      const passesOn = dot(edge, to) > 0;
      const end = passesOn ? arcCrossing(from, Math.min(0, dot(edge, from)), to, dot(edge, to)) : to;
      yield { vertex, from, to: end };
      if (!passesOn) break;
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
  model.solid.normals.forEach((normal, face) => {
    for (const { vertex, from, to } of sectors(model, face)) {
      let rest = [normal, from, to];
      const right = new Set([normal]);
      for (let corner: Vec3 | undefined = from; corner; corner = rest.find((each) => !right.has(each))) {
        const offset = offsetToRival(model, vertex, corner);
        right.add(corner);
        if (!offset) continue;
        const { inside, outside } = splitPolygon(rest, offset);
        if (polygonArea(inside) > 0) pieces.push({ face, polygon: inside });
        rest = outside;
      }
    }
  });
  return { pieces, share: sum(pieces.map(({ polygon }) => polygonArea(polygon))) / (2 * TAU) };
}
