import { expect, it } from 'vitest';
import { forAll, solids } from '../../testing/arbitraries.ts';
import { expectConvexSurface } from '../../testing/invariants.ts';
import { sum } from '../math/lists.ts';
import { convexPolyhedron } from '../polyhedron/polyhedron.ts';
import { solidPoints } from '../polyhedron/solids.ts';
import { kimDelaunay } from './kim-delaunay.ts';
import { polygonArea } from './polygon.ts';
import { cellCorners } from './voronoi-cells.ts';
import { voronoiOfNormals } from './voronoi.ts';

it('builds the exact hull of the normals, whose cells tile the sphere', () => {
  forAll([solids], 150, (points) => {
    const solid = convexPolyhedron(points);
    const diagram = voronoiOfNormals(solid);
    expect(diagram.hull).toHaveProperty('flips');
    expectConvexSurface(diagram.sites, diagram.hull, undefined, diagram.rest);
    expect(sum(solid.faces.map((_, face) => polygonArea(cellCorners(diagram, face))))).toBeCloseTo(4 * Math.PI, 9);
  });
});

it('needs no repair on a dodecahedron, and 12 flips on a truncated cube', () => {
  const flips = (name) => kimDelaunay(convexPolyhedron(solidPoints(name))).flips;
  expect([flips('dodecahedron'), flips('truncated-cube')]).toEqual([0, 12]);
});

it.each(['random', 'pyramid', 'antiprism'])('makes a bounded number of tests a face on a %s', (name) => {
  for (const n of [200, 2000]) {
    const solid = convexPolyhedron(solidPoints(name, n));
    expect(kimDelaunay(solid).sideTests / solid.faces.length).toBeLessThan(12);
  }
});
