import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { anyDirection, forAll, gridDirection, listOf, seeds } from '../../testing/arbitraries.ts';
import { crossingsOf } from '../../testing/integers.ts';
import { haHull } from '../hemispheres/ha-hull.ts';
import { Direction } from '../math/direction.ts';
import { range, sum } from '../math/lists.ts';
import { randomDirections } from '../math/random.ts';
import { addScaled, cross, dot, negate, scale, TAU, unit } from '../math/vec3.ts';
import { bestSetups, selectMachine } from './machines.ts';
import { isSeen, visibilityMap } from './maps.ts';
import { maximumOverlap, minimumOverlap } from './overlap.ts';
import { patchesOf } from './patches.ts';
import { patchOf } from './partition.ts';
import { splitByClipping, splitter } from './splits.ts';
import { randomGaussMaps } from './built-in-parts.ts';
import { approachTo, cellsOf } from './rotary.ts';

const RIGHT = Math.PI / 2;
const folded = (reach, most) =>
  fc
    .tuple(listOf(gridDirection(reach), 1, most), gridDirection(1))
    .map(([normals, pole]) => normals.map((normal) => (dot(normal, pole) < 0 ? negate(normal) : normal)));
const gridSurfaces = fc.oneof(listOf(folded(1, 5), 1, 6), listOf(folded(2, 5), 1, 5));
const mapsOf = (surfaces, cutter = RIGHT) => surfaces.map((normals) => visibilityMap({ normals }, cutter));
const best = (maps, machine, more = {}, weights = maps.map(() => 1)) =>
  bestSetups(maps, weights, { machine, cutter: RIGHT, tilt: 0, turn: TAU, ...more }).solutions;
const sees = (normals, direction, slack = 0) => normals.every((normal) => dot(normal, direction) >= -slack);
const ownersAt = (surfaces, direction, isMould, slack) =>
  range(surfaces.length).filter(
    (k) => sees(surfaces[k], direction, slack) || (isMould && sees(surfaces[k], negate(direction), slack)),
  );

it.each(['closed', 'open'])('advancing edges split a boundary where plain clipping does, by %s polygons', (closure) => {
  const polygons = fc
    .oneof(folded(1, 6), folded(2, 8), folded(9, 14))
    .map((normals) => haHull(normals.map(Direction.of)).intersection)
    .filter(({ kind }) => kind === 'polygon');
  const plain = (splits) =>
    splits.map(({ edge, at, enters }) => `${edge} ${enters} ${at.vector.map((x) => Math.round(1e9 * x) + 0)}`).sort();
  forAll([polygons, polygons], 2000, (own, other) => {
    let steps = 0;
    expect(plain(splitter(patchOf(0, 1, own), closure)(patchOf(1, 1, other), () => steps++))).toEqual(
      plain(splitByClipping(own, other, closure)),
    );
    expect(steps).toBeLessThanOrEqual(3 * (own.edges.length + other.edges.length + 3));
  });
});

describe.each(['3-axis', 'mould'])('the best %s directions', (machine) => {
  const isMould = machine === 'mould';

  it('have every best set of surfaces, by any weights', () => {
    forAll([gridSurfaces, listOf(fc.integer({ min: 1, max: 3 }), 6, 6)], 250, (surfaces, weights) => {
      const sets = crossingsOf(surfaces.flat()).map((direction) => ownersAt(surfaces, direction, isMould));
      const weigh = (set) => sum(set.map((k) => weights[k]));
      const most = Math.max(...sets.map(weigh));
      const solutions = best(mapsOf(surfaces), machine, {}, weights.slice(0, surfaces.length));
      expect(new Set(solutions.map((solution) => String(solution.surfaces)))).toEqual(
        new Set(sets.filter((set) => weigh(set) === most).map(String)),
      );
      for (const { direction, surfaces: set } of solutions)
        expect(ownersAt(surfaces, direction, isMould, 1e-12)).toEqual(set);
    });
  });

  it('have more clearance than any sampled direction that does as well', () => {
    const samples = randomDirections(400, 1);
    forAll([gridSurfaces], 100, (surfaces) => {
      const [{ clearance, surfaces: set }] = best(mapsOf(surfaces), machine);
      for (const direction of samples) {
        const owners = ownersAt(surfaces, direction, isMould);
        const room = Math.min(
          ...owners.flatMap((k) => surfaces[k]).map((normal) => Math.asin(Math.abs(dot(unit(normal), direction)))),
        );
        if (owners.length === set.length && owners.length > 0) expect(room).toBeLessThanOrEqual(clearance + 1e-12);
      }
    });
  });

  it('are right for a narrow cutter', () => {
    forAll([gridSurfaces, fc.constantFrom(0, 30, 45, 60, 80)], 200, (surfaces, degrees) => {
      const cutter = (degrees * Math.PI) / 180;
      const maps = mapsOf(surfaces, cutter);
      const seenFrom = (direction) =>
        range(maps.length).filter((k) =>
          [1, ...(isMould ? [-1] : [])].some((sign) =>
            surfaces[k].every((normal) => sign * dot(unit(normal), direction) >= Math.cos(cutter) - 1e-9),
          ),
        );
      const normals = surfaces
        .flat()
        .map(unit)
        .flatMap((normal) => [normal, negate(normal)]);
      const corners = normals.flatMap((a) =>
        normals.map((b) => {
          const middle = scale(addScaled(a, b, 1), Math.cos(cutter) / (1 + dot(a, b)));
          return addScaled(middle, unit(cross(a, b)), Math.sqrt(Math.max(0, 1 - dot(middle, middle))));
        }),
      );
      const most = Math.max(
        ...[...normals, ...corners.filter((corner) => corner.every(Number.isFinite)).map(unit)].map(
          (at) => seenFrom(at).length,
        ),
      );
      for (const { direction, surfaces: set } of best(maps, machine, { cutter })) {
        expect(set).toHaveLength(most);
        if (most > 0) expect(seenFrom(direction)).toEqual(set);
      }
    });
  });

  it('have a least overlap that no sample undercuts', () => {
    const samples = randomDirections(500, 2);
    forAll([gridSurfaces], 100, (surfaces) => {
      const { count, direction } = minimumOverlap(patchesOf(mapsOf(surfaces), isMould), surfaces.length);
      expect(ownersAt(surfaces, direction, isMould)).toHaveLength(count);
      expect(Math.min(...samples.map((sample) => ownersAt(surfaces, sample, isMould).length))).toBeGreaterThanOrEqual(
        count,
      );
    });
  });
});

