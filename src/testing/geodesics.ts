import fc from 'fast-check';
import { withFlatFaces } from '../core/geodesic/ground.ts';
import { fromFrame } from '../core/math/frame.ts';
import { seededRandom } from '../core/math/random.ts';
import { BUMP } from '../core/math/tolerances.ts';
import { lerp, mean } from '../core/math/vec3.ts';
import { convexPolyhedron } from '../core/polyhedron/polyhedron.ts';
import { gridClouds, solids, turned } from './arbitraries.ts';

export const solidOf = (points) => withFlatFaces(convexPolyhedron(points, BUMP), points);

const squashed = fc.tuple(gridClouds, fc.constantFrom([1, 1, 1e-3], [1e-3, 1e-3, 1])).map(([points, by]) =>
  turned(
    points.map((point) => point.map((x, k) => x * by[k])),
    [1, 2, 3],
  ),
);
export const shapes = fc.oneof({ arbitrary: solids, weight: 4 }, squashed);

/** Vertices, middles of edges, centres of faces and general points. */
export function spotsOn(points, seed, count) {
  const { vertices, faces, frame } = solidOf(points);
  const random = seededRandom(seed);
  return Array.from({ length: count }, () => {
    const face = faces[Math.floor(random() * faces.length)].map((vertex) => vertices[vertex]);
    const choices = [
      face[1],
      lerp(face[0], face[1], 0.5),
      mean(face),
      lerp(mean(face), lerp(face[0], face[1], random()), random()),
    ];
    return fromFrame(frame, choices[Math.floor(random() * 4)]);
  });
}
