// Good directions on a designed part are single points or arcs, so they are taken from its geometry.
import { distinct, LineTally, SAME_LINE } from '../../math/lines.ts';
import { range } from '../../math/lists.ts';
import { normaliseAt, putOffset } from '../../math/packed-vectors.ts';
import { addScaled, cross, length, ORIGIN, tangentBasis, unit, type Vec3 } from '../../math/vec3.ts';
import { nextEdge, triangleOf } from '../../polyhedron/half-edges.ts';
import { pointOnArc } from '../../sphere/arc.ts';
import { visibilityMap } from '../maps.ts';
import type { Part } from '../part.ts';
import { areaOf, gaussMapOf } from '../surfaces.ts';
import { areaOfPiece, facingOf, type Pieces } from './pieces.ts';

const MOST_MAPS = 24;
const MOST_MAP_POINTS = 6;
const SAMPLED_TRIANGLES = 500;

function creasesByWeight({ positions, triangles, twins, faceOf }: Part, weights: Float64Array): LineTally {
  const [creases, along] = [new LineTally(), new Float64Array(3)];
  for (let edge = 0; edge < twins.length; edge++) {
    if (twins[edge] < edge) continue;
    const own = faceOf[triangleOf(edge)],
      other = faceOf[triangleOf(twins[edge])];
    const weight = Math.min(weights[own], weights[other]);
    if (own === other || !(weight > 0)) continue;
    putOffset(along, 0, positions, triangles[edge], triangles[nextEdge(edge)]);
    normaliseAt(along, 0);
    creases.addAt(along, 0, weight);
  }
  return creases;
}

/**
 * Lines that matter to some pieces, the weightiest first: their faces' normals, the creases along which their
 * walls run, and what any two of their largest faces have in common. There are about `count` of each kind.
 */
export function linesOf(part: Part, pieces: Pieces, count: number): Vec3[] {
  const weights = new Float64Array(part.areas.length);
  for (let k = 0; k < pieces.count; k++) weights[part.faceOf[pieces.triangles[k]]] += areaOfPiece(part, pieces, k);
  const [normals, creases] = [new LineTally(), creasesByWeight(part, weights)];
  weights.forEach((weight, face) => weight > 0 && normals.addAt(part.normals, face, weight));
  const [faces, runs] = [normals.heaviest(count), creases.heaviest(count)];
  const largest = faces.slice(0, Math.ceil(Math.sqrt(2 * count)));
  const common = largest
    .flatMap((a, k) => largest.slice(0, k).map((b) => cross(a, b)))
    .filter((line) => length(line) > 10 * SAME_LINE);
  const all = range(count)
    .flatMap((k) => [faces[k], runs[k]])
    .concat(common.map(unit));
  return distinct(
    all.filter((line) => line && length(line) > 0),
    (line) => line,
    SAME_LINE / 100,
  );
}

/** Whether a few of a large surface's triangles leave no direction, even with ample slack for all of them. */
function isSurelyUnseen(part: Part, triangles: readonly number[], tolerance: number): boolean {
  if (triangles.length < 10 * SAMPLED_TRIANGLES) return false;
  const sample = range(SAMPLED_TRIANGLES).map((k) => triangles[Math.floor(((k * Math.SQRT2) % 1) * triangles.length)]);
  const { normals, doubts } = gaussMapOf(part, sample, tolerance);
  const ample = { normals, tolerance: 4 * tolerance, doubts: doubts?.map((doubt) => 4 * doubt) };
  return visibilityMap(ample, Math.PI / 2).regions.length === 0;
}

/** The middles, corners and arcs' middles of the largest surfaces' visibility maps. */
export function mapPointsOf(part: Part, surfaces: readonly number[][], tolerance: number): Vec3[] {
  const areas = surfaces.map((triangles) => areaOf(part, triangles));
  const largest = range(surfaces.length)
    .sort((a, b) => areas[b] - areas[a])
    .slice(0, MOST_MAPS);
  const some = (points: readonly Vec3[]): Vec3[] =>
    points.filter((_, k) => k % Math.ceil(points.length / MOST_MAP_POINTS) === 0);
  return largest.flatMap((surface) => {
    if (isSurelyUnseen(part, surfaces[surface], tolerance)) return [];
    const { vertices, arcs } = visibilityMap(gaussMapOf(part, surfaces[surface], tolerance), Math.PI / 2).shape;
    const middles = arcs.map((arc) => pointOnArc(arc, 0.5));
    const middle = arcs.reduce((total, { angle }, k) => addScaled(total, middles[k], angle), ORIGIN);
    return [...(length(middle) > SAME_LINE ? [unit(middle)] : []), ...some(vertices), ...some(middles)];
  });
}

/** The nearby direction along which the walls that are within `lean` of upright, as a sine, stand most nearly so. */
export function alongWalls(part: Part, direction: Vec3, lean: number): Vec3 {
  const [u, v] = tangentBasis(direction);
  let [uu, uv, vv, ud, vd] = [0, 0, 0, 0, 0];
  for (let triangle = 0; triangle < part.areas.length; triangle++) {
    const off = facingOf(part, triangle, direction);
    if (Math.abs(off) > lean) continue;
    const area = part.areas[triangle],
      x = facingOf(part, triangle, u),
      y = facingOf(part, triangle, v);
    uu += area * x * x;
    uv += area * x * y;
    vv += area * y * y;
    ud += area * x * off;
    vd += area * y * off;
  }
  // Parallel walls leave one way free, and this keeps the direction from sliding along it.
  const damping = 1e-9 * (uu + vv);
  const determinant = (uu + damping) * (vv + damping) - uv * uv;
  if (!(determinant > 0)) return direction;
  const [x, y] = [uv * vd - (vv + damping) * ud, uv * ud - (uu + damping) * vd];
  return unit(addScaled(addScaled(direction, u, x / determinant), v, y / determinant));
}
