import type { RegionShape } from '../hemispheres/region.ts';
import type { Listener } from '../math/listener.ts';
import { sum } from '../math/lists.ts';
import { clamp, modulo } from '../math/scalar.ts';
import { sortedIndices } from '../math/sorting.ts';
import { CAP_TOUCH } from '../math/tolerances.ts';
import { add, addScaled, distance, dot, ORIGIN, scale, tangentBasis, TAU, unit, type Vec3 } from '../math/vec3.ts';
import { type Arc, pointOnArc, pointsAlong } from '../sphere/arc.ts';
import { polygonArea } from '../sphere/polygon.ts';
import type { Closure, Observer, Patch, Tally } from './tally.ts';

// Maps bounded by small circles. Their crossings are not rational, so this file works in floating point,
// and closed caps are widened, or open ones narrowed, by `CAP_TOUCH`.

/** The intersection of caps, each of at most a right angle. */
export interface Caps {
  centres: readonly Vec3[];
  radii: readonly number[];
}

export type CapPatch = Patch & Caps;

export type CapStep =
  /** The other patch holds these parts of one edge. */
  | { kind: 'clip'; own: number; other: number; edge: Arc; inside: Arc[] }
  /** That edge's pieces, with their numbers of owners. */
  | { kind: 'walk'; own: number; pieces: { arc: Arc; owners: number }[] };

/** Angles about a circle's centre. It is the whole circle if they are 2π apart. */
type Range = readonly [from: number, to: number];

interface Circle {
  centre: Vec3;
  radius: number;
  cos: number;
  sin: number;
  u: Vec3;
  v: Vec3;
}

const WHOLE: Range = [0, TAU];

function circleAbout(centre: Vec3, given: number): Circle {
  const [u, v] = tangentBasis(centre);
  const radius = Math.max(given, CAP_TOUCH);
  return { centre, radius, cos: Math.cos(radius), sin: Math.sin(radius), u, v };
}

const arcOf = ({ centre, cos, sin, u, v }: Circle, from: number, to: number): Arc => ({
  start: addScaled(scale(centre, cos), addScaled(scale(u, Math.cos(from)), v, Math.sin(from)), sin),
  axis: centre,
  angle: to - from,
});

const widened = (radius: number, closure: Closure): number =>
  Math.max(radius, CAP_TOUCH) + (closure === 'closed' ? CAP_TOUCH : -CAP_TOUCH);

/**
 * Adds to `parts` what the caps from number `first` on leave of a range of a circle. A cap that is larger than the
 * circle can cut out the inside of a range, and leave two.
 */
function clipRange(circle: Circle, caps: Caps, closure: Closure, first: number, range: Range, parts: Range[]): void {
  const { centre, u, v, cos, sin } = circle;
  const { centres, radii } = caps;
  let [rest, excess] = [range, 0];
  for (let k = first; k < centres.length; k++) {
    if (k === first || radii[k] !== radii[k - 1]) {
      const radius = widened(radii[k], closure);
      excess = 2 * Math.sin((circle.radius + radius) / 2) * Math.sin((circle.radius - radius) / 2);
    }
    const x = dot(centres[k], u);
    const y = dot(centres[k], v);
    const needed = excess + (cos * distance(centre, centres[k]) ** 2) / 2;
    const swing = sin * Math.sqrt(x * x + y * y);
    if (needed <= -swing) continue;
    if (needed >= swing) return;
    const half = Math.acos(needed / swing);
    const near = (rest[0] + rest[1]) / 2;
    const middle = near + modulo(Math.atan2(y, x) - near + Math.PI, TAU) - Math.PI;
    if (rest === WHOLE) {
      rest = [middle - half, middle + half];
      continue;
    }
    const again = middle > near ? middle - TAU : middle + TAU;
    if (Math.abs(again - near) <= half + rest[1] - near)
      clipRange(circle, caps, closure, k + 1, within(rest, again, half), parts);
    rest = within(rest, middle, half);
    if (rest[0] > rest[1]) return;
  }
  parts.push(rest);
}

const within = (range: Range, middle: number, half: number): Range => [
  Math.max(range[0], middle - half),
  Math.min(range[1], middle + half),
];

/** The parts of a circle inside all the caps. */
function rangesWithin(circle: Circle, caps: Caps, closure: Closure): Range[] {
  const parts: Range[] = [];
  clipRange(circle, caps, closure, 0, WHOLE, parts);
  return parts;
}

/** Whether the circle of this radius about `centre` passes through the caps. */
export const cutsInto = (centre: Vec3, radius: number, caps: Caps): boolean =>
  rangesWithin(circleAbout(centre, radius), caps, 'closed').length > 0;

/** Whether the closed caps hold a unit direction. Chords tell small angles apart, as cosines do not. */
export const capsHold = ({ centres, radii }: Caps, direction: Vec3): boolean =>
  centres.every(
    (centre, k) => distance(centre, direction) <= 2 * Math.sin((widened(radii[k], 'closed') + CAP_TOUCH) / 2),
  );

