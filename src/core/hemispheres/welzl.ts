import type { Listener } from '../math/listener.ts';
import { range } from '../math/lists.ts';
import { seededRandom, shuffled } from '../math/random.ts';
import { ROUNDING } from '../math/tolerances.ts';
import {
  add,
  angleBetween,
  areaVector,
  distance,
  dot,
  negate,
  reject,
  subtract,
  unit,
  type Vec3,
} from '../math/vec3.ts';

export interface Cap {
  centre: Vec3;
  /** In radians. */
  radius: number;
}

/** The cap grows to take in a point, and now rests on `support`. */
export interface CapStep extends Cap {
  kind: 'cap';
  support: number[];
}

function centreThrough([a, b, c]: readonly Vec3[]): Vec3 {
  if (!b) return a;
  // For nearly opposite points the sum is short, and what rounding adds along their chord must go.
  if (!c) return unit(reject(add(a, b), unit(subtract(a, b))));
  const normal = unit(areaVector([a, b, c]));
  return dot(normal, a) < 0 ? negate(normal) : normal;
}

/**
 * Welzl's method, in expected linear time, for unit vectors in an open hemisphere. Their smallest enclosing
 * sphere cuts the unit sphere in this cap. It works in floating point.
 */
export function smallestCap(points: readonly Vec3[], listen?: Listener<CapStep>): Cap {
  const order = shuffled(range(points.length), seededRandom(points.length));
  let centre = points[order[0]];
  let chord = -1;
  const enclose = (count: number, support: number[]): void => {
    for (let k = 0; k < count; k++) {
      const point = order[k];
      if (distance(points[point], centre) <= chord + ROUNDING) continue;
      const resting = [...support, point];
      centre = centreThrough(resting.map((each) => points[each]));
      chord = Math.max(...resting.map((each) => distance(points[each], centre)));
      listen?.({ kind: 'cap', centre, radius: angleBetween(centre, points[point]), support: resting });
      if (resting.length < 3) enclose(k, resting);
    }
  };
  enclose(order.length, []);
  return { centre, radius: points.reduce((most, point) => Math.max(most, angleBetween(centre, point)), 0) };
}
