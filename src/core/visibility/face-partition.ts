// The face-based partition that Ha improves on: split edges are linked into faces, and the faces have the owners.
import { Direction } from '../math/direction.ts';
import { range } from '../math/lists.ts';
import { COINCIDENT } from '../math/tolerances.ts';
import { cross, dot, scale, unit, type Vec3 } from '../math/vec3.ts';
import { type RegionPatch, sweepRegionPatch } from './partition.ts';
import { owns, splitter } from './splits.ts';
import { Tally } from './tally.ts';

export interface Operations {
  /** Pairs of maps tried, and edges advanced. */
  intersecting: number;
  /** Comparisons, along edges and round vertices. */
  sorting: number;
  /** Vertices looked up, and half-edges joined. */
  linking: number;
  /** Changes of ownership, and tests of a first point. */
  owning: number;
}

/** Two neighbouring crossings on the edge about `pole`, which rounding has put in the wrong order. */
export interface Swap {
  owner: number;
  pole: Vec3;
  crossings: Vec3[];
  rounded: Vec3[];
}

export interface FacePartition {
  /** The most owners of any face. */
  count: number;
  vertices: number;
  edges: number;
  faces: number;
  /** V − E + F, less one for each further connected piece. Faces that fit on a sphere give 2. */
  euler: number;
  swaps: Swap[];
  operations: Operations;
}

interface Vertex {
  at: Direction;
  /** Where rounded arithmetic puts it, if that is asked for. */
  rounded?: Vec3;
  leaving: HalfEdge[];
}

/** Its face is on the left. */
class HalfEdge {
  twin: HalfEdge = this;
  next: HalfEdge = this;
  isTraced = false;
  /** The patches that it bounds, with their area on its left. */
  readonly bounds: number[] = [];

  constructor(
    readonly from: Vertex,
    readonly pole: Direction,
  ) {}
}

const noOperations = (): Operations => ({ intersecting: 0, sorting: 0, linking: 0, owning: 0 });

class CountedTally extends Tally {
  changes = 0;

  override enter(patch: number): void {
    this.changes++;
    super.enter(patch);
  }

  override leave(patch: number): void {
    this.changes++;
    super.leave(patch);
  }
}

const tallyOf = (patches: readonly RegionPatch[]): CountedTally =>
  new CountedTally(patches, Array<number>(Math.max(-1, ...patches.map(({ owner }) => owner)) + 1).fill(1));

/** Finds the one vertex at each exact direction. */
function vertexFinder(vertices: Vertex[], operations: Operations): (at: Direction) => Vertex {
  const buckets = new Map<number, Vertex[]>();
  return (at) => {
    operations.linking++;
    const key = Math.round(dot(at.vector, [0.48, 0.6, 0.64]) / Math.sqrt(COINCIDENT));
    const known = [key, key - 1, key + 1].flatMap((near) => buckets.get(near) ?? []).find((each) => each.at.equals(at));
    if (known) return known;
    const vertex = { at, leaving: [] };
    buckets.set(key, [...(buckets.get(key) ?? []), vertex]);
    vertices.push(vertex);
    return vertex;
  };
}

interface Meeting {
  at: Direction;
  other: RegionPatch;
}

/** The cross product of the two poles, with each of its six products rounded to so many decimals. */
function roundedCrossing(pole: Direction, { at, other }: Meeting, digits: number): Vec3 {
  const across = other.region.poles.find((each) => each.side(at) === 0 && each.tryCross(pole));
  if (!across) return at.vector;
  const product = (i: number, j: number): number => Number((pole.vector[i] * across.vector[j]).toFixed(digits));
  const minor = (i: number, j: number): number => product(i, j) - product(j, i);
  const crossing = unit([minor(1, 2), minor(2, 0), minor(0, 1)]);
  return crossing.some(Boolean) ? scale(crossing, Math.sign(dot(crossing, at.vector)) || 1) : at.vector;
}

/** For each edge of a patch, where other boundaries meet it. */
function meetingsAlong(patches: readonly RegionPatch[], own: number, operations: Operations): Meeting[][] {
  const { edges } = patches[own].region;
  const splitBy = splitter(patches[own], 'closed');
  const meetings: Meeting[][] = edges.map(() => []);
  for (const other of patches.toSpliced(own, 1)) {
    operations.intersecting++;
    for (const { edge, at } of splitBy(other, () => operations.intersecting++)) meetings[edge].push({ at, other });
    if (other.region.kind === 'polygon') continue;
    // A long side is several edges, whose ends must also cut any edge that runs along it.
    edges.forEach(({ pole, from, to }, edge) => {
      const isOnEdge = (end: Direction): boolean =>
        pole.side(end) === 0 && pole.turn(from, end) > 0 && pole.turn(end, to) > 0;
      meetings[edge].push(
        ...other.region.edges
          .map((each) => each.from)
          .filter(isOnEdge)
          .map((at) => ({ at, other })),
      );
    });
  }
  return meetings;
}

function join(from: Vertex, to: Vertex, pole: Direction, patch: number): void {
  let edge = from.leaving.find(({ twin }) => twin.from === to);
  if (!edge) {
    edge = new HalfEdge(from, pole);
    edge.twin = new HalfEdge(to, pole.opposite());
    edge.twin.twin = edge;
    from.leaving.push(edge);
    to.leaving.push(edge.twin);
  }
  edge.bounds.push(patch);
}

