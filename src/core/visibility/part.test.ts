import { expect, it } from 'vitest';
import { anyDirection, forAll, seeds, turned } from '../../testing/arbitraries.ts';
import { hullsOf, listsOf, meshOf } from '../../testing/meshes.ts';
import { range } from '../math/lists.ts';
import { seededRandom } from '../math/random.ts';
import { toDegrees, toRadians } from '../math/scalar.ts';
import { add, scale, TAU } from '../math/vec3.ts';
import { weld } from '../polyhedron/mesh.ts';
import { solidPoints } from '../polyhedron/solids.ts';
import { builtInPart, PART_NAMES } from './built-in-parts.ts';
import { bestSetups, MACHINES, selectMachine } from './machines.ts';
import { visibilityMap } from './maps.ts';
import { concaveSurfaces, pocketSurfaces } from './grouping.ts';
import { preparePart } from './part.ts';
import { evaluateSetup } from './setup.ts';
import { areaOf, gaussMapOf, weightsByArea } from './surfaces.ts';
import { sampledDepths } from './tessellation.ts';

const TOLERANCE = toRadians(0.01);

function analyse(mesh, machine = 'mould', { cutter = 90, byArea = false } = {}) {
  const tooling = { machine, cutter: toRadians(cutter), tilt: toRadians(20), turn: TAU };
  const part = preparePart(mesh);
  const { surfaces } = concaveSurfaces(part, TOLERANCE);
  const maps = surfaces.map((triangles) => visibilityMap(gaussMapOf(part, triangles, TOLERANCE), tooling.cutter));
  const weights = byArea ? weightsByArea(surfaces.map((triangles) => areaOf(part, triangles))) : maps.map(() => 1);
  return { part, surfaces, maps, tooling, solutions: bestSetups(maps, weights, tooling).solutions };
}

const shapeOf = (name) => listsOf(weld(builtInPart(name)));
const summary = ({ maps, solutions }) => ({
  count: solutions[0].surfaces.length,
  kinds: maps.map(({ shape }) => shape.kind.replace('lune', 'polygon')),
});

it.each(PART_NAMES)('%s is closed, wound outward and not convex', (name) => {
  const { part, surfaces } = analyse(builtInPart(name));
  expect([part.closed, part.turned, surfaces.length > 0]).toEqual([true, 0, true]);
});

it('gives upright walls their point, their pair of points or their arc', () => {
  const [hole, dovetail, hook] = ['through-hole', 'dovetail', 'hook'].map((name) =>
    summary(analyse(builtInPart(name))),
  );
  expect(hole).toEqual({ count: 2, kinds: ['antipodal-points', 'point', 'point'] });
  expect(dovetail).toEqual({ count: 2, kinds: ['polygon', 'antipodal-points'] });
  expect(hook.kinds).toContain('arc');
});

it.each(PART_NAMES)('%s gives the same answer turned, moved and rounded to float32', (name) => {
  const shape = shapeOf(name);
  const summaries = (each) => MACHINES.map((machine) => summary(analyse(meshOf(each), machine)));
  const expected = summaries(shape);
  forAll([anyDirection], name === 'through-hole' ? 24 : 4, (turn) => {
    const vertices = turned(shape.vertices, scale(turn, 2)).map((vertex) =>
      add(vertex, [200, -90, 30]).map(Math.fround),
    );
    expect(summaries({ ...shape, vertices })).toEqual(expected);
  });
});

it('mends any winding', () => {
  const shape = shapeOf('pockets');
  const clearanceOf = ({ solutions }) => toDegrees(solutions[0].clearance);
  forAll([seeds], 5, (seed) => {
    const random = seededRandom(seed);
    const isReversed = shape.faces.map(() => random() < (seed % 2 ? 1 : 0.5));
    const faces = shape.faces.map((face, k) => (isReversed[k] ? face.toReversed() : face));
    const mended = analyse(meshOf({ ...shape, faces }), '3-axis');
    expect(clearanceOf(mended)).toBeCloseTo(clearanceOf(analyse(meshOf(shape), '3-axis')), 9);
    expect([mended.part.closed, mended.part.turned]).toEqual([true, isReversed.filter(Boolean).length]);
  });
});

it('keeps a cavity, which nothing reaches', () => {
  const { vertices, faces } = hullsOf([solidPoints('cube')]);
  const hollow = analyse(
    meshOf({
      vertices: [...vertices, ...vertices.map((vertex) => scale(vertex, 0.5))],
      faces: [...faces, ...faces.map((face) => face.map((k) => k + 8).reverse())],
    }),
  );
  expect(summary(hollow)).toEqual({ count: 0, kinds: ['empty'] });
  expect(selectMachine(hollow.maps, hollow.tooling).unreachable).toEqual([0]);
});

it('groups all that is off the hull as one pocket', () => {
  const part = preparePart(builtInPart('hook'));
  expect([concaveSurfaces(part, TOLERANCE).surfaces.length, pocketSurfaces(part, TOLERANCE).surfaces.length]).toEqual([
    3, 1,
  ]);
});

it('weighs by area', () => {
  expect(analyse(builtInPart('through-hole'), '3-axis', { byArea: true }).solutions[0].surfaces).toEqual([0, 1]);
  const counts = [false, true].map(
    (byArea) => analyse(builtInPart('pockets'), '3-axis', { cutter: 55, byArea }).solutions.length,
  );
  expect(counts[0]).toBeGreaterThan(counts[1]);
});

it('finds by rays what the maps accept but the hook hides', () => {
  const { part, surfaces, maps, tooling } = analyse(builtInPart('hook'), '3-axis');
  const from = (direction) => {
    const input = { maps, tooling, part: { mesh: part, surfaces, tolerance: TOLERANCE } };
    const { approaches, hidden } = evaluateSetup(input, { direction });
    return { reached: range(maps.length).filter((surface) => approaches[surface]), hidden };
  };
  expect(from([0, 0, 1]).reached).toHaveLength(2);
  expect(from([0, 0, 1]).hidden.length).toBeGreaterThan(0);
  expect(from([0, 1, 0])).toEqual({ reached: [0, 1, 2], hidden: new Uint32Array() });
});

it('misses a point-sized answer by tessellation', () => {
  const { maps, solutions } = analyse(builtInPart('through-hole'));
  expect(solutions[0].surfaces).toHaveLength(2);
  expect(sampledDepths(maps, 30, true)).toEqual(Array(18_000).fill(0));
});
