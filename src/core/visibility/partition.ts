import { advanceEdges, type AdvanceStep, type Crossing } from '../hemispheres/advance-edges.ts';
import { type CirclePart, clipPart, entryInto, exitFrom } from '../hemispheres/circle-part.ts';
import { type Edge, hasArea, polygonOf, type Region } from '../hemispheres/region.ts';
import { Direction, vectorsOf } from '../math/direction.ts';
import type { Listener } from '../math/listener.ts';
import { range } from '../math/lists.ts';
import type { Vec3 } from '../math/vec3.ts';
import { arcAbout, pointOnArc } from '../sphere/arc.ts';
import { areApart, type BoundingCap, boundingCap, commonPole } from './bounding-cap.ts';
import type { Hotspot } from './hotspots.ts';
import type { Closure, Observer, Patch, Tally } from './tally.ts';

export interface RegionPatch extends Patch {
  region: Region;
  cap: BoundingCap;
}

export const patchOf = (owner: number, sign: 1 | -1, region: Region): RegionPatch => ({
  owner,
  sign,
  region,
  cap: boundingCap(region),
  centres: vectorsOf(region.poles),
  hasArea: hasArea(region),
});

/** The other patch has split the swept one's edges at these points. */
export interface PairStep {
  kind: 'pair';
  own: number;
  other: number;
  crossings: Vec3[];
  /** With no crossing: whether the other owns the whole boundary. */
  inside: boolean;
}

export type PartitionStep = PairStep | (AdvanceStep & { pair: [own: number, other: number] });

/** Where a patch's boundary enters or leaves another patch. */
interface Split {
  edge: number;
  at: Direction;
  enters: boolean;
}

const owns = ({ poles }: Region, point: Direction, closure: Closure): boolean =>
  poles.every((pole) => pole.side(point) >= (closure === 'closed' ? 0 : 1));

/** The part of a polygon in a hemisphere, if it has area. */
function clipPolygon(polygon: Region, pole: Direction): Region | undefined {
  const sides = polygon.vertices.map((vertex) => pole.side(vertex));
  if (!sides.includes(1)) return undefined;
  if (!sides.includes(-1)) return polygon;
  const poles: Direction[] = [];
  const vertices: Direction[] = [];
  polygon.edges.forEach((edge, k) => {
    const [start, end] = [sides[k], sides[(k + 1) % sides.length]];
    if (start <= 0 && end <= 0) return;
    poles.push(edge.pole);
    vertices.push(start < 0 ? entryInto(edge.pole, pole) : edge.from);
    if (end > 0) return;
    poles.push(pole);
    vertices.push(end < 0 ? exitFrom(edge.pole, pole) : edge.to);
  });
  return polygonOf(poles, vertices);
}

/** A triangle that holds a polygon with room to spare, and lies in the open hemisphere about `up`. */
interface Surround {
  up: Direction;
  walls: Direction[];
}

function surround({ poles }: Region): Surround {
  const three = [0, 1, 2].map((k) => poles[Math.floor((k * poles.length) / 3)]);
  const up = Direction.amid(three);
  return { up, walls: three.map((pole) => Direction.amid([pole, pole, pole, up])) };
}

const splitsOf = (own: Region, crossings: readonly Crossing[]): Split[] =>
  crossings.map(({ edge, otherPole, enters }) => ({
    edge,
    at: (enters ? entryInto : exitFrom)(own.poles[edge], otherPole),
    enters,
  }));

/** The part of a polygon that lies in the surround's hemisphere, and includes all that lies in its triangle. */
function cutDown(polygon: Region, { up, walls }: Surround): Region | undefined {
  let rest: Region | undefined = polygon;
  for (const wall of walls) {
    if (!rest || rest.vertices.every((vertex) => up.side(vertex) > 0)) break;
    rest = clipPolygon(rest, wall);
  }
  return rest;
}

