import { countLeading } from '../math/lists.ts';
import { modulo } from '../math/scalar.ts';
import { cross, dot, reject, TAU, unit, type Vec3 } from '../math/vec3.ts';

/** A circle cut into one sector a site. Angles run from `u` towards `v`. */
export interface Sectors {
  u: Vec3;
  v: Vec3;
  /** Ascending. Number k parts site k from the next. */
  bisectors: number[];
}

/** The Voronoi diagram of sites on a circle, with `u` pointing at site 0. */
export interface CircleDiagram extends Sectors {
  angles: number[];
}

export const azimuth = ({ u, v }: Pick<Sectors, 'u' | 'v'>, direction: Vec3): number =>
  modulo(Math.atan2(dot(direction, v), dot(direction, u)), TAU);

/** O(n), for sites that already run counter-clockwise about the unit vector `axis`, less than 1.5π apart. */
export function circleDiagram(axis: Vec3, sites: readonly Vec3[]): CircleDiagram {
  const u = unit(reject(sites[0], axis));
  const v = cross(axis, u);
  const angles = [0];
  for (let k = 1; k < sites.length; k++) {
    // Rounding can put a site a hair before its predecessor, which must not count as a full turn.
    const turn = modulo(azimuth({ u, v }, sites[k]) - angles[k - 1], TAU);
    angles.push(Math.min(TAU, angles[k - 1] + (turn > 0.75 * TAU ? 0 : turn)));
  }
  return { u, v, angles, bisectors: angles.map((angle, k) => (angle + (angles[k + 1] ?? TAU)) / 2) };
}

/** The site nearest in azimuth, in O(log n). */
export function nearestOnCircle(diagram: Sectors, direction: Vec3): number {
  const angle = azimuth(diagram, direction);
  const { bisectors } = diagram;
  return countLeading(bisectors.length, (k) => bisectors[k] < angle) % bisectors.length;
}
