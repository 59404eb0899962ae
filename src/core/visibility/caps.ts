import type { RegionShape } from '../hemispheres/region.ts';
import { sum } from '../math/lists.ts';
import { clamp, modulo } from '../math/scalar.ts';
import { CAP_TOUCH } from '../math/tolerances.ts';
import { add, addScaled, distance, dot, scale, tangentBasis, TAU, unit, type Vec3 } from '../math/vec3.ts';
import { type Arc, pointOnArc, pointsAlong } from '../sphere/arc.ts';
import { polygonArea } from '../sphere/polygon.ts';
import type { Closure, Observer, Patch, Tally } from './tally.ts';

// Maps bounded by small circles. Their crossings are not rational, so this file works in floating point,
// and closed caps are widened, or open ones narrowed, by `CAP_TOUCH`.

/** The intersection of the caps of one radius, at most a right angle, about the patch's centres. */
export interface CapPatch extends Patch {
  radius: number;
}

/** Angles about a circle's centre. It is the whole circle if they are 2π apart. */
type Range = readonly [from: number, to: number];

interface Circle {
  centre: Vec3;
  radius: number;
  u: Vec3;
  v: Vec3;
}

const WHOLE: Range = [0, TAU];

function circleAbout(centre: Vec3, radius: number): Circle {
  const [u, v] = tangentBasis(centre);
  return { centre, radius: Math.max(radius, CAP_TOUCH), u, v };
}

const arcOf = ({ centre, radius, u, v }: Circle, from: number, to: number): Arc => ({
  start: addScaled(
    scale(centre, Math.cos(radius)),
    addScaled(scale(u, Math.cos(from)), v, Math.sin(from)),
    Math.sin(radius),
  ),
  axis: centre,
  angle: to - from,
});

/** The part of a circle inside all the caps. Each cap, being about as large, holds at most about half of it. */
function rangeWithin(circle: Circle, centres: readonly Vec3[], radius: number): Range | undefined {
  const { centre, u, v } = circle;
  const excess = 2 * Math.sin((circle.radius + radius) / 2) * Math.sin((circle.radius - radius) / 2);
  let range = WHOLE;
  for (const other of centres) {
    const [x, y] = [dot(other, u), dot(other, v)];
    const needed = excess + (Math.cos(circle.radius) * distance(centre, other) ** 2) / 2;
    const swing = Math.sin(circle.radius) * Math.sqrt(x * x + y * y);
    if (needed <= -swing) continue;
    if (needed >= swing) return undefined;
    const half = Math.acos(needed / swing);
    const near = (range[0] + range[1]) / 2;
    const middle = near + modulo(Math.atan2(y, x) - near + Math.PI, TAU) - Math.PI;
    range =
      range === WHOLE
        ? [middle - half, middle + half]
        : [Math.max(range[0], middle - half), Math.min(range[1], middle + half)];
    if (range[0] > range[1]) return undefined;
  }
  return range;
}

const widened = (radius: number, closure: Closure): number =>
  Math.max(radius, CAP_TOUCH) + (closure === 'closed' ? CAP_TOUCH : -CAP_TOUCH);

function edgesOf(centres: readonly Vec3[], radius: number): { circle: Circle; range: Range }[] {
  return centres.flatMap((centre) => {
    const circle = circleAbout(centre, radius);
    const range = rangeWithin(circle, centres, widened(radius, 'closed'));
    return range ? [{ circle, range }] : [];
  });
}

/** The turn, in radians, between the corners of the polygon that stands in for a small circle. */
const POLYGON_STEP = 0.1;

/** The intersection of caps whose centres run anticlockwise round their hull. Its pieces make an inscribed polygon. */
export function capsShape(centres: readonly Vec3[], radius: number): RegionShape {
  const arcs = edgesOf(centres, radius).map(({ circle, range }) => arcOf(circle, ...range));
  const ring = arcs.flatMap((arc) => pointsAlong(arc, POLYGON_STEP).slice(0, -1));
  const none = { area: 0, vertices: [], arcs: [], sides: [], pieces: [] };
  if (arcs.length === 0) return { ...none, kind: 'empty' };
  const middle = unit(ring.reduce(add));
  if (ring.every((corner) => distance(corner, middle) < Math.sqrt(10 * CAP_TOUCH)))
    return { ...none, kind: 'point', vertices: [middle] };
  // The pieces between the chords and their arcs.
  const slivers = arcs.map((arc) => {
    const points = pointsAlong(arc, POLYGON_STEP);
    return arc.angle * (1 - Math.cos(radius)) - (points.length - 1) * polygonArea([arc.axis, points[0], points[1]]);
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

/** The edge-based partition for one patch of small circles: each edge is cut by every cap of every other patch. */
export function sweepCapPatch(
  patches: readonly CapPatch[],
  own: number,
  closure: Closure,
  tally: Tally,
  observer: Observer,
): void {
  for (const {
    circle,
    range: [first, last],
  } of edgesOf(patches[own].centres, patches[own].radius)) {
    tally.clear();
    if (closure === 'closed') tally.enter(own);
    const events: { angle: number; patch: number; enters: boolean }[] = [];
    patches.forEach(({ centres, radius }, patch) => {
      const range = patch === own ? undefined : rangeWithin(circle, centres, widened(radius, closure));
      if (range === WHOLE) return tally.enter(patch);
      if (!range) return;
      const from = first + modulo(range[0] - first, TAU);
      const to = from + range[1] - range[0];
      if (from < last) events.push({ angle: from, patch, enters: true });
      if (to < last) events.push({ angle: to, patch, enters: false });
      if (to - TAU <= first) return;
      tally.enter(patch);
      if (to - TAU < last) events.push({ angle: to - TAU, patch, enters: false });
    });
    events.sort((a, b) => a.angle - b.angle || Number(b.enters) - Number(a.enters));

    let reached = first;
    const goTo = (angle: number): void => {
      const from = reached;
      reached = angle;
      if (angle === from && from !== last) return;
      observer.point(() => pointOnArc(arcOf(circle, from, angle), 0.5), circle.centre);
      observer.piece?.(arcOf(circle, from, angle), own);
    };
    for (const { angle, patch, enters } of events) {
      goTo(angle);
      if (enters) tally.enter(patch);
      else tally.leave(patch);
    }
    goTo(last);
  }
}
