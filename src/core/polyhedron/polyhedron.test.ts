import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { anyDirection, forAll, gridClouds, namedSolids, seeds, solids, turned } from '../../testing/arbitraries.ts';
import { expectConvexSurface, expectValidPolyhedron } from '../../testing/invariants.ts';
import { range } from '../math/lists.ts';
import { above, triangleNormal } from '../math/predicates.ts';
import { randomDirections, seededRandom } from '../math/random.ts';
import { add, dot, flatten, lerp, mean, scale, subtract } from '../math/vec3.ts';
import { convexPolyhedron, edgesOf, polarDual } from './polyhedron.ts';
import { SOLID_FAMILIES, solidPoints } from './solids.ts';

const counts = (solid) => [solid.vertices.length, solid.faces.length];
const cube = solidPoints('cube');

/** The distinct planes through three of the points that have no point above them. */
function supportingPlanes(points) {
  const planes = new Set();
  for (const a of points)
    for (const b of points)
      for (const c of points) {
        if (!triangleNormal(a, b, c).some(Boolean) || points.some((d) => above(a, b, c, d) > 0)) continue;
        planes.add(String(points.map((d) => above(a, b, c, d) === 0)));
      }
  return planes.size;
}

describe('convexPolyhedron', () => {
  it('has one face a supporting plane, and the first of repeated points', () => {
    forAll([gridClouds], 60, (points) => {
      const solid = convexPolyhedron(points);
      expectValidPolyhedron(solid, points);
      expect(solid.faces.length).toBe(supportingPlanes(points));
      for (const index of solid.inputIndices) expect(points.map(String).indexOf(String(points[index]))).toBe(index);
    });
  });

  it('finds the same solid turned, moved and at any scale', () => {
    const factors = fc.constantFrom(1e-200, 1e-9, 1, 1e9, 1e200);
    forAll([fc.oneof(gridClouds, namedSolids), anyDirection, factors], 120, (points, turn, factor) => {
      const moved = turned(points, turn).map((point) => scale(add(point, [1000, -70, 3]), factor));
      const solid = convexPolyhedron(moved);
      expectValidPolyhedron(solid, moved, 1e-10);
      expect(counts(solid)).toEqual(counts(convexPolyhedron(points)));
    });
  });

  it('keeps the 12 faces of a dodecahedron typed to 6 digits', () => {
    forAll([anyDirection], 100, (turn) => {
      const exact = turned(solidPoints('dodecahedron'), turn).map((point) => scale(point, 0.618034));
      const typed = exact.map((point) => point.map((x) => Number(x.toPrecision(6))));
      expect(counts(convexPolyhedron(typed))).toEqual([20, 12]);
    });
  });

  it('ignores noisy copies of corners and noisy points on edges and faces', () => {
    forAll([fc.constantFrom(...SOLID_FAMILIES.Platonic), seeds], 60, (name, seed) => {
      const clean = convexPolyhedron(solidPoints(name));
      const { vertices } = clean;
      const random = seededRandom(seed);
      const points = [
        ...vertices,
        ...vertices,
        ...edgesOf(clean).map(({ ends }) => lerp(vertices[ends[0]], vertices[ends[1]], random())),
        ...clean.faces.map((face) => mean(face.map((vertex) => vertices[vertex]))),
      ].map((point) => point.map((x) => x + 2e-7 * (random() - 0.5)));
      const solid = convexPolyhedron(points);
      expectValidPolyhedron(solid, points, 1e-5);
      expect(counts(solid)).toEqual(counts(clean));
    });
  });

  it('stays a valid solid when the noise is about the tolerance', () => {
    forAll([gridClouds, seeds, fc.constantFrom(3e-5, 1e-4, 3e-4)], 150, (grid, seed, noise) => {
      const random = seededRandom(seed);
      const points = grid.map((point) => point.map((x) => x + noise * (random() - 0.5)));
      const solid = convexPolyhedron(points);
      expect(solid.vertices.length - edgesOf(solid).length + solid.faces.length).toBe(2);
      expectConvexSurface(flatten(solid.vertices), solid.triangles);
      for (const direction of randomDirections(20, seed)) {
        const reach = (indices) => Math.max(...indices.map((index) => dot(points[index], direction)));
        expect(reach(range(points.length)) - reach(solid.inputIndices)).toBeLessThan(1e-3);
      }
    });
  });

  it.each([
    ['a thin plate', cube.map(([x, y, z]) => [x, y, 1e-8 * z]), [8, 6]],
    ['a needle', cube.map(([x, y, z]) => [1e-7 * x, 1e-7 * y, z]), [8, 6]],
    ['a very flat pyramid', solidPoints('pyramid', 7).map(([x, y, z]) => [x, y, 1e-7 * z]), [8, 8]],
    ['a prism of 5,000 sides', solidPoints('prism', 5000), [10000, 5002]],
  ])('keeps every face of %s', (_, points, expected) => {
    expect(counts(convexPolyhedron(points))).toEqual(expected);
    expect(counts(convexPolyhedron(turned(points, [0.3, 1, -0.7])))).toEqual(expected);
  });

  it.each([
    [[], /no points/],
    [
      [
        [1, 2, 3],
        [1, 2, 3],
      ],
      /at one place/,
    ],
    [range(5).map((k) => [0.1 * k, 0.2 * k, 0.3 * k]), /collinear/],
    [
      turned(
        cube.map(([x, y]) => [x, y, 0]),
        [1, 2, 3],
      ),
      /flat/,
    ],
  ])('says why %j is no solid', (points, message) => {
    expect(() => convexPolyhedron(points)).toThrow(message);
  });

  it('has a polar dual whose faces lie in the planes of its vertices', () => {
    forAll([solids], 30, (points) => {
      const solid = convexPolyhedron(points, 0);
      const dual = polarDual(solid);
      const centre = mean(solid.vertices);
      const products = solid.facesAround.flatMap((ring, k) =>
        ring.map((face) => dot(dual[face], subtract(solid.vertices[k], centre))),
      );
      expect(Math.max(...products.map((product) => Math.abs(product - 1)))).toBeLessThan(1e-10);
    });
  });
});

it('closes the holes of a few near repeats exactly', () => {
  forAll([seeds], 8, (seed) => {
    const points = randomDirections(350, seed);
    const input = [
      ...points,
      ...points
        .slice(0, 3)
        .map((point, k) =>
          add(scale(point, 1 + 1e-12), scale(subtract(points[k + 5], scale(point, dot(point, points[k + 5]))), 1e-5)),
        ),
    ];
    const solid = convexPolyhedron(input);
    expect(solid.vertices).toHaveLength(350);
    expectConvexSurface(flatten(solid.vertices), solid.triangles);
  });
});
