import { advanceEdges, type AdvanceStep, type Crossing } from '../hemispheres/advance-edges.ts';
import { type CirclePart, clipPart, entryInto, exitFrom } from '../hemispheres/circle-part.ts';
import { polygonOf, type Region } from '../hemispheres/region.ts';
import { Direction } from '../math/direction.ts';
import type { Listener } from '../math/listener.ts';
import { areApart, type BoundingCap, commonPole } from './bounding-cap.ts';
import type { Closure } from './tally.ts';

export interface CappedRegion {
  region: Region;
  cap: BoundingCap;
  /** Kept once it has been needed. */
  around?: Surround;
}

/** Where a region's boundary enters or leaves another region. */
export interface Split {
  edge: number;
  at: Direction;
  enters: boolean;
}

export function owns({ poles }: Region, point: Direction, closure: Closure): boolean {
  const least = closure === 'closed' ? 0 : 1;
  for (let k = 0; k < poles.length; k++) if (poles[k].side(point) < least) return false;
  return true;
}

/** The part of a polygon in a hemisphere, if it has area. */
function clipPolygon(polygon: Region, pole: Direction): Region | undefined {
  const { edges, vertices: corners } = polygon;
  let isIn = false,
    isOut = false;
  for (let k = 0; k < corners.length; k++) {
    const side = pole.side(corners[k]);
    isIn ||= side > 0;
    isOut ||= side < 0;
  }
  if (!isIn || !isOut) return isIn ? polygon : undefined;
  const poles: Direction[] = [];
  const vertices: Direction[] = [];
  for (let k = 0, end = pole.side(corners[0]); k < edges.length; k++) {
    const edge = edges[k];
    const start = end;
    end = pole.side(edge.to);
    if (start <= 0 && end <= 0) continue;
    poles.push(edge.pole);
    vertices.push(start < 0 ? entryInto(edge.pole, pole) : edge.from);
    if (end > 0) continue;
    poles.push(pole);
    vertices.push(end < 0 ? exitFrom(edge.pole, pole) : edge.to);
  }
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

/** Splits a region's boundary by others, in time linear in each pair's edges. */
export function splitter(
  swept: CappedRegion,
  closure: Closure,
): (other: CappedRegion, listen?: Listener<AdvanceStep>) => Split[] {
  const grow = closure === 'closed' ? 1 : -1;
  const { region: own, cap } = swept;
  return ({ region: other, cap: otherCap }, listen) => {
    if (areApart(cap, otherCap)) return [];
    if (own.kind !== 'polygon' || other.kind !== 'polygon') return splitByClipping(own, other, closure);
    const pole = commonPole(cap, otherCap);
    if (pole) return splitsOf(own, advanceEdges(own, other, Direction.of(pole), grow, listen));
    // Two large polygons need not share a hemisphere, so the other is first cut down to a triangle round the swept one.
    const around = (swept.around ??= surround(own));
    const near = cutDown(other, around);
    return near ? splitsOf(own, advanceEdges(own, near, around.up, grow, listen)) : [];
  };
}
