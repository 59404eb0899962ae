import { DisjointSets } from '../../math/disjoint-sets.ts';
import { cyclicPairs, range } from '../../math/lists.ts';
import { RAY_LIFT, THINNEST_PIECE } from '../../math/tolerances.ts';
import { clip2, type Vec2 } from '../../math/vec2.ts';
import { addScaled, boundsOf, dot, lerp, pointAt, subtract, tangentBasis, type Vec3 } from '../../math/vec3.ts';
import { NONE, previousEdge, triangleOf } from '../../polyhedron/half-edges.ts';
import { cornersOf } from '../../polyhedron/orient.ts';
import { TriangleTree } from '../../polyhedron/triangle-tree.ts';
import type { Part } from '../part.ts';
import { Cutter, MIXED } from './cutter.ts';
import { areaOfPieces, facingOf, type Piece, pointIn, WHOLE } from './pieces.ts';

/** A part, prepared for any number of directions. */
export interface Workpiece {
  part: Part;
  tree: TriangleTree;
  /** The whole surface. A triangle is cut where another shell passes through it, since a shadow can end there too. */
  pieces: Piece[];
  area: number;
  shellCount: number;
}

/** In a groove narrower than this, as the cosine of its opening, the foot is too wide to leave out. */
const NARROWEST_GROOVE = 0.995;

/** Leaves out the hair at the foot of a sharp groove, where a ray would start inside the opposite wall. */
function withoutFoot(part: Part, triangle: number): Piece {
  const normal = pointAt(part.normals, triangle);
  let corners = WHOLE;
  for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
    const twin = part.twins[edge];
    const overhang = twin === NONE ? 0 : -facingOf(part, triangleOf(twin), normal);
    if (overhang < THINNEST_PIECE || overhang > NARROWEST_GROOVE) continue;
    const [wall, foot] = [pointAt(part.normals, triangleOf(twin)), pointAt(part.positions, part.triangles[edge])];
    const clearanceAt = (corner: Vec2): number => dot(subtract(pointIn(part, triangle, corner), foot), wall);
    if (clearanceAt(WHOLE[previousEdge(edge) % 3]) > 0)
      corners = clip2(corners, (corner) => clearanceAt(corner) - 2 * overhang * RAY_LIFT * part.frame.size);
  }
  return { triangle, corners };
}

function cutByOthers(part: Part, tree: TriangleTree, shells: DisjointSets, piece: Piece): Piece[] {
  const { triangle } = piece;
  const normal = pointAt(part.normals, triangle);
  const corners = cornersOf(part, triangle).map((corner) => addScaled(corner, normal, RAY_LIFT * part.frame.size));
  const { min, max } = boundsOf(corners);
  const segments: number[] = [];
  const shell = shells.find(triangle);
  const [u, v] = tangentBasis(normal);
  const inPlane = (point: Vec3): Vec3 => {
    const offset = subtract(point, corners[0]);
    return [dot(offset, u), dot(offset, v), dot(offset, normal)];
  };
  tree.search(
    (boxes, at) => min.every((low, axis) => low <= boxes[at + axis + 3] && boxes[at + axis] <= max[axis]),
    (other) => {
      if (shells.find(other) === shell) return;
      for (const [from, to] of cyclicPairs(cornersOf(part, other).map(inPlane))) {
        if (from[2] > 0 === to[2] > 0) continue;
        const [x, y] = lerp(from, to, from[2] / (from[2] - to[2]));
        segments.push(x, y, part.frame.size);
      }
    },
  );
  const pieces: Piece[] = [];
  let labels = 0;
  const cutter = new Cutter(
    segments,
    THINNEST_PIECE * part.frame.size,
    () => labels++,
    (own) => pieces.push({ triangle, corners: own }),
  );
  cutter.frame.set([...inPlane(corners[1]), ...inPlane(corners[2])], 3);
  return cutter.cut(piece.corners, range(segments.length / 6)) === MIXED ? pieces : [piece];
}

export function prepareWorkpiece(part: Part): Workpiece {
  const tree = new TriangleTree(part);
  const shells = new DisjointSets(part.areas.length);
  part.twins.forEach((twin, edge) => twin !== NONE && shells.join(triangleOf(edge), triangleOf(twin)));
  const all = range(part.areas.length).filter((triangle) => part.areas[triangle] > 0);
  const shellCount = new Set(all.map((triangle) => shells.find(triangle))).size;
  const whole = all.map((triangle) => withoutFoot(part, triangle)).filter(({ corners }) => corners.length > 2);
  const pieces = shellCount > 1 ? whole.flatMap((piece) => cutByOthers(part, tree, shells, piece)) : whole;
  return { part, tree, pieces, area: areaOfPieces(part, pieces), shellCount };
}
