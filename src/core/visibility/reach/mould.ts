import { cyclicPairs, range } from '../../math/lists.ts';
import { THINNEST_PIECE } from '../../math/tolerances.ts';
import { addScaled, distance, dot, length, negate, reject, scale, subtract, type Vec3 } from '../../math/vec3.ts';
import { NONE, triangleOf } from '../../polyhedron/half-edges.ts';
import type { Part } from '../part.ts';
import { facingOf, type Piece, polygonOf } from './pieces.ts';
import { Probes } from './probes.ts';
import { Shadows } from './shadows.ts';
import type { Workpiece } from './workpiece.ts';

/** The cavity leaves along the direction, and the core against it. */
export interface Halves {
  cavity: Piece[];
  core: Piece[];
  undercut: Piece[];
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
export function halvesOf({ part, pieces }: Workpiece, direction: Vec3): Halves {
  const shadows = new Shadows(part, direction);
  const [upper, lower]: Piece[][] = [[], []];
  for (const piece of pieces)
    (facingOf(part, piece.triangle, direction) < -UPRIGHT - part.doubts[piece.triangle] ? lower : upper).push(piece);
  const [above, notAbove] = shadows.split(upper, 1);
  const [below, notBelow] = shadows.split(lower, -1);
  const [alsoBelow, upperLeft] = shadows.split(notAbove, -1);
  const [alsoAbove, lowerLeft] = shadows.split(notBelow, 1);
  return { cavity: above.concat(alsoAbove), core: below.concat(alsoBelow), undercut: upperLeft.concat(lowerLeft) };
}

type Segment = [Vec3, Vec3];

function commonPart([a, b]: Segment, other: Segment, slack: number): Segment[] {
  const span = distance(a, b);
  const along = scale(subtract(b, a), 1 / span);
  const isOnLine = (end: Vec3): boolean => length(reject(subtract(end, a), along)) <= slack;
  if (!isOnLine(other[0]) || !isOnLine(other[1])) return [];
  const ends = other.map((end) => dot(subtract(end, a), along));
  const [from, to] = [Math.max(0, Math.min(...ends)), Math.min(span, Math.max(...ends))];
  return to - from > slack ? [[addScaled(a, along, from), addScaled(a, along, to)]] : [];
}

/** Where the cavity meets the core on the part. An undercut interrupts it. */
export function partingLine(part: Part, { cavity, core }: Halves): Segment[] {
  const coreIn = new Array<Piece[] | undefined>(part.areas.length);
  for (const piece of core) (coreIn[piece.triangle] ??= []).push(piece);
  const slack = THINNEST_PIECE * part.frame.size;
  const sidesOf = (each: Piece): Segment[] => cyclicPairs(polygonOf(part, each));
  const line: Segment[] = [];
  for (const piece of cavity) {
    for (let side = -1; side < 3; side++) {
      const twin = side < 0 ? 3 * piece.triangle : part.twins[3 * piece.triangle + side];
      const others = twin === NONE ? undefined : coreIn[triangleOf(twin)];
      if (!others) continue;
      const theirs = others.flatMap(sidesOf);
      for (const own of sidesOf(piece)) for (const other of theirs) line.push(...commonPart(own, other, slack));
    }
  }
  return line;
}