/** A face that arrives at a vertex leaves by the next edge clockwise. */
function linkRound({ at, leaving }: Vertex, operations: Operations): void {
  const first = leaving[0].pole;
  const halfOf = ({ pole }: HalfEdge): number => Number((at.turn(first, pole) || first.side(pole)) < 0);
  leaving.sort((a, b) => {
    operations.sorting++;
    return halfOf(a) - halfOf(b) || at.turn(b.pole, a.pole);
  });
  leaving.forEach((edge, k) => (edge.twin.next = leaving.at(k - 1) as HalfEdge));
  operations.linking += leaving.length;
}

/** Goes from face to face through one connected piece, changing the owners at each edge that it crosses. */
function visitFaces(start: HalfEdge, tally: Tally, visit: () => void): void {
  const stepOver = ({ bounds, twin }: HalfEdge): void => {
    for (const patch of [...bounds, ...twin.bounds]) tally.set(patch, !tally.has(patch));
  };
  const open = (entry: HalfEdge): { entry: HalfEdge; sides: HalfEdge[] } => {
    const sides = [];
    for (let side = entry; !side.isTraced; side = side.next) {
      side.isTraced = true;
      sides.push(side);
    }
    visit();
    return { entry, sides };
  };
  for (const path = [open(start)]; path.length > 0;) {
    const { entry, sides } = path[path.length - 1];
    const side = sides.pop();
    if (!side) {
      path.pop();
      stepOver(entry);
    } else if (!side.twin.isTraced) {
      stepOver(side);
      path.push(open(side.twin));
    }
  }
}

/**
 * Patches with no area have no face, and must be left out. All is exact unless `digits` is given: then each edge
 * orders its crossings as arithmetic with so many decimals places them, and the orders need not agree.
 */
export function facePartition(patches: readonly RegionPatch[], digits?: number): FacePartition {
  const operations = noOperations();
  const vertices: Vertex[] = [];
  const vertexAt = vertexFinder(vertices, operations);
  const swaps: Swap[] = [];
  const rounded = (vertex: Vertex): Vec3 => vertex.rounded ?? vertex.at.vector;

  patches.forEach(({ region, owner }, own) => {
    const meetings = meetingsAlong(patches, own, operations);
    region.edges.forEach(({ pole, from, to }, edge) => {
      const [first, last] = [from, to].map(vertexAt);
      const met = meetings[edge].map((meeting) => {
        const vertex = vertexAt(meeting.at);
        if (digits !== undefined) vertex.rounded ??= roundedCrossing(pole, meeting, digits);
        return vertex;
      });
      const inner = [...new Set(met)].filter((each) => each !== first && each !== last);
      inner.sort((a, b) => {
        operations.sorting++;
        return digits === undefined ? pole.turn(b.at, a.at) : dot(pole.vector, cross(rounded(b), rounded(a)));
      });
      const stops = [first, ...inner, last];
      for (const k of range(stops.length - 1)) {
        const ends = [stops[k], stops[k + 1]];
        join(ends[0], ends[1], pole, own);
        if (digits !== undefined && pole.turn(ends[0].at, ends[1].at) < 0)
          swaps.push({
            owner,
            pole: pole.vector,
            crossings: ends.map(({ at }) => at.vector),
            rounded: ends.map(rounded),
          });
      }
    });
  });
  for (const vertex of vertices) linkRound(vertex, operations);

  const halfEdges = vertices.flatMap(({ leaving }) => leaving);
  const tally = tallyOf(patches);
  let [count, rings, pieces] = [0, 0, 0];
  for (const start of halfEdges) {
    if (start.isTraced) continue;
    pieces++;
    const middle = Direction.amid([start.from.at, start.twin.from.at]);
    patches.forEach(({ region }, patch) =>
      tally.set(patch, owns(region, middle, 'closed') && !start.twin.bounds.includes(patch)),
    );
    visitFaces(start, tally, () => {
      rings++;
      count = Math.max(count, tally.count);
    });
  }
  operations.owning = tally.changes + pieces * patches.length;
  // Each further piece lies in a face of the others, which so has two rings.
  const [edges, faces] = [halfEdges.length / 2, rings - pieces + 1];
  const euler = vertices.length - edges + faces - pieces + 1;
  return { count, vertices: vertices.length, edges, faces, euler, swaps, operations };
}

/** Ha's partition of every patch, with its operations counted in the same way. */
export function edgePartition(patches: readonly RegionPatch[]): { count: number; operations: Operations } {
  const operations = noOperations();
  const tally = tallyOf(patches);
  let count = 0;
  const point = (): unknown => (count = Math.max(count, tally.count));
  const observer = { point, corner: point, compared: () => operations.sorting++ };
  for (const own of patches.keys())
    sweepRegionPatch(patches, own, 'closed', tally, observer, () => operations.intersecting++);
  return { count, operations: { ...operations, owning: tally.changes + patches.length ** 2 } };
}

export const totalOf = ({ intersecting, sorting, linking, owning }: Operations): number =>
  intersecting + sorting + linking + owning;
