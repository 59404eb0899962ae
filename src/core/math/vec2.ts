export type Vec2 = readonly [x: number, y: number];

export const distance2 = (a: Vec2, b: Vec2): number => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);

export const lerp2 = (a: Vec2, b: Vec2, share: number): Vec2 => [
  a[0] + (b[0] - a[0]) * share,
  a[1] + (b[1] - a[1]) * share,
];

/** The points of a flat x, y array, scaled. */
export function unpacked2(xy: Float64Array, factor: number = 1): Vec2[] {
  const points: Vec2[] = [];
  for (let k = 0; k < xy.length; k += 2) points.push([xy[k] * factor, xy[k + 1] * factor]);
  return points;
}

/** Twice the signed area of a triangle: positive when it runs anticlockwise. */
export const turn2 = (a: Vec2, b: Vec2, c: Vec2): number =>
  (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

export function area2(polygon: readonly Vec2[]): number {
  let twice = 0;
  for (let k = 2; k < polygon.length; k++) twice += turn2(polygon[0], polygon[k - 1], polygon[k]);
  return twice / 2;
}

/** The part of a convex polygon where `height`, which must be linear, is not negative. */
export function clip2(polygon: readonly Vec2[], height: (point: Vec2) => number): Vec2[] {
  const kept: Vec2[] = [];
  let own = polygon.length > 0 ? height(polygon[0]) : 0;
  for (let k = 0; k < polygon.length; k++) {
    const following = polygon[(k + 1) % polygon.length];
    const next = height(following);
    if (own >= 0) kept.push(polygon[k]);
    if (own * next < 0) kept.push(lerp2(polygon[k], following, own / (own - next)));
    own = next;
  }
  return kept;
}

/** A turn by the angle with this cosine and sine, and then a shift. */
export type Motion = readonly [cos: number, sin: number, x: number, y: number];

export const STILL: Motion = [1, 0, 0, 0];

export const moveBy = ([cos, sin, x, y]: Motion, point: Vec2): Vec2 => [
  cos * point[0] - sin * point[1] + x,
  sin * point[0] + cos * point[1] + y,
];

/** `first`, then `second`. */
export const thenMove = (first: Motion, second: Motion): Motion => [
  second[0] * first[0] - second[1] * first[1],
  second[1] * first[0] + second[0] * first[1],
  ...moveBy(second, [first[2], first[3]]),
];
