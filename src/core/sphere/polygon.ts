import { add, dot, scale, sphericalArea, unit, type Vec3 } from '../math/vec3.ts';

/** Unit vectors, counter-clockwise seen from outside, within an open hemisphere. */
export type SphericalPolygon = readonly Vec3[];

export function polygonArea(polygon: SphericalPolygon): number {
  let area = 0;
  for (let k = 2; k < polygon.length; k++) area += sphericalArea(polygon[0], polygon[k - 1], polygon[k]);
  return area;
}

/** Where the arc from a to b crosses a great circle, given their heights over it, which differ in sign. */
export const arcCrossing = (a: Vec3, heightA: number, b: Vec3, heightB: number): Vec3 =>
  unit(add(scale(a, Math.abs(heightB)), scale(b, Math.abs(heightA))));

/** The parts of a convex polygon inside and outside the hemisphere about `pole`. Uncut corners keep their identity. */
export function splitPolygon(polygon: SphericalPolygon, pole: Vec3): { inside: Vec3[]; outside: Vec3[] } {
  const inside: Vec3[] = [];
  const outside: Vec3[] = [];
  polygon.forEach((corner, k) => {
    const following = polygon[(k + 1) % polygon.length];
    const height = dot(corner, pole);
    const nextHeight = dot(following, pole);
    if (height >= 0) inside.push(corner);
    if (height <= 0) outside.push(corner);
    if (Math.sign(height) * Math.sign(nextHeight) < 0) {
      const crossing = arcCrossing(corner, height, following, nextHeight);
      inside.push(crossing);
      outside.push(crossing);
    }
  });
  return { inside, outside };
}
