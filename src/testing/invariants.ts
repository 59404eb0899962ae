import { expect } from 'vitest';
import { toFrame } from '../core/math/frame.ts';
import { cyclicPairs } from '../core/math/lists.ts';
import { aboveAt } from '../core/math/predicates.ts';
import { dot, subtract } from '../core/math/vec3.ts';
import { headOf } from '../core/polyhedron/half-edges.ts';
import { edgesOf } from '../core/polyhedron/polyhedron.ts';

/** A closed sphere of triangles with none of `inside` above any of them, exactly. */
export function expectConvexSurface(xyz, mesh, inside = [...new Set(mesh.corners)], rest = undefined) {
  const { corners, twins } = mesh;
  expect(twins.every((twin, edge) => twins[twin] === edge && corners[twin] === headOf(mesh, edge))).toBe(true);
  expect(corners.length / 3).toBe(2 * new Set(corners).size - 4);
  let outside = 0;
  for (let k = 0; k < corners.length; k += 3) {
    outside += inside.filter(
      (point) => aboveAt(xyz, corners[k], corners[k + 1], corners[k + 2], point, rest) > 0,
    ).length;
  }
  expect(outside).toBe(0);
}

/** Euler's formula, consistent rings, flat faces, and every input point inside, to within `slack` of the size. */
export function expectValidPolyhedron(solid, input, slack = 1e-12) {
  const { vertices, faces, normals, neighbours, facesAround, frame } = solid;
  expect(vertices.length - edgesOf(solid).length + faces.length).toBe(2);
  expect(neighbours.every((ring) => ring.length >= 3)).toBe(true);
  expect(solid.inputIndices.map((index) => toFrame(frame, input[index]))).toEqual(vertices);
  const points = input.map((point) => toFrame(frame, point));
  let worst = 0;
  faces.forEach((face, k) => {
    const height = (point) => dot(normals[k], subtract(point, vertices[face[0]]));
    for (const point of points) worst = Math.max(worst, height(point));
    for (const [a, b] of cyclicPairs(face)) {
      worst = Math.max(
        worst,
        Math.abs(height(vertices[a])),
        facesAround[a][neighbours[a].indexOf(b)] === k ? 0 : Infinity,
      );
    }
  });
  expect(worst).toBeLessThanOrEqual(slack * frame.size);
}