describe('rotary machines', () => {
  const reachedBy = (maps, axis, middle, travel) =>
    range(maps.length).filter((k) => approachTo(cellsOf(maps[k]), axis, middle, travel));

  it('find the great circle that meets the most maps', () => {
    forAll([listOf(folded(1, 5), 1, 7)], 150, (surfaces) => {
      const corners = surfaces.map((normals) => crossingsOf(normals).filter((point) => sees(normals, point)));
      const distinct = [...new Map(corners.flat().map((point) => [String(unit(point)), point])).values()];
      const met = (axis) =>
        surfaces.filter((normals) =>
          [...normals, [1, 0, 0], [0, 1, 0]].some((normal) =>
            [cross(axis, normal), cross(normal, axis)].some((point) => point.some(Boolean) && sees(normals, point)),
          ),
        );
      const maps = mapsOf(surfaces);
      const [{ direction, middle, surfaces: set }] = best(maps, '4-axis');
      expect(set).toHaveLength(Math.max(...crossingsOf(distinct).map((axis) => met(axis).length)));
      expect(reachedBy(maps, direction, middle, { tilt: 0, turn: TAU })).toEqual(set);
    });
  });

  it('find a band that no sampled axis beats', () => {
    forAll(
      [
        fc.oneof(
          gridSurfaces,
          seeds.map((seed) => randomGaussMaps(14, seed)),
        ),
        fc.constantFrom(0.05, 0.3, Math.PI / 4),
        listOf(anyDirection, 30, 30),
      ],
      60,
      (surfaces, tilt, axes) => {
        const maps = mapsOf(surfaces);
        const [{ direction, middle, surfaces: set }] = best(maps, '5-axis', { tilt });
        expect(reachedBy(maps, direction, middle, { tilt: tilt + 1e-9, turn: TAU })).toEqual(set);
        for (const axis of axes)
          expect(reachedBy(maps, axis, axis, { tilt, turn: TAU }).length).toBeLessThanOrEqual(set.length);
      },
    );
  });

  it('search a limited arc, which reaches points a quarter turn apart only if it is that long', () => {
    const pocket = (axis) => [
      axis,
      ...[
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
      ]
        .filter((wall) => dot(wall, axis) === 0)
        .flatMap((wall) => [wall, negate(wall)]),
    ];
    const maps = mapsOf(
      [
        [1, 0, 0],
        [0, 1, 0],
        [-1, 0, 0],
        [0, 0, 1],
      ].map(pocket),
    );
    expect([1.5, RIGHT, Math.PI].map((turn) => best(maps, '4-axis', { turn })[0].surfaces.length)).toEqual([1, 2, 3]);
  });
});

it('selects machines whose set-ups cover all that can be reached', () => {
  forAll([gridSurfaces], 40, (surfaces) => {
    const maps = mapsOf([
      ...surfaces,
      [
        [1, 1, 1],
        [1, -1, -1],
        [-1, 1, -1],
        [-1, -1, 1],
      ],
    ]);
    const { setups, unreachable, fewestAxes } = selectMachine(maps, { cutter: RIGHT, tilt: 0.3, turn: TAU });
    expect(unreachable).toContain(surfaces.length);
    for (const each of Object.values(setups))
      expect([...each.flatMap((setup) => setup.surfaces), ...unreachable].sort()).toEqual(range(maps.length));
    for (const setup of setups['3-axis'])
      expect(setup.surfaces.every((k) => isSeen(maps[k], setup.direction, RIGHT))).toBe(true);
    expect(fewestAxes === 3).toBe(setups['3-axis'].length <= 1);
  });
});

it.each([false, true])('finds in the hotspots alone what the whole partition finds (mould: %s)', (isMould) => {
  const many = fc.oneof(
    gridSurfaces,
    listOf(folded(2, 5), 10, 25),
    seeds.map((seed) => randomGaussMaps(30, seed)),
  );
  forAll([many, fc.constantFrom(0, 2e-4)], 30, (surfaces, slack) => {
    const maps = surfaces
      .slice(0, slack ? 12 : 30)
      .map((normals) => visibilityMap({ normals: normals.map(unit), slacks: normals.map(() => slack) }, RIGHT));
    const [whole, local] = [Infinity, 0].map((sweptWhole) => {
      const { regions } = maximumOverlap(
        maps,
        patchesOf(maps, isMould),
        maps.map((_, k) => 1 + (k % 3)),
        RIGHT,
        { sweptWhole },
      );
      return new Map(
        regions.toReversed().map((region) => [String(region.surfaces), Math.round(1e6 * region.clearance)]),
      );
    });
    expect(local).toEqual(whole);
  });
});
