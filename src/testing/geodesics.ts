import fc from 'fast-check';
import { withFlatFaces } from '../core/geodesic/ground.ts';
import {
  againstEdge,
  edgeLength,
  locate,
  polygonOfFace,
  surfaceOf,
  toChart,
  unfolding,
} from '../core/geodesic/surface.ts';
import { fromFrame, toFrame } from '../core/math/frame.ts';
import { cyclicPairs, sum } from '../core/math/lists.ts';
import { seededRandom } from '../core/math/random.ts';
import { BUMP } from '../core/math/tolerances.ts';
import { area2, clip2, distance2, moveBy } from '../core/math/vec2.ts';
import { distance, lerp, mean } from '../core/math/vec3.ts';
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

/** Tries every sequence of faces through which the source can be seen. */
export function bySearch(points, from, to) {
  const solid = solidOf(points);
  const surface = surfaceOf(solid, false);
  const [source, target] = [from, to].map((point) => locate(surface, toFrame(solid.frame, point)));
  let best = Infinity;
  const visit = (face, image, gate, seen) => {
    const inCone = (points) =>
      !gate
        ? points
        : clip2(
            clip2(points, (p) => area2([image, gate[0], p]) + 1e-13),
            (p) => area2([image, p, gate[1]]) + 1e-13,
          );
    const goal = toChart(surface, face, target.at);
    if (target.faces.includes(face) && inCone([goal]).length > 0) best = Math.min(best, distance2(goal, image));
    cyclicPairs(polygonOfFace(surface, face)).forEach((side, k) => {
      const edge = surface.firstEdge[face] + k;
      const next = surface.faceOf[surface.twins[edge]];
      const [along, height] = againstEdge(surface, edge, image);
      const window = inCone(side).sort((p, q) => distance2(p, side[0]) - distance2(q, side[0]));
      if (window.length === 0 || seen.includes(next) || height <= 1e-12) return;
      if (Math.hypot(height, Math.max(0, -along, along - edgeLength(surface, edge))) > best) return;
      const across = (point) => moveBy(unfolding(surface, edge), point);
      visit(next, across(image), [window[0], window.at(-1)].map(across), [...seen, next]);
    });
  };
  for (const face of source.faces) visit(face, toChart(surface, face, source.at), undefined, [face]);
  return best * solid.frame.unit;
}

export const lengthAlong = (points) => sum(points.slice(1).map((point, k) => distance(point, points[k])));
