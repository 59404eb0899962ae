import { distinct } from '../../math/lines.ts';
import { argmax, cyclicPairs, range } from '../../math/lists.ts';
import { distance, dot, mean, pointAt, subtract, unit, type Vec3 } from '../../math/vec3.ts';
import { cornersOf, solidAngle } from '../../polyhedron/orient.ts';
import { clipPolygon, clipPolytope, cubeOf, heightOver, opposite, type Plane, type Polytope } from './polytope.ts';
import type { Solid } from './solids.ts';

export interface ConvexPiece {
  corners: Vec3[];
  /** The lines of its faces' normals, and of its edges. */
  normals: Vec3[];
  edges: Vec3[];
}

type Shard = Plane & { corners: Vec3[]; area: number };

/** So many of the largest shards are tried for the next cut. */
const TRIED = 24;

function pieceOf(cell: Polytope, slack: number): ConvexPiece {
  const corners: Vec3[] = [];
  for (const corner of cell.flatMap((side) => side.corners))
    if (corners.every((other) => distance(corner, other) > slack / 100)) corners.push(corner);
  const edges = cell.flatMap((side) => cyclicPairs(side.corners)).filter(([a, b]) => distance(a, b) > slack);
  const lines = (all: Vec3[]): Vec3[] => distinct(all, (line) => line, 1e-9);
  return {
    corners,
    normals: lines(cell.map(({ normal }) => normal)),
    edges: lines(edges.map(([a, b]) => unit(subtract(a, b)))),
  };
}

/** A closed solid cut into convex pieces by the planes of its own faces. Faces within `slack` of a plane lie in it. */
export function convexPieces(solid: Solid, slack: number): ConvexPiece[] {
  const triangles = range(solid.areas.length).map((triangle) => cornersOf(solid, triangle));
  const isInside = (point: Vec3): boolean =>
    triangles.reduce((angle, corners) => angle + solidAngle(corners, point), 0) > 2 * Math.PI;
  const pieces: ConvexPiece[] = [];
  const cut = (cell: Polytope, shards: Shard[]): void => {
    if (cell.length < 4) return;
    if (shards.length === 0) {
      if (isInside(mean(cell.flatMap(({ corners }) => corners)))) pieces.push(pieceOf(cell, slack));
      return;
    }
    // A plane with nothing in front only trims the outside. Otherwise, the fewer shards it cuts the better.
    const meritOf = (plane: Plane): number => {
      let [ahead, across, within] = [0, 0, 0];
      for (const { corners } of shards) {
        const [isAhead, isBehind] = [
          corners.some((corner) => heightOver(plane, corner) > slack),
          corners.some((corner) => heightOver(plane, corner) < -slack),
        ];
        if (isAhead) ahead++;
        if (isAhead && isBehind) across++;
        if (!isAhead && !isBehind) within++;
      }
      return ahead === 0 ? Infinity : within - 2 * across;
    };
    const stride = Math.ceil(shards.length / TRIED);
    const knife = shards[stride * argmax(Math.ceil(shards.length / stride), (k) => meritOf(shards[stride * k]))];
    for (const plane of [knife, opposite(knife)]) {
      const behind = shards
        .filter((shard) => shard !== knife)
        .map((shard) => ({ ...shard, corners: clipPolygon(shard.corners, plane, slack) }));
      cut(
        clipPolytope(cell, { normal: plane.normal, offset: plane.offset }, slack / 100),
        behind.filter(({ corners }) => corners.length > 2),
      );
    }
  };
  const shards = triangles
    .map((corners, k): Shard => ({
      corners,
      normal: pointAt(solid.normals, k),
      offset: dot(pointAt(solid.normals, k), corners[0]),
      area: solid.areas[k],
    }))
    .filter(({ normal }) => normal.some(Boolean));
  cut(
    cubeOf(4),
    shards.sort((a, b) => b.area - a.area),
  );
  return pieces;
}
