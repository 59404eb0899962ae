// Where the planes of faces lie in a picture, in flat arrays, since a large solid has 100,000 corners to place.
import type { Images } from '../../../core/geodesic/images.ts';
import type { Surface } from '../../../core/geodesic/surface.ts';
import { IDENTITY, rotate } from '../../../core/math/rotation.ts';
import type { Vec2 } from '../../../core/math/vec2.ts';
import { dot, ORIGIN, subtract, type Vec3 } from '../../../core/math/vec3.ts';
import type { Polyhedron } from '../../../core/polyhedron/polyhedron.ts';
import { place, type Placement } from '../../../stage/picture/figure.ts';
import { lastOf } from '../../../stage/picture/memo.ts';
import { lookOf } from '../../../stage/picture/solid.ts';
import { layFlat, swing } from './hinges.ts';

/** A plane's numbers: its two axes, its normal and its origin. */
const STRIDE = 12;

/** One coordinate of a plane's point. */
export function partIn(planes: Float64Array, plane: number, axis: number, x: number, y: number): number {
  const at = STRIDE * plane + axis;
  return planes[at] * x + planes[at + 3] * y + planes[at + 9];
}

export const pointIn = (planes: Float64Array, plane: number, point: Vec2): Vec3 => [
  partIn(planes, plane, 0, point[0], point[1]),
  partIn(planes, plane, 1, point[0], point[1]),
  partIn(planes, plane, 2, point[0], point[1]),
];

/** Moves every plane so that `middle` comes to the origin, and shrinks them so that `reach` becomes 1. */
export function refit(planes: Float64Array, middle: Vec3, reach: number): void {
  for (let k = 0; k < planes.length; k++) planes[k] = (k % STRIDE < 9 ? planes[k] : planes[k] - middle[k % 3]) / reach;
}

/** Each face's plane on the solid, as `lookOf` draws that. */
export const planesOfFaces = lastOf((solid: Polyhedron, { charts }: Surface): Float64Array => {
  const { centre, radius } = lookOf(solid);
  const planes = Float64Array.from(charts.flatMap(({ u, v, normal, origin }) => [...u, ...v, ...normal, ...origin]));
  refit(planes, centre, radius);
  return planes;
});

function placedChart({ charts }: Surface, face: number, placement: Placement): Vec3[] {
  const { u, v, normal, origin } = charts[face];
  return [...[u, v, normal].map((axis) => rotate(placement.pose, axis)), place(placement, origin)];
}

/** For each half-edge, its face's plane when swung open by `share`, in the coordinates of the face across it. */
const swungPlanes = lastOf((surface: Surface, share: number): Float64Array => {
  const { twins, faceOf, charts } = surface;
  const planes = new Float64Array(STRIDE * twins.length);
  twins.forEach((twin, edge) => {
    const { u, v, normal, origin } = charts[faceOf[twin]];
    const swung = swing(surface, { pose: IDENTITY, offset: ORIGIN }, edge, share);
    placedChart(surface, faceOf[edge], swung).forEach((each, k) => {
      const vector = k < 3 ? each : subtract(each, origin);
      planes.set([dot(vector, u), dot(vector, v), dot(vector, normal)], STRIDE * edge + 3 * k);
    });
  });
  return planes;
});

/** Each image's plane with the solid opened by `share`. The source is at the origin. */
export function planesOfImages({ surface, source, count, parent, entry, turn }: Images, share: number): Float64Array {
  const swung = swungPlanes(surface, share);
  const planes = new Float64Array(STRIDE * count);
  planes.set(placedChart(surface, source.faces[0], layFlat(surface, source.faces[0], source.at, turn[0])).flat());
  for (let image = 1; image < count; image++) {
    const from = STRIDE * parent[image];
    for (let k = 0; k < STRIDE; k++) {
      const axis = from + (k % 3),
        own = STRIDE * entry[image] + k - (k % 3);
      planes[STRIDE * image + k] =
        planes[axis] * swung[own] +
        planes[axis + 3] * swung[own + 1] +
        planes[axis + 6] * swung[own + 2] +
        (k < 9 ? 0 : planes[axis + 9]);
    }
  }
  return planes;
}
