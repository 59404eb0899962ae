import type { Progress } from '../../math/listener.ts';
import { cyclicPairs } from '../../math/lists.ts';
import { dotAt } from '../../math/packed-vectors.ts';
import { RAY_LIFT, THINNEST_PIECE } from '../../math/tolerances.ts';
import { clip2, type Vec2 } from '../../math/vec2.ts';
import { addScaled, boundsOf, dot, lerp, pointAt, subtract, tangentBasis, type Vec3 } from '../../math/vec3.ts';
import { NONE, previousEdge, triangleOf } from '../../polyhedron/half-edges.ts';
import { cornersOf } from '../../polyhedron/orient.ts';
import { TriangleTree } from '../../polyhedron/triangle-tree.ts';
import type { Part } from '../part.ts';
import { Cutter, MIXED } from './cutter.ts';
import { areaOfPieces, PieceList, type Pieces, pointIn, WHOLE } from './pieces.ts';
import { Shells } from './shells.ts';

/** A part, prepared for any number of directions. */
export interface Workpiece {
  part: Part;
  tree: TriangleTree;
  /** The whole surface. A triangle is cut where another shell passes through it, since a shadow can end there too. */
  pieces: Pieces;
  area: number;
  shellCount: number;
}

/** In a groove narrower than this, as the cosine of its opening, the foot is too wide to leave out. */
const NARROWEST_GROOVE = 0.995;

/** Leaves out the hair at the foot of a sharp groove, where a ray would start inside the opposite wall. */
function withoutFoot(part: Part, triangle: number): readonly Vec2[] {
  let corners = WHOLE;
  for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
    const twin = part.twins[edge];
    const overhang = twin === NONE ? 0 : -dotAt(part.normals, triangleOf(twin), part.normals, triangle);
    if (overhang < THINNEST_PIECE || overhang > NARROWEST_GROOVE) continue;
    const [wall, foot] = [pointAt(part.normals, triangleOf(twin)), pointAt(part.positions, part.triangles[edge])];
    const clearanceAt = (corner: Vec2): number => dot(subtract(pointIn(part, triangle, corner), foot), wall);
    if (clearanceAt(WHOLE[previousEdge(edge) % 3]) > 0)
      corners = clip2(corners, (corner) => clearanceAt(corner) - 2 * overhang * RAY_LIFT * part.frame.size);
  }
  return corners;
}

/** Adds a piece to `list`, in parts if other shells pass through it. */
function cutByOthers(
  part: Part,
  tree: TriangleTree,
  shells: Shells,
  pieces: Pieces,
  piece: number,
  list: PieceList,
): void {
  const triangle = pieces.triangles[piece];
  const normal = pointAt(part.normals, triangle);
  const corners = cornersOf(part, triangle).map((corner) => addScaled(corner, normal, RAY_LIFT * part.frame.size));
  const { min, max } = boundsOf(corners);
  const segments: number[] = [];
  const shell = shells.shellOf[triangle];
  const [u, v] = tangentBasis(normal);
  const inPlane = (point: Vec3): Vec3 => {
    const offset = subtract(point, corners[0]);
    return [dot(offset, u), dot(offset, v), dot(offset, normal)];
  };
  tree.search(
    (boxes, at) => min.every((low, axis) => low <= boxes[at + axis + 3] && boxes[at + axis] <= max[axis]),
    (other) => {
      if (shells.shellOf[other] === shell) return;
      for (const [from, to] of cyclicPairs(cornersOf(part, other).map(inPlane))) {
        if (from[2] > 0 === to[2] > 0) continue;
        const [x, y] = lerp(from, to, from[2] / (from[2] - to[2]));
        segments.push(x, y, part.frame.size);
      }
    },
  );
  let labels = 0;
  const cutter: Cutter = new Cutter(
    segments,
    THINNEST_PIECE * part.frame.size,
    () => labels++,
    (from, to) => list.add(triangle, cutter.corners, from, to),
  );
  cutter.frame.set([...inPlane(corners[1]), ...inPlane(corners[2])], 3);
  cutter.take(pieces, piece);
  for (let segment = 0; segment < segments.length / 6; segment++) cutter.offer(segment);
  if (cutter.cut() !== MIXED) list.take(pieces, piece);
}

const NO_CORNERS = new Float64Array(0);

function footlessPieces(part: Part): Pieces {
  const list = new PieceList(part.areas.length);
  for (let triangle = 0; triangle < part.areas.length; triangle++) {
    if (!(part.areas[triangle] > 0)) continue;
    const corners = withoutFoot(part, triangle);
    if (corners === WHOLE) list.add(triangle, NO_CORNERS, 0, 0);
    else if (corners.length > 2) list.add(triangle, corners.flat(), 0, 2 * corners.length);
  }
  return list.finish();
}

function cutWhereShellsCross(
  part: Part,
  tree: TriangleTree,
  shells: Shells,
  pieces: Pieces,
  onProgress?: Progress,
): Pieces {
  const list = new PieceList(pieces.count);
  for (let piece = 0; piece < pieces.count; piece++) {
    if (piece % 4096 === 0) onProgress?.((1 + piece / pieces.count) / 2);
    if (shells.isNearOther(pieces.triangles[piece], tree)) cutByOthers(part, tree, shells, pieces, piece, list);
    else list.take(pieces, piece);
  }
  return list.finish();
}

export function prepareWorkpiece(part: Part, onProgress?: Progress): Workpiece {
  const tree = new TriangleTree(part, (share) => onProgress?.(share / 2));
  const shells = new Shells(part, 2 * RAY_LIFT * part.frame.size);
  const whole = footlessPieces(part);
  const pieces = shells.count > 1 ? cutWhereShellsCross(part, tree, shells, whole, onProgress) : whole;
  return { part, tree, pieces, area: areaOfPieces(part, pieces), shellCount: shells.count };
}
