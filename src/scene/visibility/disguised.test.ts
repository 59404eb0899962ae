import fc from 'fast-check';
import { expect, it } from 'vitest';
import { range } from '../../core/math/lists.ts';
import { ascending, toRadians } from '../../core/math/scalar.ts';
import { addScaled, cross, dot, scale } from '../../core/math/vec3.ts';
import { randomGaussMaps } from '../../core/visibility/built-in-parts.ts';
import { isRotary, MACHINES } from '../../core/visibility/machines.ts';
import { forAll, gridDirection, seeds } from '../../testing/arbitraries.ts';
import { disguises } from '../../testing/disguises.ts';
import { gridSurfaces } from '../../testing/gauss-maps.ts';
import {
  bandDepthAtLeast,
  depthByBruteForce,
  disguisedPart,
  exactDepthByBruteForce,
  parts,
  surfacesByBruteForce,
} from '../../testing/visibility.ts';
import { parseScene } from '../parse.ts';
import { Workspace } from '../solver.ts';
import { visibilitySolver } from './solver.ts';

const TOLERANCE = toRadians(0.01);

const toolings = fc.noBias(
  fc.record({
    machine: fc.constantFrom(...MACHINES),
    cutter: fc.constantFrom(90, 90, 90, 90, 80, 60, 45),
    tilt: fc.constantFrom(10, 20, 45),
  }),
);
const normalLists = fc.oneof(
  gridSurfaces,
  gridSurfaces,
  seeds.map((seed) => randomGaussMaps(5, seed, 3)),
);

const warns = ({ warnings }, pattern) => warnings.some((warning) => pattern.test(warning));

/** Solves as the app does, and checks that the best set-up, evaluated, reaches what it is said to. */
function analyse(fields) {
  const result = visibilitySolver.analyse(
    parseScene({ version: 1, lab: 'visibility', ...fields }),
    new Workspace(true),
  );
  const [{ surfaces }] = result.best.solutions;
  const reached = range(result.maps.length).filter((surface) => result.setup.approaches[surface]);
  if (warns(result, /only just misses/)) expect(reached).toEqual(expect.arrayContaining(surfaces));
  else expect(reached).toEqual(surfaces);
  return { ...result, count: surfaces.length };
}

/** The count must be between those of maps that are each widened by `least` and by `most`. */
function checkByBruteForce({ count, maps, surfaces }, { machine, cutter, tilt }, [least, most]) {
  if (isRotary(machine)) {
    const shapes = maps.map(({ shape }) => shape);
    expect(count).toBeGreaterThanOrEqual(bandDepthAtLeast(shapes, machine === '5-axis' ? toRadians(tilt) : 0));
    return;
  }
  const lists = surfaces.gaussMaps.map(({ normals }) => normals);
  const depth = (slack) => depthByBruteForce(lists, toRadians(cutter) + slack, machine === 'mould');
  if (cutter === 90 && least < 0) return expect(count).toBe(exactDepthByBruteForce(lists, machine === 'mould'));
  expect(count).toBeGreaterThanOrEqual(depth(least));
  expect(count).toBeLessThanOrEqual(depth(most));
}

const setsOf = (surfaces, original = (member) => member) =>
  surfaces.map((members) => String(members.map(original).sort(ascending))).sort();

it('gives a part the same surfaces and count in any disguise, or says that the file is too coarse', () => {
  const outcomes = {};
  forAll(
    [parts, toolings, fc.noBias(fc.constantFrom('concave', 'concave', 'pockets')), disguises],
    100,
    (part, tooling, grouping, disguise) => {
      const plain = analyse({ shape: { vertices: part.vertices, faces: part.faces }, grouping, ...tooling });
      if (grouping === 'concave')
        expect(setsOf(plain.surfaces.triangles)).toEqual(setsOf(surfacesByBruteForce(part, TOLERANCE)));
      if (part.faces.length < 80) checkByBruteForce(plain, tooling, [TOLERANCE / 2, TOLERANCE + 1e-9]);

      const { shape, faceOrder, moved, size } = disguisedPart(part, disguise);
      const result = analyse({ shape, grouping, ...tooling });
      const [before, after] = [
        [setsOf(plain.surfaces.triangles), plain.count],
        [setsOf(result.surfaces.triangles, (triangle) => faceOrder[triangle]), result.count],
      ];
      // Very coarse numbers look typed, and are taken at their word.
      const reading = warns(result, /too coarse/)
        ? 'warned'
        : moved > result.precision.error
          ? 'taken as typed'
          : 'silent';
      const outcome = `${reading}, ${JSON.stringify(before) === JSON.stringify(after) ? 'same' : 'different'}`;
      outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
      if (reading === 'silent') expect(after).toEqual(before);
      if (Math.max(moved, result.precision.error) < 1e-6 * size) expect(reading).not.toBe('warned');
    },
  );
  if (process.env.RUNS) console.info(outcomes);
  expect(outcomes['silent, same']).toBeGreaterThan(outcomes['warned, same']);
});

it('gives lists of normals the same answer when they are turned exactly, scaled and shuffled', () => {
  forAll(
    [gridSurfaces, toolings, gridDirection(3), fc.integer({ min: 0, max: 3 }), disguises],
    75,
    (surfaces, tooling, axis, w, disguise) => {
      // A quaternion of whole numbers turns and scales whole numbers without rounding.
      const turn = (normal) =>
        addScaled(
          addScaled(scale(normal, w * w - dot(axis, axis)), axis, 2 * dot(axis, normal)),
          cross(axis, normal),
          2 * w,
        );
      const order = disguise.shuffle(surfaces.length);
      const turned = order.map((old) =>
        disguise.shuffle(surfaces[old].length).map((k) => scale(turn(surfaces[old][k]), 2 ** (30 * k - 60))),
      );
      const [plain, result] = [surfaces, turned].map((each) => analyse({ surfaces: each, ...tooling }));
      checkByBruteForce(result, tooling, [-1e-8, 1e-8]);
      expect(result.maps.map(({ shape }) => shape.kind)).toEqual(order.map((old) => plain.maps[old].shape.kind));
      if (isRotary(tooling.machine)) {
        // A narrow cutter's chords are placed by the coordinate axes.
        if (tooling.cutter === 90) expect(result.count).toBe(plain.count);
        return;
      }
      const sets = ({ best }, original) =>
        setsOf(
          best.solutions.map((solution) => solution.surfaces),
          original,
        );
      expect(sets(result, (surface) => order[surface])).toEqual(sets(plain));
      expect(result.best.solutions[0].clearance).toBeCloseTo(plain.best.solutions[0].clearance, 7);
    },
  );
});

it('takes lists of normals exactly when they are turned and rounded', () => {
  forAll([normalLists, toolings, disguises], 75, (lists, tooling, disguise) => {
    const surfaces = lists.map((normals) => normals.map((normal) => disguise.round(disguise.turn(normal))));
    checkByBruteForce(analyse({ surfaces, ...tooling }), tooling, [-1e-8, 1e-8]);
  });
});