/** Linear too when either is no polygon, because such a region has at most five edges and poles. */
export function splitByClipping(own: Region, other: Region, closure: Closure): Split[] {
  return own.edges.flatMap(({ pole: axis, from, to }, edge) => {
    const part = other.poles.reduce<CirclePart>((rest, pole) => clipPart(rest, axis, pole), { kind: 'arc', from, to });
    if (part.kind !== 'arc' && (part.kind !== 'point' || closure === 'open')) return [];
    if (closure === 'open' && other.poles.some((pole) => pole.side(from) === 0 && pole.side(to) === 0)) return [];
    const [first, last] = part.kind === 'arc' ? [part.from, part.to] : [part.at, part.at];
    return [
      ...(owns(other, from, closure) ? [] : [{ edge, at: first, enters: true }]),
      ...(owns(other, to, closure) ? [] : [{ edge, at: last, enters: false }]),
    ];
  });
}

/** Splits a patch's boundary by others, in time linear in each pair's edges. */
export function splitter(
  { region: own, cap }: RegionPatch,
  closure: Closure,
): (other: RegionPatch, listen?: Listener<AdvanceStep>) => Split[] {
  const grow = closure === 'closed' ? 1 : -1;
  let around: Surround | undefined;
  return ({ region: other, cap: otherCap }, listen) => {
    if (areApart(cap, otherCap)) return [];
    if (own.kind !== 'polygon' || other.kind !== 'polygon') return splitByClipping(own, other, closure);
    const pole = commonPole(cap, otherCap);
    if (pole) return splitsOf(own, advanceEdges(own, other, Direction.of(pole), grow, listen));
    // Two large polygons need not share a hemisphere, so the other is first cut down to a triangle round the swept one.
    const near = cutDown(other, (around ??= surround(own)));
    return near ? splitsOf(own, advanceEdges(own, near, around.up, grow, listen)) : [];
  };
}

type Change = Split & { patch: number };

/** Walks one edge from split to split. A closed patch owns the point where it is entered or left; an open one does not. */
function walkEdge(
  { pole, from, to }: Edge,
  changes: Change[],
  own: number,
  closure: Closure,
  tally: Tally,
  observer: Observer,
): void {
  const firstAtTies = closure === 'closed';
  changes.sort((a, b) => pole.turn(b.at, a.at) || Number(b.enters === firstAtTies) - Number(a.enters === firstAtTies));
  const centre = pole.vector;
  let reached = from;
  const goTo = (end: Direction): void => {
    const start = reached;
    if (pole.turn(start, end) === 0) return;
    reached = end;
    observer.point(() => pointOnArc(arcAbout(centre, start.vector, end.vector), 0.5), centre);
    observer.piece?.(arcAbout(centre, start.vector, end.vector), own);
  };
  for (const { at, patch, enters } of changes) {
    goTo(at);
    if (enters !== firstAtTies) observer.point(() => at.vector, centre);
    if (enters) tally.enter(patch);
    else tally.leave(patch);
  }
  goTo(to);
}

/**
 * Ha's edge-based partition, for one patch: split its edges by every other patch, and count each piece's owners.
 * Exact everywhere or, if a hotspot is given, within that.
 */
export function sweepRegionPatch(
  patches: readonly RegionPatch[],
  own: number,
  closure: Closure,
  tally: Tally,
  observer: Observer,
  listen?: Listener<PartitionStep>,
  { covering, crossing }: Pick<Hotspot, 'covering' | 'crossing'> = { covering: [], crossing: range(patches.length) },
): void {
  const { region, cap } = patches[own];
  const standAt = (point: Direction): void => {
    tally.clear();
    for (const patch of covering) tally.enter(patch);
    for (const patch of crossing)
      if (!areApart(cap, patches[patch].cap) && owns(patches[patch].region, point, closure)) tally.enter(patch);
  };
  if (region.edges.length === 0) {
    for (const point of region.vertices) {
      standAt(point);
      observer.point(() => point.vector, point.vector);
    }
    return;
  }

  const splitBy = splitter(patches[own], closure);
  const changes: Change[][] = region.edges.map(() => []);
  crossing.forEach((other) => {
    if (other === own) return;
    const patch = patches[other];
    const splits = splitBy(patch, listen && ((step) => listen({ ...step, pair: [own, other] })));
    for (const { edge, at, enters } of splits) changes[edge].push({ edge, at, enters, patch: other });
    listen?.({
      kind: 'pair',
      own,
      other,
      crossings: splits.map(({ at }) => at.vector),
      inside: owns(patch.region, region.edges[0].from, closure),
    });
  });
  standAt(region.edges[0].from);
  region.edges.forEach((edge, k) => walkEdge(edge, changes[k], own, closure, tally, observer));
}
