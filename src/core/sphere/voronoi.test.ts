import fc from 'fast-check';
import { expect, it } from 'vitest';
import { anyDirection, directions, forAll, gridDirection, listOf, seeds, turned } from '../../testing/arbitraries.ts';
import { range, sum } from '../math/lists.ts';
import { randomDirections } from '../math/random.ts';
import { addScaled, distance, dot, negate, subtract, TAU, unit } from '../math/vec3.ts';
import { convexPolyhedron } from '../polyhedron/polyhedron.ts';
import { solidPoints } from '../polyhedron/solids.ts';
import { piecesWithin } from './arc.ts';
import { polygonArea, splitPolygon } from './polygon.ts';
import { bordersOf, cellArea, lemmaThreeFailures, siteLocator } from './voronoi-cells.ts';
import { sphericalVoronoi, voronoiOfNormals } from './voronoi.ts';

const ring = (count, z) => range(count).map((k) => [Math.cos((TAU * k) / count), Math.sin((TAU * k) / count), z]);
const latLong = (rows, columns) =>
  range(rows + 1).flatMap((row) => {
    const angle = (Math.PI * row) / rows;
    return ring(columns, 0).map(([x, y]) => [x * Math.sin(angle), y * Math.sin(angle), Math.cos(angle)]);
  });
const cluster = (count, seed) => randomDirections(count, seed).map((offset) => addScaled([0.6, 0, 0.8], offset, 5e-6));

const counts = fc.integer({ min: 1, max: 14 });
const plain = fc.oneof(
  listOf(gridDirection(1), 1, 12),
  listOf(gridDirection(3), 1, 30),
  listOf(anyDirection, 1, 4),
  listOf(anyDirection, 1, 5).map((sites) => [...sites, ...sites.map(negate)]),
  fc.tuple(counts, fc.constantFrom(0, 0.5, 20)).map(([count, z]) => ring(count, z)),
  fc.tuple(counts, counts).map(([count, kept]) => ring(count + kept, 1).slice(0, kept)),
  fc.tuple(fc.integer({ min: 2, max: 5 }), counts).map(([rows, columns]) => latLong(rows, columns)),
  fc
    .tuple(counts, seeds, listOf(anyDirection, 0, 3))
    .map(([count, seed, others]) => [...cluster(count, seed), ...others]),
);
const siteLists = fc.oneof(
  plain,
  fc.tuple(plain, anyDirection).map(([sites, turn]) => turned(sites, turn)),
);

const OCTANTS = range(8).map((k) => {
  const [x, y, z] = [k & 1, k & 2, k & 4].map((bit) => (bit ? -1 : 1));
  return [
    [x, 0, 0],
    [0, y, 0],
    [0, 0, z],
  ];
});

/** The sphere cut down by the site's dominance over every other. */
function clippedArea(units, site) {
  const isCopy = (other) => distance(other, units[site]) < 1e-12;
  if (units.slice(0, site).some(isCopy)) return 0;
  const poles = units.filter((other) => !isCopy(other)).map((other) => subtract(units[site], other));
  return sum(
    OCTANTS.map((octant) =>
      Math.abs(polygonArea(poles.reduce((rest, pole) => splitPolygon(rest, pole).inside, octant))),
    ),
  );
}

it('gives every cell the area that clipping gives, 4π in all', () => {
  forAll([siteLists], 300, (sites) => {
    const diagram = sphericalVoronoi(sites);
    const areas = sites.map((_, site) => cellArea(diagram, site));
    const units = sites.map(unit);
    expect(sum(areas)).toBeCloseTo(2 * TAU, 11);
    expect(Math.max(...areas.map((area, site) => Math.abs(area - clippedArea(units, site))))).toBeLessThan(1e-9);
  });
});

it('has borders that enclose each area, between mutual neighbours', () => {
  forAll([siteLists], 300, (sites) => {
    const diagram = sphericalVoronoi(sites);
    sites.forEach((direction, site) => {
      const borders = bordersOf(diagram, site);
      if (borders.length === 0) return;
      expect(sum(piecesWithin(borders, unit(direction)).map(polygonArea))).toBeCloseTo(cellArea(diagram, site), 7);
      for (const { neighbour } of borders)
        expect(bordersOf(diagram, neighbour).map((border) => border.neighbour)).toContain(site);
    });
  });
});

it('locates the nearest site', () => {
  forAll([siteLists, listOf(directions, 20, 20)], 300, (sites, queries) => {
    const { locate } = siteLocator(sphericalVoronoi(sites));
    const units = sites.map(unit);
    const shortfalls = [...queries.map(unit), ...units].map(
      (query) => Math.max(...units.map((site) => dot(site, query))) - dot(units[locate(query)], query),
    );
    expect(Math.max(...shortfalls)).toBeLessThan(1e-14);
  });
});

it('does not call cells neighbours that only touch', () => {
  const diagram = sphericalVoronoi(turned(solidPoints('cube'), [1, 2, 3]));
  expect(range(8).map((site) => bordersOf(diagram, site).length)).toEqual(Array(8).fill(3));
});

it.each([
  ['cube', 0],
  ['icosahedron', 0],
  ['truncated-cube', 12],
])('finds the arcs that Lemma 3 gets wrong on a %s', (name, count) => {
  const solid = convexPolyhedron(solidPoints(name));
  expect(lemmaThreeFailures(solid, voronoiOfNormals(solid))).toHaveLength(count);
});
