import { expect, it } from 'vitest';
import { directions, forAll, listOf, solids } from '../../testing/arbitraries.ts';
import { expectConvexSurface } from '../../testing/invariants.ts';
import { randomDirections } from '../math/random.ts';
import { dot, flatten, scale, unit } from '../math/vec3.ts';
import { ExtremeFinder } from './extreme-finder.ts';
import { extremeVertex } from './extreme-vertex.ts';
import { buildHierarchy } from './hierarchy.ts';
import { convexPolyhedron } from './polyhedron.ts';
import { quickhull } from './quickhull.ts';
import { spanningSimplex } from './simplex.ts';
import { solidPoints } from './solids.ts';

function prepare(points) {
  const solid = convexPolyhedron(points);
  return { solid, hierarchy: buildHierarchy(flatten(solid.vertices), solid.triangles) };
}

const shortfall = (vertices, vertex, direction) =>
  vertices.reduce((most, other) => Math.max(most, dot(other, direction)), -Infinity) - dot(vertices[vertex], direction);

it('nests convex levels down to a tetrahedron', () => {
  forAll([solids], 60, (points) => {
    const { xyz, levels } = prepare(points).hierarchy;
    for (const level of levels) expectConvexSurface(xyz, level);
    expect(levels.at(-1).corners.length).toBe(12);
  });
});

it('finds the extreme vertex, also with a face or an edge level', () => {
  forAll([solids, listOf(directions, 20, 20)], 150, (points, queries) => {
    const { solid, hierarchy } = prepare(points);
    const misses = [...queries.map(unit), ...solid.normals].map((direction) =>
      shortfall(solid.vertices, extremeVertex(hierarchy, direction), direction),
    );
    expect(Math.max(...misses)).toBeLessThan(1e-13);
  });
});

it.each(['random', 'pyramid', 'prism'])('does logarithmic work on a %s with n = 2,000', (name) => {
  const { solid, hierarchy } = prepare(solidPoints(name, 2000));
  expect(hierarchy.levels.length).toBeLessThan(3 * Math.log2(solid.vertices.length));
  for (const direction of randomDirections(100, 5)) {
    let mostTried = 0;
    const vertex = extremeVertex(
      hierarchy,
      direction,
      ({ candidates }) => (mostTried = Math.max(mostTried, candidates.length)),
    );
    expect(shortfall(solid.vertices, vertex, direction)).toBeLessThan(1e-13);
    expect(mostTried).toBeLessThanOrEqual(4);
  }
});

it('answers from its table of starting points too, also with ties and vertices inside faces', () => {
  forAll([solids, listOf(directions, 20, 20)], 150, (points, queries) => {
    const xyz = flatten(points);
    const finder = new ExtremeFinder(buildHierarchy(xyz, quickhull(xyz, spanningSimplex(xyz).corners)));
    for (const direction of [...queries, ...convexPolyhedron(points).normals]) {
      expect(shortfall(points, finder.find(scale(direction, 1e-200)), unit(direction))).toBeLessThan(1e-13);
    }
  });
});

it.each(['random', 'pyramid', 'prism'])('answers from the table on a %s with n = 500', (name) => {
  const { solid, hierarchy } = prepare(solidPoints(name, 500));
  const finder = new ExtremeFinder(hierarchy);
  const misses = randomDirections(300, 5).map((direction) =>
    shortfall(solid.vertices, finder.find(direction), direction),
  );
  expect(Math.max(...misses)).toBeLessThan(1e-13);
});
