import { expect, it } from 'vitest';
import { anyDirection, forAll, seeds, turned } from '../../testing/arbitraries.ts';
import { seededRandom } from '../../core/math/random.ts';
import { add, scale } from '../../core/math/vec3.ts';
import { weld } from '../../core/polyhedron/mesh.ts';
import { builtInPart, PART_NAMES } from '../../core/visibility/built-in-parts.ts';
import { meshOfShape, shapeOfMesh } from '../shape.ts';
import { solve } from '../solve.ts';

const analyse = (fields) => solve({ version: 1, lab: 'visibility', machine: 'mould', ...fields });
const shapeOf = (name) => shapeOfMesh(weld(builtInPart(name)), name);
const summary = ({ surfaceCount, count, maps }) => ({
  surfaceCount,
  count,
  kinds: maps.map(({ kind }) => kind.replace('lune', 'polygon')),
});

it.each(PART_NAMES)('%s is closed and wound outward', (part) => {
  expect(analyse({ part }).warnings).toBeUndefined();
});

it('gives upright walls their point, their pair of points or their arc', () => {
  expect(summary(analyse({ part: 'through-hole' }))).toEqual({
    surfaceCount: 3,
    count: 2,
    kinds: ['antipodal-points', 'point', 'point'],
  });
  expect(summary(analyse({ part: 'dovetail' }))).toEqual({
    surfaceCount: 2,
    count: 2,
    kinds: ['polygon', 'antipodal-points'],
  });
  expect(analyse({ part: 'hook' }).maps.map(({ kind }) => kind)).toContain('arc');
});

it.each(PART_NAMES)('%s gives the same answer turned, moved and rounded to float32', (name) => {
  const shape = shapeOf(name);
  forAll([anyDirection], name === 'through-hole' ? 24 : 4, (turn) => {
    const vertices = turned(shape.vertices, scale(turn, 2)).map((vertex) =>
      add(vertex, [200, -90, 30]).map(Math.fround),
    );
    for (const machine of ['3-axis', 'mould', '4-axis', '5-axis']) {
      expect(summary(analyse({ machine, shape: { ...shape, vertices } }))).toEqual(
        summary(analyse({ machine, shape })),
      );
    }
  });
});

it('mends any winding, and says so', () => {
  const shape = shapeOf('pockets');
  forAll([seeds], 5, (seed) => {
    const random = seededRandom(seed);
    const share = seed % 2 ? 1 : 0.5;
    const answer = analyse({
      machine: '3-axis',
      shape: { ...shape, faces: shape.faces.map((face) => (random() < share ? face.toReversed() : face)) },
    });
    expect(answer.solutions[0].clearance).toBeCloseTo(analyse({ machine: '3-axis', shape }).solutions[0].clearance, 9);
    expect(answer.warnings).toEqual([expect.stringMatching(/have been turned|has been turned/)]);
  });
});

it('analyses an open mesh with a warning, and passes a convex one', () => {
  const shape = shapeOf('pockets');
  expect(analyse({ shape: { ...shape, faces: shape.faces.slice(1) } })).toMatchObject({
    surfaceCount: 7,
    warnings: [expect.stringMatching(/open/)],
  });
  expect(analyse({ shape: { preset: 'cube' } })).toMatchObject({
    surfaceCount: 0,
    count: 0,
    warnings: [expect.stringMatching(/every direction works/)],
  });
});

it('keeps a cavity, which nothing reaches', () => {
  const { vertices, faces } = shapeOfMesh(meshOfShape({ preset: 'cube' }), '');
  const shape = {
    vertices: [...vertices, ...vertices.map((vertex) => scale(vertex, 0.5))],
    faces: [...faces, ...faces.map((face) => face.map((k) => k + 8).reverse())],
  };
  expect(analyse({ shape, selection: true })).toMatchObject({
    surfaceCount: 1,
    count: 0,
    selection: { unreachable: [0] },
  });
});

it('groups all that is off the hull as one pocket', () => {
  expect(['concave', 'pockets'].map((grouping) => analyse({ part: 'hook', grouping }).surfaceCount)).toEqual([3, 1]);
});

it('weighs by area', () => {
  const [{ surfaces }] = analyse({ part: 'through-hole', machine: '3-axis', weight: 'area', cutter: 90 }).solutions;
  expect(surfaces).toEqual([0, 1]);
  const counts = ['count', 'area'].map(
    (weight) => analyse({ part: 'pockets', machine: '3-axis', cutter: 55, weight }).solutions.length,
  );
  expect(counts[0]).toBeGreaterThan(counts[1]);
});

it('finds by rays what the maps accept but the hook hides', () => {
  const from = (direction) => analyse({ part: 'hook', machine: '3-axis', setup: { direction } }).setup;
  expect(from([0, 0, 1]).surfaces).toHaveLength(2);
  expect(from([0, 0, 1]).hiddenTriangles).toBeGreaterThan(0);
  expect(from([0, 1, 0])).toEqual({ surfaces: [0, 1, 2], hiddenTriangles: 0 });
});

it('misses a point-sized answer by tessellation', () => {
  expect(analyse({ part: 'through-hole', tessellation: 30 })).toMatchObject({
    count: 2,
    tessellation: { samples: 18_000, count: 0 },
  });
});
