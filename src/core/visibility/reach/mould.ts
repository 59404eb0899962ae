import type { Progress } from '../../math/listener.ts';
import { range } from '../../math/lists.ts';
import { THINNEST_PIECE } from '../../math/tolerances.ts';
import { addScaled, dot, length, negate, scale, subtract, type Vec3 } from '../../math/vec3.ts';
import { NONE, triangleOf } from '../../polyhedron/half-edges.ts';
import type { Part } from '../part.ts';
import { facingOf, gatherPieces, PieceList, type Pieces, polygonOf } from './pieces.ts';
import { Probes } from './probes.ts';
import { Shadows } from './shadows.ts';
import type { Workpiece } from './workpiece.ts';

/** The cavity leaves along the direction, and the core against it. */
export interface Halves {
  cavity: Pieces;
  core: Pieces;
  undercut: Pieces;
}

const INSIDE_PROBES = 400;

/** Tells which way a cavity leaves along a line. The core forms the inside: the faces that look at other faces. */
export function cavityFinder(workpiece: Workpiece): (line: Vec3) => Vec3 {
  const probes = new Probes(workpiece, workpiece.pieces, INSIDE_PROBES);
  const inside = range(INSIDE_PROBES).filter((probe) => !probes.sees(probe, probes.normals[probe]));
  const seenFrom = (way: Vec3): number => inside.filter((probe) => probes.sees(probe, way)).length;
  return (line) => (seenFrom(line) > seenFrom(negate(line)) ? negate(line) : line);
}

/** A wall that leans by less than this, as a sine, is upright. */
const UPRIGHT = 1e-4;

/** Each piece goes to the half that it faces, an upright wall to the cavity, and to the other if that one cannot have it. */
export function halvesOf({ part, pieces }: Workpiece, direction: Vec3, onProgress?: Progress): Halves {
  const shadows = new Shadows(part, direction);
  const [upper, lower] = byFacing(part, pieces, direction);
  const [above, notAbove] = shadows.split(upper, 1, (share) => onProgress?.(share / 2));
  const [below, notBelow] = shadows.split(lower, -1, (share) => onProgress?.((1 + share) / 2));
  const [alsoBelow, upperLeft] = shadows.split(notAbove, -1);
  const [alsoAbove, lowerLeft] = shadows.split(notBelow, 1);
  return {
    cavity: gatherPieces([above, alsoAbove]),
    core: gatherPieces([below, alsoBelow]),
    undercut: gatherPieces([upperLeft, lowerLeft]),
  };
}

function byFacing(part: Part, pieces: Pieces, direction: Vec3): Pieces[] {
  const lists = [new PieceList(pieces.count), new PieceList(pieces.count)];
  for (let k = 0; k < pieces.count; k++) {
    const triangle = pieces.triangles[k];
    lists[Number(facingOf(part, triangle, direction) < -UPRIGHT - part.doubts[triangle])].take(pieces, k);
  }
  return lists.map((list) => list.finish());
}

type Segment = [Vec3, Vec3];

function isOnLine(point: Vec3, start: Vec3, along: Vec3, slack: number): boolean {
  const x = point[0] - start[0],
    y = point[1] - start[1],
    z = point[2] - start[2];
  const ahead = x * along[0] + y * along[1] + z * along[2];
  const u = x - along[0] * ahead,
    v = y - along[1] * ahead,
    w = z - along[2] * ahead;
  return Math.sqrt(u * u + v * v + w * w) <= slack;
}

/** Adds to `line` what the side from a to b has in common with the polygons' sides. */
function addCommonParts(line: Segment[], a: Vec3, b: Vec3, polygons: readonly Vec3[][], slack: number): void {
  const side = subtract(b, a);
  const span = length(side);
  const along = scale(side, 1 / span);
  for (const polygon of polygons) {
    for (let k = 0; k < polygon.length; k++) {
      const next = polygon[(k + 1) % polygon.length];
      if (!isOnLine(polygon[k], a, along, slack) || !isOnLine(next, a, along, slack)) continue;
      const start = dot(subtract(polygon[k], a), along),
        end = dot(subtract(next, a), along);
      const from = Math.max(0, Math.min(start, end)),
        to = Math.min(span, Math.max(start, end));
      if (to - from > slack) line.push([addScaled(a, along, from), addScaled(a, along, to)]);
    }
  }
}

/** Where the cavity meets the core on the part. An undercut interrupts it. */
export function partingLine(part: Part, { cavity, core }: Halves): Segment[] {
  const firstIn = new Int32Array(part.areas.length).fill(NONE);
  const nextIn = new Int32Array(core.count);
  for (let piece = core.count - 1; piece >= 0; piece--) {
    nextIn[piece] = firstIn[core.triangles[piece]];
    firstIn[core.triangles[piece]] = piece;
  }
  const known = new Map<number, Vec3[][]>();
  const coreIn = (triangle: number): Vec3[][] => {
    const polygons = known.get(triangle) ?? [];
    if (polygons.length > 0) return polygons;
    for (let piece = firstIn[triangle]; piece !== NONE; piece = nextIn[piece])
      polygons.push(polygonOf(part, core, piece));
    known.set(triangle, polygons);
    return polygons;
  };
  const slack = THINNEST_PIECE * part.frame.size;
  const line: Segment[] = [];
  for (let piece = 0; piece < cavity.count; piece++) {
    let own: Vec3[] | undefined;
    for (let side = -1; side < 3; side++) {
      const twin = side < 0 ? 3 * cavity.triangles[piece] : part.twins[3 * cavity.triangles[piece] + side];
      if (twin === NONE || firstIn[triangleOf(twin)] === NONE) continue;
      own ??= polygonOf(part, cavity, piece);
      const theirs = coreIn(triangleOf(twin));
      for (let k = 0; k < own.length; k++) addCommonParts(line, own[k], own[(k + 1) % own.length], theirs, slack);
    }
  }
  return line;
}
