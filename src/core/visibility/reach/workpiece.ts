import { DisjointSets } from '../../math/disjoint-sets.ts';
import { cyclicPairs, range, sum } from '../../math/lists.ts';
import { RAY_LIFT, THINNEST_PIECE } from '../../math/tolerances.ts';
import { addScaled, boundsOf, dot, lerp, pointAt, subtract, tangentBasis, type Vec3 } from '../../math/vec3.ts';
import { NONE, triangleOf } from '../../polyhedron/half-edges.ts';
import { cornersOf } from '../../polyhedron/orient.ts';
import { TriangleTree } from '../../polyhedron/triangle-tree.ts';
import type { Part } from '../part.ts';
import { Cutter, MIXED } from './cutter.ts';
import { type Piece, WHOLE } from './pieces.ts';

/** A part, prepared for any number of directions. */
export interface Workpiece {
  part: Part;
  tree: TriangleTree;
  /** The whole surface. A triangle is cut where another shell passes through it, since a shadow can end there too. */
  pieces: Piece[];
  area: number;
  shellCount: number;
}

function cutByOthers(part: Part, tree: TriangleTree, shells: DisjointSets, triangle: number): Piece[] {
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
  return cutter.cut(WHOLE, range(segments.length / 6)) === MIXED ? pieces : [{ triangle, corners: WHOLE }];
}

export function prepareWorkpiece(part: Part): Workpiece {
  const tree = new TriangleTree(part);
  const shells = new DisjointSets(part.areas.length);
  part.twins.forEach((twin, edge) => twin !== NONE && shells.join(triangleOf(edge), triangleOf(twin)));
  const all = range(part.areas.length).filter((triangle) => part.areas[triangle] > 0);
  const shellCount = new Set(all.map((triangle) => shells.find(triangle))).size;
  const pieces =
    shellCount > 1
      ? all.flatMap((triangle) => cutByOthers(part, tree, shells, triangle))
      : all.map((triangle) => ({ triangle, corners: WHOLE }));
  return { part, tree, pieces, area: sum([...part.areas]), shellCount };
}
