import { countLeading } from '../math/lists.ts';
import { modulo } from '../math/scalar.ts';
import { cross, dot, pointAt, putAt, reject, TAU, unit, type Vec3 } from '../math/vec3.ts';

/** A circle cut into one sector a site. Angles run from `u` towards `v`. */
export interface Sectors {
  u: Vec3;
  v: Vec3;
  /** Ascending. Number k parts site k from the next. */
  bisectors: readonly number[];
}

/** The Voronoi diagram of sites on a circle, with `u` pointing at site 0. */
export interface CircleDiagram extends Sectors {
  angles: number[];
}

/** Many such diagrams, end to end: number k has the sites from `starts[k]` up to `starts[k + 1]`. */
export interface CircleDiagrams {
  starts: Int32Array;
  /** u and v of each in turn, as x, y, z. */
  axes: Float64Array;
  angles: Float64Array;
  bisectors: Float64Array;
}

export const azimuth = ({ u, v }: Pick<Sectors, 'u' | 'v'>, direction: Vec3): number =>
  modulo(Math.atan2(dot(direction, v), dot(direction, u)), TAU);

/**
 * One diagram about each unit vector of `normals`, in O(n). The sites of each must already run counter-clockwise,
 * less than 1.5π apart.
 */
export function circleDiagrams(
  normals: readonly Vec3[],
  sizeOf: (circle: number) => number,
  siteOf: (circle: number, k: number) => Vec3,
): CircleDiagrams {
  const starts = new Int32Array(normals.length + 1);
  for (let circle = 0; circle < normals.length; circle++) starts[circle + 1] = starts[circle] + sizeOf(circle);
  const axes = new Float64Array(6 * normals.length);
  const angles = new Float64Array(starts[normals.length]);
  const bisectors = new Float64Array(angles.length);
  normals.forEach((normal, circle) => {
    const u = unit(reject(siteOf(circle, 0), normal));
    const plane = { u, v: cross(normal, u) };
    putAt(axes, 2 * circle, u);
    putAt(axes, 2 * circle + 1, plane.v);
    const end = starts[circle + 1];
    for (let at = starts[circle] + 1; at < end; at++) {
      // Rounding can put a site a hair before its predecessor, which must not count as a full turn.
      const turn = modulo(azimuth(plane, siteOf(circle, at - starts[circle])) - angles[at - 1], TAU);
      angles[at] = Math.min(TAU, angles[at - 1] + (turn > 0.75 * TAU ? 0 : turn));
      bisectors[at - 1] = (angles[at - 1] + angles[at]) / 2;
    }
    bisectors[end - 1] = (angles[end - 1] + TAU) / 2;
  });
  return { starts, axes, angles, bisectors };
}

/** The directions from which and towards which the angles of diagram number `circle` run. */
export const axesOfCircle = ({ axes }: CircleDiagrams, circle: number): Pick<Sectors, 'u' | 'v'> => ({
  u: pointAt(axes, 2 * circle),
  v: pointAt(axes, 2 * circle + 1),
});

/** A copy of diagram number `circle`. */
export function circleAt(circles: CircleDiagrams, circle: number): CircleDiagram {
  const own = (all: Float64Array): number[] => [...all.subarray(circles.starts[circle], circles.starts[circle + 1])];
  return { ...axesOfCircle(circles, circle), angles: own(circles.angles), bisectors: own(circles.bisectors) };
}

function sectorOf(angle: number, bisectors: ArrayLike<number>, first: number, count: number): number {
  return countLeading(count, (k) => bisectors[first + k] < angle) % count;
}

/** The site nearest in azimuth, in O(log n). */
export const nearestOnCircle = (diagram: Sectors, direction: Vec3): number =>
  sectorOf(azimuth(diagram, direction), diagram.bisectors, 0, diagram.bisectors.length);

/** The same in diagram number `circle`. */
export function nearestOnCircleAt(circles: CircleDiagrams, circle: number, direction: Vec3): number {
  const { starts, bisectors } = circles;
  const angle = azimuth(axesOfCircle(circles, circle), direction);
  return sectorOf(angle, bisectors, starts[circle], starts[circle + 1] - starts[circle]);
}