function edgesOf(caps: Caps): { circle: Circle; range: Range }[] {
  return caps.centres.flatMap((centre, k) => {
    const circle = circleAbout(centre, caps.radii[k]);
    return rangesWithin(circle, caps, 'closed').map((range) => ({ circle, range }));
  });
}

/** The arcs that bound the caps, anticlockwise from the first cap's. */
function boundaryOf(caps: Caps): Arc[] {
  const arcs = edgesOf(caps).map(({ circle, range }) => arcOf(circle, ...range));
  const middles = arcs.map((arc) => pointOnArc(arc, 0.5));
  const [u, v] = tangentBasis(unit(middles.reduce(add, ORIGIN)));
  const angles = middles.map((middle) => Math.atan2(dot(middle, v), dot(middle, u)));
  return Array.from(sortedIndices(angles.map((angle) => modulo(angle - angles[0], TAU))), (k) => arcs[k]);
}

/** The turn, in radians, between the corners of the polygon that stands in for a small circle. */
const POLYGON_STEP = 0.1;

/** Its pieces make an inscribed polygon. */
export function capsShape(caps: Caps): RegionShape {
  const arcs = boundaryOf(caps);
  const ring = arcs.flatMap((arc) => pointsAlong(arc, POLYGON_STEP).slice(0, -1));
  const none = { area: 0, vertices: [], arcs: [], sides: [], pieces: [] };
  if (arcs.length === 0) return { ...none, kind: 'empty' };
  const middle = unit(ring.reduce(add));
  if (ring.every((corner) => distance(corner, middle) < Math.sqrt(10 * CAP_TOUCH)))
    return { ...none, kind: 'point', vertices: [middle] };
  // The pieces between the chords and their arcs.
  const slivers = arcs.map((arc) => {
    const points = pointsAlong(arc, POLYGON_STEP);
    return (
      arc.angle * (1 - dot(arc.axis, arc.start)) - (points.length - 1) * polygonArea([arc.axis, points[0], points[1]])
    );
  });
  const pieces = ring.map((corner, k) => [middle, corner, ring[(k + 1) % ring.length]]);
  const area = clamp(sum(slivers) + sum(pieces.map(polygonArea)), 0, TAU);
  return {
    ...none,
    kind: 'polygon',
    area,
    vertices: arcs.length > 1 ? arcs.map(({ start }) => start) : [],
    arcs,
    pieces,
  };
}

/** What ranges of a circle have in common with an edge of it. */
const arcsOnEdge = (circle: Circle, [first, last]: Range, ranges: readonly Range[]): Arc[] =>
  ranges
    .flatMap((range): Range[] => {
      if (range === WHOLE) return [[first, last]];
      const from = first + modulo(range[0] - first, TAU);
      return [from - TAU, from].map((start) => [Math.max(first, start), Math.min(last, start + range[1] - range[0])]);
    })
    .filter(([from, to]) => from < to)
    .map((range) => arcOf(circle, ...range));

/** The edge-based partition for one patch of small circles: each edge is cut by every cap of every other patch. */
export function sweepCapPatch(
  patches: readonly CapPatch[],
  own: number,
  closure: Closure,
  tally: Tally,
  observer: Observer,
  listen?: Listener<CapStep>,
): void {
  for (const {
    circle,
    range: [first, last],
  } of edgesOf(patches[own])) {
    tally.clear();
    if (closure === 'closed') tally.enter(own);
    const events: { angle: number; patch: number; enters: boolean }[] = [];
    const addRange = (patch: number, range: Range): void => {
      if (range === WHOLE) return tally.enter(patch);
      const from = first + modulo(range[0] - first, TAU);
      const to = from + range[1] - range[0];
      if (from < last) events.push({ angle: from, patch, enters: true });
      if (to < last) events.push({ angle: to, patch, enters: false });
      if (to - TAU <= first) return;
      tally.enter(patch);
      if (to - TAU < last) events.push({ angle: to - TAU, patch, enters: false });
    };
    patches.forEach((caps, patch) => {
      if (patch === own) return;
      const ranges = rangesWithin(circle, caps, closure);
      for (const range of ranges) addRange(patch, range);
      const inside = listen && arcsOnEdge(circle, [first, last], ranges);
      if (inside?.length) listen?.({ kind: 'clip', own, other: patch, edge: arcOf(circle, first, last), inside });
    });
    events.sort((a, b) => a.angle - b.angle || Number(b.enters) - Number(a.enters));

    const pieces: { arc: Arc; owners: number }[] = [];
    let reached = first;
    const goTo = (angle: number): void => {
      const from = reached;
      reached = angle;
      if (angle === from && from !== last) return;
      observer.point(() => pointOnArc(arcOf(circle, from, angle), 0.5), circle.centre);
      observer.piece?.(arcOf(circle, from, angle), own);
      if (listen) pieces.push({ arc: arcOf(circle, from, angle), owners: tally.count });
    };
    for (const { angle, patch, enters } of events) {
      goTo(angle);
      if (enters) tally.enter(patch);
      else tally.leave(patch);
    }
    goTo(last);
    listen?.({ kind: 'walk', own, pieces });
  }
}
